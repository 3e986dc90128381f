#include "coupling/schemes/robin_solvers.h"

#include "coupling/scheme_parts.h"
#include "coupling/schemes/matrix_parts.h"
#include "coupling/stability/arnoldi.h"

static const char LOAD[] = "robin_load";

struct PwRobinFactors {
    PwSparse *matrix;   /* the fluid's pattern, with the interface's diagonal */
    int *slots;         /* the place in it of each of the fluid's entries */
    int *diagonal;      /* and of each of K's */
    double *impedance;  /* K at a factor of 1 */
    gint64 fluid, wall; /* the revisions that were factored, or 0 */
    double factor;
};

/* One component's block of C, where the wall answers the load f with the velocity w₀ + C f. */
typedef struct {
    const PwProblem *problem;
    PwLu *wall;
    GArray *unknowns; /* of int: the wall's, of that component on the interface */
    double *scratch;
} Compliance;

static void apply_compliance(const double *load, double *velocity, void *data) {
    const Compliance *block = data;
    pw_zero(block->problem->wall->system.size, block->scratch);
    for (guint i = 0; i < block->unknowns->len; i++)
        block->scratch[g_array_index(block->unknowns, int, i)] = load[i];
    pw_lu_solve(block->wall, block->scratch);
    for (guint i = 0; i < block->unknowns->len; i++)
        velocity[i] =
            block->scratch[g_array_index(block->unknowns, int, i)] / block->problem->step.h;
}

/* 1/λ_max of the block. */
static bool find_impedance(const PwRobin *robin, const PwProblem *problem, bool radial) {
    const PwWall *wall = problem->wall;
    g_autoptr(GArray) unknowns = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < wall->grid.columns; i++) {
        const PwDofs dofs = wall->displacement[pw_grid_node(&wall->grid, i, 0)];
        const int unknown = radial ? dofs.r : dofs.z;
        if (unknown != PW_FIXED)
            g_array_append_val(unknowns, unknown);
    }
    g_autofree double *scratch = g_new(double, (gsize)wall->system.size);
    const PwOperator block = {(int)unknowns->len, apply_compliance,
                              &(Compliance){problem, robin->wall, unknowns, scratch}, NULL};
    double softest = 1;
    if (block.size > 0 && !pw_largest_eigenpairs(&block, 1, &softest, NULL))
        return false;
    const int first = wall->system.size - robin->size;
    for (guint i = 0; i < unknowns->len; i++)
        robin->factors->impedance[g_array_index(unknowns, int, i) - first] = 1 / softest;
    return softest > 0;
}

static void analyse(PwRobin *robin, const PwProblem *problem) {
    const PwSystem *fluid = &problem->fluid->system, *wall = &problem->wall->system;
    PwRobinFactors *factors = robin->factors = g_new0(PwRobinFactors, 1);
    PwPattern *pattern = pw_pattern_new(fluid->size);
    pw_reserve_part(pattern, fluid->matrix, NULL);
    for (int i = problem->at.fluid_side; i < fluid->size; i++)
        pw_pattern_add(pattern, 1, &i, 1, &i);
    factors->matrix = pw_pattern_finish(pattern);
    factors->slots = pw_part_slots(factors->matrix, fluid->matrix, NULL);
    factors->diagonal = g_new(int, (gsize)robin->size);
    for (int i = 0, row = problem->at.fluid_side; i < robin->size; i++, row++)
        factors->diagonal[i] = pw_sparse_slot(factors->matrix, row, row);
    factors->impedance = g_new0(double, (gsize)robin->size);
    robin->fluid = pw_lu_new(factors->matrix, fluid->size, fluid->sites);
    robin->wall = pw_lu_new(wall->matrix, wall->size, wall->sites);
}

bool pw_robin_prepare(PwRobin *robin, const PwProblem *problem, double factor) {
    const PwSystem *fluid = &problem->fluid->system, *wall = &problem->wall->system;
    if (robin->factors == NULL)
        analyse(robin, problem);
    PwRobinFactors *factors = robin->factors;
    if (factors->wall != wall->revision) {
        factors->fluid = factors->wall = 0;
        if (!pw_lu_factor(robin->wall) || !find_impedance(robin, problem, false) ||
            !find_impedance(robin, problem, true))
            return false;
        factors->wall = wall->revision;
    }
    if (factors->fluid == fluid->revision && factors->factor == factor)
        return true;
    double *value = factors->matrix->value;
    for (int i = 0; i < robin->size; i++)
        value[factors->diagonal[i]] = 0;
    for (int k = 0; k < fluid->matrix->entries; k++)
        value[factors->slots[k]] = fluid->matrix->value[k];
    for (int i = 0; i < robin->size; i++) {
        robin->coefficient[i] = factor * factors->impedance[i];
        value[factors->diagonal[i]] += robin->coefficient[i];
    }
    factors->factor = factor;
    factors->fluid = pw_lu_factor(robin->fluid) ? fluid->revision : 0;
    return factors->fluid != 0;
}

static void *create(const PwProblem *problem) {
    const int n = problem->at.interface;
    const PwRobin robin = {.size = n,
                           .load = g_new0(double, (gsize)n),
                           .trial_load = g_new0(double, (gsize)n),
                           .coefficient = g_new0(double, (gsize)n)};
    return g_memdup2(&robin, sizeof robin);
}

static void destroy(void *memory) {
    PwRobin *robin = memory;
    pw_lu_free(robin->fluid);
    pw_lu_free(robin->wall);
    if (robin->factors != NULL) {
        pw_sparse_free(robin->factors->matrix);
        g_free(robin->factors->slots);
        g_free(robin->factors->diagonal);
        g_free(robin->factors->impedance);
    }
    g_free(robin->factors);
    g_free(robin->load);
    g_free(robin->trial_load);
    g_free(robin->coefficient);
    g_free(robin);
}

static void commit(void *memory) {
    PwRobin *robin = memory;
    pw_copy(robin->size, robin->trial_load, robin->load);
    robin->load_known = true;
}

/* The load is physical, and outlasts any change of coefficients. */
static void forget(G_GNUC_UNUSED void *memory) {
}

static void save(const void *memory, PwSections *sections) {
    const PwRobin *robin = memory;
    if (robin->load_known)
        pw_sections_put(sections, LOAD, robin->size, robin->load);
}

static bool restore(void *memory, const PwSections *sections) {
    PwRobin *robin = memory;
    robin->load_known = pw_sections_find(sections, LOAD) != NULL;
    return !robin->load_known || pw_sections_get(sections, LOAD, robin->size, robin->load);
}

const PwSchemeMemory pw_robin_memory = {create, destroy, commit, forget, save, restore};
