/* Robin-Neumann coupling, after Badia, Nobile and Vergara. The fluid is told roughly how the wall
 * gives way, so its added mass throws nothing back. With W(f) the wall's velocity under the load f,
 * a step starts from f = fⁿ and w = W(f), and repeats:
 *
 *     fluid    (b − A U)|Σ = f + K (u_Σ − w)
 *     wall     f ← f + K (u_Σ − w),  w ← W(f)
 *
 * Each solve finds only the change since the last, so that round-off shrinks with it. */
#include "coupling/scheme_parts.h"
#include "coupling/schemes/convergence.h"
#include "coupling/schemes/robin_solvers.h"

#include <math.h>

/* Adds the wall's answer to a change of its right-hand side, which is used up, to η and w. */
static void solve_wall(const PwProblem *problem, const PwRobin *robin, double *change, double *x) {
    const PwLayout *at = &problem->at;
    pw_lu_solve(robin->wall, change + at->displacement);
    pw_axpy(at->wall_velocity - at->displacement, 1, change + at->displacement,
            x + at->displacement);
    pw_axpy(at->interface, 1 / problem->step.h, change + at->wall_side, x + at->wall_velocity);
}

PwStepReport pw_robin_neumann(PwCoupler *coupler, const double *previous, double *next) {
    const PwProblem *problem = coupler->problem;
    const PwSystem *fluid = &problem->fluid->system, *wall = &problem->wall->system;
    const PwLayout *at = &problem->at;
    const int n = at->interface;
    PwRobin *robin = coupler->memory;
    const double *k = robin->coefficient, *u = next + at->fluid_side, *w = next + at->wall_velocity;
    double *f = robin->trial_load, *mismatch = coupler->increment + at->wall_velocity;
    double *change = coupler->departure; /* of the right-hand sides, and then of X */

    /* Another scheme's state has no fⁿ. The converged step needs none, whatever the factor. */
    const bool cold = !robin->load_known && pw_max_abs(at->size, previous) > 0;
    if (!pw_robin_prepare(robin, problem, cold ? 1 : coupler->settings.robin_factor))
        return (PwStepReport){.status = PW_STEP_SINGULAR};
    const int solves = cold ? 0 : coupler->settings.solves;
    PwConvergence convergence;
    pw_convergence_start(&convergence, coupler, previous, solves);

    pw_copy(n, robin->load, f);
    pw_zero(at->size, next);
    pw_axpy(n, -1 / problem->step.h, problem->start + at->wall_side, next + at->wall_velocity);
    pw_copy(wall->size, wall->rhs, change + at->displacement);
    pw_axpy(n, 1, f, change + at->wall_side);
    solve_wall(problem, robin, change, next);
    pw_copy(fluid->size, fluid->rhs, change);
    for (int i = 0; i < n; i++)
        change[at->fluid_side + i] += k[i] * w[i] - f[i];

    do {
        pw_lu_solve(robin->fluid, change);
        pw_axpy(fluid->size, 1, change, next);

        pw_zero(at->size, change);
        for (int i = 0; i < n; i++) {
            change[at->wall_side + i] = k[i] * (u[i] - w[i]);
            f[i] += change[at->wall_side + i];
        }
        solve_wall(problem, robin, change, next);
        pw_coupler_show_sweep(coupler, NULL, next);

        for (int i = 0; i < n; i++) { /* K δw − δf = K (w − u_Σ) */
            mismatch[i] = w[i] - u[i];
            change[at->fluid_side + i] = k[i] * mismatch[i];
        }
    } while (pw_convergence_continues(
        &convergence, solves > 0
                          ? convergence.report.iterations + 1 == solves
                          : pw_robin_converged(&convergence, next, change + at->fluid_side, f)));
    return convergence.report;
}

bool pw_robin_iterates(const PwCoupling *coupling) {
    return coupling->solves == 0;
}

/* A large factor is Dirichlet-Neumann again. */
bool pw_robin_overshoots(const PwCoupling *coupling) {
    return coupling->robin_factor > 1;
}

/* Short of convergence the fluid feels the stiffness K and not the wall's. That raises the lagged
 * outlet's gain by up to 1/√factor, and a little more since K is that of the softest mode. */
void pw_robin_predict(const PwCoupling *coupling, G_GNUC_UNUSED const PwPhysics *physics,
                      G_GNUC_UNUSED double dt, const PwLimits *limits, PwPrediction *prediction) {
    prediction->basis = PW_BASIS_EVIDENCE;
    if (prediction->outlet_fails)
        return;
    prediction->remark = PW_REMARK_ALWAYS_STABLE;
    if (pw_robin_overshoots(coupling)) {
        prediction->remark = PW_REMARK_STIFF_ROBIN;
        prediction->risk = PW_RISK_STIFF_ROBIN;
        prediction->basis = PW_BASIS_NONE;
    } else if (coupling->solves > 0 && limits->outlet_gain > 0.95 * sqrt(coupling->robin_factor)) {
        prediction->remark = PW_REMARK_SOFT_ROBIN;
        prediction->risk = PW_RISK_SOFT_ROBIN;
        prediction->basis = PW_BASIS_NONE;
    }
}
