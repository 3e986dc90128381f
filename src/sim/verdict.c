#include "sim/verdict.h"

#include "base/text.h"
#include "sim/load.h"

static const struct {
    const char *key, *title;
} OUTCOMES[] = {
    [PW_OUTCOME_AT_REST] = {"at-rest", "At rest"},
    [PW_OUTCOME_CONVERGED] = {"converged", "Converges"},
    [PW_OUTCOME_STABLE] = {"stable", "Stable"},
    [PW_OUTCOME_GROWING] = {"growing", "Sawtooth growing"},
    [PW_OUTCOME_UNSTABLE] = {"unstable", "Unstable"},
    [PW_OUTCOME_DIVERGED] = {"diverged", "Diverged"},
    [PW_OUTCOME_EXHAUSTED] = {"out-of-iterations", "Out of sweeps"},
    [PW_OUTCOME_STALLED] = {"stalled", "Stalled at round-off"},
    [PW_OUTCOME_COLLAPSED] = {"collapsed", "Channel closed"},
    [PW_OUTCOME_FOLDED] = {"folded", "Mesh folded"},
    [PW_OUTCOME_SINGULAR] = {"singular", "Singular matrix"},
    [PW_OUTCOME_OVERFLOW] = {"overflow", "Overflow"},
    [PW_OUTCOME_CANCELLED] = {"cancelled", "Cancelled"},
    [PW_OUTCOME_NO_SCRIPT] = {"no-script", "Not started"},
    [PW_OUTCOME_SCRIPT_FAILED] = {"script-failed", "Script failed"},
};

const char *pw_outcome_key(PwOutcome outcome) {
    return OUTCOMES[outcome].key;
}

const char *pw_verdict_title(const PwVerdict *verdict) {
    return pw_verdict_undecided(verdict) ? "Too early to say" : OUTCOMES[verdict->outcome].title;
}

double pw_verdict_rate(const PwVerdict *verdict, const PwCase *c) {
    return pw_verdict_iterated(verdict, c) ? verdict->contraction : verdict->sawtooth.growth;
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
    if (verdict->outcome == PW_OUTCOME_GROWING && growth <= 1)
        return g_strdup_printf("A sawtooth has grown to %s cm and has not died out.",
                               pw_rounded(verdict->sawtooth.amplitude, 2).text);
    if (verdict->outcome == PW_OUTCOME_GROWING)
        return g_strdup_printf("A sawtooth of %s cm is growing%s.",
                               pw_rounded(verdict->sawtooth.amplitude, 2).text,
                               per(growth, "a step").text);
    if (verdict->outcome == PW_OUTCOME_CONVERGED && verdict->contraction > 0)
        return g_strdup_printf("%d sweeps in this step, shrinking%s.", verdict->iterations,
                               per(verdict->contraction, "each").text);
    if (verdict->outcome == PW_OUTCOME_CONVERGED)
        return g_strdup_printf("%d sweep%s in this step.", verdict->iterations,
                               verdict->iterations == 1 ? "" : "s");
    if (pw_scheme(&c->coupling)->unsplit)
        return g_strdup("Fluid and wall are solved as one system.");
    if (growth > 1)
        return g_strdup_printf("A sawtooth has risen%s, but only briefly.",
                               per(growth, "a step").text);
    if (growth > 0)
        return g_strdup_printf("The sawtooth is dying out%s.", per(growth, "a step").text);
    return g_strdup("No sawtooth is growing.");
}

bool pw_verdict_blames_load(const PwVerdict *verdict, const PwCase *c) {
    if (verdict->outcome == PW_OUTCOME_OVERFLOW) /* nothing was measured: it must be absurd */
        return pw_load_deflection(&c->physics) > c->physics.length + c->physics.radius;
    if (verdict->outcome == PW_OUTCOME_STALLED) /* the round-off is that of an absurd pressure */
        return c->physics.model == PW_MODEL_CHANNEL &&
               pw_load_deflection(&c->physics) > c->physics.length + c->physics.radius;
    /* Wiggles can fold a mesh that the load has barely moved. */
    const double moved = verdict->wiggles > 0 ? c->physics.radius : verdict->sawtooth.reach;
    return (verdict->outcome == PW_OUTCOME_COLLAPSED || verdict->outcome == PW_OUTCOME_FOLDED) &&
           pw_load_explains(c, verdict->time, moved);
}

static char *describe_broken(const PwVerdict *verdict, const PwCase *c, PwNaming naming,
                             const char *by_load, const char *unexplained) {
    if (pw_verdict_blames_load(verdict, c))
        return pw_phrase(c, naming, "%s %s", by_load, pw_load_remedy(&c->physics));
    return pw_phrase(c, naming, "%s", unexplained);
}

char *pw_verdict_describe(const PwVerdict *verdict, const PwCase *c, PwNaming naming) {
    const PwNumber rate = per(verdict->contraction, "a sweep");
    const double growth = verdict->sawtooth.growth;
    if (pw_verdict_blames_script(verdict))
        return g_strdup(verdict->words);
    switch (verdict->outcome) {
    case PW_OUTCOME_UNSTABLE:
        return g_strdup_printf("A sawtooth grew%s until the mesh would fold.",
                               per(growth > 1 ? growth : 0, "a step").text);
    case PW_OUTCOME_DIVERGED:
        return g_strdup_printf("The gap grew%s for %d sweeps.", rate.text, verdict->iterations);
    case PW_OUTCOME_EXHAUSTED:
        return pw_phrase(
            c, naming, "{coupling.max_iterations=} is too few to reach {coupling.tolerance=}%s%s.",
            verdict->contraction > 0 ? " at" : "", rate.text);
    case PW_OUTCOME_STALLED:
        return describe_broken(
            verdict, c, naming, "The load is far more than the wall can bear.",
            "The gap reached round-off, and {coupling.tolerance=} is below that. Raise it.");
    case PW_OUTCOME_COLLAPSED:
        return describe_broken(verdict, c, naming,
                               "The load would collapse the wall onto the axis.",
                               "The wall would collapse onto the axis.");
    case PW_OUTCOME_FOLDED:
        return describe_broken(verdict, c, naming,
                               "The load would deform the wall so far that the mesh folds.",
                               "The wall would move so far that the mesh folds.");
    case PW_OUTCOME_SINGULAR:
        return g_strdup(
            "The step's matrix cannot be factored. Check the coefficients and the mesh.");
    case PW_OUTCOME_OVERFLOW:
        return describe_broken(verdict, c, naming,
                               "The load makes the solution too large to represent.",
                               "The solution would be too large to represent.");
    case PW_OUTCOME_CANCELLED:
        return g_strdup("The step was interrupted.");
    default:
        return describe_valid(verdict, c);
    }
}
