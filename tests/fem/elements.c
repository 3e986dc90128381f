/* Identities of the P1 integrals, on random triangles. */
#include "fem/p1.h"
#include "support/check.h"

#include <float.h>

enum { TRIALS = 200 };
static const double ROUND_OFF = 500 * DBL_EPSILON;

static PwP1 random_triangle(GRand *random, PwVec2 points[3]) {
    do
        for (int i = 0; i < 3; i++)
            points[i] = (PwVec2){g_rand_double(random), g_rand_double(random)};
    while (pw_triangle_area(points[0], points[1], points[2]) < 0.05);
    return pw_p1(points, (int[]){0, 1, 2}, false);
}

/* The rule of the edges' midpoints, which is exact for the product of two linear functions. */
static double integrate(const PwP1 *e, const double f[3], const double g[3]) {
    double sum = 0;
    for (int i = 0; i < 3; i++)
        sum += (f[i] + f[(i + 1) % 3]) * (g[i] + g[(i + 1) % 3]) / 4;
    return e->volume * sum / 3;
}

static void mass_sums_to_area(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    static const double basis[3][3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (int trial = 0; trial < TRIALS; trial++) {
        PwVec2 points[3];
        const PwP1 e = random_triangle(random, points);
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                sum += pw_p1_mass(&e, i, j);
                assert_near(pw_p1_mass(&e, i, j), integrate(&e, basis[i], basis[j]), ROUND_OFF);
            }
        }
        assert_near(sum, e.volume, ROUND_OFF);
    }
}

static PwVec2 force(const PwP1 *e, const PwVec2 v[3], int i) {
    PwVec2 sum = {0, 0};
    for (int j = 0; j < 3; j++) {
        const PwBlock k = pw_p1_stress(e, 2, 3, i, j);
        sum.z += k.zz * v[j].z + k.zr * v[j].r;
        sum.r += k.rz * v[j].z + k.rr * v[j].r;
    }
    return sum;
}

static void rigid_motions_carry_no_stress(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int trial = 0; trial < TRIALS; trial++) {
        PwVec2 points[3], v[3];
        const PwP1 e = random_triangle(random, points);
        for (int i = 0; i < 3; i++)
            v[i] = (PwVec2){0.3 - 0.7 * points[i].r, -0.2 + 0.7 * points[i].z};
        for (int i = 0; i < 3; i++)
            assert_near(hypot(force(&e, v, i).z, force(&e, v, i).r), 0, ROUND_OFF);
    }
}

/* v = (a z + b r, c r) has T : ∇v = shear (2a² + 2c² + b²) + λ (a + c)². */
static void uniform_strain_has_its_energy(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    const double a = 0.4, b = -0.9, c = 0.25;
    for (int trial = 0; trial < TRIALS; trial++) {
        PwVec2 points[3], v[3];
        const PwP1 e = random_triangle(random, points);
        for (int i = 0; i < 3; i++)
            v[i] = (PwVec2){a * points[i].z + b * points[i].r, c * points[i].r};
        double energy = 0;
        for (int i = 0; i < 3; i++)
            energy += v[i].z * force(&e, v, i).z + v[i].r * force(&e, v, i).r;
        const double density = 2 * (2 * a * a + 2 * c * c + b * b) + 3 * (a + c) * (a + c);
        assert_near(energy, e.volume * density, ROUND_OFF);
    }
}

/* f = 2z − 5r + 1, convected by a linear field and tested with g. */
static void convection_and_laplacian_are_exact(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    const PwVec2 a[3] = {{1, -2}, {0.5, 3}, {-1, 0.25}};
    const double g[3] = {0.3, -1, 2};
    for (int trial = 0; trial < TRIALS; trial++) {
        PwVec2 points[3];
        const PwP1 e = random_triangle(random, points);
        double f[3], along[3], convected = 0, energy = 0;
        for (int i = 0; i < 3; i++) {
            f[i] = 2 * points[i].z - 5 * points[i].r + 1;
            along[i] = 2 * a[i].z - 5 * a[i].r;
        }
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                convected += g[i] * pw_p1_convection(&e, a, i, j) * f[j];
                energy += f[i] * pw_p1_laplace(&e, i, j) * f[j];
            }
        }
        assert_near(convected, integrate(&e, g, along), ROUND_OFF);
        assert_relative(energy, 29 * e.volume, ROUND_OFF);
    }
}

