#include "playback/frame_source.h"

#include "base/threads/thread.h"
#include "case/comparison.h"
#include "case/parameters.h"
#include "playback/running_error.h"
#include "study/whole_error.h"

#include <math.h>

enum { MAX_ITERATES = 3 * 170 };

typedef struct {
    PwSimulation *sim;
    const gint *cancel;
    PwRunningError error;
    gint64 steps, solves;
    PwFields
        *last_wall; /* of a compared run: the latest fields that looked like a wall; else NULL */
    PwTrace trace;
    int stride; /* iterations from one kept iterate to the next */
} Run;

struct PwFrameSource {
    Run runs[PW_MAX_RUNS];
    int count;
    PwTracers tracers;
    PwFields *traced; /* the main run's fields when they were last moved */
};

static bool keep_iterate(int iteration, double increment, void *data) {
    Run *run = data;
    PwTrace *trace = &run->trace;
    if (iteration == 0)
        return !pw_flag_raised(run->cancel);
    if (trace->count == MAX_ITERATES) {
        trace->count /= 3;
        run->stride *= 3;
        for (int k = 1, from = 3; k < trace->count; k++, from += 3)
            trace->iterates[k] = trace->iterates[from];
    }
    if ((iteration - 1) % run->stride == 0)
        trace->iterates[trace->count++] = (PwIterate){iteration, increment};
    return !pw_flag_raised(run->cancel);
}

static PwCase settings_of_run(const PwCase *settings, int index) {
    if (index >= PW_RUN_COMPARED)
        return pw_compared_case(settings, index - PW_RUN_COMPARED);
    static const PwRungId rungs[] = {[PW_RUN_MAIN] = PW_RUNG_CASE,
                                     [PW_RUN_REFERENCE] = PW_RUNG_MONOLITHIC,
                                     [PW_RUN_FINE] = PW_RUNG_FINE_STEP};
    return pw_rung_case(settings, rungs[index]);
}

PwFrameSource *pw_frame_source_new(const PwCase *settings, const PwState *state,
                                   const gint *cancel) {
    PwFrameSource *source = g_new0(PwFrameSource, 1);
    source->count = PW_RUN_COMPARED + pw_compared_count(settings);
    for (int k = 0; k < source->count; k++) {
        Run *run = &source->runs[k];
        const PwCase c = settings_of_run(settings, k);
        if (k == PW_RUN_FINE && !settings->view.fine)
            continue;
        run->sim = pw_simulation_start(&c, state);
        run->last_wall = k >= PW_RUN_COMPARED ? pw_fields_copy(run->sim->fields) : NULL;
        run->cancel = cancel;
        pw_running_error_init(&run->error);
        run->trace.iterates = g_new(PwIterate, MAX_ITERATES);
        pw_simulation_watch(run->sim, keep_iterate, run);
    }
    pw_tracers_seed(&source->tracers, settings->physics.length);
    source->traced = pw_fields_copy(source->runs[PW_RUN_MAIN].sim->fields);
    return source;
}

void pw_frame_source_free(PwFrameSource *source) {
    if (source == NULL)
        return;
    for (Run *run = source->runs; run < source->runs + source->count; run++) {
        pw_simulation_free(run->sim);
        pw_fields_free(run->last_wall);
        pw_running_error_clear(&run->error);
        g_free(run->trace.iterates);
    }
    pw_fields_free(source->traced);
    g_free(source);
}

/* A hidden reference is not solved beside a run that iterates to it anyway, which halves the work.
 */
static bool reference_rests(const PwCase *c) {
    return !c->view.reference && pw_compared_count(c) == 0 && pw_coupling_iterates(&c->coupling) &&
           !pw_scheme(&c->coupling)->scripted;
}

/* It goes on from where the main run is. */
static void wake_reference(PwFrameSource *source, const PwCase *settings) {
    Run *run = &source->runs[PW_RUN_REFERENCE];
    const PwCase c = settings_of_run(settings, PW_RUN_REFERENCE);
    g_autoptr(PwState) state = pw_simulation_save(source->runs[PW_RUN_MAIN].sim);
    pw_simulation_free(run->sim);
    run->sim = pw_simulation_start(&c, state);
    pw_simulation_watch(run->sim, keep_iterate, run);
}

void pw_frame_source_reconfigure(PwFrameSource *source, const PwCase *settings) {
    if (reference_rests(&source->runs[PW_RUN_MAIN].sim->settings) && !reference_rests(settings))
        wake_reference(source, settings);
    if (!settings->view.fine)
        g_clear_pointer(&source->runs[PW_RUN_FINE].sim, pw_simulation_free);
    for (int k = 0; k < source->count; k++) {
        const PwCase c = settings_of_run(settings, k);
        Run *run = &source->runs[k];
        if (run->sim == NULL)
            continue;
        if (pw_case_compare(&run->sim->settings, &c) & PW_AFFECTS_SOLUTION)
            pw_running_error_restart(&run->error);
        pw_simulation_reconfigure(run->sim, &c);
    }
}

