/* The settings that the schemes offer for comparison run well, and trade error against cost. */
#include "study/cost.h"
#include "case/scheme_words.h"

#include "support/check.h"

static void usual_set_is_sc_lc_and_robin(void) {
    const PwCase c = test_case("coupling.scheme=rn coupling.robin_factor=9 coupling.rule=mr");
    const PwLimits limits = test_limits(&c);
    PwCoupling set[PW_SCHEME_COUNT];
    g_assert_cmpint(pw_coupling_usual_set(&c.coupling, &limits, set), ==, 3);
    static const char *const words[][2] = {
        {"SC-DN-α", "α = 0.12"}, {"LC-DN-α", "α = 0.051"}, {"Robin-Neumann", "1 sweep"}};
    for (int k = 0; k < 3; k++) {
        g_assert_cmpstr(pw_scheme_name(&set[k]), ==, words[k][0]);
        const PwNumber detail = pw_coupling_detail(&set[k]);
        g_assert_cmpstr(detail.text, ==, words[k][1]);
    }
}

static void every_variant_runs_and_only_iterating_removes_the_error(void) {
    static const char *const cases[] = {"", "wall.density=200", "geometry.kind=tube"};
    for (gsize v = 0; v < G_N_ELEMENTS(cases); v++) {
        const PwCase c = test_case("mesh.axial=10 inlet.peak=1e4 %s", cases[v]);
        const PwLimits limits = test_limits(&c);
        PwCoupling variants[PW_MAX_VARIANTS];
        const int count = pw_coupling_variants(&c.coupling, &limits, variants);
        assert_between(count, 12, 13);
        for (int k = 0; k < count; k++) {
            PwCostPoint point;
            g_assert_true(pw_cost_point(&c, &variants[k], NULL, &point));
            assert_between(variants[k].alpha, 1e-12, 1);
            if (pw_coupling_iterates(&variants[k])) {
                assert_between(point.error, 0, 1e-3);
                assert_between(point.solves, 2, 500);
            } else {
                assert_between(point.error, 1e-4, 2);
                assert_between(point.solves, 1, 2);
            }
        }
    }
}

static void point_covers_one_period_and_has_no_error_if_it_fails(void) {
    const PwCase c = test_case("inlet.period=0.03 time.end=100 coupling.scheme=rn");
    PwCostPoint point;
    g_assert_true(pw_cost_point(&c, &c.coupling, NULL, &point));
    assert_near(point.error, 0.0327, 1e-4);
    const PwCase unstable = test_case("coupling.scheme=lc");
    g_assert_true(pw_cost_point(&c, &unstable.coupling, NULL, &point));
    g_assert_true(isnan(point.error));
    g_assert_false(pw_cost_point(&c, &c.coupling, &(gint){1}, &point));
}

static void point_stops_at_the_end_if_that_comes_first(void) {
    const PwCase c = test_case("inlet.period=0.5 time.end=0.01 coupling.scheme=rn");
    PwCostPoint point;
    g_assert_true(pw_cost_point(&c, &c.coupling, NULL, &point));
    const PwRun run = pw_run(&c, &(PwRunOptions){.measure_error = true});
    g_assert_cmpfloat(point.error, ==, run.error);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(usual_set_is_sc_lc_and_robin);
    TEST(every_variant_runs_and_only_iterating_removes_the_error);
    TEST(point_covers_one_period_and_has_no_error_if_it_fails);
    TEST(point_stops_at_the_end_if_that_comes_first);
    return g_test_run();
}
