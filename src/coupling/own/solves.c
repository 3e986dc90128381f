#include "coupling/own/solves.h"

#include "coupling/scheme_parts.h"
#include "coupling/sweep.h"

#include <math.h>

/* A script may probe with any velocity, so one large gap means nothing. It has diverged when the
 * gap has grown so much, in an unbroken run of sweeps, after the first of them. */
static const double DIVERGED = 1e6;
enum { FEWEST_RISES = 5, RING = PW_CONTRACTION_SPAN + 1 };

PwSolves pw_solves_begin(PwCoupler *coupler, PwRobin *robin, const double *previous, double *next) {
    pw_copy(coupler->problem->at.size, previous, next);
    return (PwSolves){.coupler = coupler, .robin = robin, .previous = previous, .next = next};
}

/* Another scheme's state has no fⁿ. The load that this step converges to stands in for it. */
static bool find_load(const PwSolves *solves, double *load) {
    const PwProblem *problem = solves->coupler->problem;
    pw_copy(problem->at.interface, solves->robin->load, load);
    if (solves->robin->load_known || pw_max_abs(problem->at.size, solves->previous) == 0)
        return true;
    if (pw_monolithic_step(solves->coupler, solves->previous, solves->next).status != PW_STEP_DONE)
        return false;
    pw_fluid_load(problem, solves->next, load);
    return true;
}

GArray *pw_solves_describe_start(PwSolves *solves) {
    const PwCoupler *coupler = solves->coupler;
    const PwProblem *problem = coupler->problem;
    const PwWall *wall = problem->wall;
    const int n = problem->at.interface, first = wall->system.size - n;
    const double settings[] = {coupler->settings.alpha, problem->step.dt, coupler->time,
                               coupler->settings.tolerance};
    g_autoptr(GArray) start = g_array_new(FALSE, TRUE, sizeof(double));
    g_array_append_vals(start, settings, G_N_ELEMENTS(settings));
    g_array_set_size(start, start->len + 5 * (guint)n);
    double *z = &g_array_index(start, double, G_N_ELEMENTS(settings)), *radial = z + n;
    double *velocity = radial + n, *fluid_velocity = velocity + n;
    for (int i = 0; i < wall->grid.columns; i++) {
        const PwDofs dofs = wall->displacement[pw_grid_node(&wall->grid, i, 0)];
        if (dofs.z != PW_FIXED)
            z[dofs.z - first] = i * problem->spacing;
        if (dofs.r != PW_FIXED) {
            z[dofs.r - first] = i * problem->spacing;
            radial[dofs.r - first] = 1;
        }
    }
    pw_copy(n, solves->previous + problem->at.wall_velocity, velocity);
    pw_copy(n, solves->previous + problem->at.fluid_side, fluid_velocity);
    return find_load(solves, fluid_velocity + n) ? g_steal_pointer(&start) : NULL;
}

static PwStepStatus check(const PwSolves *solves, const double *answer) {
    return isfinite(pw_norm(solves->coupler->problem->at.interface, answer)) ? PW_STEP_DONE
                                                                             : PW_STEP_OVERFLOW;
}

static bool count_fluid(PwSolves *solves) {
    solves->fluid_is_new = solves->fluids < solves->coupler->settings.max_iterations;
    solves->fluids += solves->fluid_is_new;
    return solves->fluid_is_new;
}

PwStepStatus pw_solves_fluid(PwSolves *solves, const double *w, double *load) {
    if (!count_fluid(solves))
        return PW_STEP_EXHAUSTED;
    if (!pw_sweep_fluid(solves->coupler->problem, w, solves->next))
        return PW_STEP_SINGULAR;
    pw_fluid_load(solves->coupler->problem, solves->next, load);
    return check(solves, load);
}

/* (b − A U)|Σ = f + K (u_Σ − w), which is also the new load. */
PwStepStatus pw_solves_robin(PwSolves *solves, const double *w, const double *load, double factor,
                             double *new_load) {
    const PwProblem *problem = solves->coupler->problem;
    const int n = problem->at.interface;
    const double *k = solves->robin->coefficient;
    double *u = solves->next + problem->at.fluid_side;
    if (!count_fluid(solves))
        return PW_STEP_EXHAUSTED;
    if (!pw_robin_prepare(solves->robin, problem, factor))
        return PW_STEP_SINGULAR;
    pw_copy(problem->fluid->system.size, problem->fluid->system.rhs, solves->next);
    for (int i = 0; i < n; i++)
        u[i] += k[i] * w[i] - load[i];
    pw_lu_solve(solves->robin->fluid, solves->next);
    for (int i = 0; i < n; i++)
        new_load[i] = load[i] + k[i] * (u[i] - w[i]);
    return check(solves, new_load);
}

static double gap_now(const PwSolves *solves) {
    const PwLayout *at = &solves->coupler->problem->at;
    double *gap = solves->coupler->work[0];
    pw_combine(at->interface, 1, solves->next + at->wall_velocity, -1,
               solves->next + at->fluid_side, gap);
    return pw_norm(at->interface, gap);
}

static bool complete_sweep(PwSolves *solves) {
    const double gap = gap_now(solves);
    solves->rises = solves->sweeps > 0 && gap > pw_solves_gap(solves) ? solves->rises + 1 : 0;
    solves->risen_from = solves->rises == 1 ? gap : solves->risen_from;
    solves->gaps[++solves->sweeps % RING] = gap;
    solves->fluid_is_new = false;
    pw_coupler_show_sweep(solves->coupler, NULL, solves->next);
    return solves->rises < FEWEST_RISES || gap < DIVERGED * solves->risen_from;
}

PwStepStatus pw_solves_wall(PwSolves *solves, const double *load, double *w) {
    PwProblem *problem = solves->coupler->problem;
    const int n = problem->at.interface;
    /* Robin-Neumann solves it once more than the fluid, and another scheme may solve it twice. */
    if (solves->walls++ > 2 * solves->coupler->settings.max_iterations)
        return PW_STEP_EXHAUSTED;
    if (!pw_sweep_wall(problem, load, solves->next))
        return PW_STEP_SINGULAR;
    pw_copy(n, load, solves->robin->trial_load);
    pw_copy(n, solves->next + problem->at.wall_velocity, w);
    if (solves->fluid_is_new && !complete_sweep(solves))
        return PW_STEP_DIVERGED;
    return check(solves, w);
}

double pw_solves_gap(const PwSolves *solves) {
    return solves->gaps[solves->sweeps % RING];
}

PwStepReport pw_solves_report(const PwSolves *solves) {
    const PwCoupler *coupler = solves->coupler;
    const PwLayout *at = &coupler->problem->at;
    const int span = MIN(solves->sweeps - 1, PW_CONTRACTION_SPAN);
    const double before = span > 0 ? solves->gaps[(solves->sweeps - span) % RING] : 0;
    const double allowed =
        coupler->settings.tolerance * pw_norm(at->interface, solves->next + at->wall_velocity);
    return (PwStepReport){.iterations = solves->fluids,
                          .contraction =
                              before > 0 ? pow(pw_solves_gap(solves) / before, 1.0 / span) : 0,
                          .agreed = gap_now(solves) <= allowed * (1 + 1e-9)};
}
