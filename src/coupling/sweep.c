#include "coupling/sweep.h"

typedef struct {
    PwLu *lu;
    gint64 revision; /* of the matrix that was factored */
} Factor;

struct PwSweepFactors {
    Factor fluid, wall;
    GArray *lifted; /* of Lift: the entries through which u_Σ acts on the rest of the fluid */
};

typedef struct {
    int row, slot;
} Lift;

static PwSweepFactors *factors_new(const PwProblem *problem) {
    const PwSystem *fluid = &problem->fluid->system, *wall = &problem->wall->system;
    const int inner = problem->at.fluid_side;
    PwSweepFactors *factors = g_new0(PwSweepFactors, 1);
    factors->fluid.lu = pw_lu_new(fluid->matrix, inner, fluid->sites);
    factors->wall.lu = pw_lu_new(wall->matrix, wall->size, wall->sites);
    factors->lifted = g_array_new(FALSE, FALSE, sizeof(Lift));
    for (int row = 0; row < inner; row++)
        for (int slot = fluid->matrix->start[row]; slot < fluid->matrix->start[row + 1]; slot++)
            if (fluid->matrix->column[slot] >= inner)
                g_array_append_vals(factors->lifted, &(Lift){row, slot}, 1);
    return factors;
}

void pw_sweep_factors_free(PwSweepFactors *factors) {
    if (factors == NULL)
        return;
    pw_lu_free(factors->fluid.lu);
    pw_lu_free(factors->wall.lu);
    g_array_unref(factors->lifted);
    g_free(factors);
}

static bool refresh(Factor *factor, const PwSystem *system) {
    if (factor->revision != system->revision)
        factor->revision = pw_lu_factor(factor->lu) ? system->revision : 0;
    return factor->revision != 0;
}

bool pw_sweep_prepare(PwProblem *problem) {
    if (problem->factors == NULL)
        problem->factors = factors_new(problem);
    return refresh(&problem->factors->fluid, &problem->fluid->system) &&
           refresh(&problem->factors->wall, &problem->wall->system);
}

void pw_sweep(PwProblem *problem, const double *rhs, const double *w, double *out) {
    const PwLayout *at = &problem->at;
    const PwSweepFactors *factors = problem->factors;
    const PwSparse *fluid = problem->fluid->system.matrix;
    const double per_spacing = 1 / problem->spacing;
    if (rhs != NULL)
        pw_copy(at->size, rhs, out);
    else
        pw_zero(at->size, out);

    /* Dirichlet: the fluid, with u_Σ = w. */
    for (int i = 0; i < at->interface; i++)
        out[at->fluid_side + i] = out[at->fluid_side + i] * per_spacing + (w != NULL ? w[i] : 0);
    for (guint k = 0; k < factors->lifted->len; k++) {
        const Lift lift = g_array_index(factors->lifted, Lift, k);
        out[lift.row] -= fluid->value[lift.slot] * out[fluid->column[lift.slot]];
    }
    pw_lu_solve(factors->fluid.lu, out);

    /* Neumann: the wall, loaded by the fluid's reaction on the interface rows. */
    pw_sparse_multiply_rows(fluid, at->fluid_side, at->displacement, -1, out, out + at->wall_side);
    pw_lu_solve(factors->wall.lu, out + at->displacement);

    /* w* = (η_Σ − η̃_Σ)/h */
    pw_combine(at->interface, per_spacing, out + at->wall_velocity, 1 / problem->step.h,
               out + at->wall_side, out + at->wall_velocity);
}

PwLuCounts pw_sweep_counts(const PwProblem *problem) {
    return problem->factors != NULL ? pw_lu_counts(problem->factors->fluid.lu) : (PwLuCounts){0};
}