/* Pappus's theorem; and v = (a z, c r) has the strains a, c and c, whatever the triangle. */
static void revolved_triangle_has_its_volume_and_hoop_strain(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    const double a = 0.4, c = 0.25, trace = a + 2 * c;
    for (int trial = 0; trial < TRIALS; trial++) {
        PwVec2 points[3], v[3];
        const double area = random_triangle(random, points).volume;
        const PwP1 e = pw_p1(points, (int[]){0, 1, 2}, true);
        const double centroid = (points[0].r + points[1].r + points[2].r) / 3;
        assert_relative(e.volume, 2 * G_PI * centroid * area, ROUND_OFF);
        for (int i = 0; i < 3; i++)
            v[i] = (PwVec2){a * points[i].z, c * points[i].r};
        double energy = 0, work = 0;
        for (int i = 0; i < 3; i++) {
            const PwVec2 push = pw_p1_pressure(&e, pw_at_gauss(1, 1, 1), i);
            energy += v[i].z * force(&e, v, i).z + v[i].r * force(&e, v, i).r;
            work += v[i].z * push.z + v[i].r * push.r;
            assert_near(pw_p1_divergence(&e, v).at[i], trace, ROUND_OFF);
        }
        assert_relative(energy, e.volume * (4 * (a * a + 2 * c * c) + 3 * trace * trace),
                        ROUND_OFF);
        assert_relative(work, e.volume * trace, ROUND_OFF);
    }
}

/* The mean of 1 + r/R is 3/2 over a strip, and 5/3 over a disc. */
static void row_weights_integrate_linear_functions(void) {
    for (int k = 0; k < 8; k++) {
        const PwGrid grid = {2, 2 + k / 2, 1, 0, 0.5, k % 2 == 1, {0, 0, 0}};
        double mean = 0;
        for (int j = 0; j < grid.rows; j++)
            mean += pw_grid_row_weight(&grid, j) * (1 + j / (grid.rows - 1.0));
        assert_near(mean, grid.revolved ? 5.0 / 3 : 1.5, ROUND_OFF);
    }
}

static void triangles_tile_the_grid_until_it_folds(void) {
    const PwGrid grid = {7, 4, 6, 0, 0.5, false, {0, 0, 0}};
    PwVec2 points[7 * 4];
    pw_grid_place(&grid, points);
    double area = 0;
    for (int t = 0; t < pw_grid_triangles(&grid); t++) {
        int nodes[3];
        pw_grid_triangle(&grid, t, nodes);
        area += pw_p1(points, nodes, false).volume;
    }
    assert_near(area, 3, ROUND_OFF);
    pw_grid_stretch_column(&grid, 3, (PwVec2){0, -0.49}, points);
    g_assert_true(pw_grid_is_unfolded(&grid, points));
    pw_grid_stretch_column(&grid, 3, (PwVec2){0, -0.51}, points);
    g_assert_false(pw_grid_is_unfolded(&grid, points));
    pw_grid_stretch_column(&grid, 3, (PwVec2){1.01, 0}, points);
    g_assert_false(pw_grid_is_unfolded(&grid, points));
}

static void norms_survive_extremes(void) {
    assert_relative(pw_norm(2, (double[]){3e200, 4e200}), 5e200, ROUND_OFF);
    assert_relative(pw_norm(2, (double[]){3e-200, 4e-200}), 5e-200, ROUND_OFF);
    g_assert_true(isnan(pw_norm(3, (double[]){0, NAN, 0})));
    g_assert_true(isnan(pw_max_abs(3, (double[]){1, NAN, 2})));
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(mass_sums_to_area);
    TEST(rigid_motions_carry_no_stress);
    TEST(uniform_strain_has_its_energy);
    TEST(convection_and_laplacian_are_exact);
    TEST(revolved_triangle_has_its_volume_and_hoop_strain);
    TEST(row_weights_integrate_linear_functions);
    TEST(triangles_tile_the_grid_until_it_folds);
    TEST(norms_survive_extremes);
    return g_test_run();
}
