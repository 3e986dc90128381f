#include "model/fluid.h"

#include "model/open_ends.h"
#include "model/outlet.h"

void pw_fluid_init(PwFluid *fluid, const PwPhysics *physics) {
    fluid->grid = pw_fluid_grid(physics);
    const int nodes = pw_grid_nodes(&fluid->grid);
    fluid->traction = PW_FIXED;
    fluid->velocity = pw_dofs_new(nodes);
    fluid->parents = g_new0(PwParents, (gsize)nodes);
    fluid->points = g_new(PwVec2, (gsize)nodes);
    pw_grid_place(&fluid->grid, fluid->points);
    fluid->heights = g_new(double, (gsize)fluid->grid.columns);
    for (int i = 0; i < fluid->grid.columns; i++)
        fluid->heights[i] = pw_grid_top(&fluid->grid, i);
}

void pw_fluid_free(PwFluid *fluid) {
    if (fluid == NULL)
        return;
    if (fluid->free_model != NULL)
        fluid->free_model(fluid);
    pw_system_clear(&fluid->system);
    g_free(fluid->velocity);
    g_free(fluid->parents);
    g_free(fluid->points);
    g_free(fluid->heights);
    g_free(fluid);
}

void pw_fluid_configure(PwFluid *fluid, const PwPhysics *physics, PwTimeDifference step) {
    fluid->physics = *physics;
    if (physics->outlet != PW_OUTLET_WINDKESSEL)
        fluid->stored = fluid->earlier_stored = 0;
    fluid->step = step;
    fluid->stale = true;
}

void pw_fluid_assemble(PwFluid *fluid, const PwFluidStart *start) {
    pw_zero(fluid->system.size, fluid->system.rhs);
    fluid->assemble(fluid, start);
    fluid->stale = false;
}

void pw_fluid_assembled_heights(const PwFluid *fluid, double *heights) {
    const PwGrid *grid = &fluid->grid;
    for (int i = 0; i < grid->columns; i++)
        heights[i] = fluid->points[pw_grid_node(grid, i, grid->rows - 1)].r;
}

double pw_fluid_stored_start(const PwFluid *fluid) {
    double start = 0;
    pw_time_start(fluid->step, 1, &fluid->stored, &fluid->earlier_stored, &start);
    return start;
}

void pw_fluid_commit(PwFluid *fluid, const double *x) {
    pw_fluid_assembled_heights(fluid, fluid->heights);
    const double start = pw_fluid_stored_start(fluid);
    fluid->earlier_stored = fluid->stored;
    fluid->stored =
        pw_outlet_store(&fluid->physics, fluid->step.h, start, pw_open_ends_outflow(fluid, x));
}

void pw_fluid_save(const PwFluid *fluid, PwSections *sections) {
    pw_sections_put(sections, "heights", fluid->grid.columns, fluid->heights);
    if (fluid->physics.outlet == PW_OUTLET_WINDKESSEL)
        pw_sections_put(sections, "windkessel", 1, &fluid->stored);
}

bool pw_fluid_restore(PwFluid *fluid, const PwSections *sections) {
    return pw_sections_get(sections, "heights", fluid->grid.columns, fluid->heights) &&
           (fluid->physics.outlet != PW_OUTLET_WINDKESSEL ||
            pw_sections_get(sections, "windkessel", 1, &fluid->stored));
}

PwVec2 pw_fluid_interface_value(const PwFluid *fluid, const double *values, int column) {
    const PwDofs dofs = fluid->velocity[pw_grid_node(&fluid->grid, column, fluid->grid.rows - 1)];
    const int first = fluid->system.size - fluid->system.interface;
    return (PwVec2){dofs.z >= first ? values[dofs.z - first] : 0,
                    dofs.r >= first ? values[dofs.r - first] : 0};
}

void pw_fluid_read(const PwFluid *fluid, const double *x, PwFields *fields) {
    pw_fields_describe(fields, &fluid->physics);
    for (int node = 0; node < pw_grid_nodes(&fluid->grid); node++) {
        fields->pressure[node] = fluid->physics.rest_pressure +
                                 0.5 * x[fluid->parents[node].first] +
                                 0.5 * x[fluid->parents[node].second];
        fields->velocity[node] = pw_dofs_read(fluid->velocity[node], x);
    }
}
