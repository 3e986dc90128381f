/* With the wall's velocity v = (η − η̃)/h as its unknown, the two interface rows of A say only
 * that u_Σ = w = v_Σ. Sharing those unknowns leaves the sum of the fluid's matrix and h times the
 * wall's. */
#include "coupling/schemes/monolithic.h"

#include "coupling/schemes/matrix_parts.h"

struct PwMonolithic {
    const PwProblem *problem;
    PwSparse *matrix;
    PwLu *lu;
    int *wall_unknown;           /* the place of each of the wall's; the fluid's keep theirs */
    int *fluid_slot, *wall_slot; /* the place of each entry of the two matrices */
    gint64 revision;             /* the sum of the two that were factored, or 0 */
    double *solution, *wall_rhs;
};

PwMonolithic *pw_monolithic_new(const PwProblem *problem) {
    const PwSystem *fluid = &problem->fluid->system, *wall = &problem->wall->system;
    const int inner = wall->size - wall->interface, size = fluid->size + inner;
    PwMonolithic *self = g_new0(PwMonolithic, 1);
    self->problem = problem;
    self->wall_unknown = g_new0(int, (gsize)wall->size);
    g_autofree PwSite *sites = g_new(PwSite, (gsize)size);
    for (int i = 0; i < fluid->size; i++)
        sites[i] = fluid->sites[i];
    for (int i = 0; i < wall->size; i++) {
        self->wall_unknown[i] = i < inner ? fluid->size + i : problem->at.fluid_side + i - inner;
        sites[self->wall_unknown[i]] = wall->sites[i];
    }
    PwPattern *pattern = pw_pattern_new(size);
    pw_reserve_part(pattern, fluid->matrix, NULL);
    pw_reserve_part(pattern, wall->matrix, self->wall_unknown);
    self->matrix = pw_pattern_finish(pattern);
    self->fluid_slot = pw_part_slots(self->matrix, fluid->matrix, NULL);
    self->wall_slot = pw_part_slots(self->matrix, wall->matrix, self->wall_unknown);
    self->lu = pw_lu_new(self->matrix, size, sites);
    self->solution = g_new(double, (gsize)size);
    self->wall_rhs = g_new(double, (gsize)wall->size);
    return self;
}

void pw_monolithic_free(PwMonolithic *self) {
    if (self == NULL)
        return;
    pw_lu_free(self->lu);
    pw_sparse_free(self->matrix);
    g_free(self->wall_unknown);
    g_free(self->fluid_slot);
    g_free(self->wall_slot);
    g_free(self->solution);
    g_free(self->wall_rhs);
    g_free(self);
}

static bool factor(PwMonolithic *self) {
    const PwSystem *fluid = &self->problem->fluid->system, *wall = &self->problem->wall->system;
    if (self->revision == fluid->revision + wall->revision)
        return true;
    pw_sparse_clear(self->matrix);
    for (int k = 0; k < fluid->matrix->entries; k++)
        self->matrix->value[self->fluid_slot[k]] = fluid->matrix->value[k];
    for (int k = 0; k < wall->matrix->entries; k++)
        self->matrix->value[self->wall_slot[k]] += self->problem->step.h * wall->matrix->value[k];
    self->revision = pw_lu_factor(self->lu) ? fluid->revision + wall->revision : 0;
    return self->revision != 0;
}

/* Solves with the fluid's right-hand side in `solution` and the wall's in `wall_rhs`. */
static void solve(PwMonolithic *self) {
    const int fluid = self->problem->fluid->system.size;
    pw_zero(self->matrix->size - fluid, self->solution + fluid);
    for (int i = 0; i < self->problem->wall->system.size; i++)
        self->solution[self->wall_unknown[i]] += self->wall_rhs[i];
    pw_lu_solve(self->lu, self->solution);
}

bool pw_monolithic_solve(PwMonolithic *self, double *next) {
    const PwProblem *problem = self->problem;
    const PwSystem *fluid = &problem->fluid->system, *wall = &problem->wall->system;
    const PwLayout *at = &problem->at;
    const double *start = problem->start + at->displacement;
    if (!factor(self))
        return false;

    pw_copy(wall->size, wall->rhs, self->wall_rhs);
    pw_sparse_multiply(wall->matrix, -1, start, self->wall_rhs);
    pw_copy(fluid->size, fluid->rhs, self->solution);
    solve(self);

    pw_copy(fluid->size, self->solution, next);
    for (int i = 0; i < wall->size; i++)
        next[at->displacement + i] =
            start[i] + problem->step.h * self->solution[self->wall_unknown[i]];
    pw_copy(at->interface, next + at->fluid_side, next + at->wall_velocity);
    return true;
}

/* The corrections obey the step's own equations with no load, except that δv_Σ = δu_Σ +
 * mismatch·(u_Σ − w) and ∇·δu = −divergence·∇·u. */
void pw_monolithic_reconcile(PwMonolithic *self, double mismatch, double divergence, double *x,
                             double *wall_velocity) {
    const PwProblem *problem = self->problem;
    const PwSystem *fluid = &problem->fluid->system, *wall = &problem->wall->system;
    const PwLayout *at = &problem->at;
    if (!factor(self))
        return;
    g_autofree double *change = g_new0(double, (gsize)wall->size);
    double *on_interface = change + wall->size - at->interface;
    pw_combine(at->interface, mismatch, x + at->fluid_side, -mismatch, x + at->wall_velocity,
               on_interface);
    pw_zero(wall->size, self->wall_rhs);
    pw_sparse_multiply(wall->matrix, -problem->step.h, change, self->wall_rhs);
    pw_zero(fluid->size, self->solution);
    if (fluid->moving) { /* on a fixed mesh the last step left no divergence */
        pw_axpy(at->velocity, divergence, fluid->rhs, self->solution); /* a flow inlet's signal */
        pw_sparse_multiply_rows(fluid->matrix, 0, at->velocity, -divergence, x, self->solution);
    }
    solve(self);

    for (int i = 0; i < wall->size; i++)
        change[i] += self->solution[self->wall_unknown[i]];
    pw_axpy(at->displacement - at->velocity, 1, self->solution + at->velocity, x + at->velocity);
    pw_axpy(wall->size, 1, change, wall_velocity);
    pw_axpy(at->interface, 1, on_interface, x + at->wall_velocity);
}
