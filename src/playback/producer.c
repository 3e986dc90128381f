#include "playback/producer.h"

#include "sim/simulation.h"

#include <math.h>

enum { MAX_ITERATES = 3 * 170 };

struct PwProducer {
    PwSimulation *sim, *reference;
    const gint *cancel;
    double reference_peak;
    PwTrace trace;
    int stride; /* iterations from one kept iterate to the next */
};

static double *shape_at(const PwProducer *producer, int index) {
    return producer->trace.eta_r + (ptrdiff_t)index * producer->sim->fields->fluid.columns;
}

static bool keep_iterate(int iteration, double increment, const double *x, void *data) {
    PwProducer *producer = data;
    PwTrace *trace = &producer->trace;
    const PwProblem *problem = producer->sim->coupler->problem;
    const int columns = problem->fluid->grid.columns;
    if (trace->count == MAX_ITERATES) {
        trace->count /= 3;
        producer->stride *= 3;
        for (int k = 1, from = 3; k < trace->count; k++, from += 3) {
            trace->iterates[k] = trace->iterates[from];
            pw_copy(columns, shape_at(producer, from), shape_at(producer, k));
        }
    }
    if ((iteration - 1) % producer->stride == 0) {
        double *shape = shape_at(producer, trace->count);
        for (int i = 0; i < columns; i++)
            shape[i] = pw_fluid_interface_value(problem->fluid, x + problem->at.wall_side, i).r;
        trace->iterates[trace->count++] = (PwIterate){iteration, increment};
    }
    return producer->cancel == NULL || g_atomic_int_get(producer->cancel) == 0;
}

PwProducer *pw_producer_new(const PwCase *settings, const PwState *state, const gint *cancel) {
    PwProducer *producer = g_new0(PwProducer, 1);
    producer->sim = pw_simulation_start(settings, state);
    producer->reference = pw_simulation_start(settings, state);
    producer->cancel = cancel;
    producer->sim->coupler->hook = keep_iterate;
    producer->sim->coupler->hook_data = producer;
    producer->trace.iterates = g_new(PwIterate, MAX_ITERATES);
    producer->trace.eta_r =
        g_new(double, (gsize)MAX_ITERATES *(gsize)producer->sim->fields->fluid.columns);
    pw_producer_reconfigure(producer, settings);
    return producer;
}

void pw_producer_free(PwProducer *producer) {
    if (producer == NULL)
        return;
    pw_simulation_free(producer->sim);
    pw_simulation_free(producer->reference);
    g_free(producer->trace.iterates);
    g_free(producer->trace.eta_r);
    g_free(producer);
}

void pw_producer_reconfigure(PwProducer *producer, const PwCase *settings) {
    PwCase monolithic = *settings;
    monolithic.coupling.scheme = PW_SCHEME_MONOLITHIC;
    pw_simulation_reconfigure(producer->sim, settings);
    pw_simulation_reconfigure(producer->reference, &monolithic);
}

static void compare(PwProducer *producer, PwFrame *frame) {
    const int columns = frame->fields->fluid.columns;
    double size = 0, difference = 0;
    frame->reference = g_new(PwSection, columns);
    for (int i = 0; i < columns; i++) {
        frame->reference[i] = pw_fields_column(producer->reference->fields, i);
        const double eta = frame->reference[i].eta_r;
        size = hypot(size, eta);
        difference = hypot(difference, pw_fields_interface(frame->fields, i).r - eta);
    }
    producer->reference_peak = fmax(producer->reference_peak, size);
    frame->error = producer->reference_peak > 0 ? difference / producer->reference_peak : 0;
}

PwFrame *pw_producer_frame(PwProducer *producer) {
    const PwSimulation *sim = producer->sim;
    const PwTrace *trace = &producer->trace;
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
    if (producer->reference->clock.step == sim->clock.step)
        compare(producer, frame);
    return frame;
}

PwFrame *pw_producer_step(PwProducer *producer) {
    producer->trace.count = 0;
    producer->stride = 1;
    if (pw_simulation_step(producer->sim))
        pw_simulation_step(producer->reference);
    return pw_producer_frame(producer);
}
