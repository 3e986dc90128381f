#include "sim/simulation.h"

#include "base/error.h"
#include "case/parameters.h"

#include <math.h>

PwSimulation *pw_simulation_new(const PwCase *settings) {
    PwSimulation *sim = g_new0(PwSimulation, 1);
    sim->settings = *settings;
    sim->coupler = pw_coupler_new(&settings->physics);
    sim->coupler->settings = settings->coupling;
    pw_coupler_configure(sim->coupler, &settings->physics, settings->dt);
    const PwProblem *problem = sim->coupler->problem;
    sim->fields = pw_fields_new(&settings->physics);
    sim->next_fields = pw_fields_new(&settings->physics);
    sim->solution = g_new0(double, problem->at.size);
    sim->next = g_new0(double, problem->at.size);
    sim->wall_velocity = g_new0(double, problem->wall->system.size);
    sim->sawtooth = pw_sawtooth_new(problem->at.interface);
    sim->points =
        g_new(PwVec2, pw_grid_nodes(&sim->fields->fluid) + pw_grid_nodes(&sim->fields->wall));
    return sim;
}

void pw_simulation_free(PwSimulation *sim) {
    if (sim == NULL)
        return;
    pw_coupler_free(sim->coupler);
    pw_fields_free(sim->fields);
    pw_fields_free(sim->next_fields);
    pw_sawtooth_free(sim->sawtooth);
    g_free(sim->solution);
    g_free(sim->next);
    g_free(sim->wall_velocity);
    g_free(sim->points);
    g_free(sim);
}

static double time_at(const PwSimulation *sim, gint64 step) {
    return sim->clock.origin + (double)(step - sim->clock.origin_step) * sim->settings.dt;
}

double pw_simulation_time(const PwSimulation *sim) {
    return time_at(sim, sim->clock.step);
}

bool pw_simulation_finished(const PwSimulation *sim) {
    const PwClock *clock = &sim->clock;
    const gint64 steps = pw_steps_in(sim->settings.end - clock->origin, sim->settings.dt);
    return clock->step > 0 && clock->step - clock->origin_step >= steps;
}

PwSection pw_simulation_probe(const PwSimulation *sim) {
    return pw_fields_section(sim->fields, pw_case_probe(&sim->settings));
}

/* The time by which the fluid trails the wall. */
static double lag(const PwCase *c) {
    return c->coupling.scheme == PW_SCHEME_LC ? c->dt / c->coupling.alpha : 0;
}

/* A state carries two discrepancies: LC's u_Σ − w, in proportion to the lag, and the divergence
 * left by the mesh's last move, in proportion to Δt. Settings that allow less of either would
 * remove the excess in one step, as a pressure spike. So it is removed beforehand, by an impulse.
 */
static void shed_excess(PwSimulation *sim, const PwCase *before) {
    const PwCase *now = &sim->settings;
    const double kept = lag(before) > 0 ? lag(now) / lag(before) : now->dt / before->dt;
    if (kept >= 1 || sim->clock.step == 0)
        return;
    pw_problem_assemble(sim->coupler->problem, pw_simulation_time(sim), sim->solution,
                        sim->wall_velocity);
    pw_monolithic_reconcile(pw_coupler_monolithic(sim->coupler), 1 - kept, sim->solution,
                            sim->wall_velocity);
}

void pw_simulation_reconfigure(PwSimulation *sim, const PwCase *settings) {
    const unsigned affected = pw_case_compare(&sim->settings, settings);
    g_return_if_fail(!(affected & PW_AFFECTS_MESH));
    if (settings->dt != sim->settings.dt)
        sim->clock = (PwClock){sim->clock.step, sim->clock.step, pw_simulation_time(sim)};
    if (affected & (PW_AFFECTS_MATRIX | PW_AFFECTS_LOAD))
        pw_coupler_configure(sim->coupler, &settings->physics, settings->dt);
    if (settings->coupling.scheme != sim->settings.coupling.scheme ||
        settings->coupling.rule != sim->settings.coupling.rule)
        pw_iqn_forget(sim->coupler->iqn);
    if (affected & PW_AFFECTS_SOLUTION)
        pw_sawtooth_restart_trend(sim->sawtooth);
    const PwCase before = sim->settings;
    sim->coupler->settings = settings->coupling;
    sim->settings = *settings;
    shed_excess(sim, &before);
}

