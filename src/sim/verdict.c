#include "sim/verdict.h"

#include "base/text.h"

static const struct {
    const char *key, *title;
} OUTCOMES[] = {
    [PW_OUTCOME_AT_REST] = {"at-rest", "At rest"},
    [PW_OUTCOME_CONVERGED] = {"converged", "Converges"},
    [PW_OUTCOME_STABLE] = {"stable", "Stable"},
    [PW_OUTCOME_GROWING] = {"growing", "Sawtooth growing"},
    [PW_OUTCOME_UNSTABLE] = {"unstable", "Unstable"},
    [PW_OUTCOME_DIVERGED] = {"diverged", "Diverged"},
    [PW_OUTCOME_EXHAUSTED] = {"out-of-iterations", "Out of iterations"},
    [PW_OUTCOME_STALLED] = {"stalled", "Stalled at round-off"},
    [PW_OUTCOME_COLLAPSED] = {"collapsed", "Channel closed"},
    [PW_OUTCOME_FOLDED] = {"folded", "Mesh folded"},
    [PW_OUTCOME_SINGULAR] = {"singular", "Singular matrix"},
    [PW_OUTCOME_OVERFLOW] = {"overflow", "Overflow"},
    [PW_OUTCOME_CANCELLED] = {"cancelled", "Cancelled"},
};

const char *pw_outcome_key(PwOutcome outcome) {
    return OUTCOMES[outcome].key;
}

const char *pw_verdict_title(const PwVerdict *verdict) {
    return pw_verdict_undecided(verdict) ? "Too early to say" : OUTCOMES[verdict->outcome].title;
}

double pw_verdict_rate(const PwVerdict *verdict, const PwCase *c) {
    return pw_coupling_iterates(&c->coupling) ? verdict->contraction : verdict->sawtooth.growth;
}

/* " ×1.21 a step", or nothing if the rate is unknown. */
static PwNumber per(double rate, const char *unit) {
    PwNumber phrase = {""};
    const int digits = rate > 0.995 && rate < 1.02 ? 5 : 3;
    if (rate > 0)
        g_snprintf(phrase.text, sizeof phrase.text, " ×%s %s", pw_rounded(rate, digits).text, unit);
    return phrase;
}

static char *describe_valid(const PwVerdict *verdict, const PwCase *c) {
    const double growth = verdict->sawtooth.growth;
    if (verdict->outcome == PW_OUTCOME_AT_REST)
        return g_strdup("No step has been taken yet.");
    if (verdict->outcome == PW_OUTCOME_GROWING)
        return g_strdup_printf("A sawtooth of %s cm is growing%s.",
                               pw_rounded(verdict->sawtooth.amplitude, 2).text,
                               per(growth, "a step").text);
    if (verdict->outcome == PW_OUTCOME_CONVERGED && verdict->contraction > 0)
        return g_strdup_printf("%d iterations in this step, shrinking%s.", verdict->iterations,
                               per(verdict->contraction, "each").text);
    if (verdict->outcome == PW_OUTCOME_CONVERGED)
        return g_strdup_printf("%d iteration%s in this step.", verdict->iterations,
                               verdict->iterations == 1 ? "" : "s");
    if (pw_scheme(&c->coupling)->unsplit)
        return g_strdup("Fluid and wall are solved as one system.");
    if (growth > 1)
        return g_strdup_printf("A zigzag has risen%s, but only briefly.",
                               per(growth, "a step").text);
    if (growth > 0)
        return g_strdup_printf("The sawtooth is dying out%s.", per(growth, "a step").text);
    return g_strdup("No sawtooth is growing.");
}

char *pw_verdict_describe(const PwVerdict *verdict, const PwCase *c) {
    const PwNumber rate = per(verdict->contraction, "an iteration");
    const PwNumber tolerance = pw_exact(c->coupling.tolerance);
    switch (verdict->outcome) {
    case PW_OUTCOME_UNSTABLE:
        return g_strdup_printf("A sawtooth grew%s until the mesh would fold.",
                               per(verdict->sawtooth.growth, "a step").text);
    case PW_OUTCOME_DIVERGED:
        return g_strdup_printf("The increments grew%s for %d iterations.", rate.text,
                               verdict->iterations);
    case PW_OUTCOME_EXHAUSTED:
        return g_strdup_printf("coupling.max_iterations = %d is too few to reach "
                               "coupling.tolerance = %s%s%s.",
                               c->coupling.max_iterations, tolerance.text,
                               verdict->contraction > 0 ? " at" : "", rate.text);
    case PW_OUTCOME_STALLED:
        return g_strdup_printf("The increments reached round-off, and coupling.tolerance = %s is "
                               "below that. Raise it.",
                               tolerance.text);
    case PW_OUTCOME_COLLAPSED:
        return g_strdup("The load would collapse the wall onto the axis. Reduce inlet.peak.");
    case PW_OUTCOME_FOLDED:
        return g_strdup("The load would deform the wall so far that the mesh folds. Reduce "
                        "inlet.peak.");
    case PW_OUTCOME_SINGULAR:
        return g_strdup(
            "The step's matrix cannot be factored. Check the coefficients and the mesh.");
    case PW_OUTCOME_OVERFLOW:
        return g_strdup("The load makes the solution too large to represent. Reduce inlet.peak.");
    case PW_OUTCOME_CANCELLED:
        return g_strdup("The step was interrupted.");
    default:
        return describe_valid(verdict, c);
    }
}
