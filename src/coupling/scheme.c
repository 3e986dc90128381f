#include "coupling/scheme.h"

#include "coupling/own/script.h"
#include "coupling/scheme_parts.h"

static bool always(G_GNUC_UNUSED const PwCoupling *coupling) {
    return true;
}

const PwScheme pw_schemes[PW_SCHEME_COUNT] = {
#define PW_SCHEME(id, word, ...)                                                                   \
    { .key = (word), __VA_ARGS__ }
#include "coupling/scheme_table.inc"
#undef PW_SCHEME
};

const char *const pw_scheme_keys[PW_SCHEME_COUNT + 1] = {
#define PW_SCHEME(id, word, ...) word
#include "coupling/scheme_table.inc" /* NOLINT(readability-duplicate-include) */
#undef PW_SCHEME
    NULL};

PwRule pw_coupling_rule(const PwCoupling *coupling) {
    return pw_scheme(coupling)->uses_rule ? coupling->rule : PW_RULE_CONSTANT;
}

const char *pw_scheme_name(const PwCoupling *coupling) {
    static const char *const by_rule[] = {[PW_RULE_OPTIMAL] = "SC-DN-α, optimal α",
                                          [PW_RULE_MR] = "SC-DN-α, minimum residual",
                                          [PW_RULE_AITKEN] = "SC, Aitken",
                                          [PW_RULE_IQN_ILS] = "SC, IQN-ILS"};
    const PwRule rule = pw_coupling_rule(coupling);
    if (pw_scheme(coupling)->scripted)
        return pw_scheme_short_name(pw_scheme(coupling));
    return rule == PW_RULE_CONSTANT ? pw_scheme(coupling)->name : by_rule[rule];
}

const char *pw_scheme_short_name(const PwScheme *scheme) {
    const char *name = scheme->scripted ? pw_script_name() : NULL;
    return name != NULL ? name : scheme->short_name;
}

PwCoupling pw_coupling_scripted(const PwCoupling *coupling) {
    PwCoupling own = *coupling;
    own.scheme = PW_SCHEME_OWN;
    return own;
}

bool pw_coupling_iterates(const PwCoupling *coupling) {
    const PwScheme *scheme = pw_scheme(coupling);
    return scheme->iterates != NULL && scheme->iterates(coupling);
}

bool pw_coupling_uses_alpha(const PwCoupling *coupling) {
    return pw_scheme(coupling)->uses_alpha && pw_coupling_rule(coupling) == PW_RULE_CONSTANT;
}

bool pw_coupling_is_loose(const PwCoupling *coupling) {
    return !pw_scheme(coupling)->unsplit && !pw_coupling_iterates(coupling);
}

bool pw_coupling_overshoots(const PwCoupling *coupling) {
    const PwScheme *scheme = pw_scheme(coupling);
    return pw_coupling_is_loose(coupling) && scheme->overshoots != NULL &&
           scheme->overshoots(coupling);
}

double pw_coupling_lag(const PwCoupling *coupling, double dt) {
    const PwScheme *scheme = pw_scheme(coupling);
    return scheme->lag != NULL ? scheme->lag(coupling, dt) : 0;
}

bool pw_coupling_same_method(const PwCoupling *a, const PwCoupling *b) {
    return a->scheme == b->scheme && a->rule == b->rule;
}

PwCoupling pw_coupling_reference(const PwCoupling *coupling) {
    PwCoupling reference = *coupling;
    reference.scheme = PW_SCHEME_MONOLITHIC;
    return reference;
}

PwModes *pw_coupling_modes(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                           const gint *cancel) {
    g_autoptr(PwProblem) problem = pw_problem_new(physics);
    PwModes *modes = pw_modes_compute(problem, physics, dt, cancel);
    if (modes != NULL && pw_scheme(coupling)->measure_modes != NULL)
        pw_scheme(coupling)->measure_modes(coupling, problem, modes);
    return modes;
}

bool pw_coupling_same_modes(const PwCoupling *a, const PwCoupling *b) {
    return pw_scheme(a)->measure_modes == pw_scheme(b)->measure_modes &&
           (!pw_scheme(a)->uses_robin || a->robin_factor == b->robin_factor);
}

int pw_coupling_factors(const PwCoupling *coupling, const PwModes *modes, int mode,
                        double complex factors[PW_MAX_FACTORS]) {
    const PwScheme *scheme = pw_scheme(coupling);
    return scheme->mode_factors != NULL ? scheme->mode_factors(coupling, modes, mode, factors) : 0;
}

PwPrediction pw_coupling_predict(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                                 const PwLimits *limits) {
    const PwScheme *scheme = pw_scheme(coupling);
    PwPrediction prediction = {.outlet_fails = limits->outlet_gain > 1,
                               .remark = PW_REMARK_NO_ALPHA};
    if (scheme->limit != NULL) {
        const PwRing ring = pw_ring(physics, 1);
        prediction.applies = pw_coupling_uses_alpha(coupling);
        prediction.limit = scheme->limit(limits);
        prediction.theory =
            scheme->proposition != NULL ? scheme->proposition(&ring, dt, physics->order) : 0;
        prediction.past_limit = prediction.applies && coupling->alpha >= prediction.limit;
    }
    if (scheme->predict != NULL) {
        scheme->predict(coupling, physics, dt, limits, &prediction);
    } else if (!prediction.applies) {
        prediction = (PwPrediction){.basis = PW_BASIS_NONE, .remark = PW_REMARK_UNKNOWN};
    }
    prediction.fails = prediction.past_limit || prediction.outlet_fails;
    return prediction;
}