static PwFrameRun copy_run(const Run *run) {
    const PwTrace *trace = &run->trace;
    const gsize count = (gsize)trace->count;
    const bool blown_up =
        run->last_wall != NULL && run->sim->verdict.outcome == PW_OUTCOME_UNSTABLE;
    return (PwFrameRun){
        .verdict = run->sim->verdict,
        .step = run->sim->clock.step,
        .error = pw_running_error_value(&run->error),
        .solves = run->steps > 0 ? (double)run->solves / (double)run->steps : 0,
        .fields = pw_fields_copy(blown_up ? run->last_wall : run->sim->fields),
        .trace = {trace->count, g_memdup2(trace->iterates, count * sizeof(PwIterate))}};
}

/* It counts the frame's steps, not its own. */
static PwFrameRun copy_fine_run(const Run *run, gint64 step) {
    if (run->sim == NULL)
        return (PwFrameRun){.step = -1};
    return (PwFrameRun){.step = step, .fields = pw_fields_copy(run->sim->fields)};
}

/* The others are references. */
static bool is_shown(int index) {
    return index == PW_RUN_MAIN || index >= PW_RUN_COMPARED;
}

/* Of the runs on show, one that has come farthest. */
static const PwSimulation *leader(const PwFrameSource *source) {
    if (source->count == PW_RUN_COMPARED)
        return source->runs[PW_RUN_MAIN].sim;
    const PwSimulation *best = source->runs[PW_RUN_COMPARED].sim;
    for (const Run *run = source->runs + PW_RUN_COMPARED; run < source->runs + source->count; run++)
        if (run->sim->clock.step > best->clock.step)
            best = run->sim;
    return best;
}

PwFrame *pw_frame_source_frame(PwFrameSource *source) {
    const PwSimulation *sim = leader(source);
    PwFrame *frame = g_malloc(sizeof(PwFrame) + (gsize)source->count * sizeof(PwFrameRun));
    *frame = (PwFrame){.references = 1,
                       .step = sim->clock.step,
                       .time = pw_simulation_time(sim),
                       .finished = pw_simulation_finished(sim) && !pw_plays_on(&sim->settings),
                       .stopped = pw_outcome_failed(sim->verdict.outcome),
                       .tracers = source->tracers,
                       .count = source->count};
    for (int k = 0; k < source->count; k++) {
        const Run *run = &source->runs[k];
        frame->runs[k] = k == PW_RUN_FINE ? copy_fine_run(run, frame->step) : copy_run(run);
        if (is_shown(k))
            frame->runs[k].state = pw_simulation_save(run->sim);
    }
    frame->runs[PW_RUN_MAIN].calls = pw_coupler_calls(source->runs[PW_RUN_MAIN].sim->coupler);
    frame->state = frame->runs[PW_RUN_MAIN].state;
    return frame;
}

/* A run that has failed keeps the trace of its failure. */
static bool step(Run *run) {
    const PwOutcome last = run->sim->verdict.outcome;
    if (pw_outcome_failed(last) && last != PW_OUTCOME_CANCELLED)
        return false;
    run->trace.count = 0;
    run->stride = 1;
    if (!pw_simulation_step(run->sim))
        return false;
    run->steps++;
    run->solves += run->sim->verdict.iterations;
    if (run->last_wall != NULL && pw_looks_like_a_wall(run->sim->fields))
        pw_fields_blend(run->sim->fields, run->sim->fields, 0, run->last_wall);
    return true;
}

static void step_fine(Run *run) {
    for (int k = 0; k < PW_FINE_STEPS && run->sim != NULL; k++)
        if (!pw_simulation_step(run->sim))
            g_clear_pointer(&run->sim, pw_simulation_free);
}

static void measure_error(Run *run, const PwSimulation *reference) {
    const PwCase *c = &run->sim->settings;
    if (reference->clock.step != run->sim->clock.step)
        pw_running_error_restart(&run->error);
    else
        pw_running_error_add(&run->error, pw_error_of_step(run->sim->fields, reference->fields),
                             (double)pw_steps_in(pw_inlet_period(&c->physics.inlet), c->dt));
}

static void move_tracers(PwFrameSource *source) {
    const PwSimulation *sim = source->runs[PW_RUN_MAIN].sim;
    const PwCase *c = &sim->settings;
    const double period = pw_inlet_period(&c->physics.inlet), time = pw_simulation_time(sim);
    pw_tracers_carry(&source->tracers, source->traced, sim->fields, c->dt);
    if (period > 0)
        pw_tracers_renew(&source->tracers, c->physics.length, (time - c->dt) / period,
                         time / period);
    pw_fields_blend(sim->fields, sim->fields, 0, source->traced);
}

PwFrame *pw_frame_source_step(PwFrameSource *source) {
    bool stepped[PW_MAX_RUNS] = {false};
    for (int k = 0; k < source->count; k++)
        stepped[k] = is_shown(k) && step(&source->runs[k]);
    Run *reference = &source->runs[PW_RUN_REFERENCE];
    if (!pw_outcome_failed(leader(source)->verdict.outcome)) {
        if (!reference_rests(&source->runs[PW_RUN_MAIN].sim->settings))
            step(reference);
        step_fine(&source->runs[PW_RUN_FINE]);
    }
    for (int k = 0; k < source->count; k++)
        if (stepped[k])
            measure_error(&source->runs[k], reference->sim);
    if (stepped[PW_RUN_MAIN])
        move_tracers(source);
    return pw_frame_source_frame(source);
}
