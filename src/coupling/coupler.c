#include "coupling/coupler_private.h"

#include "coupling/scheme_parts.h"

#include <math.h>

static const char SOLUTION[] = "solution";

/* NULL if the scheme remembers nothing. */
static const PwSchemeMemory *memory_kind(const PwCoupler *coupler) {
    return pw_scheme(&coupler->settings)->memory;
}

static void adopt_scheme(PwCoupler *coupler, const PwCoupling *settings) {
    if (coupler->memory != NULL)
        memory_kind(coupler)->destroy(coupler->memory);
    coupler->settings = *settings;
    const PwSchemeMemory *kind = memory_kind(coupler);
    coupler->memory = kind != NULL ? kind->create(coupler->problem) : NULL;
}

PwCoupler *pw_coupler_new(const PwPhysics *physics, double dt, const PwCoupling *settings) {
    g_return_val_if_fail(dt > 0 && settings->scheme < PW_SCHEME_COUNT, NULL);
    PwCoupler *coupler = g_new0(PwCoupler, 1);
    coupler->problem = pw_problem_new(physics);
    coupler->reuse_sweeps = true;
    const int size = coupler->problem->at.size;
    coupler->solution = g_new0(double, (gsize)size);
    coupler->trial = g_new0(double, (gsize)size);
    coupler->cache = pw_sweep_cache_new(coupler->problem);
    coupler->first_residual = g_new(double, (gsize)size);
    coupler->departure = g_new(double, (gsize)size);
    coupler->increment = g_new(double, (gsize)size);
    coupler->work[0] = g_new(double, (gsize)size);
    coupler->work[1] = g_new(double, (gsize)size);
    pw_coupler_set_physics(coupler, physics, dt);
    adopt_scheme(coupler, settings);
    return coupler;
}

void pw_coupler_free(PwCoupler *coupler) {
    if (coupler == NULL)
        return;
    if (coupler->memory != NULL)
        memory_kind(coupler)->destroy(coupler->memory);
    g_clear_pointer(&coupler->calls, g_bytes_unref);
    pw_monolithic_free(coupler->monolithic);
    pw_sweep_cache_free(coupler->cache);
    pw_problem_free(coupler->problem);
    g_free(coupler->solution);
    g_free(coupler->trial);
    g_free(coupler->first_residual);
    g_free(coupler->departure);
    g_free(coupler->increment);
    g_free(coupler->work[0]);
    g_free(coupler->work[1]);
    g_free(coupler);
}

static void configure(PwCoupler *coupler, const PwPhysics *physics, double dt, int order) {
    pw_problem_configure(coupler->problem, physics, pw_time_difference(dt, order));
    if (coupler->memory != NULL)
        memory_kind(coupler)->forget(coupler->memory);
}

/* A second-order step needs the state of one Δt before the last. Without it, the next step is of
 * first order. */
static bool uses_earlier(const PwCoupler *coupler) {
    return coupler->problem->step.omega > 0;
}

static void set_has_earlier(PwCoupler *coupler, bool has) {
    const PwPhysics physics = coupler->problem->fluid->physics;
    if (physics.order == 2 && has != uses_earlier(coupler))
        configure(coupler, &physics, coupler->problem->step.dt, has ? 2 : 1);
}

static bool at_rest(const PwCoupler *coupler) {
    const PwProblem *problem = coupler->problem;
    return pw_max_abs(problem->at.size, coupler->solution) == 0 &&
           pw_max_abs(problem->at.size, problem->earlier) == 0;
}

void pw_coupler_set_physics(PwCoupler *coupler, const PwPhysics *physics, double dt) {
    g_return_if_fail(dt > 0);
    const bool has_earlier =
        (uses_earlier(coupler) && dt == coupler->problem->step.dt) || at_rest(coupler);
    configure(coupler, physics, dt, has_earlier ? physics->order : 1);
}

void pw_coupler_set_settings(PwCoupler *coupler, const PwCoupling *settings) {
    g_return_if_fail(settings->scheme < PW_SCHEME_COUNT);
    if (settings->scheme != coupler->settings.scheme)
        adopt_scheme(coupler, settings);
    else if (coupler->memory != NULL &&
             pw_coupling_rule(settings) != pw_coupling_rule(&coupler->settings))
        memory_kind(coupler)->forget(coupler->memory);
    coupler->settings = *settings;
}

void pw_coupler_set_hook(PwCoupler *coupler, PwIterationHook hook, void *data) {
    coupler->hook = hook;
    coupler->hook_data = data;
}

void pw_coupler_set_sweep_hook(PwCoupler *coupler, PwSweepHook hook, void *data) {
    coupler->sweep_hook = hook;
    coupler->sweep_data = data;
}

void pw_coupler_reconcile(PwCoupler *coupler, double time, double mismatch, double divergence) {
    set_has_earlier(coupler, false); /* a difference across the impulse would be a spike */
    pw_problem_assemble(coupler->problem, time, coupler->solution);
    pw_monolithic_reconcile(pw_coupler_monolithic(coupler), mismatch, divergence, coupler->solution,
                            coupler->problem->wall->velocity);
}

