/* ρ_f (u − uⁿ)/Δt + ρ_f a·∇u − ∇·T_f = 0 and ∇·u = 0, on P1-isoP2/P1 elements. The channel model
 * takes the mesh and a = uⁿ − (mesh velocity) from the step before; the linear model has the mesh
 * at rest and a = 0.
 *
 * The channel model adds Temam's term ½ ρ_f (∇·uⁿ) u. The discrete velocity is only weakly free of
 * divergence, and without the term convection makes energy. */
#include "fem/p1.h"
#include "fem/simd.h"
#include "model/open_ends.h"

#include <math.h>
#include <string.h>

/* A triangle of the velocity mesh, with the places of its terms in the matrix. */
typedef struct {
    int nodes[3];
    guint8 halves[3][3]; /* its parent's three pressure basis functions at those nodes, × 2 */
    int momentum[6][6];  /* velocity row, velocity column */
    int gradient[3][6];  /* pressure column, velocity row */
} Element;

typedef struct {
    PwFluid fluid;
    Element *elements;
    int *transposed;    /* for each entry of the pressure rows, the slot of its mirror image */
    PwVec2 *previous;   /* by node: uⁿ */
    PwVec2 *convecting; /* by node: a */
} NavierStokes;

static void number_pressures(PwFluid *fluid, const PwInlet *inlet) {
    const PwGrid *grid = &fluid->grid;
    for (int i = 0; i < grid->columns; i += 2)
        for (int j = 0; j < grid->rows; j += 2)
            pw_system_add_unknown(&fluid->system, (PwSite){i, j});
    if (inlet->quantity == PW_INLET_FLOW)
        fluid->traction = pw_system_add_unknown(&fluid->system, (PwSite){0, 0});
    fluid->pressures = fluid->system.size;
    /* Rounding down and up finds the ends of the coarse edge on which a node lies. */
    const int rows = (grid->rows + 1) / 2;
    for (int i = 0; i < grid->columns; i++)
        for (int j = 0; j < grid->rows; j++)
            fluid->parents[pw_grid_node(grid, i, j)] =
                (PwParents){i / 2 * rows + j / 2, (i + 1) / 2 * rows + (j + 1) / 2};
}

static void number_velocities(PwFluid *fluid) {
    const PwGrid *grid = &fluid->grid;
    PwSystem *system = &fluid->system;
    const int top = grid->rows - 1, outlet = grid->columns - 1;
    for (int i = 0; i <= outlet; i++) {
        for (int j = 0; j < top; j++) {
            PwDofs *dofs = &fluid->velocity[pw_grid_node(grid, i, j)];
            dofs->z = pw_system_add_unknown(system, (PwSite){i, j});
            if (i > 0 && i < outlet && j > 0)
                dofs->r = pw_system_add_unknown(system, (PwSite){i, j});
        }
    }
    for (int i = 1; i < outlet; i++) { /* the corners are clamped with the wall */
        PwDofs *dofs = &fluid->velocity[pw_grid_node(grid, i, top)];
        dofs->z = pw_system_add_unknown(system, (PwSite){i, top});
        dofs->r = pw_system_add_unknown(system, (PwSite){i, top});
        system->interface += 2;
    }
}

/* Finds the triangle's nodes, its six velocity unknowns and its three pressure unknowns. */
static void describe(const PwFluid *fluid, int triangle, Element *element, int velocities[6],
                     int pressures[3]) {
    pw_grid_triangle(&fluid->grid, triangle, element->nodes);
    pw_dofs_gather(fluid->velocity, element->nodes, velocities);
    memset(element->halves, 0, sizeof element->halves);
    for (int k = 0; k < 3; k++)
        pressures[k] = PW_FIXED;
    for (int i = 0; i < 6; i++) {
        const PwParents parents = fluid->parents[element->nodes[i / 2]];
        const int parent = i % 2 == 0 ? parents.first : parents.second;
        int k = 0;
        while (k < 2 && pressures[k] != parent && pressures[k] != PW_FIXED)
            k++;
        pressures[k] = parent;
        element->halves[k][i / 2]++;
    }
}

