/* ρ_f (u − ũ)/h + ρ_f a·∇u − ∇·T_f = 0 and ∇·u = 0, on P1-isoP2/P1 elements. The channel model
 * takes the mesh and a = u* − (mesh velocity) from the steps before; the linear model has the mesh
 * at rest and a = 0.
 *
 * The channel model adds Temam's term ½ ρ_f (∇·u*) u. The discrete velocity is only weakly free of
 * divergence, and without the term convection makes energy. */
#include "base/threads/cores.h"
#include "fem/simd.h"
#include "model/fluid_terms.h"
#include "model/open_ends.h"

enum { LARGE = 1000 }; /* cells, from which a second core pays */

/* A cell of the pressure mesh. */
typedef struct {
    int corner;                         /* its first node */
    int velocities[PW_CELL_VELOCITIES]; /* its unknowns */
    int slots[PW_CELL_ENTRIES];         /* the place of each of its entries in the matrix */
} Cell;

typedef struct {
    PwFluid fluid;
    PwCellShape shape;
    Cell *cells;
    int cell_count;
    int seam[2];     /* the cells of the column that keeps two halves from sharing a node */
    bool rebuilding; /* the matrix, in the step at hand */
    int *transposed; /* for each entry of the pressure rows, the slot of its mirror image */
    PwKnownVelocities known;
} NavierStokes;

static void number_pressures(PwFluid *fluid, const PwInlet *inlet) {
    const PwGrid *grid = &fluid->grid;
    for (int i = 0; i < grid->columns; i += 2)
        for (int j = 0; j < grid->rows; j += 2)
            pw_system_add_unknown(&fluid->system, (PwSite){i, j});
    if (inlet->quantity == PW_INLET_FLOW)
        fluid->traction = pw_system_add_unknown(&fluid->system, (PwSite){0, 0});
    fluid->pressures = fluid->system.size;
    for (int node = 0; node < pw_grid_nodes(grid); node++)
        fluid->parents[node] = pw_parents(grid, pw_grid_site(grid, node));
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

static void list_cells(NavierStokes *self) {
    const PwFluid *fluid = &self->fluid;
    const int across = fluid->grid.rows / 2;
    pw_cell_shape_init(&self->shape, &fluid->grid);
    self->cell_count = pw_grid_triangles(&fluid->grid) / PW_CELL_TRIANGLES;
    const int columns = self->cell_count / across;
    self->seam[0] = self->cell_count >= LARGE ? columns / 2 * across : self->cell_count;
    self->seam[1] = MIN(self->seam[0] + across, self->cell_count);
    self->cells = g_new(Cell, (gsize)self->cell_count);
    for (int k = 0; k < self->cell_count; k++) {
        Cell *cell = &self->cells[k];
        cell->corner = pw_grid_node(&fluid->grid, k / across * 2, k % across * 2);
        for (int i = 0; i < PW_CELL_VELOCITIES; i++) {
            const PwDofs dofs = fluid->velocity[cell->corner + self->shape.nodes[i / 2]];
            cell->velocities[i] = i % 2 == 0 ? dofs.z : dofs.r;
        }
    }
}

/* The unknown that is a cell's own number `index`. */
static int unknown(const NavierStokes *self, const Cell *cell, int index) {
    if (index < PW_CELL_VELOCITIES)
        return cell->velocities[index];
    return self->fluid
        .parents[cell->corner + self->shape.pressure_nodes[index - PW_CELL_VELOCITIES]]
        .first;
}

static void build_pattern(NavierStokes *self) {
    PwFluid *fluid = &self->fluid;
    const PwCellShape *shape = &self->shape;
    const Cell *end = self->cells + self->cell_count;
    PwPattern *pattern = pw_pattern_new(fluid->system.size);
    for (const Cell *cell = self->cells; cell < end; cell++) {
        for (int k = 0; k < PW_CELL_ENTRIES; k++) {
            const int row = unknown(self, cell, shape->entries[k].row),
                      column = unknown(self, cell, shape->entries[k].column);
            pw_pattern_add(pattern, 1, &row, 1, &column);
            if (column < fluid->pressures)
                pw_pattern_add(pattern, 1, &column, 1, &row);
        }
    }
    pw_open_ends_reserve(fluid, pattern);
    pw_system_allocate(&fluid->system, pattern);

    const PwSparse *a = fluid->system.matrix;
    for (Cell *cell = self->cells; cell < end; cell++)
        for (int k = 0; k < PW_CELL_ENTRIES; k++)
            cell->slots[k] = pw_sparse_slot(a, unknown(self, cell, shape->entries[k].row),
                                            unknown(self, cell, shape->entries[k].column));
    /* Terms of fixed unknowns are dropped in several spare slots, as sums into one would queue. */
    for (Cell *cell = self->cells; cell < end; cell++)
        for (int k = 0, dropped = 0; k < PW_CELL_ENTRIES; k++)
            if (cell->slots[k] == a->entries)
                cell->slots[k] +=
                    dropped++ % 8 + (cell < self->cells + self->seam[1] ? 0 : PW_SPARE_SLOTS - 8);
    self->transposed = g_new(int, (gsize)(a->start[fluid->pressures]));
    for (int row = 0; row < fluid->pressures; row++)
        for (int k = a->start[row]; k < a->start[row + 1]; k++)
            self->transposed[k] = pw_sparse_slot(a, a->column[k], row);
}

/* Moves the mesh to η* and sets a = u* − (r₀/R) w*. */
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
            const PwVec2 u = pw_dofs_read(fluid->velocity[node], start->ahead);
            self->known.ahead[node] = u;
            self->known.convecting[node] =
                (PwVec2){u.z - j * per_row * w.z, u.r - j * per_row * w.r};
        }
    }
}