static void unpack(const PwSimulation *sim, const double *x, PwFields *fields) {
    const PwProblem *problem = sim->coupler->problem;
    pw_fluid_unpack(problem->fluid, x, fields->pressure, fields->velocity);
    pw_wall_unpack(problem->wall, x + problem->at.displacement, fields->displacement);
}

/* PW_OUTCOME_STABLE if the displaced meshes are fit to show and to compute on. */
static PwOutcome inspect(const PwSimulation *sim, const PwFields *fields) {
    const PwGrid *fluid = &fields->fluid;
    double lowest = 0, highest = 0;
    for (int i = 0; i < fluid->columns; i++) {
        lowest = fmin(lowest, pw_fields_interface(fields, i).r);
        highest = fmax(highest, pw_fields_interface(fields, i).r);
    }
    /* A closing throat folds the mesh before the wall reaches the axis. An enormous bulge has
     * ripples that reach it, and is no collapse. */
    const PwOutcome broken =
        -lowest >= fmax(highest, fluid->height / 2) ? PW_OUTCOME_COLLAPSED : PW_OUTCOME_FOLDED;
    if (lowest <= -fluid->height)
        return broken;
    /* The other models compute on the mesh at rest, so only an absurd size stops them. */
    if (sim->settings.physics.model != PW_MODEL_CHANNEL)
        return highest > fluid->length + fluid->height ? PW_OUTCOME_FOLDED : PW_OUTCOME_STABLE;
    pw_fields_fluid_points(fields, 1, sim->points);
    if (!pw_grid_is_unfolded(fluid, sim->points))
        return broken;
    pw_fields_wall_points(fields, 1, sim->points);
    return pw_grid_is_unfolded(&fields->wall, sim->points) ? PW_OUTCOME_STABLE : broken;
}

/* Judges a step whose equations were solved. */
static PwOutcome judge(PwSimulation *sim, PwVerdict *verdict) {
    const PwProblem *problem = sim->coupler->problem;
    const PwLayout *at = &problem->at;
    unpack(sim, sim->next, sim->next_fields);
    const PwGrid *grid = &problem->fluid->grid;
    for (int i = 0; i < grid->columns; i++)
        sim->next_fields->height[i] =
            problem->fluid->points[pw_grid_node(grid, i, grid->rows - 1)].r;
    verdict->sawtooth =
        pw_sawtooth_observe(sim->sawtooth, sim->next + at->wall_velocity, problem->dt,
                            pw_max_abs(at->interface, sim->next + at->wall_side));
    const PwOutcome shape = inspect(sim, sim->next_fields);
    if (pw_outcome_failed(shape)) {
        const PwSawtoothReading before = sim->verdict.sawtooth, now = verdict->sawtooth;
        if (before.growing) /* the step that breaks the mesh is far from linear */
            verdict->sawtooth.growth = before.growth;
        /* Far past its limit, LC breaks the mesh before a trend can form. Under the other schemes
         * one reversal is only the wall fluttering. */
        const bool thrown = now.reversing && sim->settings.coupling.scheme == PW_SCHEME_LC;
        return before.growing || now.growing || thrown ? PW_OUTCOME_UNSTABLE : shape;
    }
    if (verdict->sawtooth.growing)
        return PW_OUTCOME_GROWING;
    return sim->settings.coupling.scheme == PW_SCHEME_SC ? PW_OUTCOME_CONVERGED : PW_OUTCOME_STABLE;
}

static void accept(PwSimulation *sim) {
    const PwProblem *problem = sim->coupler->problem;
    const int first = problem->at.displacement;
    for (int i = 0; i < problem->wall->system.size; i++)
        sim->wall_velocity[i] = (sim->next[first + i] - sim->solution[first + i]) / problem->dt;
    pw_copy(problem->at.size, sim->next, sim->solution);
    PwFields *spare = sim->fields;
    sim->fields = sim->next_fields;
    sim->next_fields = spare;
    sim->clock.step++;
}

