/* The benchmark's wall: independent rings, m η̈ + k η = p, with one radial unknown a column.
 * The whole column of the wall's mesh shares it, which gives the picture a thickness. */
#include "fem/p1.h"
#include "model/wall.h"

static void add_mass_and_stiffness(PwWall *wall, const PwPhysics *physics) {
    const double area = pw_grid_dz(&wall->grid) * pw_grid_girth(&wall->grid, physics->radius);
    const double m = pw_ring_mass(physics), k = pw_ring_stiffness(physics);
    for (int segment = 0; segment + 1 < wall->grid.columns; segment++) {
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                const double share = pw_segment_mass(area, i, j);
                pw_sparse_add(wall->mass, segment + i, segment + j, m * share);
                pw_sparse_add(wall->system.matrix, segment + i, segment + j, k * share);
            }
        }
    }
}

PwWall *pw_rings_new(const PwPhysics *physics) {
    PwWall *wall = pw_wall_alloc(physics);
    const PwGrid *grid = &wall->grid;
    wall->add_mass_and_stiffness = add_mass_and_stiffness;
    for (int i = 0; i < grid->columns; i++) {
        const int ring = pw_system_add_unknown(&wall->system, (PwSite){i, 2 * physics->radial});
        for (int j = 0; j < grid->rows; j++)
            wall->displacement[pw_grid_node(grid, i, j)].r = ring;
    }
    wall->system.interface = grid->columns;

    PwPattern *pattern = pw_pattern_new(wall->system.size);
    for (int segment = 0; segment + 1 < grid->columns; segment++) {
        const int ends[2] = {segment, segment + 1};
        pw_pattern_add(pattern, 2, ends, 2, ends);
    }
    pw_system_allocate(&wall->system, pattern);
    return wall;
}
