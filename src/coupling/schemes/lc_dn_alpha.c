/* LC-DN-α, Algorithm 2 of Renzi and Vergara:
 *
 *     Xⁿ⁺¹ = S((1 − α) u_Σⁿ + α wⁿ)
 *
 * Each other (1 − α) term of the algorithm is the residual that the same equation had in the step
 * before. A sweep leaves those at zero, so they drop out and a step is exactly one sweep. */
#include "coupling/scheme_parts.h"
#include "coupling/sweep.h"

PwStepReport pw_lc_dn_alpha(PwCoupler *coupler, const double *previous, double *next) {
    PwProblem *problem = coupler->problem;
    const PwLayout *at = &problem->at;
    const double alpha = coupler->settings.alpha;
    double *filtered = coupler->work[0];

    if (!pw_sweep_prepare(problem))
        return (PwStepReport){.status = PW_STEP_SINGULAR};
    pw_combine(at->interface, 1 - alpha, previous + at->fluid_side, alpha,
               previous + at->wall_velocity, filtered);
    pw_sweep(problem, problem->rhs, filtered, next);
    pw_coupler_show_sweep(coupler, NULL, next);
    return (PwStepReport){.iterations = 1};
}

/* The filter's time constant. */
double pw_lc_lag(const PwCoupling *coupling, double dt) {
    return dt / coupling->alpha;
}

int pw_lc_mode_factors(const PwCoupling *coupling, const PwModes *modes, int mode,
                       double complex *factors) {
    const PwRoots roots = pw_mode_lc_roots(modes, mode, coupling->alpha);
    for (int k = 0; k < roots.count; k++)
        factors[k] = roots.root[k];
    return roots.count;
}

double pw_lc_limit(const PwLimits *limits) {
    return limits->lc_discrete;
}

void pw_lc_predict(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                   const PwLimits *limits, PwPrediction *prediction) {
    prediction->outlet_fails = coupling->alpha < limits->lc_floor;
    if (!prediction->outlet_fails)
        prediction->rate = pw_lc_growth(physics, dt, coupling->alpha, prediction->limit);
}
