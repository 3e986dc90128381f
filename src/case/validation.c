#include "case/validation.h"

#include "base/error.h"
#include "base/text.h"

typedef struct {
    const char *key; /* NULL if all is well */
    char *rule;      /* as pw_phrase() takes it */
} Fault;

static Fault too_many_cells(const char *key, int cells, int limit) {
    return (Fault){key,
                   g_strdup_printf("with {mesh.axial=} this makes %d cells; at most %d are allowed",
                                   cells, limit)};
}

static Fault check_grid(const PwCase *c) {
    const PwPhysics *physics = &c->physics;
    if (physics->axial * physics->radial > PW_MAX_FLUID_CELLS)
        return too_many_cells("mesh.radial", physics->axial * physics->radial, PW_MAX_FLUID_CELLS);
    if (physics->axial * physics->layers > PW_MAX_WALL_CELLS)
        return too_many_cells("mesh.wall", physics->axial * physics->layers, PW_MAX_WALL_CELLS);
    if (c->probe > physics->length)
        return (Fault){"probe.z",
                       g_strdup_printf("must be from 0 to {geometry.length}, which is %s cm",
                                       pw_exact(physics->length).text)};
    return (Fault){0};
}

static Fault beyond_benchmark(const char *key, const char *limit, const char *wish) {
    return (Fault){
        key, g_strdup_printf("the benchmark model %s; use model = \"linear\" or \"channel\" for %s",
                             limit, wish)};
}

static Fault check_benchmark(const PwCase *c) {
    static const char ends[] = "prescribes the pressure at both ends";
    if (c->physics.model != PW_MODEL_BENCHMARK)
        return (Fault){0};
    if (pw_has_segment(&c->physics))
        return beyond_benchmark(c->physics.segment.width != 1 ? "segment.width"
                                                              : "segment.stiffness",
                                "has a uniform wall", "a segment");
    if (c->physics.inlet.quantity == PW_INLET_FLOW)
        return beyond_benchmark("inlet.quantity", ends, "a flow inlet");
    if (c->physics.outlet == PW_OUTLET_WINDKESSEL)
        return beyond_benchmark("outlet.kind", ends, "a Windkessel");
    return (Fault){0};
}

static Fault check_segment(const PwCase *c) {
    const PwSegment *segment = &c->physics.segment;
    const double half = segment->extent / 2;
    if (!pw_has_segment(&c->physics) || MIN(segment->centre, 1 - segment->centre) > half - 1e-9)
        return (Fault){0};
    return (Fault){"segment.centre",
                   g_strdup_printf("the segment must lie within the vessel; with {segment.extent=} "
                                   "its centre must be from %s to %s",
                                   pw_rounded(half, 9).text, pw_rounded(1 - half, 9).text)};
}

static Fault check_inlet(const PwCase *c) {
    const PwInlet *inlet = &c->physics.inlet;
    if (inlet->shape == PW_INLET_PULSE && inlet->period > 0 && inlet->period < inlet->duration)
        return (Fault){"inlet.period",
                       g_strdup_printf("must be 0 or at least {inlet.duration}, which is %s s",
                                       pw_exact(inlet->duration).text)};
    if (inlet->shape != PW_INLET_WAVEFORM)
        return (Fault){0};
    const int times = pw_table_count(inlet->times), values = pw_table_count(inlet->values);
    if (times < 2)
        return (Fault){times + values == 0 ? "inlet.shape" : "inlet.times",
                       g_strdup_printf(
                           "a waveform needs at least two {inlet.times} with their {inlet.values}, "
                           "and has %d; \"pulsewave import\" reads them from a file",
                           times)};
    if (values != times)
        return (Fault){
            "inlet.values",
            g_strdup_printf("needs one number for each of the %d {inlet.times}, and has %d", times,
                            values)};
    const int rising = inlet->times->rising;
    if (rising < times)
        return (Fault){"inlet.times",
                       g_strdup_printf("the times must rise, but item %d is %s and follows %s",
                                       rising + 1, pw_exact(inlet->times->values[rising]).text,
                                       pw_exact(inlet->times->values[rising - 1]).text)};
    return (Fault){0};
}

static Fault check_steps(const PwCase *c) {
    if (c->end / c->dt <= PW_MAX_STEPS)
        return (Fault){0};
    return (Fault){
        "time.end",
        g_strdup_printf("with {time.step=} this is over the limit of %d steps", PW_MAX_STEPS)};
}

char *pw_case_fault(const PwCase *c, PwNaming naming, const char **key) {
    static Fault (*const checks[])(const PwCase *) = {check_grid, check_benchmark, check_segment,
                                                      check_inlet, check_steps};
    Fault fault = {0};
    for (gsize k = 0; k < G_N_ELEMENTS(checks) && fault.key == NULL; k++)
        fault = checks[k](c);
    if (fault.key == NULL)
        return NULL;
    if (key != NULL)
        *key = fault.key;
    g_autofree char *rule = fault.rule;
    return pw_phrase(c, naming, "{%s=}: %s", fault.key, rule);
}

bool pw_case_validate(const PwCase *c, const char **key, GError **error) {
    g_autofree char *fault = pw_case_fault(c, pw_by_key, key);
    if (fault != NULL)
        g_set_error_literal(error, PW_ERROR, PW_ERROR_INPUT, fault);
    return fault == NULL;
}
