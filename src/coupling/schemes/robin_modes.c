/* What a sweep of Robin-Neumann does to each mode. It maps an error f in the load to T f:
 *
 *     w = C f,    (A + K) u = K w − f,    T f = f + K (u − w)
 *
 * with C the wall's compliance and A the fluid's impedance. A mode's factor is the part of T f that
 * lies in that same mode. On rings that is all of it. */
#include "coupling/scheme_parts.h"
#include "coupling/schemes/robin_solvers.h"

static double factor_of(const PwProblem *problem, const PwRobin *robin, const PwMode *mode) {
    const PwLayout *at = &problem->at;
    const double *k = robin->coefficient, *f = mode->load;
    g_autofree double *x = g_new0(double, (gsize)at->size);
    double *u = x + at->fluid_side, *w = x + at->wall_side;
    pw_axpy(at->interface, 1 / problem->step.h, f, w);
    pw_lu_solve(robin->wall, x + at->displacement);
    for (int i = 0; i < at->interface; i++)
        u[i] = k[i] * w[i] - f[i];
    pw_lu_solve(robin->fluid, x);
    double factor = 0;
    for (int i = 0; i < at->interface; i++)
        factor += mode->motion[i] * (f[i] + k[i] * (u[i] - w[i]));
    return factor;
}

void pw_robin_measure_modes(const PwCoupling *coupling, const PwProblem *problem, PwModes *modes) {
    PwRobin *robin = pw_robin_memory.create(problem);
    modes->measured = pw_robin_prepare(robin, problem, coupling->robin_factor);
    for (int k = 0; k < modes->count && modes->measured; k++)
        modes->mode[k].measured_factor = factor_of(problem, robin, &modes->mode[k]);
    pw_robin_memory.destroy(robin);
}

int pw_robin_mode_factors(G_GNUC_UNUSED const PwCoupling *coupling, const PwModes *modes, int mode,
                          double complex *factors) {
    factors[0] = modes->mode[mode].measured_factor;
    return modes->measured ? 1 : 0;
}
