#include "model/wall.h"

PwWall *pw_wall_alloc(const PwPhysics *physics) {
    PwWall *wall = g_new0(PwWall, 1);
    wall->grid = pw_wall_grid(physics);
    wall->displacement = pw_dofs_new(pw_grid_nodes(&wall->grid));
    return wall;
}

void pw_wall_free(PwWall *wall) {
    if (wall == NULL)
        return;
    pw_system_clear(&wall->system);
    pw_sparse_free(wall->mass);
    g_free(wall->displacement);
    g_free(wall->velocity);
    g_free(wall->earlier_velocity);
    g_free(wall->start_velocity);
    g_free(wall);
}

void pw_wall_configure(PwWall *wall, const PwPhysics *physics, PwTimeDifference step) {
    PwSparse *a = wall->system.matrix;
    if (wall->mass == NULL) {
        wall->mass = pw_sparse_copy(a);
        wall->velocity = g_new0(double, (gsize)wall->system.size);
        wall->earlier_velocity = g_new0(double, (gsize)wall->system.size);
        wall->start_velocity = g_new0(double, (gsize)wall->system.size);
    }
    pw_sparse_clear(wall->mass);
    pw_sparse_clear(a);
    wall->add_mass_and_stiffness(wall, physics);
    pw_axpy(a->entries, 1 / (step.h * step.h), wall->mass->value, a->value);
    wall->step = step;
    wall->system.revision++;
}

void pw_wall_assemble(PwWall *wall, const double *start) {
    const double h = wall->step.h;
    pw_time_start(wall->step, wall->system.size, wall->velocity, wall->earlier_velocity,
                  wall->start_velocity);
    pw_zero(wall->system.size, wall->system.rhs);
    pw_sparse_multiply(wall->mass, 1 / (h * h), start, wall->system.rhs);
    pw_sparse_multiply(wall->mass, 1 / h, wall->start_velocity, wall->system.rhs);
}

void pw_wall_commit(PwWall *wall, const double *start, const double *after) {
    pw_copy(wall->system.size, wall->velocity, wall->earlier_velocity);
    for (int i = 0; i < wall->system.size; i++)
        wall->velocity[i] = (after[i] - start[i]) / wall->step.h;
}

void pw_wall_save(const PwWall *wall, PwSections *sections) {
    pw_sections_put(sections, "wall_velocity", wall->system.size, wall->velocity);
}

bool pw_wall_restore(PwWall *wall, const PwSections *sections) {
    return pw_sections_get(sections, "wall_velocity", wall->system.size, wall->velocity);
}

void pw_wall_unpack(const PwWall *wall, const double *x, PwVec2 *displacement) {
    for (int node = 0; node < pw_grid_nodes(&wall->grid); node++)
        displacement[node] = pw_dofs_read(wall->displacement[node], x);
}
