#include "render/scene/readout.h"

#include "render/scene/scene.h"

#include <math.h>

/* The three nodes around a point of a mesh at rest, with their weights. */
typedef struct {
    int nodes[3];
    double weights[3];
} Stencil;

/* `height` is a share of the grid's. */
static Stencil locate(const PwGrid *grid, double z, double height) {
    double s = 0;
    const int column = pw_grid_locate(grid, z, &s);
    const double place = fmin(fmax(height, 0), 1) * (grid->rows - 1);
    const int row = MIN((int)place, grid->rows - 2);
    const double t = place - row;
    const int corner = pw_grid_node(grid, column, row);
    return (Stencil){{corner, corner + (s >= t ? grid->rows : 1), corner + grid->rows + 1},
                     {1 - fmax(s, t), fabs(s - t), fmin(s, t)}};
}

static PwVec2 interpolate(const PwVec2 *values, Stencil stencil) {
    PwVec2 sum = {0, 0};
    for (int k = 0; k < 3; k++) {
        sum.z += stencil.weights[k] * values[stencil.nodes[k]].z;
        sum.r += stencil.weights[k] * values[stencil.nodes[k]].r;
    }
    return sum;
}

char *pw_readout(const PwViewState *view_state, PwVec2 point) {
    const PwFields *fields = view_state->fields;
    if (point.z < 0 || point.z > fields->fluid.length)
        return NULL;
    /* Undoes x = x₀ + (r₀/R) η(z₀) by iteration; η_z is small against a cell. */
    double z = point.z, top = fields->fluid.height;
    for (int k = 0; k < 4; k++) {
        const PwVec2 eta =
            pw_drawn_displacement(fields, view_state->magnification,
                                  interpolate(fields->displacement, locate(&fields->wall, z, 0)));
        top = fields->fluid.height + pw_grid_rise(&fields->fluid, z) + eta.r;
        z = point.z - fmin(fabs(point.r) / top, 1) * eta.z;
    }
    const double in_wall = (fabs(point.r) - top) / fields->wall.height;
    if (in_wall > 1)
        return NULL;
    g_autofree char *where = g_strdup_printf("z = %s, r = %s cm", pw_typeset(point.z, 3).text,
                                             pw_typeset(point.r, 3).text);
    if (in_wall > 0) {
        const PwVec2 eta = interpolate(fields->displacement, locate(&fields->wall, z, in_wall));
        return g_strdup_printf("%s\nradial displacement %s cm\naxial displacement %s cm", where,
                               pw_typeset(eta.r, 3).text, pw_typeset(eta.z, 3).text);
    }
    const Stencil stencil = locate(&fields->fluid, z, fabs(point.r) / top);
    const PwVec2 u = interpolate(fields->velocity, stencil);
    double pressure = 0;
    for (int k = 0; k < 3; k++)
        pressure += stencil.weights[k] * fields->pressure[stencil.nodes[k]];
    const PwUnit unit = pw_pressure_unit(&view_state->settings);
    return g_strdup_printf("%s\npressure %s %s\nspeed %s cm/s", where,
                           pw_typeset(pressure / unit.size, 4).text, unit.name,
                           pw_typeset(hypot(u.z, u.r), 3).text);
}
