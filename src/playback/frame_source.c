#include "playback/frame_source.h"

#include "sim/simulation.h"

#include <math.h>

enum { MAX_ITERATES = 3 * 170 };

struct PwFrameSource {
    PwSimulation *sim, *reference;
    const gint *cancel;
    double reference_peak;
    PwTrace trace;
    int stride; /* iterations from one kept iterate to the next */
};

static double *shape_at(const PwFrameSource *source, int index) {
    return source->trace.eta_r + (ptrdiff_t)index * source->sim->fields->fluid.columns;
}

static bool keep_iterate(int iteration, double increment, void *data) {
    PwFrameSource *source = data;
    PwTrace *trace = &source->trace;
    const int columns = source->sim->fields->fluid.columns;
    if (trace->count == MAX_ITERATES) {
        trace->count /= 3;
        source->stride *= 3;
        for (int k = 1, from = 3; k < trace->count; k++, from += 3) {
            trace->iterates[k] = trace->iterates[from];
            pw_copy(columns, shape_at(source, from), shape_at(source, k));
        }
    }
    if ((iteration - 1) % source->stride == 0) {
        pw_simulation_iterate_wall(source->sim, shape_at(source, trace->count));
        trace->iterates[trace->count++] = (PwIterate){iteration, increment};
    }
    return source->cancel == NULL || g_atomic_int_get(source->cancel) == 0;
}

PwFrameSource *pw_frame_source_new(const PwCase *settings, const PwState *state,
                                   const gint *cancel) {
    PwFrameSource *source = g_new0(PwFrameSource, 1);
    source->sim = pw_simulation_start(settings, state);
    source->reference = pw_simulation_start(settings, state);
    source->cancel = cancel;
    pw_simulation_watch(source->sim, keep_iterate, source);
    source->trace.iterates = g_new(PwIterate, MAX_ITERATES);
    source->trace.eta_r =
        g_new(double, (gsize)MAX_ITERATES *(gsize)source->sim->fields->fluid.columns);
    pw_frame_source_reconfigure(source, settings);
    return source;
}

void pw_frame_source_free(PwFrameSource *source) {
    if (source == NULL)
        return;
    pw_simulation_free(source->sim);
    pw_simulation_free(source->reference);
    g_free(source->trace.iterates);
    g_free(source->trace.eta_r);
    g_free(source);
}

void pw_frame_source_reconfigure(PwFrameSource *source, const PwCase *settings) {
    PwCase monolithic = *settings;
    monolithic.coupling = pw_coupling_reference(&settings->coupling);
    pw_simulation_reconfigure(source->sim, settings);
    pw_simulation_reconfigure(source->reference, &monolithic);
}

static void compare(PwFrameSource *source, PwFrame *frame) {
    const int columns = frame->fields->fluid.columns;
    double size = 0, difference = 0;
    frame->reference = g_new(PwSection, columns);
    for (int i = 0; i < columns; i++) {
        frame->reference[i] = pw_fields_column(source->reference->fields, i);
        const double eta = frame->reference[i].eta_r;
        size = hypot(size, eta);
        difference = hypot(difference, pw_fields_interface(frame->fields, i).r - eta);
    }
    source->reference_peak = fmax(source->reference_peak, size);
    frame->error = source->reference_peak > 0 ? difference / source->reference_peak : 0;
}

PwFrame *pw_frame_source_frame(PwFrameSource *source) {
    const PwSimulation *sim = source->sim;
    const PwTrace *trace = &source->trace;
    const gsize count = (gsize)trace->count, columns = (gsize)sim->fields->fluid.columns;
    PwFrame *frame = g_new(PwFrame, 1);
    *frame = (PwFrame){
        .references = 1,
        .state = pw_simulation_save(sim),
        .step = sim->clock.step,
        .time = pw_simulation_time(sim),
        .verdict = sim->verdict,
        .finished = pw_simulation_finished(sim) && !pw_inlet_repeats(&sim->settings.physics.inlet),
        .fields = pw_fields_copy(sim->fields),
        .trace = {trace->count, g_memdup2(trace->iterates, count * sizeof(PwIterate)),
                  g_memdup2(trace->eta_r, count * columns * sizeof(double))}};
    if (source->reference->clock.step == sim->clock.step)
        compare(source, frame);
    return frame;
}

PwFrame *pw_frame_source_step(PwFrameSource *source) {
    source->trace.count = 0;
    source->stride = 1;
    if (pw_simulation_step(source->sim))
        pw_simulation_step(source->reference);
    return pw_frame_source_frame(source);
}