bool pw_simulation_step(PwSimulation *sim) {
    static const PwOutcome failures[] = {
        [PW_STEP_DIVERGED] = PW_OUTCOME_DIVERGED, [PW_STEP_EXHAUSTED] = PW_OUTCOME_EXHAUSTED,
        [PW_STEP_STALLED] = PW_OUTCOME_STALLED,   [PW_STEP_SINGULAR] = PW_OUTCOME_SINGULAR,
        [PW_STEP_OVERFLOW] = PW_OUTCOME_OVERFLOW, [PW_STEP_CANCELLED] = PW_OUTCOME_CANCELLED};
    if (pw_outcome_failed(sim->verdict.outcome) && sim->verdict.outcome != PW_OUTCOME_CANCELLED)
        return false;
    PwVerdict verdict = {.step = sim->clock.step + 1, .time = time_at(sim, sim->clock.step + 1)};
    pw_problem_assemble(sim->coupler->problem, verdict.time, sim->solution, sim->wall_velocity);
    const PwStepReport report = pw_coupler_solve(sim->coupler, sim->solution, sim->next);
    verdict.iterations = report.iterations;
    verdict.contraction = report.contraction;
    verdict.outcome =
        report.status == PW_STEP_DONE ? judge(sim, &verdict) : failures[report.status];
    sim->verdict = verdict;
    if (pw_outcome_failed(verdict.outcome))
        return false;
    accept(sim);
    return true;
}

PwState *pw_simulation_save(const PwSimulation *sim) {
    const PwProblem *problem = sim->coupler->problem;
    PwState *state = pw_state_new(&sim->settings);
    GArray **sections = state->sections;
    const double clock[] = {(double)sim->clock.step, (double)sim->clock.origin_step,
                            sim->clock.origin};
    g_array_append_vals(sections[PW_STATE_CLOCK], clock, G_N_ELEMENTS(clock));
    g_array_append_vals(sections[PW_STATE_SOLUTION], sim->solution, (guint)problem->at.size);
    g_array_append_vals(sections[PW_STATE_WALL_VELOCITY], sim->wall_velocity,
                        (guint)problem->wall->system.size);
    g_array_append_vals(sections[PW_STATE_HEIGHTS], sim->fields->height,
                        (guint)sim->fields->fluid.columns);
    pw_sawtooth_save(sim->sawtooth, sections[PW_STATE_SAWTOOTH]);
    pw_iqn_save(sim->coupler->iqn, sections[PW_STATE_QUASI_NEWTON]);
    return state;
}

static bool take(const PwState *state, PwStateSection section, int count, double *to) {
    const GArray *values = state->sections[section];
    if (values->len != (guint)count)
        return false;
    pw_copy(count, &g_array_index(values, double, 0), to);
    return true;
}

static bool load(PwSimulation *sim, const PwState *state) {
    const PwProblem *problem = sim->coupler->problem;
    for (int i = 0; i < PW_STATE_SECTIONS; i++)
        if (!(pw_max_abs((int)state->sections[i]->len, (const void *)state->sections[i]->data) <
              1e150))
            return false;
    double clock[3] = {0};
    if (!take(state, PW_STATE_CLOCK, 3, clock) || clock[0] > 1e15 || clock[1] > clock[0] ||
        clock[1] < 0 || clock[2] < 0 ||
        !take(state, PW_STATE_SOLUTION, problem->at.size, sim->solution) ||
        !take(state, PW_STATE_WALL_VELOCITY, problem->wall->system.size, sim->wall_velocity) ||
        !take(state, PW_STATE_HEIGHTS, sim->fields->fluid.columns, sim->fields->height) ||
        !pw_sawtooth_restore(sim->sawtooth, state->sections[PW_STATE_SAWTOOTH]) ||
        !pw_iqn_restore(sim->coupler->iqn, state->sections[PW_STATE_QUASI_NEWTON]))
        return false;
    sim->clock = (PwClock){(gint64)clock[0], (gint64)clock[1], clock[2]};
    sim->verdict = (PwVerdict){.step = sim->clock.step, .time = pw_simulation_time(sim)};
    unpack(sim, sim->solution, sim->fields);
    return !pw_outcome_failed(inspect(sim, sim->fields));
}

PwSimulation *pw_simulation_restore(const PwState *state, GError **error) {
    g_autoptr(PwSimulation) sim = pw_simulation_new(&state->settings);
    if (load(sim, state))
        return g_steal_pointer(&sim);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                "the checkpoint is damaged: its values are not a solution of its case");
    return NULL;
}

PwSimulation *pw_simulation_start(const PwCase *settings, const PwState *state) {
    if (state == NULL)
        return pw_simulation_new(settings);
    PwSimulation *sim = pw_simulation_restore(state, NULL);
    pw_simulation_reconfigure(sim, settings);
    return sim;
}