static void build_pattern(NavierStokes *self) {
    PwFluid *fluid = &self->fluid;
    const int triangles = pw_grid_triangles(&fluid->grid);
    self->elements = g_new(Element, triangles);
    PwPattern *pattern = pw_pattern_new(fluid->system.size);
    int u[6], p[3];
    for (int t = 0; t < triangles; t++) {
        describe(fluid, t, &self->elements[t], u, p);
        pw_pattern_add(pattern, 6, u, 6, u);
        pw_pattern_add(pattern, 6, u, 3, p);
        pw_pattern_add(pattern, 3, p, 6, u);
    }
    pw_open_ends_reserve(fluid, pattern);
    pw_system_allocate(&fluid->system, pattern);

    const PwSparse *a = fluid->system.matrix;
    for (int t = 0; t < triangles; t++) {
        Element *element = &self->elements[t];
        describe(fluid, t, element, u, p);
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++)
                element->momentum[i][j] = pw_sparse_slot(a, u[i], u[j]);
            for (int k = 0; k < 3; k++)
                element->gradient[k][i] = pw_sparse_slot(a, u[i], p[k]);
        }
    }
    self->transposed = g_new(int, a->start[fluid->pressures]);
    for (int row = 0; row < fluid->pressures; row++)
        for (int k = a->start[row]; k < a->start[row + 1]; k++)
            self->transposed[k] = pw_sparse_slot(a, a->column[k], row);
}

/* Moves the mesh to ηⁿ and sets a = uⁿ − (r₀/R) wⁿ. */
static void follow_wall(NavierStokes *self, const PwFluidStart *start) {
    PwFluid *fluid = &self->fluid;
    const PwGrid *grid = &fluid->grid;
    const double per_row = 1.0 / (grid->rows - 1);
    for (int i = 0; i < grid->columns; i++) {
        const PwVec2 eta = pw_fluid_interface_value(fluid, start->displacement, i);
        pw_grid_stretch_column(grid, i, eta, fluid->points);
        const PwVec2 w = pw_fluid_interface_value(fluid, start->velocity, i);
        for (int j = 0; j < grid->rows; j++) {
            const int node = pw_grid_node(grid, i, j);
            const PwVec2 u = self->previous[node];
            self->convecting[node] = (PwVec2){u.z - j * per_row * w.z, u.r - j * per_row * w.r};
        }
    }
}

/* Streamline diffusion is τ |T| (ā·∇φᵢ)(ā·∇φⱼ), for the triangle's mean ā. Returns τ |T|. */
static inline double streamline(const PwP1 *e, const PwVec2 a[3], double dt, double slopes[3]) {
    const PwVec2 mean = {(a[0].z + a[1].z + a[2].z) / 3, (a[0].r + a[1].r + a[2].r) / 3};
    double rate = 0;
    for (int i = 0; i < 3; i++) {
        slopes[i] = pw_p1_along(e, mean, i);
        rate += fabs(slopes[i]);
    }
    return e->volume / sqrt(4 / (dt * dt) + rate * rate);
}

