/* The outlet adds B Xⁿ to the right-hand side, where B has rank one, and the alternating matrix is
 * A + B. For a load ℓ in the range of B, B (A + B)⁻¹ ℓ = ℓ g/(g − 1). */
#include "coupling/stability/outlet_gain.h"

#include "coupling/schemes/monolithic.h"
#include "coupling/sweep.h"
#include "model/open_ends.h"

#include <math.h>

/* Leaves B x as the fluid's right-hand side: the ends' load for x, less their load at rest. */
static void load_outlet(PwFluid *fluid, const double *x, const double *rest) {
    pw_zero(fluid->system.size, fluid->system.rhs);
    pw_open_ends_load(fluid, &(PwFluidStart){.unknowns = rest});
    pw_scale(fluid->system.size, -1, fluid->system.rhs);
    pw_open_ends_load(fluid, &(PwFluidStart){.unknowns = x});
}

static double gain(PwProblem *problem, PwMonolithic *coupled) {
    PwFluid *fluid = problem->fluid;
    const int n = fluid->system.size, size = problem->at.size;
    g_autofree double *rest = g_new0(double, (gsize)size);
    g_autofree double *load = g_new0(double, (gsize)size);
    g_autofree double *x = g_new(double, (gsize)size);
    for (int i = 0; i < size; i++)
        x[i] = 1;
    load_outlet(fluid, x, rest);
    const double length = pw_norm(n, fluid->system.rhs);
    if (length == 0)
        return 0;
    pw_scale(n, 1 / length, fluid->system.rhs);
    pw_copy(n, fluid->system.rhs, load);
    if (coupled == NULL)
        pw_sweep(problem, load, NULL, x);
    else if (!pw_monolithic_solve(coupled, x))
        return (double)NAN;
    load_outlet(fluid, x, rest);
    const double echo = pw_dot(n, load, fluid->system.rhs);
    return fabs(echo / (echo - 1));
}

double pw_outlet_gain_rigid(PwProblem *problem) {
    return pw_outlet_lags(&problem->fluid->physics) ? gain(problem, NULL) : 0;
}

double pw_outlet_gain_coupled(PwProblem *problem) {
    if (!pw_outlet_lags(&problem->fluid->physics))
        return 0;
    PwMonolithic *coupled = pw_monolithic_new(problem);
    const double found = gain(problem, coupled);
    pw_monolithic_free(coupled);
    return found;
}
