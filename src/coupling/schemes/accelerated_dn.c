/* Dirichlet-Neumann iterations on the interface velocity alone, which end with X = S(w).
 *
 *     aitken     w ← w + ω (w* − w), with ω from the last two residuals
 *     iqn-ils    w ← w* + W c, where c minimises ‖V c + (w* − w)‖ */
#include "coupling/schemes/convergence.h"
#include "coupling/schemes/rules.h"

/* The first update, when nothing is known yet. It only probes the sweep: as that is linear, what
 * the rules learn does not depend on the size of the probe. */
static const double FIRST_FACTOR = 0.1;

/* Compares a sweep, given as S(w) − Xⁿ, with the one before it, which is used up. */
static void note_pressure(PwConvergence *convergence, const double *previous, const double *swept,
                          double *last) {
    const PwLayout *at = &convergence->coupler->problem->at;
    pw_axpy(at->displacement, -1, previous, last);
    pw_axpy(at->displacement, -1, swept, last);
    pw_convergence_note_pressure(convergence, pw_norm(at->velocity, last),
                                 pw_norm(at->interface, last + at->fluid_side));
}

PwStepReport pw_accelerated_dn(PwCoupler *coupler, const double *previous, double *next) {
    const PwLayout *at = &coupler->problem->at;
    const int n = at->interface;
    const bool quasi_newton = coupler->settings.rule == PW_RULE_IQN_ILS;
    double *swept = coupler->departure;                        /* S(w) − Xⁿ */
    const double *answer = swept + at->wall_velocity;          /* w* − wⁿ */
    double *residual = coupler->increment + at->wall_velocity; /* w* − w */
    double *dw = coupler->work[0], *before = coupler->work[1]; /* w − wⁿ; the last residual */
    PwIqn *iqn = ((PwRuleMemory *)coupler->memory)->trial_iqn;
    double factor = FIRST_FACTOR;
    PwConvergence convergence;

    pw_convergence_begin(&convergence, coupler, previous);
    pw_zero(n, dw);
    if (quasi_newton)
        pw_iqn_begin_step(iqn);
    for (;;) {
        pw_sweep_cache_sweep(coupler->cache, dw, swept);
        if (convergence.report.iterations > 0)
            note_pressure(&convergence, previous, swept, next);
        pw_combine(at->size, 1, previous, 1, swept, next);
        pw_coupler_show_sweep(coupler, NULL, next);
        pw_combine(n, 1, answer, -1, dw, residual);
        if (quasi_newton)
            pw_iqn_learn(iqn, residual, answer);
        if (!pw_convergence_continues(&convergence, pw_interface_converged(&convergence, next)))
            return convergence.report;
        if (quasi_newton && pw_iqn_update(iqn, dw))
            continue;
        if (!quasi_newton && convergence.report.iterations > 1)
            factor = pw_aitken_factor(n, factor, before, residual);
        pw_axpy(n, factor, residual, dw);
        pw_copy(n, residual, before);
    }
}