PwStepReport pw_coupler_try_step(PwCoupler *coupler, double time) {
    const int size = coupler->problem->at.size;
    pw_problem_assemble(coupler->problem, time, coupler->solution);
    if (!isfinite(pw_norm(size, coupler->problem->rhs)))
        return (PwStepReport){.status = PW_STEP_OVERFLOW};
    coupler->time = time;
    PwStepReport report =
        pw_scheme(&coupler->settings)->step(coupler, coupler->solution, coupler->trial);
    g_clear_pointer(&coupler->calls, g_bytes_unref);
    if (report.status == PW_STEP_DONE && !isfinite(pw_norm(size, coupler->trial)))
        report.status = PW_STEP_OVERFLOW;
    return report;
}

GBytes *pw_coupler_calls(const PwCoupler *coupler) {
    return pw_scheme(&coupler->settings)->scripted ? pw_own_calls(coupler) : NULL;
}

void pw_coupler_replay(PwCoupler *coupler, GBytes *calls) {
    g_clear_pointer(&coupler->calls, g_bytes_unref);
    coupler->calls = calls != NULL ? g_bytes_ref(calls) : NULL;
}

void pw_coupler_commit(PwCoupler *coupler) {
    PwProblem *problem = coupler->problem;
    pw_problem_commit(problem, coupler->solution, coupler->trial);
    pw_copy(problem->at.size, coupler->trial, coupler->solution);
    if (coupler->memory != NULL)
        memory_kind(coupler)->commit(coupler->memory);
    set_has_earlier(coupler, true);
}

static void unpack(const PwProblem *problem, const double *x, PwFields *fields) {
    pw_fluid_read(problem->fluid, x, fields);
    pw_wall_unpack(problem->wall, x + problem->at.displacement, fields->displacement);
}

void pw_coupler_read_solution(const PwCoupler *coupler, PwFields *fields) {
    unpack(coupler->problem, coupler->solution, fields);
    pw_copy(fields->fluid.columns, coupler->problem->fluid->heights, fields->height);
}

static void read_assembled(const PwProblem *problem, const double *x, PwFields *fields) {
    unpack(problem, x, fields);
    pw_fluid_assembled_heights(problem->fluid, fields->height);
}

static void read_radial(const PwFluid *fluid, const double *interface, double *by_column) {
    for (int i = 0; i < fluid->grid.columns; i++)
        by_column[i] = pw_fluid_interface_value(fluid, interface, i).r;
}

void pw_coupler_read_trial(const PwCoupler *coupler, PwFields *fields) {
    read_assembled(coupler->problem, coupler->trial, fields);
}

double pw_coupler_read_sweep(const PwCoupler *coupler, const double *swept, PwFields *fields,
                             double *imposed, double *answer, double **gap) {
    const PwProblem *problem = coupler->problem;
    const PwLayout *at = &problem->at;
    read_assembled(problem, swept, fields);
    read_radial(problem->fluid, swept + at->fluid_side, imposed);
    read_radial(problem->fluid, swept + at->wall_velocity, answer);
    *gap = g_new(double, (gsize)at->interface);
    pw_combine(at->interface, 1, swept + at->wall_velocity, -1, swept + at->fluid_side, *gap);
    return isfinite(pw_norm(at->size, swept)) ? pw_norm(at->interface, *gap) : (double)NAN;
}

PwInterface pw_coupler_trial_interface(const PwCoupler *coupler) {
    const PwLayout *at = &coupler->problem->at;
    return (PwInterface){at->interface, coupler->trial + at->wall_side,
                         coupler->trial + at->wall_velocity};
}

void pw_coupler_save(const PwCoupler *coupler, PwSections *sections) {
    pw_sections_put(sections, SOLUTION, coupler->problem->at.size, coupler->solution);
    pw_wall_save(coupler->problem->wall, sections);
    pw_fluid_save(coupler->problem->fluid, sections);
    if (uses_earlier(coupler))
        pw_problem_save_earlier(coupler->problem, sections);
    if (coupler->memory != NULL)
        memory_kind(coupler)->save(coupler->memory, sections);
}

bool pw_coupler_restore(PwCoupler *coupler, const PwSections *sections) {
    bool has_earlier = false;
    if (!pw_sections_get(sections, SOLUTION, coupler->problem->at.size, coupler->solution) ||
        !pw_wall_restore(coupler->problem->wall, sections) ||
        !pw_fluid_restore(coupler->problem->fluid, sections) ||
        !pw_problem_restore_earlier(coupler->problem, sections, &has_earlier))
        return false;
    set_has_earlier(coupler, has_earlier || at_rest(coupler));
    return coupler->memory == NULL || memory_kind(coupler)->restore(coupler->memory, sections);
}