PW_SIMD_CLONES static void add_elements(NavierStokes *self) {
    const PwFluid *fluid = &self->fluid;
    double *value = fluid->system.matrix->value;
    const double rho = fluid->physics.fluid_density, viscosity = fluid->physics.viscosity;
    const double inertia = rho / fluid->dt, temam = fluid->system.moving ? rho / 2 : 0;
    const Element *end = self->elements + pw_grid_triangles(&fluid->grid);
    for (const Element *element = self->elements; element < end; element++) {
        const int *nodes = element->nodes;
        const PwP1 e = pw_p1(fluid->points, nodes, fluid->grid.revolved);
        const PwVec2 a[3] = {self->convecting[nodes[0]], self->convecting[nodes[1]],
                             self->convecting[nodes[2]]};
        const PwVec2 u[3] = {self->previous[nodes[0]], self->previous[nodes[1]],
                             self->previous[nodes[2]]};
        double slopes[3] = {0};
        const double diffusion = fluid->physics.upwind ? streamline(&e, a, fluid->dt, slopes) : 0;
        PwSamples reaction = pw_p1_divergence(&e, u); /* what multiplies u·v */
        for (int q = 0; q < 3; q++)
            reaction.at[q] = e.weight.at[q] * (inertia + temam * reaction.at[q]);
#pragma GCC unroll 3
        for (int i = 0; i < 3; i++) {
            const int z = 2 * i, r = z + 1;
#pragma GCC unroll 3
            for (int j = 0; j < 3; j++) {
                const int to_z = 2 * j, to_r = to_z + 1;
                const PwBlock stress = pw_p1_stress(&e, viscosity, 0, i, j);
                const double transport =
                    pw_sum_2(reaction, i, j) +
                    rho * (pw_p1_convection(&e, a, i, j) + diffusion * slopes[i] * slopes[j]);
                value[element->momentum[z][to_z]] += stress.zz + transport;
                value[element->momentum[z][to_r]] += stress.zr;
                value[element->momentum[r][to_z]] += stress.rz;
                value[element->momentum[r][to_r]] += stress.rr + transport;
            }
            for (int k = 0; k < 3; k++) { /* −∫ p ∇·v */
                const guint8 *halves = element->halves[k];
                const PwVec2 force =
                    pw_p1_pressure(&e, pw_sample(halves[0], halves[1], halves[2]), i);
                value[element->gradient[k][z]] -= 0.5 * force.z;
                value[element->gradient[k][r]] -= 0.5 * force.r;
            }
        }
    }
    for (int k = 0; k < fluid->system.matrix->start[fluid->pressures]; k++) /* −∫ q ∇·u */
        value[k] = value[self->transposed[k]];
}

/* Adds ρ_f/Δt ∫ uⁿ·v to the right-hand side. */
static void add_momentum(NavierStokes *self) {
    PwFluid *fluid = &self->fluid;
    const double inertia = fluid->physics.fluid_density / fluid->dt;
    const Element *end = self->elements + pw_grid_triangles(&fluid->grid);
    for (const Element *element = self->elements; element < end; element++) {
        const int *nodes = element->nodes;
        const PwP1 e = pw_p1(fluid->points, nodes, fluid->grid.revolved);
        const PwVec2 u[3] = {self->previous[nodes[0]], self->previous[nodes[1]],
                             self->previous[nodes[2]]};
        for (int i = 0; i < 3; i++)
            pw_dofs_add(fluid->velocity[nodes[i]], inertia, pw_p1_moment(&e, u, i),
                        fluid->system.rhs);
    }
}

static void assemble(PwFluid *fluid, const PwFluidStart *start) {
    NavierStokes *self = (NavierStokes *)fluid;
    const bool moving = fluid->physics.model == PW_MODEL_CHANNEL;
    for (int node = 0; node < pw_grid_nodes(&fluid->grid); node++)
        self->previous[node] = pw_dofs_read(fluid->velocity[node], start->unknowns);
    if (moving)
        follow_wall(self, start);
    if (moving || fluid->stale) {
        pw_sparse_clear(fluid->system.matrix);
        add_elements(self);
        pw_open_ends_couple(fluid);
        pw_open_ends_stabilise(fluid, self->convecting);
        fluid->system.revision++;
    }
    add_momentum(self);
    pw_open_ends_load(fluid, start);
}

static void free_model(PwFluid *fluid) {
    NavierStokes *self = (NavierStokes *)fluid;
    g_free(self->elements);
    g_free(self->transposed);
    g_free(self->previous);
    g_free(self->convecting);
}

PwFluid *pw_navier_stokes_new(const PwPhysics *physics) {
    NavierStokes *self = g_new0(NavierStokes, 1);
    PwFluid *fluid = &self->fluid;
    pw_fluid_init(fluid, physics);
    fluid->assemble = assemble;
    fluid->free_model = free_model;
    fluid->system.moving = physics->model == PW_MODEL_CHANNEL;
    self->previous = g_new0(PwVec2, pw_grid_nodes(&fluid->grid));
    self->convecting = g_new0(PwVec2, pw_grid_nodes(&fluid->grid));
    number_pressures(fluid, &physics->inlet);
    number_velocities(fluid);
    build_pattern(self);
    return fluid;
}
