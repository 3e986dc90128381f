#include "coupling/rules.h"

#include "coupling/convergence.h"

/* α = (r·Az)/(Az·Az) minimises the next residual r − α A z. */
static double minimum_residual(PwCoupler *coupler) {
    const int size = coupler->problem->at.size;
    const double *r = pw_current_residual(coupler);
    double *az = coupler->work[1];
    pw_zero(size, az);
    pw_problem_multiply(coupler->problem, 1, coupler->increment, az);
    const double length = pw_norm(size, az);
    if (length < 1e-290)
        return 1;
    pw_scale(size, 1 / length, az);
    return pw_dot(size, r, az) / length;
}

double pw_rule_alpha(PwCoupler *coupler) {
    switch (coupler->settings.rule) {
    case PW_RULE_OPTIMAL:
        return ((const PwRuleMemory *)coupler->memory)->optimal_alpha;
    case PW_RULE_MR:
        return minimum_residual(coupler);
    default:
        return coupler->settings.alpha;
    }
}

/* ω ← −ω r₀·(r − r₀)/‖r − r₀‖², with both residuals scaled so that no product underflows. */
double pw_aitken_factor(int n, double factor, const double *before, const double *residual) {
    const double scale = pw_norm(n, before);
    double along = 0, squares = 0;
    for (int i = 0; i < n; i++) {
        const double change = (residual[i] - before[i]) / scale;
        along += before[i] / scale * change;
        squares += change * change;
    }
    return squares > 0 && along != 0 ? -factor * along / squares : factor;
}
