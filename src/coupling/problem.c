#include "coupling/problem.h"

#include "coupling/sweep.h"

static const char EARLIER[] = "earlier_solution", EARLIER_WALL[] = "earlier_wall_velocity",
                  EARLIER_WINDKESSEL[] = "earlier_windkessel";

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
    problem->earlier = g_new0(double, (gsize)problem->at.size);
    problem->ahead = g_new0(double, (gsize)problem->at.size);
    problem->start = g_new0(double, (gsize)problem->at.size);
    problem->rhs = g_new0(double, (gsize)problem->at.size);
    return problem;
}

void pw_problem_free(PwProblem *problem) {
    if (problem == NULL)
        return;
    pw_sweep_factors_free(problem->factors);
    pw_fluid_free(problem->fluid);
    pw_wall_free(problem->wall);
    g_free(problem->earlier);
    g_free(problem->ahead);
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
    pw_time_start(problem->step, at->size, previous, problem->earlier, problem->start);
    pw_time_extrapolate(problem->step, at->size, previous, problem->earlier, problem->ahead);
    const PwFluidStart start = {
        time,           pw_fluid_stored_start(problem->fluid), problem->start,
        problem->ahead, problem->ahead + at->wall_side,        problem->ahead + at->wall_velocity};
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

void pw_problem_commit(PwProblem *problem, const double *previous, const double *next) {
    const int wall = problem->at.displacement;
    pw_fluid_commit(problem->fluid, next);
    pw_wall_commit(problem->wall, problem->start + wall, next + wall);
    pw_copy(problem->at.size, previous, problem->earlier);
}

void pw_problem_save_earlier(const PwProblem *problem, PwSections *sections) {
    const PwWall *wall = problem->wall;
    pw_sections_put(sections, EARLIER, problem->at.size, problem->earlier);
    pw_sections_put(sections, EARLIER_WALL, wall->system.size, wall->earlier_velocity);
    pw_sections_put(sections, EARLIER_WINDKESSEL, 1, &problem->fluid->earlier_stored);
}

bool pw_problem_restore_earlier(PwProblem *problem, const PwSections *sections, bool *found) {
    const PwWall *wall = problem->wall;
    *found = pw_sections_find(sections, EARLIER) != NULL;
    return !*found ||
           (pw_sections_get(sections, EARLIER, problem->at.size, problem->earlier) &&
            pw_sections_get(sections, EARLIER_WALL, wall->system.size, wall->earlier_velocity) &&
            pw_sections_get(sections, EARLIER_WINDKESSEL, 1, &problem->fluid->earlier_stored));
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
