#include "case/validation.h"

#include "base/error.h"
#include "base/text.h"
#include "case/parameters.h"

/* Takes `allowed`. */
static bool refuse(const PwCase *c, const char *blamed, char *allowed, const char **key,
                   GError **error) {
    const PwParameter *p = pw_parameter_find(blamed, NULL);
    g_autofree char *value =
        p->kind == PW_KIND_TABLE ? g_strdup("[ … ]") : pw_parameter_format(p, c);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s = %s: %s", blamed, value, allowed);
    g_free(allowed);
    if (key != NULL)
        *key = blamed;
    return false;
}

static char *too_many_cells(const PwPhysics *physics, int across, int limit) {
    return g_strdup_printf("with mesh.axial = %d this makes %d cells; at most %d are allowed",
                           physics->axial, physics->axial * across, limit);
}

static bool check_benchmark(const PwCase *c, const char **key, GError **error) {
    if (c->physics.model != PW_MODEL_BENCHMARK)
        return true;
    if (pw_has_segment(&c->physics))
        return refuse(c, c->physics.segment.width != 1 ? "segment.width" : "segment.stiffness",
                      g_strdup("the benchmark model has a uniform wall; use model = \"linear\" or "
                               "\"channel\" for a segment"),
                      key, error);
    if (c->physics.inlet.quantity == PW_INLET_FLOW)
        return refuse(c, "inlet.quantity",
                      g_strdup("the benchmark model prescribes the pressure at both ends; use "
                               "model = \"linear\" or \"channel\" for a flow inlet"),
                      key, error);
    if (c->physics.outlet == PW_OUTLET_WINDKESSEL)
        return refuse(c, "outlet.kind",
                      g_strdup("the benchmark model prescribes the pressure at both ends; use "
                               "model = \"linear\" or \"channel\" for a Windkessel"),
                      key, error);
    return true;
}

static bool check_segment(const PwCase *c, const char **key, GError **error) {
    const PwSegment *segment = &c->physics.segment;
    const double half = segment->extent / 2;
    if (!pw_has_segment(&c->physics) || MIN(segment->centre, 1 - segment->centre) > half - 1e-9)
        return true;
    return refuse(
        c, "segment.centre",
        g_strdup_printf("the segment must lie within the vessel; with segment.extent = %s "
                        "its centre must be from %s to %s",
                        pw_exact(segment->extent).text, pw_rounded(half, 9).text,
                        pw_rounded(1 - half, 9).text),
        key, error);
}

static bool check_inlet(const PwCase *c, const char **key, GError **error) {
    const PwInlet *inlet = &c->physics.inlet;
    if (inlet->shape == PW_INLET_PULSE && inlet->period > 0 && inlet->period < inlet->duration)
        return refuse(c, "inlet.period",
                      g_strdup_printf("must be 0 or at least inlet.duration, which is %s s",
                                      pw_exact(inlet->duration).text),
                      key, error);
    if (inlet->shape != PW_INLET_WAVEFORM)
        return true;
    const int times = pw_table_count(inlet->times), values = pw_table_count(inlet->values);
    if (times < 2)
        return refuse(
            c, times + values == 0 ? "inlet.shape" : "inlet.times",
            g_strdup_printf("a waveform needs at least two inlet.times with their inlet.values, "
                            "and has %d; \"pulsewave import\" reads them from a file",
                            times),
            key, error);
    if (values != times)
        return refuse(c, "inlet.values",
                      g_strdup_printf("needs one number for each of the %d inlet.times, and has %d",
                                      times, values),
                      key, error);
    const int rising = inlet->times->rising;
    if (rising < times)
        return refuse(c, "inlet.times",
                      g_strdup_printf("the times must rise, but item %d is %s and follows %s",
                                      rising + 1, pw_exact(inlet->times->values[rising]).text,
                                      pw_exact(inlet->times->values[rising - 1]).text),
                      key, error);
    return true;
}

bool pw_case_validate(const PwCase *c, const char **key, GError **error) {
    const PwPhysics *physics = &c->physics;
    if (physics->axial * physics->radial > PW_MAX_FLUID_CELLS)
        return refuse(c, "mesh.radial",
                      too_many_cells(physics, physics->radial, PW_MAX_FLUID_CELLS), key, error);
    if (physics->axial * physics->layers > PW_MAX_WALL_CELLS)
        return refuse(c, "mesh.wall", too_many_cells(physics, physics->layers, PW_MAX_WALL_CELLS),
                      key, error);
    if (c->probe > physics->length)
        return refuse(c, "probe.z",
                      g_strdup_printf("must be from 0 to geometry.length, which is %s cm",
                                      pw_exact(physics->length).text),
                      key, error);
    if (!check_benchmark(c, key, error) || !check_segment(c, key, error) ||
        !check_inlet(c, key, error))
        return false;
    if (c->end / c->dt > PW_MAX_STEPS)
        return refuse(c, "time.end",
                      g_strdup_printf("with time.step = %s this is over the limit of %d steps",
                                      pw_exact(c->dt).text, PW_MAX_STEPS),
                      key, error);
    return true;
}
