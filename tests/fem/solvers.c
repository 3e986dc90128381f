/* The sparse solvers recover a known solution, or say that they cannot. */
#include "coupling/coupler_private.h"
#include "fem/lu.h"
#include "support/check.h"

static double solution_error(PwLu *lu, const PwSparse *a, int n) {
    g_autofree double *exact = g_new0(double, a->size), *x = g_new0(double, a->size);
    for (int i = 0; i < n; i++)
        exact[i] = sin(i + 1.0);
    pw_sparse_multiply(a, 1, exact, x);
    pw_lu_solve(lu, x);
    return test_distance(n, x, exact);
}

/* On the fluid's matrix in mid-pulse, for meshes of every awkward shape. */
static void frontal_and_klu_solve_the_fluid(void) {
    static const int meshes[][2] = {{2, 1}, {3, 1}, {2, 9}, {7, 2}, {30, 3}, {13, 11}, {61, 1}};
    for (gsize k = 0; k < 2 * G_N_ELEMENTS(meshes); k++) {
        const PwCase c = test_case(
            "mesh.axial=%d mesh.radial=%d coupling.scheme=monolithic %s", meshes[k / 2][0],
            meshes[k / 2][1], k % 2 ? "geometry.kind=tube inlet.quantity=flow inlet.peak=10" : "");
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 4);
        const PwSystem *fluid = &sim->coupler->problem->fluid->system;
        const int n = fluid->size - fluid->interface;
        for (int frontal = 0; frontal < 2; frontal++) {
            g_autoptr(PwLu) lu = pw_lu_new(fluid->matrix, n, frontal ? fluid->sites : NULL);
            g_assert_true(pw_lu_factor(lu));
            assert_near(solution_error(lu, fluid->matrix, n), 0, 1e-8);
            g_assert_cmpint(pw_lu_counts(lu).pivot_searches, ==, !frontal);
        }
    }
}

static PwSparse *full_matrix(void) {
    PwPattern *pattern = pw_pattern_new(2);
    pw_pattern_add(pattern, 2, (int[]){0, 1}, 2, (int[]){0, 1});
    return pw_pattern_finish(pattern);
}

/* Elimination in a fixed order reports success here, with a wrong answer. */
static void stale_pivots_are_replaced(void) {
    const PwSite sites[] = {{0, 0}, {0, 0}};
    for (int frontal = 0; frontal < 2; frontal++) {
        g_autoptr(PwSparse) a = full_matrix();
        g_autoptr(PwLu) lu = pw_lu_new(a, 2, frontal ? sites : NULL);
        pw_copy(4, (double[]){4, 1, 1, 3}, a->value);
        g_assert_true(pw_lu_factor(lu));
        assert_near(solution_error(lu, a, 2), 0, 1e-15);
        const gint64 searches = pw_lu_counts(lu).pivot_searches;
        pw_copy(4, (double[]){3e-13, 1, 0.7, 1}, a->value);
        g_assert_true(pw_lu_factor(lu));
        assert_near(solution_error(lu, a, 2), 0, 1e-15);
        g_assert_cmpint(pw_lu_counts(lu).pivot_searches, ==, searches + 1);
    }
}

static void bad_matrices_are_refused(void) {
    const double values[][4] = {{1, 2, 2, 4}, {1, NAN, 0, 1}, {INFINITY, 0, 0, 1}, {0, 0, 0, 0}};
    const PwSite sites[] = {{0, 0}, {0, 0}};
    for (gsize k = 0; k < 2 * G_N_ELEMENTS(values); k++) {
        g_autoptr(PwSparse) a = full_matrix();
        g_autoptr(PwLu) lu = pw_lu_new(a, 2, k % 2 ? sites : NULL);
        pw_copy(4, values[k / 2], a->value);
        g_assert_false(pw_lu_factor(lu));
        pw_copy(4, (double[]){4, 1, 1, 3}, a->value);
        g_assert_true(pw_lu_factor(lu));
        assert_near(solution_error(lu, a, 2), 0, 1e-15);
    }
}

static void fixed_unknowns_leave_no_trace(void) {
    g_autoptr(PwSparse) a = full_matrix();
    pw_sparse_add(a, PW_FIXED, 1, 7);
    pw_sparse_add(a, 0, PW_FIXED, 7);
    pw_sparse_add(a, 1, 0, 2);
    double y[2] = {0, 0};
    pw_sparse_multiply(a, 3, (double[]){1, 1}, y);
    g_assert_cmpfloat(y[0], ==, 0);
    g_assert_cmpfloat(y[1], ==, 6);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(frontal_and_klu_solve_the_fluid);
    TEST(stale_pivots_are_replaced);
    TEST(bad_matrices_are_refused);
    TEST(fixed_unknowns_leave_no_trace);
    return g_test_run();
}
