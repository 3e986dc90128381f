/* The strongly coupled scheme under each of its rules: which iteration runs, what it remembers and
 * what is expected of it. */
#include "base/text.h"
#include "coupling/scheme_parts.h"
#include "coupling/schemes/rules.h"
#include "coupling/sweep.h"

static const char QUASI_NEWTON[] = "quasi_newton";

PwStepReport pw_strongly_coupled(PwCoupler *coupler, const double *previous, double *next) {
    PwProblem *problem = coupler->problem;
    PwRuleMemory *memory = coupler->memory;
    const PwRule rule = coupler->settings.rule;
    if (!pw_sweep_prepare(problem))
        return (PwStepReport){.status = PW_STEP_SINGULAR};
    pw_iqn_copy(memory->iqn, memory->trial_iqn);
    if (rule == PW_RULE_AITKEN || rule == PW_RULE_IQN_ILS)
        return pw_accelerated_dn(coupler, previous, next);
    if (rule != PW_RULE_CONSTANT && memory->gain == 0) {
        g_autoptr(PwProblem) at_rest = pw_problem_new(&problem->fluid->physics);
        double gain = 0;
        if (!pw_sweep_gains(at_rest, &problem->fluid->physics, problem->step.dt, 1, &gain, NULL,
                            NULL))
            return (PwStepReport){.status = PW_STEP_SINGULAR};
        memory->gain = gain;
    }
    return pw_sc_dn_alpha(coupler, previous, next);
}

int pw_sc_mode_factors(const PwCoupling *coupling, const PwModes *modes, int mode,
                       double complex *factors) {
    const bool optimal = coupling->rule == PW_RULE_OPTIMAL;
    factors[0] = pw_mode_sc_factor(
        modes, mode, optimal ? pw_optimal_alpha(modes->mode[0].gain) : coupling->alpha);
    return optimal || coupling->rule == PW_RULE_CONSTANT ? 1 : 0;
}

double pw_sc_limit(const PwLimits *limits) {
    return limits->sc_discrete;
}

void pw_sc_predict(const PwCoupling *coupling, const PwPhysics *physics, G_GNUC_UNUSED double dt,
                   G_GNUC_UNUSED const PwLimits *limits, PwPrediction *prediction) {
    if (coupling->rule == PW_RULE_CONSTANT) {
        prediction->rate = pw_sc_contraction(coupling->alpha, prediction->limit);
    } else if (coupling->rule == PW_RULE_OPTIMAL) {
        prediction->rate = 1 - pw_optimal_alpha(pw_limit_eigenvalue(prediction->limit));
        prediction->remark = PW_REMARK_OPTIMAL;
        if (physics->model == PW_MODEL_CHANNEL)
            prediction->risk = PW_RISK_MOVING_LIMIT;
    } else {
        prediction->basis = PW_BASIS_EVIDENCE;
        prediction->remark = PW_REMARK_OWN_RELAXATION;
        if (coupling->rule != PW_RULE_IQN_ILS)
            prediction->risk = PW_RISK_STAGNATION;
    }
}

static void *create(const PwProblem *problem) {
    const int n = problem->at.interface;
    return g_memdup2(&(PwRuleMemory){0, pw_iqn_new(n), pw_iqn_new(n)}, sizeof(PwRuleMemory));
}

static void destroy(void *data) {
    PwRuleMemory *memory = data;
    pw_iqn_free(memory->iqn);
    pw_iqn_free(memory->trial_iqn);
    g_free(memory);
}

static void commit(void *data) {
    PwRuleMemory *memory = data;
    *memory = (PwRuleMemory){memory->gain, memory->trial_iqn, memory->iqn};
}

static void forget(void *data) {
    PwRuleMemory *memory = data;
    memory->gain = 0;
    pw_iqn_forget(memory->iqn);
}

static void save(const void *memory, PwSections *sections) {
    pw_iqn_save(((const PwRuleMemory *)memory)->iqn, pw_sections_add(sections, QUASI_NEWTON));
}

static bool restore(void *memory, const PwSections *sections) {
    const GArray *values = pw_sections_find(sections, QUASI_NEWTON);
    return values == NULL || pw_iqn_restore(((PwRuleMemory *)memory)->iqn, values);
}

const PwSchemeMemory pw_rule_memory = {create, destroy, commit, forget, save, restore};
