/* ρ_s η̈ − ∇·T_s + β η = 0 with T_s = c (∇η + ∇ηᵀ) + λ (∇·η) I, on P1 elements. Both ends are
 * clamped and the outer side is free. β stands in for the hoop stress, which the tube has itself.
 */
#include "fem/p1.h"
#include "model/wall.h"

static void add_block(PwSparse *a, PwDofs row, PwDofs column, PwBlock block) {
    pw_sparse_add(a, row.z, column.z, block.zz);
    pw_sparse_add(a, row.z, column.r, block.zr);
    pw_sparse_add(a, row.r, column.z, block.rz);
    pw_sparse_add(a, row.r, column.r, block.rr);
}

static void add_mass_and_stiffness(PwWall *wall, const PwPhysics *physics) {
    g_autofree PwVec2 *points = g_new(PwVec2, pw_grid_nodes(&wall->grid));
    pw_grid_place(&wall->grid, points);
    const double beta = wall->grid.revolved ? 0 : physics->beta;
    for (int t = 0; t < pw_grid_triangles(&wall->grid); t++) {
        int nodes[3];
        pw_grid_triangle(&wall->grid, t, nodes);
        const PwP1 e = pw_p1(points, nodes, wall->grid.revolved);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                const PwDofs row = wall->displacement[nodes[i]];
                const PwDofs column = wall->displacement[nodes[j]];
                const double mass = pw_p1_mass(&e, i, j), inertia = physics->wall_density * mass;
                PwBlock k = pw_p1_stress(&e, physics->shear_modulus, physics->lame_lambda, i, j);
                k.zz += beta * mass;
                k.rr += beta * mass;
                add_block(wall->system.matrix, row, column, k);
                add_block(wall->mass, row, column, (PwBlock){.zz = inertia, .rr = inertia});
            }
        }
    }
}

static void number_node(PwWall *wall, const PwPhysics *physics, int column, int row) {
    const PwSite site = {column, 2 * physics->radial + row};
    PwDofs *dofs = &wall->displacement[pw_grid_node(&wall->grid, column, row)];
    dofs->z = pw_system_add_unknown(&wall->system, site);
    dofs->r = pw_system_add_unknown(&wall->system, site);
}

PwWall *pw_thick_wall_new(const PwPhysics *physics) {
    PwWall *wall = pw_wall_alloc(physics);
    const PwGrid *grid = &wall->grid;
    wall->add_mass_and_stiffness = add_mass_and_stiffness;
    for (int i = 1; i + 1 < grid->columns; i++)
        for (int j = 1; j < grid->rows; j++)
            number_node(wall, physics, i, j);
    for (int i = 1; i + 1 < grid->columns; i++)
        number_node(wall, physics, i, 0);
    wall->system.interface = 2 * (grid->columns - 2);

    PwPattern *pattern = pw_pattern_new(wall->system.size);
    for (int t = 0; t < pw_grid_triangles(grid); t++) {
        int nodes[3], unknowns[6];
        pw_grid_triangle(grid, t, nodes);
        pw_dofs_gather(wall->displacement, nodes, unknowns);
        pw_pattern_add(pattern, 6, unknowns, 6, unknowns);
    }
    pw_system_allocate(&wall->system, pattern);
    return wall;
}
