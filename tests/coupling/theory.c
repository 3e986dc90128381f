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
    const PwCubic cubic = pw_characteristic_cubic(&ring, c.dt, 0.08);
    assert_near(pw_cubic_growth(&cubic), 1.2075, 5e-5);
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
        const PwCubic cubic = pw_characteristic_cubic(&ring, dt, test_log_uniform(random, 1e-3, 1));
        const double *a = cubic.a, size = pw_max_abs(4, a) / a[3];
        double complex y[3];
        pw_cubic_roots(&cubic, y);
        assert_near(cabs(y[0] + y[1] + y[2] + a[2] / a[3]), 0, 1e-10 * size);
        assert_near(cabs(y[0] * y[1] + y[0] * y[2] + y[1] * y[2] - a[1] / a[3]), 0, 1e-10 * size);
        assert_near(cabs(y[0] * y[1] * y[2] + a[0] / a[3]), 0, 1e-10 * size);
        g_assert_cmpint(pw_jury_stable(&cubic), ==, pw_cubic_growth(&cubic) < 1);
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
        const PwCubic above = pw_characteristic_cubic(&ring, dt, 1.001 * limit);
        g_assert_true(pw_jury_stable(&below));
        g_assert_cmpfloat(pw_cubic_sawtooth_growth(&above), >, 1);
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
    TEST(proposition_3_holds_at_every_step);
    return g_test_run();
}
