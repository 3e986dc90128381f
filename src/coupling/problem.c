#include "coupling/problem.h"

#include "coupling/sweep.h"

PwProblem *pw_problem_new(const PwPhysics *physics) {
    PwProblem *problem = g_new0(PwProblem, 1);
    const bool benchmark = physics->model == PW_MODEL_BENCHMARK;
    problem->fluid = benchmark ? pw_inviscid_fluid_new(physics) : pw_navier_stokes_new(physics);
    problem->wall = benchmark ? pw_rings_new(physics) : pw_thick_wall_new(physics);
    const int fluid = problem->fluid->system.size, wall = problem->wall->system.size;
    const int interface = problem->fluid->system.interface;
    problem->at = (PwLayout){.velocity = problem->fluid->pressures,
                             .fluid_side = fluid - interface,
                             .displacement = fluid,
                             .wall_side = fluid + wall - interface,
                             .wall_velocity = fluid + wall,
                             .size = fluid + wall + interface,
                             .interface = interface};
    problem->spacing = pw_grid_dz(&problem->fluid->grid);
    problem->start = g_new0(double, problem->at.size);
    problem->rhs = g_new0(double, problem->at.size);
    return problem;
}

void pw_problem_free(PwProblem *problem) {
    if (problem == NULL)
        return;
    pw_sweep_factors_free(problem->factors);
    pw_fluid_free(problem->fluid);
    pw_wall_free(problem->wall);
    g_free(problem->start);
    g_free(problem->rhs);
    g_free(problem);
}

void pw_problem_configure(PwProblem *problem, const PwPhysics *physics, PwTimeDifference step) {
    problem->step = step;
    pw_fluid_configure(problem->fluid, physics, step);
    pw_wall_configure(problem->wall, physics, step);
}

void pw_problem_assemble(PwProblem *problem, double time, const double *previous) {
    const PwLayout *at = &problem->at;
    pw_copy(at->size, previous, problem->start);
    const PwFluidStart start = {time, previous, previous + at->wall_side,
                                previous + at->wall_velocity};
    pw_fluid_assemble(problem->fluid, &start);
    pw_wall_assemble(problem->wall, problem->start + at->displacement);

    double *b = problem->rhs;
    const double *fluid_rhs = problem->fluid->system.rhs;
    pw_copy(at->fluid_side, fluid_rhs, b);
    pw_copy(problem->wall->system.size, problem->wall->system.rhs, b + at->displacement);
    for (int i = 0; i < at->interface; i++) {
        b[at->wall_side + i] += fluid_rhs[at->fluid_side + i];
        b[at->wall_velocity + i] =
            -problem->spacing * problem->start[at->wall_side + i] / problem->step.h;
    }
}

void pw_problem_commit(PwProblem *problem, const double *next) {
    const int wall = problem->at.displacement;
    pw_fluid_commit(problem->fluid, next);
    pw_wall_commit(problem->wall, problem->start + wall, next + wall);
}

void pw_problem_multiply(const PwProblem *problem, double factor, const double *x, double *y) {
    const PwLayout *at = &problem->at;
    const PwSparse *fluid = problem->fluid->system.matrix;
    pw_sparse_multiply_rows(fluid, 0, at->fluid_side, factor, x, y);
    pw_sparse_multiply_rows(fluid, at->fluid_side, at->displacement, factor, x, y + at->wall_side);
    pw_sparse_multiply(problem->wall->system.matrix, factor, x + at->displacement,
                       y + at->displacement);
    const double s = factor * problem->spacing;
    for (int i = 0; i < at->interface; i++) {
        const double w = x[at->wall_velocity + i];
        y[at->fluid_side + i] += s * (x[at->fluid_side + i] - w);
        y[at->wall_velocity + i] += s * (w - x[at->wall_side + i] / problem->step.h);
    }
}

void pw_problem_residual(const PwProblem *problem, const double *x, double *residual) {
    pw_copy(problem->at.size, problem->rhs, residual);
    pw_problem_multiply(problem, -1, x, residual);
}
