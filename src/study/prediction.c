#include "study/prediction.h"

#include "base/error.h"
#include "base/text.h"
#include "case/warnings.h"
#include "sim/load.h"

bool pw_case_limits(const PwCase *c, PwLimits *limits, GError **error) {
    g_autoptr(PwProblem) problem = pw_problem_new(&c->physics);
    if (pw_limits_compute(problem, &c->physics, c->dt, limits, NULL))
        return true;
    g_set_error(error, PW_ERROR, PW_ERROR_SIMULATION,
                "the limits cannot be computed: a matrix of this case is singular");
    return false;
}

PwPrediction pw_predict(const PwCase *c, const PwLimits *limits) {
    return pw_coupling_predict(&c->coupling, &c->physics, c->dt, limits);
}

const char *pw_prediction_key(const PwPrediction *prediction, const PwCase *c) {
    const bool iterates = pw_coupling_iterates(&c->coupling);
    if (prediction->basis == PW_BASIS_NONE)
        return "unknown";
    if (iterates && prediction->past_limit)
        return "diverges";
    if (prediction->fails)
        return "unstable";
    return iterates ? "converges" : "stable";
}

static const char OUTLET[] = "At this time step the lagged outlet is unstable by itself: set "
                             "{outlet.kind} to \"absorbing-implicit\" or shorten {time.step}.";

static const char *const REMARKS[] = {
    [PW_REMARK_NO_ALPHA] = "This scheme does not use α.",
    [PW_REMARK_UNKNOWN] = "Nothing is known of this scheme's stability.",
    [PW_REMARK_UNSPLIT] = "α and its limit are irrelevant: nothing is split.",
    [PW_REMARK_OWN_RELAXATION] =
        "α and its limit are irrelevant: this rule finds its own relaxation.",
    [PW_REMARK_ALWAYS_STABLE] = "There is no limit on α. It has been stable in every case tried, "
                                "which is evidence and not proof.",
    [PW_REMARK_STIFF_ROBIN] = "There is no prediction for {coupling.robin_factor} above 1: the "
                              "larger it is, the nearer this comes to Dirichlet-Neumann.",
    [PW_REMARK_SOFT_ROBIN] = "There is no prediction: the fluid takes the wall for softer than it "
                             "is, which may make the lagged outlet unstable.",
};

static const char *const ADVICE[] = {
    [PW_RISK_MOVING_LIMIT] = "This rule's α is just below the limit at rest, which moves with the "
                             "wall. Set {coupling.rule} to \"iqn-ils\".",
    [PW_RISK_STAGNATION] = "This rule is not sure to converge, and can all but stand still. Set "
                           "{coupling.rule} to \"iqn-ils\".",
    [PW_RISK_STIFF_ROBIN] = "Lower {coupling.robin_factor} to 1.",
    [PW_RISK_SOFT_ROBIN] = "The fluid takes the wall for softer than it is, which can make the "
                           "lagged outlet unstable: set {outlet.kind} to \"absorbing-implicit\".",
};

char *pw_prediction_describe(const PwPrediction *prediction, const PwCase *c, PwNaming naming) {
    if (prediction->outlet_fails && !prediction->past_limit)
        return pw_phrase(c, naming, "%s", OUTLET);
    if (prediction->remark == PW_REMARK_OPTIMAL)
        return g_strdup_printf("The α slider is irrelevant: this rule takes α = %s.",
                               pw_rounded(1 - prediction->rate, 3).text);
    if (!prediction->applies)
        return pw_phrase(c, naming, "%s", REMARKS[prediction->remark]);
    return pw_phrase(c, naming, "α is %s the limit %s.%s%s",
                     prediction->past_limit ? "above" : "below",
                     pw_rounded(prediction->limit, 3).text, prediction->outlet_fails ? " " : "",
                     prediction->outlet_fails ? OUTLET : "");
}

static bool oscillates(PwOutcome outcome) {
    return outcome == PW_OUTCOME_GROWING || outcome == PW_OUTCOME_UNSTABLE;
}

static bool deformed(PwOutcome outcome) {
    return outcome == PW_OUTCOME_COLLAPSED || outcome == PW_OUTCOME_FOLDED;
}

/* Whether the iterations failed by their rate, and not merely by their number. A narrowed channel
 * has more added mass, which slows them before it stops them. */
static bool slowed(const PwPrediction *prediction, const PwVerdict *verdict) {
    const double expected = prediction->rate > 0 ? prediction->rate : 0.8;
    return verdict->outcome == PW_OUTCOME_DIVERGED ||
           (verdict->outcome == PW_OUTCOME_EXHAUSTED && verdict->contraction > (1 + expected) / 2);
}

