#include "case/validation.h"

#include "base/error.h"
#include "base/text.h"
#include "case/parameters.h"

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