/* Adds the cells' terms to the right-hand side, and to a matrix that is being rebuilt. */
static void add_cells(NavierStokes *self, int first, int end) {
    PwFluid *fluid = &self->fluid;
    double *value = fluid->system.matrix->value;
    PwCellTerms terms;
    for (; first < end; first += PW_BATCH) {
        const Cell *cells = self->cells + first;
        const int count = MIN(PW_BATCH, end - first);
        int corners[PW_BATCH];
        for (int lane = 0; lane < PW_BATCH; lane++)
            corners[lane] = cells[MIN(lane, count - 1)].corner;
        pw_fluid_terms(fluid, &self->shape, corners, &self->known, &terms);
        for (int lane = 0; lane < count; lane++)
            for (int i = 0; i < PW_CELL_VELOCITIES; i++)
                if (cells[lane].velocities[i] != PW_FIXED)
                    fluid->system.rhs[cells[lane].velocities[i]] += terms.load[i][lane];
        for (int lane = 0; lane < count && self->rebuilding; lane++) {
            PW_UNROLLED for (int k = 0; k < PW_CELL_ENTRIES; k++) {
                value[cells[lane].slots[k]] += terms.matrix[k][lane];
            }
        }
    }
}

static void clear_half(void *data, int half) {
    PwSparse *a = ((NavierStokes *)data)->fluid.system.matrix;
    const int middle = a->entries / 2;
    pw_zero(half == 0 ? middle : a->entries + PW_SPARE_SLOTS - middle,
            a->value + (half == 0 ? 0 : middle));
}

static void add_half(void *data, int half) {
    NavierStokes *self = data;
    add_cells(self, half == 0 ? 0 : self->seam[1], half == 0 ? self->seam[0] : self->cell_count);
}

/* −∫ q ∇·u */
static void mirror_half(void *data, int half) {
    const NavierStokes *self = data;
    PwSparse *a = self->fluid.system.matrix;
    const int count = a->start[self->fluid.pressures];
    for (int k = half * (count / 2); k < (half == 0 ? count / 2 : count); k++)
        a->value[k] = a->value[self->transposed[k]];
}

static void assemble(PwFluid *fluid, const PwFluidStart *start) {
    NavierStokes *self = (NavierStokes *)fluid;
    const bool moving = fluid->physics.model == PW_MODEL_CHANNEL;
    for (int node = 0; node < pw_grid_nodes(&fluid->grid); node++)
        self->known.start[node] = pw_dofs_read(fluid->velocity[node], start->unknowns);
    if (moving)
        follow_wall(self, start);
    const bool large = self->cell_count >= LARGE;
    self->rebuilding = moving || fluid->stale;
    if (self->rebuilding)
        pw_both_halves(clear_half, self, large);
    pw_both_halves(add_half, self, large);
    add_cells(self, self->seam[0], self->seam[1]);
    if (self->rebuilding) {
        pw_both_halves(mirror_half, self, large);
        pw_open_ends_couple(fluid);
        pw_open_ends_stabilise(fluid, self->known.convecting);
        fluid->system.revision++;
    }
    pw_open_ends_load(fluid, start);
}

static void free_model(PwFluid *fluid) {
    NavierStokes *self = (NavierStokes *)fluid;
    g_free(self->cells);
    g_free(self->transposed);
    g_free(self->known.start);
    g_free(self->known.ahead);
    g_free(self->known.convecting);
}

PwFluid *pw_navier_stokes_new(const PwPhysics *physics) {
    NavierStokes *self = g_new0(NavierStokes, 1);
    PwFluid *fluid = &self->fluid;
    pw_fluid_init(fluid, physics);
    fluid->assemble = assemble;
    fluid->free_model = free_model;
    fluid->system.moving = physics->model == PW_MODEL_CHANNEL;
    const int nodes = pw_grid_nodes(&fluid->grid);
    self->known = (PwKnownVelocities){g_new0(PwVec2, (gsize)nodes), g_new0(PwVec2, (gsize)nodes),
                                      g_new0(PwVec2, (gsize)nodes)};
    number_pressures(fluid, &physics->inlet);
    number_velocities(fluid);
    list_cells(self);
    build_pattern(self);
    return fluid;
}
