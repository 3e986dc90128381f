#include "case/case.h"

#include "base/error.h"
#include "base/text.h"
#include "case/parameters.h"

#include <math.h>

PwCase pw_case_defaults(void) {
    PwCase c = {.probe = -1};
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if (p->preset != NULL)
            pw_parameter_parse(p, &c, p->preset, NULL);
    return c;
}

/* Takes `allowed`. */
static bool refuse(const PwCase *c, const char *blamed, char *allowed, const char **key,
                   GError **error) {
    g_autofree char *value = pw_parameter_format(pw_parameter_find(blamed, NULL), c);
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
    if (pw_inlet_repeats(&physics->inlet) && physics->inlet.period < physics->inlet.duration)
        return refuse(c, "inlet.period",
                      g_strdup_printf("must be 0 or at least inlet.duration, which is %s s",
                                      pw_exact(physics->inlet.duration).text),
                      key, error);
    if (c->end / c->dt > PW_MAX_STEPS)
        return refuse(c, "time.end",
                      g_strdup_printf("with time.step = %s this is over the limit of %d steps",
                                      pw_exact(c->dt).text, PW_MAX_STEPS),
                      key, error);
    return true;
}

bool pw_case_outlet_at_risk(const PwCase *c) {
    return c->physics.model != PW_MODEL_BENCHMARK && c->physics.outlet == PW_OUTLET_ABSORBING &&
           pw_wave_speed(&c->physics) * c->dt > c->physics.length / 2;
}

GStrv pw_case_warnings(const PwCase *c) {
    GPtrArray *warnings = g_ptr_array_new();
    const PwInlet *inlet = &c->physics.inlet;
    if (inlet->shape == PW_INLET_PULSE && inlet->duration / c->dt < 4 - 1e-9)
        g_ptr_array_add(warnings, g_strdup_printf("The pulse spans fewer than four steps (%s), so "
                                                  "they may miss it. Shorten time.step.",
                                                  pw_rounded(inlet->duration / c->dt, 3).text));
    if (pw_case_outlet_at_risk(c))
        g_ptr_array_add(
            warnings,
            g_strdup_printf("The wave travels %s cm in a step, over half the length, and the "
                            "lagged outlet can go unstable by itself. Set outlet.kind to "
                            "\"absorbing-implicit\" or shorten time.step.",
                            pw_rounded(pw_wave_speed(&c->physics) * c->dt, 3).text));
    if (c->coupling.scheme == PW_SCHEME_SC && c->coupling.rule == PW_RULE_MR &&
        c->coupling.criterion == PW_CRITERION_RESIDUAL)
        g_ptr_array_add(warnings, g_strdup("The rule \"mr\" meets the residual criterion while the "
                                           "error is still near 1%. Use \"increment\" with it."));
    g_ptr_array_add(warnings, NULL);
    return (GStrv)g_ptr_array_free(warnings, FALSE);
}

double pw_case_probe(const PwCase *c) {
    return c->probe < 0 ? c->physics.length / 2 : c->probe;
}

double pw_case_density_ratio(const PwCase *c) {
    return c->physics.wall_density / c->physics.fluid_density;
}

void pw_case_set_density_ratio(PwCase *c, double ratio) {
    c->physics.wall_density = ratio * c->physics.fluid_density;
}

gint64 pw_steps_in(double span, double dt) {
    const double steps = fmin(span / dt, 1e18);
    return (gint64)fmax(0, fabs(steps - round(steps)) <= 1e-9 ? round(steps) : ceil(steps));
}

const char *pw_scheme_name(const PwCoupling *coupling) {
    static const char *const by_rule[] = {[PW_RULE_CONSTANT] = "SC-DN-α",
                                          [PW_RULE_OPTIMAL] = "SC-DN-α, optimal α",
                                          [PW_RULE_MR] = "SC-DN-α, minimum residual",
                                          [PW_RULE_AITKEN] = "SC, Aitken",
                                          [PW_RULE_IQN_ILS] = "SC, IQN-ILS"};
    if (coupling->scheme == PW_SCHEME_SC)
        return by_rule[coupling->rule];
    return coupling->scheme == PW_SCHEME_LC ? "LC-DN-α" : "Monolithic";
}
