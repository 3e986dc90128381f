/* What the map calls safe is safe for the model on screen. */
#include "study/stability_map.h"

#include "support/check.h"

static PwMap map_of(const PwCase *c) {
    g_autofree PwStability *stability = g_new0(PwStability, 1);
    g_autoptr(PwProblem) problem = pw_problem_new(&c->physics);
    pw_stability_aim(stability, c);
    for (int k = 0; k < PW_MAP_POINTS; k++)
        pw_stability_extend(stability, c->view.map, problem, NULL);
    return stability->maps[c->view.map];
}

static void safe_alpha_is_just_below_every_limit_along_the_step_slider(void) {
    static const char *const variants[] = {"", "outlet.kind=absorbing-implicit fluid.viscosity=5",
                                           "model=benchmark"};
    for (gsize v = 0; v < G_N_ELEMENTS(variants); v++) {
        PwCase c = test_case("mesh.axial=8 mesh.radial=1 %s", variants[v]);
        const PwMap by_ratio = map_of(&c);
        c.view.map = PW_MAP_STEP;
        for (int place = 0; place < PW_MAP_POINTS; place += 4) {
            pw_case_set_density_ratio(&c, by_ratio.place[place]);
            const PwMap by_step = map_of(&c);
            double lowest = 2;
            for (int k = 0; k < PW_MAP_POINTS; k++) {
                lowest = fmin(
                    lowest, fmin(by_step.limits[PW_SCHEME_SC][k], by_step.limits[PW_SCHEME_LC][k]));
                assert_relative(by_step.safe[k], by_ratio.safe[place], 1e-9);
            }
            assert_between(by_ratio.safe[place] / lowest, 0.85, 0.95);
        }
    }
}

/* Proposition 3 calls this setting safe, of a model whose wall is rings. */
static void heavy_thick_wall_fails_outside_the_safe_region_only(void) {
    PwCase c = test_case("wall.density=30 time.step=5e-5 time.end=0.015 coupling.scheme=lc "
                         "coupling.alpha=0.24");
    g_assert_cmpfloat(test_limits(&c).lc_any_step, >, 0.24);
    assert_outcome(test_run(&c, false).verdict, "unstable");
    c.view.map = PW_MAP_STEP;
    c.coupling.alpha = map_of(&c).safe[0];
    assert_outcome(test_run(&c, false).verdict, "stable");
}

static void nothing_is_safe_if_the_outlet_fails_within_the_slider(void) {
    PwCase c = test_case("geometry.length=1 mesh.axial=8 mesh.radial=1");
    c.view.map = PW_MAP_STEP;
    g_assert_cmpfloat(map_of(&c).safe[0], ==, 0);
}

static void heartbeat_has_a_map_of_longer_steps(void) {
    PwCase c = test_case_from(test_builtin("carotid"), "mesh.axial=8 mesh.radial=1");
    c.view.map = PW_MAP_STEP;
    const PwMap map = map_of(&c);
    assert_relative(map.place[0], 5e-4, 1e-12);
    assert_relative(map.place[PW_MAP_POINTS - 1], 2e-2, 1e-12);
    assert_relative(map.safe[0], 0.9 * map.limits[PW_SCHEME_LC][0], 1e-9);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(safe_alpha_is_just_below_every_limit_along_the_step_slider);
    TEST(heavy_thick_wall_fails_outside_the_safe_region_only);
    TEST(nothing_is_safe_if_the_outlet_fails_within_the_slider);
    TEST(heartbeat_has_a_map_of_longer_steps);
    return g_test_run();
}
