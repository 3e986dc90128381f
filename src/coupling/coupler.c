#include "coupling/coupler.h"

#include "coupling/limits.h"
#include "coupling/schemes.h"
#include "coupling/sweep.h"

#include <math.h>

PwCoupler *pw_coupler_new(const PwPhysics *physics) {
    PwCoupler *coupler = g_new0(PwCoupler, 1);
    coupler->problem = pw_problem_new(physics);
    coupler->reuse_sweeps = true;
    const PwLayout *at = &coupler->problem->at;
    coupler->cache = pw_sweep_cache_new(coupler->problem);
    coupler->iqn = pw_iqn_new(at->interface);
    coupler->first_residual = g_new(double, at->size);
    coupler->departure = g_new(double, at->size);
    coupler->increment = g_new(double, at->size);
    coupler->work[0] = g_new(double, at->size);
    coupler->work[1] = g_new(double, at->size);
    return coupler;
}

void pw_coupler_free(PwCoupler *coupler) {
    if (coupler == NULL)
        return;
    pw_monolithic_free(coupler->monolithic);
    pw_sweep_cache_free(coupler->cache);
    pw_iqn_free(coupler->iqn);
    pw_problem_free(coupler->problem);
    g_free(coupler->first_residual);
    g_free(coupler->departure);
    g_free(coupler->increment);
    g_free(coupler->work[0]);
    g_free(coupler->work[1]);
    g_free(coupler);
}

void pw_coupler_configure(PwCoupler *coupler, const PwPhysics *physics, double dt) {
    pw_problem_configure(coupler->problem, physics, dt, false);
    coupler->optimal_alpha = 0;
    pw_iqn_forget(coupler->iqn);
}

PwMonolithic *pw_coupler_monolithic(PwCoupler *coupler) {
    if (coupler->monolithic == NULL)
        coupler->monolithic = pw_monolithic_new(coupler->problem);
    return coupler->monolithic;
}

static PwStepReport run_scheme(PwCoupler *coupler, const double *previous, double *next) {
    PwProblem *problem = coupler->problem;
    const PwCoupling *settings = &coupler->settings;
    const PwStepReport singular = {.status = PW_STEP_SINGULAR};
    if (settings->scheme == PW_SCHEME_MONOLITHIC) {
        const bool solved = pw_monolithic_solve(pw_coupler_monolithic(coupler), previous, next);
        return solved ? (PwStepReport){.iterations = 1} : singular;
    }
    if (!pw_sweep_prepare(problem))
        return singular;
    if (settings->scheme == PW_SCHEME_LC)
        return pw_lc_dn_alpha(coupler, previous, next);
    if (settings->rule == PW_RULE_AITKEN || settings->rule == PW_RULE_IQN_ILS)
        return pw_accelerated_dn(coupler, previous, next);
    if (settings->rule == PW_RULE_OPTIMAL && coupler->optimal_alpha == 0) {
        g_autoptr(PwProblem) at_rest = pw_problem_new(&problem->fluid->physics);
        double lambda = 0;
        if (!pw_sweep_eigenvalue(at_rest, &problem->fluid->physics, problem->dt, false, &lambda))
            return singular;
        coupler->optimal_alpha = pw_optimal_alpha(lambda);
    }
    return pw_sc_dn_alpha(coupler, previous, next);
}

PwStepReport pw_coupler_solve(PwCoupler *coupler, const double *previous, double *next) {
    const int size = coupler->problem->at.size;
    if (!isfinite(pw_norm(size, coupler->problem->rhs)))
        return (PwStepReport){.status = PW_STEP_OVERFLOW};
    PwStepReport report = run_scheme(coupler, previous, next);
    if (report.status == PW_STEP_DONE && !isfinite(pw_norm(size, next)))
        report.status = PW_STEP_OVERFLOW;
    return report;
}