/* The outlet's sawtooth can also narrow the channel until the iterations fail. */
static bool outlet_is_the_cause(const PwPrediction *prediction, const PwVerdict *verdict) {
    return prediction->outlet_fails &&
           (oscillates(verdict->outcome) || deformed(verdict->outcome) ||
            (slowed(prediction, verdict) && !prediction->past_limit && verdict->step > 1));
}

/* A sentence that sets a failure beside the prediction, or NULL if there is nothing to add. */
static char *explain_failure(const PwPrediction *prediction, const PwVerdict *verdict,
                             const PwCase *c, PwNaming naming) {
    const PwOutcome outcome = verdict->outcome;
    if (!oscillates(outcome) && !deformed(outcome) && !slowed(prediction, verdict))
        return NULL;
    if (prediction->past_limit)
        return g_strdup_printf("Lower α below %s.", pw_rounded(prediction->limit, 3).text);
    if (verdict->wiggles > 0)
        return pw_phrase(c, naming,
                         "Before that the flow wiggled by %s%% of its top speed from column "
                         "to column: set {fluid.upwind} to true.",
                         pw_rounded(100 * verdict->wiggles, 2).text);
    const bool couplings_fault = pw_coupling_iterates(&c->coupling)
                                     ? slowed(prediction, verdict)
                                     : !pw_verdict_blames_load(verdict, c);
    if (prediction->risk != PW_RISK_NONE && couplings_fault)
        return pw_phrase(c, naming, "%s", ADVICE[prediction->risk]);
    const bool large = pw_load_is_large(&c->physics) &&
                       verdict->sawtooth.reach > PW_LARGE_DEFORMATION * c->physics.radius;
    if (large && prediction->applies && pw_outcome_failed(outcome))
        return g_strdup("α is below its limit, but that is a small-displacement result: large "
                        "deformation is outside the prediction.");
    /* A dilated or narrowed channel shifts the outlet's threshold too. */
    if (large && oscillates(outcome) && pw_case_outlet_at_risk(c))
        return pw_phrase(c, naming,
                         "The lagged outlet is near its own instability: try {outlet.kind} = "
                         "\"absorbing-implicit\".");
    if (large && outcome == PW_OUTCOME_UNSTABLE)
        return g_strdup(
            "The prediction is a small-displacement result: large deformation is outside it.");
    return NULL;
}

/* For a run that is well although it was predicted to fail. */
static char *explain_survival(const PwPrediction *prediction, const PwVerdict *verdict,
                              const PwCase *c, PwNaming naming) {
    g_autofree char *expected =
        prediction->past_limit
            ? g_strdup_printf("α is above the limit %s", pw_rounded(prediction->limit, 4).text)
            : g_strdup("The lagged outlet is unstable by itself at this time step");
    if (verdict->sawtooth.reach == 0)
        return g_strdup_printf("%s, but nothing has moved.", expected);
    if (prediction->past_limit && pw_coupling_iterates(&c->coupling))
        return pw_phrase(
            c, naming, "%s, but %s.", expected,
            verdict->contraction < 1 && pw_load_is_large(&c->physics)
                ? "that holds at rest, and a dilated channel has less added mass"
                : "the sweeps met {coupling.tolerance} before the growing mode showed");
    if (verdict->sawtooth.growth > 1)
        return pw_phrase(c, naming,
                         "%s, and a sawtooth is rising ×%s a step, too briefly so far for a "
                         "verdict. Lengthen {time.end}.",
                         expected, pw_rounded(verdict->sawtooth.growth, 5).text);
    return pw_phrase(c, naming, "%s, but no growing sawtooth shows yet.%s Lengthen {time.end}.",
                     expected,
                     prediction->past_limit && pw_load_is_large(&c->physics)
                         ? " A channel has less added mass while it is dilated."
                         : "");
}

char *pw_reason(const PwPrediction *prediction, const PwVerdict *verdict, const PwCase *c,
                PwNaming naming) {
    if (verdict->outcome < PW_OUTCOME_GROWING) {
        const bool surprising =
            prediction != NULL && prediction->fails && verdict->outcome != PW_OUTCOME_AT_REST;
        return surprising ? explain_survival(prediction, verdict, c, naming) : NULL;
    }
    g_autofree char *seen = pw_verdict_describe(verdict, c, naming);
    if (prediction != NULL && outlet_is_the_cause(prediction, verdict))
        return pw_phrase(c, naming, "%s %s", OUTLET, seen);
    g_autofree char *advice =
        prediction != NULL ? explain_failure(prediction, verdict, c, naming) : NULL;
    return g_strjoin(" ", seen, advice, NULL);
}
