/* Propositions 1 to 3, the cubic and Jury's conditions against each other. */
#include "coupling/theory/theory.h"
#include "support/check.h"

enum { TRIALS = 3000 };

static PwRing random_ring(GRand *random) {
    const double mass = test_log_uniform(random, 1e-3, 20);
    const double stiffness = test_log_uniform(random, 1e4, 1e7);
    return (PwRing){mass, stiffness, mass * test_log_uniform(random, 1.5, 1e3)};
}

static void default_case_has_the_printed_values(void) {
    const PwCase c = pw_case_defaults();
    const PwRing ring = pw_ring(&c.physics, 1);
    assert_near(pw_proposition_1(&ring, c.dt), 0.16705, 5e-6);
    assert_near(pw_proposition_2(&ring, c.dt), 0.06547, 5e-6);
    assert_near(pw_proposition_3(&ring), 0.02906, 5e-6);
    assert_near(pw_roots_growth(pw_lc_roots(&ring, c.dt, 1, 0.08)), 1.2075, 5e-5);
    for (int mode = 2; mode < 20; mode++)
        g_assert_cmpfloat(pw_ring(&c.physics, mode).added_mass, <,
                          pw_ring(&c.physics, mode - 1).added_mass);
}

static void roots_satisfy_vieta_and_jury_agrees(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    int stable = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        const PwRing ring = random_ring(random);
        const double dt = test_log_uniform(random, 5e-5, 5e-3);
        const double alpha = test_log_uniform(random, 1e-3, 1);
        const PwCubic cubic = pw_characteristic_cubic(&ring, dt, alpha);
        const double *a = cubic.a, size = pw_max_abs(4, a) / a[3];
        const PwRoots roots = pw_lc_roots(&ring, dt, 1, alpha);
        const double complex *y = roots.root;
        assert_near(cabs(y[0] + y[1] + y[2] + a[2] / a[3]), 0, 1e-10 * size);
        assert_near(cabs(y[0] * y[1] + y[0] * y[2] + y[1] * y[2] - a[1] / a[3]), 0, 1e-10 * size);
        assert_near(cabs(y[0] * y[1] * y[2] + a[0] / a[3]), 0, 1e-10 * size);
        g_assert_cmpint(pw_jury_stable(&cubic), ==, pw_roots_growth(roots) < 1);
        stable += pw_jury_stable(&cubic);
    }
    assert_between(stable, 0.2 * TRIALS, 0.8 * TRIALS);
}

static void proposition_2_is_sharp(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int trial = 0; trial < TRIALS; trial++) {
        const PwRing ring = random_ring(random);
        const double dt = test_log_uniform(random, 5e-5, 5e-3), limit = pw_proposition_2(&ring, dt);
        if (limit > 0.99)
            continue;
        const PwCubic below = pw_characteristic_cubic(&ring, dt, 0.999 * limit);
        const PwRoots above = pw_lc_roots(&ring, dt, 1, 1.001 * limit);
        g_assert_true(pw_jury_stable(&below));
        g_assert_cmpfloat(pw_roots_sawtooth_growth(above), >, 1);
    }
}

/* Each root solves (z − 1 + α)(m δ² + kΔt² z⁴) + α m_a δ² = 0, with δ = (3z² − 4z + 1)/2. */
static void second_order_limit_is_sharp(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    for (int trial = 0; trial < TRIALS; trial++) {
        const PwRing ring = random_ring(random);
        const double dt = test_log_uniform(random, 5e-5, 5e-3), k = ring.stiffness * dt * dt;
        const double limit = pw_lc_closed_form(&ring, dt, 2), alpha = 1.01 * limit;
        assert_relative(limit, pw_proposition_1(&ring, dt / 4), 1e-15);
        if (alpha > 1)
            continue;
        const PwRoots above = pw_lc_roots(&ring, dt, 2, alpha);
        g_assert_cmpint(above.count, ==, 5);
        for (int i = 0; i < above.count; i++) {
            const double complex z = above.root[i], delta = (3 * z * z - 4 * z + 1) / 2;
            assert_near(cabs((z - 1 + alpha) * (ring.mass * delta * delta + k * z * z * z * z) +
                             alpha * ring.added_mass * delta * delta),
                        0, 1e-11 * (ring.mass + k));
        }
        g_assert_cmpfloat(pw_roots_sawtooth_growth(above), >, 1);
        assert_between(pw_roots_growth(pw_lc_roots(&ring, dt, 2, 0.99 * limit)), 0, 1 + 1e-9);
    }
}

static void proposition_3_holds_at_every_step(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int trial = 0; trial < TRIALS; trial++) {
        const PwRing ring = random_ring(random);
        const double alpha = g_rand_double_range(random, 0.05, 1) * pw_proposition_3(&ring);
        const PwCubic cubic =
            pw_characteristic_cubic(&ring, test_log_uniform(random, 2e-5, 1), alpha);
        g_assert_true(pw_jury_stable(&cubic));
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(default_case_has_the_printed_values);
    TEST(roots_satisfy_vieta_and_jury_agrees);
    TEST(proposition_2_is_sharp);
    TEST(second_order_limit_is_sharp);
    TEST(proposition_3_holds_at_every_step);
    return g_test_run();
}
