/* The benchmark's fluid: Δp = 0, with p = p_in at the inlet, p = 0 at the outlet and
 * ∂p/∂r = −ρ_f (u − ũ)/h on the interface, by P1 elements on the velocity mesh.
 *
 * Away from the interface the velocity follows from ρ_f (u − ũ)/h + ∇p = 0, averaged over the
 * triangles at each node. It gives the flow rate and the picture, and acts on nothing. */
#include "fem/p1.h"
#include "model/fluid.h"

/* The row of a node's Laplace equation; at the ends the pressure is prescribed instead. */
static int laplace_row(const PwFluid *fluid, int node) {
    const int column = pw_grid_site(&fluid->grid, node).column;
    return column == 0 || column == fluid->grid.columns - 1 ? PW_FIXED : node;
}

static int first_interface_unknown(const PwFluid *fluid) {
    return fluid->system.size - fluid->system.interface;
}

/* Terms go to the pattern while there is one, and to the matrix afterwards. */
static void put(PwFluid *fluid, PwPattern *pattern, int row, int column, double term) {
    if (pattern != NULL)
        pw_pattern_add(pattern, 1, &row, 1, &column);
    else
        pw_sparse_add(fluid->system.matrix, row, column, term);
}

static void put_triangle(PwFluid *fluid, PwPattern *pattern, int triangle, double inertia) {
    int nodes[3];
    pw_grid_triangle(&fluid->grid, triangle, nodes);
    const PwP1 e = pw_p1(fluid->points, nodes, fluid->grid.revolved);
    for (int i = 0; i < 3; i++) {
        const double share = pw_sum_1(e.weight, i);
        PwDofs u = fluid->velocity[nodes[i]];
        if (u.r >= first_interface_unknown(fluid))
            u.r = PW_FIXED;
        put(fluid, pattern, u.z, u.z, inertia * share);
        put(fluid, pattern, u.r, u.r, inertia * share);
        for (int j = 0; j < 3; j++) {
            put(fluid, pattern, laplace_row(fluid, nodes[i]), nodes[j], pw_p1_laplace(&e, i, j));
            put(fluid, pattern, u.z, nodes[j], share * e.gradient[j].z);
            put(fluid, pattern, u.r, nodes[j], share * e.gradient[j].r);
        }
    }
}

static void put_terms(PwFluid *fluid, PwPattern *pattern, double inertia) {
    const PwGrid *grid = &fluid->grid;
    for (int t = 0; t < pw_grid_triangles(grid); t++)
        put_triangle(fluid, pattern, t, inertia);
    for (int node = 0; node < pw_grid_nodes(grid); node++)
        if (laplace_row(fluid, node) == PW_FIXED)
            put(fluid, pattern, node, node, 1);
    const double area = pw_grid_dz(grid) * pw_grid_girth(grid, grid->height);
    for (int segment = 0; segment + 1 < grid->columns; segment++) {
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                const int test = pw_grid_node(grid, segment + i, grid->rows - 1);
                const int trial = pw_grid_node(grid, segment + j, grid->rows - 1);
                const double mass = pw_segment_mass(area, i, j);
                put(fluid, pattern, laplace_row(fluid, test), fluid->velocity[trial].r,
                    inertia * mass);
                /* The reaction b − A x on this row is then the pressure's load on the rings. */
                put(fluid, pattern, fluid->velocity[test].r, trial, -mass);
            }
        }
    }
}

static void assemble(PwFluid *fluid, const PwFluidStart *start) {
    PwSystem *system = &fluid->system;
    const PwSparse *a = system->matrix;
    if (fluid->stale) {
        pw_sparse_clear(system->matrix);
        put_terms(fluid, NULL, fluid->physics.fluid_density / fluid->step.h);
        system->revision++;
    }
    /* The velocity enters every equation as u − ũ. */
    for (int i = 0; i < system->size; i++)
        for (int k = a->start[i]; k < a->start[i + 1]; k++)
            if (a->column[k] >= fluid->pressures)
                system->rhs[i] += a->value[k] * start->unknowns[a->column[k]];
    const double p_in =
        pw_inlet_signal(&fluid->physics.inlet, fluid->physics.rest_pressure, start->time);
    for (int j = 0; j < fluid->grid.rows; j++)
        system->rhs[pw_grid_node(&fluid->grid, 0, j)] = p_in;
}

PwFluid *pw_inviscid_fluid_new(const PwPhysics *physics) {
    PwFluid *fluid = g_new0(PwFluid, 1);
    pw_fluid_init(fluid, physics);
    fluid->assemble = assemble;
    PwSystem *system = &fluid->system;
    const PwGrid *grid = &fluid->grid;
    const int top = grid->rows - 1;
    for (int node = 0; node < pw_grid_nodes(grid); node++) {
        const int p = pw_system_add_unknown(system, pw_grid_site(grid, node));
        fluid->parents[node] = (PwParents){p, p};
    }
    fluid->pressures = system->size;
    for (int node = 0; node < pw_grid_nodes(grid); node++) {
        const PwSite site = pw_grid_site(grid, node);
        fluid->velocity[node].z = pw_system_add_unknown(system, site);
        if (site.row > 0 && site.row < top)
            fluid->velocity[node].r = pw_system_add_unknown(system, site);
    }
    for (int i = 0; i < grid->columns; i++)
        fluid->velocity[pw_grid_node(grid, i, top)].r =
            pw_system_add_unknown(system, (PwSite){i, top});
    system->interface = grid->columns;
    PwPattern *pattern = pw_pattern_new(system->size);
    put_terms(fluid, pattern, 0);
    pw_system_allocate(system, pattern);
    return fluid;
}
