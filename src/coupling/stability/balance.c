#include "coupling/stability/balance.h"

#include "coupling/sweep.h"

#include <math.h>

/* ∫ |x|² over the interface, for values on its unknowns. */
static double square_integral(const PwProblem *problem, const double *x) {
    const PwFluid *fluid = problem->fluid;
    double sum = 0;
    for (int i = 0; i + 1 < fluid->grid.columns; i++) {
        const PwVec2 a = pw_fluid_interface_value(fluid, x, i),
                     b = pw_fluid_interface_value(fluid, x, i + 1);
        const double left = pw_grid_top(&fluid->grid, i), right = pw_grid_top(&fluid->grid, i + 1);
        const double area =
            hypot(problem->spacing, right - left) * pw_grid_girth(&fluid->grid, (left + right) / 2);
        sum += area * (a.z * a.z + a.z * b.z + b.z * b.z + a.r * a.r + a.r * b.r + b.r * b.r) / 3;
    }
    return sum;
}

/* xᵀ A x */
static double energy(const PwSparse *a, const double *x) {
    g_autofree double *image = g_new0(double, (gsize)a->size);
    pw_sparse_multiply(a, 1, x, image);
    return pw_dot(a->size, x, image);
}

/* Each is a Rayleigh quotient: the fluid's for w, the wall's for its answer to the fluid's load. */
PwBalance pw_balance_of(PwProblem *problem, const double *w, double *load) {
    const PwLayout *at = &problem->at;
    const PwWall *wall = problem->wall;
    g_autofree double *x = g_new(double, (gsize)at->size),
                      *f = g_new0(double, (gsize)at->interface);
    pw_sweep(problem, NULL, w, x);
    pw_sparse_multiply_rows(problem->fluid->system.matrix, at->fluid_side, at->displacement, -1, x,
                            f);
    if (load != NULL)
        pw_copy(at->interface, f, load);

    double *answer = x + at->displacement;
    pw_scale(wall->system.size, 1 / fmax(pw_max_abs(wall->system.size, answer), 1e-290), answer);
    const double area = fmax(square_integral(problem, x + at->wall_side), 1e-290);
    const double mass = energy(wall->mass, answer) / area;
    const double whole =
        problem->step.h * problem->step.h * energy(wall->system.matrix, answer) / area;
    const double added =
        -problem->step.h * pw_dot(at->interface, f, w) / square_integral(problem, w);
    return (PwBalance){mass, fmax(whole - mass, 0), fmax(added, 0), problem->step.h};
}
