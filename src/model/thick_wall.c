/* ρ_s η̈ − ∇·T_s + β η = 0 with T_s = c (∇η + ∇ηᵀ) + λ (∇·η) I, on P1 elements. Both ends are
 * clamped and the outer side is free. β stands in for the hoop stress, which the tube has itself.
 */
#include "fem/p1.h"
#include "model/wall.h"

#include <math.h>

static void add_block(PwSparse *a, PwDofs row, PwDofs column, PwBlock block) {
    pw_sparse_add(a, row.z, column.z, block.zz);
    pw_sparse_add(a, row.z, column.r, block.zr);
    pw_sparse_add(a, row.r, column.z, block.rz);
    pw_sparse_add(a, row.r, column.r, block.rr);
}

/* P1 locks when λ is large. Up to this many times c, which is ν = 0.49, it is integrated in full.
 */
static const double FULL_LAMBDA = 50;

static void add_triangle(PwWall *wall, const PwPhysics *physics, const PwP1 *e, const int nodes[3],
                         double lambda, double stiffer) {
    const double beta = wall->grid.revolved ? 0 : stiffer * physics->beta;
    const double shear = stiffer * physics->shear_modulus;
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            const PwDofs row = wall->displacement[nodes[i]];
            const PwDofs column = wall->displacement[nodes[j]];
            const double mass = pw_p1_mass(e, i, j), inertia = physics->wall_density * mass;
            PwBlock k = pw_p1_stress(e, shear, stiffer * lambda, i, j);
            k.zz += beta * mass;
            k.rr += beta * mass;
            add_block(wall->system.matrix, row, column, k);
            add_block(wall->mass, row, column, (PwBlock){.zz = inertia, .rr = inertia});
        }
    }
}

/* λ ∫ (∇·η)(∇·v), with each divergence replaced by its mean over the cell's two triangles. */
static void add_mean_divergence(PwWall *wall, const PwP1 e[2], const int nodes[6], double lambda) {
    const double weight = lambda / (e[0].volume + e[1].volume);
    PwVec2 divergence[6];
    for (int i = 0; i < 6; i++)
        divergence[i] = pw_p1_pressure(&e[i / 3], pw_at_gauss(1, 1, 1), i % 3);
    for (int i = 0; i < 6; i++) {
        const PwVec2 v = {weight * divergence[i].z, weight * divergence[i].r};
        for (int j = 0; j < 6; j++) {
            const PwVec2 u = divergence[j];
            add_block(wall->system.matrix, wall->displacement[nodes[i]],
                      wall->displacement[nodes[j]],
                      (PwBlock){v.z * u.z, v.z * u.r, v.r * u.z, v.r * u.r});
        }
    }
}

/* The nodes of a cell's lower triangle, then of its upper one. */
static void cell_nodes(const PwGrid *grid, int cell, int nodes[6]) {
    pw_grid_triangle(grid, 2 * cell, nodes);
    pw_grid_triangle(grid, 2 * cell + 1, nodes + 3);
}

static void add_mass_and_stiffness(PwWall *wall, const PwPhysics *physics) {
    const PwGrid *grid = &wall->grid;
    g_autofree PwVec2 *points = g_new(PwVec2, (gsize)pw_grid_nodes(grid));
    pw_grid_place(grid, points);
    const double full = fmin(physics->lame_lambda, FULL_LAMBDA * physics->shear_modulus);
    for (int cell = 0; cell < pw_grid_triangles(grid) / 2; cell++) {
        int nodes[6];
        cell_nodes(grid, cell, nodes);
        const PwP1 e[2] = {pw_p1(points, nodes, grid->revolved),
                           pw_p1(points, nodes + 3, grid->revolved)};
        const double stiffer =
            pw_segment_stiffness(&physics->segment, points[nodes[0]].z / grid->length,
                                 points[nodes[1]].z / grid->length);
        add_triangle(wall, physics, &e[0], nodes, full, stiffer);
        add_triangle(wall, physics, &e[1], nodes + 3, full, stiffer);
        if (physics->lame_lambda > full)
            add_mean_divergence(wall, e, nodes, stiffer * (physics->lame_lambda - full));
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
    for (int cell = 0; cell < pw_grid_triangles(grid) / 2; cell++) {
        int nodes[6], unknowns[12];
        cell_nodes(grid, cell, nodes);
        pw_dofs_gather(wall->displacement, nodes, unknowns);
        pw_dofs_gather(wall->displacement, nodes + 3, unknowns + 6);
        pw_pattern_add(pattern, 12, unknowns, 12, unknowns);
    }
    pw_system_allocate(&wall->system, pattern);
    return wall;
}
