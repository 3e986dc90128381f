#include "playback/frame_source.h"

#include "case/parameters.h"
#include "playback/running_error.h"
#include "sim/simulation.h"

#include <math.h>

enum { MAX_ITERATES = 3 * 170 };

typedef struct {
    PwSimulation *sim;
    const gint *cancel;
    PwRunningError error;
    PwTrace trace;
    int stride; /* iterations from one kept iterate to the next */
} Run;

struct PwFrameSource {
    Run runs[PW_MAX_RUNS];
    int count;
};

static bool keep_iterate(int iteration, double increment, void *data) {
    Run *run = data;
    PwTrace *trace = &run->trace;
    if (trace->count == MAX_ITERATES) {
        trace->count /= 3;
        run->stride *= 3;
        for (int k = 1, from = 3; k < trace->count; k++, from += 3)
            trace->iterates[k] = trace->iterates[from];
    }
    if ((iteration - 1) % run->stride == 0)
        trace->iterates[trace->count++] = (PwIterate){iteration, increment};
    return run->cancel == NULL || g_atomic_int_get(run->cancel) == 0;
}

static PwCase settings_of_run(const PwCase *settings, int index) {
    PwCase c = *settings;
    if (index == PW_RUN_REFERENCE)
        c.coupling = pw_coupling_reference(&c.coupling);
    return c;
}

PwFrameSource *pw_frame_source_new(const PwCase *settings, const PwState *state,
                                   const gint *cancel) {
    PwFrameSource *source = g_new0(PwFrameSource, 1);
    source->count = PW_MAX_RUNS;
    for (int k = 0; k < source->count; k++) {
        Run *run = &source->runs[k];
        run->sim = pw_simulation_start(settings, state);
        run->cancel = cancel;
        pw_running_error_init(&run->error);
        run->trace.iterates = g_new(PwIterate, MAX_ITERATES);
        pw_simulation_watch(run->sim, keep_iterate, run);
    }
    pw_frame_source_reconfigure(source, settings);
    return source;
}

void pw_frame_source_free(PwFrameSource *source) {
    if (source == NULL)
        return;
    for (Run *run = source->runs; run < source->runs + source->count; run++) {
        pw_simulation_free(run->sim);
        pw_running_error_clear(&run->error);
        g_free(run->trace.iterates);
    }
    g_free(source);
}

void pw_frame_source_reconfigure(PwFrameSource *source, const PwCase *settings) {
    for (int k = 0; k < source->count; k++) {
        const PwCase c = settings_of_run(settings, k);
        Run *run = &source->runs[k];
        if (pw_case_compare(&run->sim->settings, &c) & PW_AFFECTS_SOLUTION)
            pw_running_error_restart(&run->error);
        pw_simulation_reconfigure(run->sim, &c);
    }
}

static PwFrameRun copy_run(const Run *run) {
    const PwTrace *trace = &run->trace;
    const gsize count = (gsize)trace->count;
    return (PwFrameRun){
        .verdict = run->sim->verdict,
        .step = run->sim->clock.step,
        .error = pw_running_error_value(&run->error),
        .fields = pw_fields_copy(run->sim->fields),
        .trace = {trace->count, g_memdup2(trace->iterates, count * sizeof(PwIterate))}};
}

PwFrame *pw_frame_source_frame(PwFrameSource *source) {
    const PwSimulation *sim = source->runs[PW_RUN_MAIN].sim;
    PwFrame *frame = g_malloc(sizeof(PwFrame) + (gsize)source->count * sizeof(PwFrameRun));
    *frame = (PwFrame){.references = 1,
                       .state = pw_simulation_save(sim),
                       .step = sim->clock.step,
                       .time = pw_simulation_time(sim),
                       .finished = pw_simulation_finished(sim) && !pw_plays_on(&sim->settings),
                       .count = source->count};
    for (int k = 0; k < source->count; k++)
        frame->runs[k] = copy_run(&source->runs[k]);
    return frame;
}

static bool step(Run *run) {
    run->trace.count = 0;
    run->stride = 1;
    return pw_simulation_step(run->sim);
}

static void measure_error(Run *run, const PwSimulation *reference) {
    const PwCase *c = &run->sim->settings;
    if (reference->clock.step != run->sim->clock.step)
        pw_running_error_restart(&run->error);
    else
        pw_running_error_add(&run->error, pw_error_of_step(run->sim->fields, reference->fields),
                             (double)pw_steps_in(pw_inlet_period(&c->physics.inlet), c->dt));
}

PwFrame *pw_frame_source_step(PwFrameSource *source) {
    Run *main_run = &source->runs[PW_RUN_MAIN], *reference = &source->runs[PW_RUN_REFERENCE];
    if (step(main_run)) {
        step(reference);
        measure_error(main_run, reference->sim);
    }
    return pw_frame_source_frame(source);
}
