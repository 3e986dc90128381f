#include "study/prediction.h"

#include "base/error.h"
#include "base/text.h"
#include "case/warnings.h"

bool pw_case_limits(const PwCase *c, PwLimits *limits, GError **error) {
    g_autoptr(PwProblem) problem = pw_problem_new(&c->physics);
    if (pw_limits_compute(problem, &c->physics, c->dt, limits))
        return true;
    g_set_error(error, PW_ERROR, PW_ERROR_SIMULATION,
                "the limits cannot be computed: a matrix of this case is singular");
    return false;
}

PwPrediction pw_predict(const PwCase *c, const PwLimits *limits) {
    return pw_coupling_predict(&c->coupling, &c->physics, c->dt, limits);
}

const char *pw_prediction_key(const PwPrediction *prediction, const PwCase *c) {
    if (pw_coupling_iterates(&c->coupling))
        return prediction->fails ? "diverges" : "converges";
    return prediction->fails ? "unstable" : "stable";
}

char *pw_prediction_describe(const PwPrediction *prediction) {
    if (prediction->applies)
        return g_strdup_printf("α is %s the limit %s (the paper's formula gives %s).",
                               prediction->fails ? "above" : "below",
                               pw_rounded(prediction->limit, 3).text,
                               pw_rounded(prediction->theory, 3).text);
    return g_strdup(prediction->remark);
}

char *pw_prediction_explain(const PwPrediction *prediction, const PwVerdict *verdict,
                            const PwCase *c) {
    const PwOutcome outcome = verdict->outcome;
    const bool oscillates = outcome == PW_OUTCOME_GROWING || outcome == PW_OUTCOME_UNSTABLE;
    const bool deformed = outcome == PW_OUTCOME_COLLAPSED || outcome == PW_OUTCOME_FOLDED;
    /* A narrowed channel has more added mass, which slows the iterations before it stops them. */
    const bool slowed =
        outcome == PW_OUTCOME_EXHAUSTED && verdict->contraction > (1 + prediction->rate) / 2;
    if (!oscillates && !deformed && !slowed && outcome != PW_OUTCOME_DIVERGED)
        return NULL;
    if (prediction->fails)
        return g_strdup_printf("Lower α below %s.", pw_rounded(prediction->limit, 3).text);
    if ((oscillates || deformed) && pw_case_outlet_at_risk(c))
        return g_strdup("At this time step the lagged outlet is the likely cause: set outlet.kind "
                        "to \"absorbing-implicit\".");
    if (prediction->applies && pw_outcome_failed(outcome))
        return g_strdup("α is below its limit, but that is a small-displacement result: large "
                        "deformation is outside the prediction.");
    return NULL;
}
