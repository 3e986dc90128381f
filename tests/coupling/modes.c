/* The modes are the sweep's, and the first of them decides both limits. */
#include "coupling/stability/modes.h"

#include "support/check.h"

static PwModes *modes_of(const PwCase *c) {
    g_autoptr(PwProblem) problem = pw_problem_new(&c->physics);
    PwModes *modes = pw_modes_compute(problem, &c->physics, c->dt, NULL);
    g_assert_nonnull(modes);
    return modes;
}

/* The values are those of the independent implementation. */
static void gains_match_the_reference(void) {
    static const double gains[] = {11.566, 3.0724, 1.4886, 0.92137, 0.64527};
    const PwCase c = pw_case_defaults();
    g_autoptr(PwModes) modes = modes_of(&c);
    g_assert_cmpint(modes->count, ==, PW_MAX_MODES);
    for (gsize k = 0; k < G_N_ELEMENTS(gains); k++)
        assert_relative(modes->mode[k].gain, gains[k], 1e-4);
    for (int k = 1; k < modes->count; k++)
        g_assert_cmpfloat(modes->mode[k].gain, <, modes->mode[k - 1].gain);
}

static double distance_from_sine(const PwFields *shape, int half_waves) {
    double worst = 0;
    for (int i = 0; i < shape->fluid.columns; i++)
        worst = fmax(worst, fabs(pw_fields_interface(shape, i).r -
                                 sin(half_waves * G_PI * i / (shape->fluid.columns - 1))));
    return worst;
}

static void benchmark_modes_tend_to_the_rings_and_to_sines(void) {
    enum { MODES = 4 };
    double errors[2][MODES];
    for (int level = 0; level < 2; level++) {
        const PwCase c =
            test_case("model=benchmark mesh.axial=%d mesh.radial=%d", 24 << level, 2 << level);
        g_autoptr(PwModes) modes = modes_of(&c);
        for (int k = 0; k < MODES; k++) {
            const PwRing ring = pw_ring(&c.physics, k + 1);
            const double gain = ring.added_mass / (ring.mass + ring.stiffness * c.dt * c.dt);
            errors[level][k] = modes->mode[k].gain / gain - 1;
            assert_near(distance_from_sine(modes->mode[k].shape, k + 1), 0, 1e-6);
        }
    }
    for (int k = 0; k < MODES; k++)
        assert_near(log2(errors[0][k] / errors[1][k]), 2, 0.1);
}

/* A ring that moves out by η in a step sucks with the pressure m_a η/Δt², and draws the fluid in
 * from both ends. */
static void shape_carries_the_fluid_that_answers_it(void) {
    const PwCase c = test_case("model=benchmark wall.rest_pressure=1e5");
    g_autoptr(PwModes) modes = modes_of(&c);
    const PwFields *shape = modes->mode[0].shape;
    const int middle = pw_grid_node(&shape->fluid, 30, shape->fluid.rows - 1);
    assert_relative(shape->pressure[middle], -modes->ring.added_mass / (c.dt * c.dt), 1e-3);
    assert_relative(shape->velocity[middle].r, 1 / c.dt, 1e-9);
    assert_relative(pw_fields_column(shape, 1).flow_rate, c.physics.length / (G_PI * c.dt), 0.01);
}

static double leftmost_root(const PwModes *modes, int mode, double alpha) {
    const PwRoots roots = pw_mode_lc_roots(modes, mode, alpha);
    double leftmost = HUGE_VAL;
    for (int k = 0; k < roots.count; k++)
        leftmost = fmin(leftmost, creal(roots.root[k]));
    return leftmost;
}

static void first_mode_crosses_minus_one_at_each_limit(void) {
    static const char *const variants[] = {"",
                                           "model=benchmark",
                                           "geometry.kind=tube",
                                           "inlet.quantity=flow outlet.kind=windkessel",
                                           "wall.density=30 time.step=5e-5",
                                           "wall.density=0.005",
                                           "time.order=2",
                                           "time.order=2 geometry.kind=tube wall.density=30",
                                           "outlet.kind=free geometry.length=12",
                                           "mesh.axial=2 mesh.radial=1 time.step=1e-4"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case("%s", variants[k]);
        const PwLimits limits = test_limits(&c);
        g_autoptr(PwModes) modes = modes_of(&c);
        assert_near(pw_mode_sc_factor(modes, 0, limits.sc_discrete), -1, 1e-8);
        assert_near(leftmost_root(modes, 0, limits.lc_discrete), -1, 1e-8);
        g_assert_cmpfloat(pw_mode_lc_growth(modes, 0, 1.01 * limits.lc_discrete), >, 1);
        for (int mode = 0; mode < modes->count; mode++) {
            assert_between(pw_mode_sc_factor(modes, mode, 0.99 * limits.sc_discrete), -1, 1);
            assert_between(pw_mode_lc_growth(modes, mode, 0.99 * limits.lc_discrete), 0, 1);
        }
    }
}

/* Of five rings, the two at the ends feel no pressure. */
static void coarse_mesh_has_only_its_own_modes(void) {
    const PwCase c = test_case("model=benchmark mesh.axial=2");
    g_autoptr(PwModes) modes = modes_of(&c);
    g_assert_cmpint(modes->count, ==, 3);
}

static void cancelled_search_gives_nothing(void) {
    const PwCase c = pw_case_defaults();
    const gint cancel = 1;
    PwLimits limits;
    g_autoptr(PwProblem) problem = pw_problem_new(&c.physics);
    g_assert_null(pw_modes_compute(problem, &c.physics, c.dt, &cancel));
    g_assert_false(pw_limits_compute(problem, &c.physics, c.dt, &limits, &cancel));
}

static void each_mode_has_its_own_limit_under_lc(void) {
    const PwCase c = test_case("model=benchmark mesh.axial=48 mesh.radial=4");
    g_autoptr(PwModes) modes = modes_of(&c);
    for (int k = 0; k < 3; k++) {
        const PwRing ring = pw_ring(&c.physics, k + 1);
        const double limit = pw_schemes[PW_SCHEME_LC].proposition(&ring, c.dt, 1);
        assert_between(pw_mode_lc_growth(modes, k, 0.98 * limit), 0, 1);
        assert_between(pw_mode_lc_growth(modes, k, 1.02 * limit), 1, 2);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(gains_match_the_reference);
    TEST(benchmark_modes_tend_to_the_rings_and_to_sines);
    TEST(shape_carries_the_fluid_that_answers_it);
    TEST(first_mode_crosses_minus_one_at_each_limit);
    TEST(coarse_mesh_has_only_its_own_modes);
    TEST(cancelled_search_gives_nothing);
    TEST(each_mode_has_its_own_limit_under_lc);
    return g_test_run();
}
