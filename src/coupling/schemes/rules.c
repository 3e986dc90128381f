#include "coupling/schemes/rules.h"

#include "coupling/schemes/convergence.h"

#include <math.h>

/* MR and Aitken minimise a residual r along a direction whose image is Az. When those two are all
 * but orthogonal the minimum is at no step at all, and every later iteration would find the same.
 */
static const double STUCK_COSINE = 1e-2;

static double gain_of(const PwCoupler *coupler) {
    return ((const PwRuleMemory *)coupler->memory)->gain;
}

/* α = (r·Az)/(Az·Az) minimises the next residual r − α A z. When that is stuck, the optimal
 * constant α moves it on. */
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
    const double along = pw_dot(size, r, az);
    return fabs(along) < STUCK_COSINE * pw_norm(size, r) ? pw_optimal_alpha(gain_of(coupler))
                                                         : along / length;
}

double pw_rule_alpha(PwCoupler *coupler) {
    switch (coupler->settings.rule) {
    case PW_RULE_OPTIMAL:
        return pw_optimal_alpha(gain_of(coupler));
    case PW_RULE_MR:
        return minimum_residual(coupler);
    default:
        return coupler->settings.alpha;
    }
}

/* ω ← −ω r₀·(r − r₀)/‖r − r₀‖², with both residuals scaled so that no product underflows. When that
 * is stuck, the step keeps the size ‖r₀‖/‖Az‖. */
double pw_aitken_factor(int n, double factor, const double *before, const double *residual) {
    const double scale = pw_norm(n, before);
    double along = 0, squares = 0;
    for (int i = 0; i < n; i++) {
        const double change = (residual[i] - before[i]) / scale;
        along += before[i] / scale * change;
        squares += change * change;
    }
    if (!(squares > 0))
        return factor;
    const double length = sqrt(squares);
    return fabs(along) < STUCK_COSINE * length ? fabs(factor) / length : -factor * along / squares;
}
