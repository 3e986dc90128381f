#include "model/fields.h"

static PwFields *allocate(const PwGrid *fluid, const PwGrid *wall) {
    PwFields *fields = g_new(PwFields, 1);
    *fields = (PwFields){.fluid = *fluid,
                         .wall = *wall,
                         .pressure = g_new0(double, (gsize)pw_grid_nodes(fluid)),
                         .velocity = g_new0(PwVec2, (gsize)pw_grid_nodes(fluid)),
                         .displacement = g_new0(PwVec2, (gsize)pw_grid_nodes(wall)),
                         .height = g_new0(double, (gsize)fluid->columns)};
    return fields;
}

void pw_fields_describe(PwFields *fields, const PwPhysics *physics) {
    fields->rest_pressure = physics->rest_pressure;
    fields->viscosity = physics->model == PW_MODEL_BENCHMARK ? 0 : physics->viscosity;
}

PwFields *pw_fields_new(const PwPhysics *physics) {
    const PwGrid fluid = pw_fluid_grid(physics), wall = pw_wall_grid(physics);
    PwFields *fields = allocate(&fluid, &wall);
    for (int i = 0; i < fluid.columns; i++)
        fields->height[i] = pw_grid_top(&fluid, i);
    for (int node = 0; node < pw_grid_nodes(&fluid); node++)
        fields->pressure[node] = physics->rest_pressure;
    pw_fields_describe(fields, physics);
    return fields;
}

PwFields *pw_fields_copy(const PwFields *fields) {
    PwFields *copy = allocate(&fields->fluid, &fields->wall);
    pw_fields_blend(fields, fields, 0, copy);
    return copy;
}

void pw_fields_free(PwFields *fields) {
    if (fields == NULL)
        return;
    g_free(fields->pressure);
    g_free(fields->velocity);
    g_free(fields->displacement);
    g_free(fields->height);
    g_free(fields);
}

gsize pw_fields_bytes(const PwFields *fields) {
    const int values = 3 * pw_grid_nodes(&fields->fluid) + 2 * pw_grid_nodes(&fields->wall) +
                       fields->fluid.columns;
    return sizeof *fields + (gsize)values * sizeof(double);
}

static void blend_vectors(int n, const PwVec2 *a, const PwVec2 *b, double share, PwVec2 *out) {
    for (int i = 0; i < n; i++)
        out[i] = pw_vec2_blend(a[i], b[i], share);
}

void pw_fields_blend(const PwFields *a, const PwFields *b, double share, PwFields *out) {
    const int nodes = pw_grid_nodes(&a->fluid);
    out->rest_pressure = (1 - share) * a->rest_pressure + share * b->rest_pressure;
    out->viscosity = (1 - share) * a->viscosity + share * b->viscosity;
    pw_combine(nodes, 1 - share, a->pressure, share, b->pressure, out->pressure);
    pw_combine(a->fluid.columns, 1 - share, a->height, share, b->height, out->height);
    blend_vectors(nodes, a->velocity, b->velocity, share, out->velocity);
    blend_vectors(pw_grid_nodes(&a->wall), a->displacement, b->displacement, share,
                  out->displacement);
}

/* −2μ t·D(u) n, by differences of second order. The tangent t and the normal n are those of the
 * wall at rest. Along a wall of slope s, d/dz = ∂/∂z + s ∂/∂r. */
static double wall_shear(const PwFields *fields, int column) {
    const PwGrid *grid = &fields->fluid;
    const int top = grid->rows - 1;
    const int left = MAX(column - 1, 0), right = MIN(column + 1, grid->columns - 1);
    const double span = (right - left) * pw_grid_dz(grid), height = fields->height[column];
    const double s = (pw_grid_top(grid, right) - pw_grid_top(grid, left)) / span;
    const PwVec2 *u = fields->velocity + pw_grid_node(grid, column, top);
    const PwVec2 before = fields->velocity[pw_grid_node(grid, left, top)];
    const PwVec2 after = fields->velocity[pw_grid_node(grid, right, top)];
    const PwVec2 by_r = {(1.5 * u[0].z - 2 * u[-1].z + 0.5 * u[-2].z) * top / height,
                         (1.5 * u[0].r - 2 * u[-1].r + 0.5 * u[-2].r) * top / height};
    const PwVec2 by_z = {(after.z - before.z) / span - s * by_r.z,
                         (after.r - before.r) / span - s * by_r.r};
    const double rate = (1 - s * s) * (by_r.z + by_z.r) + 2 * s * (by_r.r - by_z.z);
    return 0 - fields->viscosity * rate / (1 + s * s); /* never −0 */
}

PwCrossSection pw_fields_column(const PwFields *fields, int column) {
    const PwVec2 eta = pw_fields_interface(fields, column);
    PwCrossSection section = {.p_mean = fields->rest_pressure,
                              .eta_r = eta.r,
                              .eta_z = eta.z,
                              .wall_shear = wall_shear(fields, column)};
    const double area = pw_grid_section(&fields->fluid, fields->height[column]);
    for (int j = 0; j < fields->fluid.rows; j++) {
        const int node = pw_grid_node(&fields->fluid, column, j);
        const double weight = pw_grid_row_weight(&fields->fluid, j);
        section.p_mean += weight * (fields->pressure[node] - fields->rest_pressure);
        section.flow_rate += weight * area * fields->velocity[node].z;
    }
    return section;
}

static PwCrossSection blend_sections(PwCrossSection a, PwCrossSection b, double share) {
    return (PwCrossSection){
        (1 - share) * a.p_mean + share * b.p_mean, (1 - share) * a.eta_r + share * b.eta_r,
        (1 - share) * a.flow_rate + share * b.flow_rate, (1 - share) * a.eta_z + share * b.eta_z,
        (1 - share) * a.wall_shear + share * b.wall_shear};
}

PwCrossSection pw_fields_section(const PwFields *fields, double z) {
    double share = 0;
    const int column = pw_grid_locate(&fields->fluid, z, &share);
    return blend_sections(pw_fields_column(fields, column), pw_fields_column(fields, column + 1),
                          share);
}

void pw_fields_fluid_points(const PwFields *fields, double scale, PwVec2 *points) {
    for (int i = 0; i < fields->fluid.columns; i++) {
        const PwVec2 eta = pw_fields_interface(fields, i);
        pw_grid_stretch_column(&fields->fluid, i, (PwVec2){scale * eta.z, scale * eta.r}, points);
    }
}

void pw_fields_wall_points(const PwFields *fields, double scale, PwVec2 *points) {
    pw_grid_place(&fields->wall, points);
    for (int node = 0; node < pw_grid_nodes(&fields->wall); node++) {
        points[node].z += scale * fields->displacement[node].z;
        points[node].r += scale * fields->displacement[node].r;
    }
}
