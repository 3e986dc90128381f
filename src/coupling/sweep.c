#include "coupling/sweep.h"

typedef struct {
    PwLu *lu;
    gint64 revision; /* of the matrix that was factored */
} Factor;

struct PwSweepFactors {
    Factor fluid, wall;
    GArray *lifted; /* of Lift: the rows through which u_Σ acts on the rest of the fluid */
};

typedef struct {
    int row, first, end; /* its slots in the interface's columns, which come last */
} Lift;

static PwSweepFactors *factors_new(const PwProblem *problem) {
    const PwSystem *fluid = &problem->fluid->system, *wall = &problem->wall->system;
    const int inner = problem->at.fluid_side;
    PwSweepFactors *factors = g_new0(PwSweepFactors, 1);
    factors->fluid.lu = pw_lu_new(fluid->matrix, inner, fluid->sites);
    factors->wall.lu = pw_lu_new(wall->matrix, wall->size, wall->sites);
    factors->lifted = g_array_new(FALSE, FALSE, sizeof(Lift));
    for (int row = 0; row < inner; row++) {
        const int end = fluid->matrix->start[row + 1];
        int first = end;
        while (first > fluid->matrix->start[row] && fluid->matrix->column[first - 1] >= inner)
            first--;
        if (first < end)
            g_array_append_vals(factors->lifted, &(Lift){row, first, end}, 1);
    }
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

static PwSweepFactors *factors_of(PwProblem *problem) {
    if (problem->factors == NULL)
        problem->factors = factors_new(problem);
    return problem->factors;
}

bool pw_sweep_prepare(PwProblem *problem) {
    return refresh(&factors_of(problem)->fluid, &problem->fluid->system) &&
           refresh(&factors_of(problem)->wall, &problem->wall->system);
}

/* Dirichlet: the fluid, with u_Σ = w. Its part of x holds the right-hand side. */
static void solve_fluid(const PwProblem *problem, const double *w, double *x) {
    const PwLayout *at = &problem->at;
    const PwSweepFactors *factors = problem->factors;
    const PwSparse *fluid = problem->fluid->system.matrix;
    const double per_spacing = 1 / problem->spacing;
    for (int i = 0; i < at->interface; i++)
        x[at->fluid_side + i] = x[at->fluid_side + i] * per_spacing + (w != NULL ? w[i] : 0);
    for (guint k = 0; k < factors->lifted->len; k++) {
        const Lift lift = g_array_index(factors->lifted, Lift, k);
        double sum = x[lift.row];
        for (int slot = lift.first; slot < lift.end; slot++)
            sum -= fluid->value[slot] * x[fluid->column[slot]];
        x[lift.row] = sum;
    }
    pw_lu_solve(factors->fluid.lu, x);
}

/* Neumann: the wall, and then w* = (η_Σ − η̃_Σ)/h. Their parts of x hold the right-hand side. */
static void solve_wall(const PwProblem *problem, double *x) {
    const PwLayout *at = &problem->at;
    pw_lu_solve(problem->factors->wall.lu, x + at->displacement);
    pw_combine(at->interface, 1 / problem->spacing, x + at->wall_velocity, 1 / problem->step.h,
               x + at->wall_side, x + at->wall_velocity);
}

/* Adds the fluid's reaction on the interface rows, less its right-hand side there. */
static void add_reaction(const PwProblem *problem, const double *x, double *load) {
    pw_sparse_multiply_rows(problem->fluid->system.matrix, problem->at.fluid_side,
                            problem->at.displacement, -1, x, load);
}

void pw_sweep(PwProblem *problem, const double *rhs, const double *w, double *out) {
    if (rhs != NULL)
        pw_copy(problem->at.size, rhs, out);
    else
        pw_zero(problem->at.size, out);
    solve_fluid(problem, w, out);
    add_reaction(problem, out, out + problem->at.wall_side);
    solve_wall(problem, out);
}

bool pw_sweep_fluid(PwProblem *problem, const double *w, double *x) {
    if (!refresh(&factors_of(problem)->fluid, &problem->fluid->system))
        return false;
    pw_copy(problem->at.displacement, problem->rhs, x);
    solve_fluid(problem, w, x);
    return true;
}

void pw_fluid_load(const PwProblem *problem, const double *x, double *load) {
    pw_copy(problem->at.interface, problem->fluid->system.rhs + problem->at.fluid_side, load);
    add_reaction(problem, x, load);
}

bool pw_sweep_wall(PwProblem *problem, const double *load, double *x) {
    const PwLayout *at = &problem->at;
    const PwSystem *wall = &problem->wall->system;
    if (!refresh(&factors_of(problem)->wall, wall))
        return false;
    pw_copy(wall->size, wall->rhs, x + at->displacement);
    pw_axpy(at->interface, 1, load, x + at->wall_side);
    pw_copy(at->interface, problem->rhs + at->wall_velocity, x + at->wall_velocity);
    solve_wall(problem, x);
    return true;
}

PwLuCounts pw_sweep_counts(const PwProblem *problem) {
    return problem->factors != NULL ? pw_lu_counts(problem->factors->fluid.lu) : (PwLuCounts){0};
}
