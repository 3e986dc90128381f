/* The discrete limits are where runs really start to fail. */
#include "base/text.h"
#include "coupling/theory/theory.h"
#include "study/stability_map.h"
#include "support/check.h"

/* The sliders' four corners, then random places. The small pulse is eight steps long. */
static PwCase slider_case(GRand *random, int trial, const char *model) {
    const PwSpan ratios = PW_RATIO_SPAN, steps = PW_STEP_SPAN;
    double ratio = test_log_uniform(random, ratios.min, ratios.max);
    double dt = test_log_uniform(random, steps.min, steps.max);
    if (trial < 4) {
        ratio = trial % 2 ? ratios.max : ratios.min;
        dt = trial / 2 ? steps.max : steps.min;
    }
    return test_case("model=%s wall.density=%g time.step=%g inlet.duration=%g inlet.peak=100",
                     model, ratio, dt, 8 * dt);
}

/* Bisecting would find the threshold; two runs bracket it. Returns how many brackets there were. */
static int bracket(PwSchemeId scheme, const char *model, const char *good, const char *bad) {
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    int count = 0;
    for (int trial = 0; trial < 16; trial++) {
        PwCase c = slider_case(random, trial, model);
        const PwLimits limits = test_limits(&c);
        const double limit = scheme == PW_SCHEME_LC ? limits.lc_discrete : limits.sc_discrete;
        g_test_message("%s, ratio %g, step %g: limit %g", model, c.physics.wall_density, c.dt,
                       limit);
        c.coupling.scheme = scheme;
        c.coupling.max_iterations = 200000;
        c.end = (scheme == PW_SCHEME_LC ? 2500 : 2) * c.dt;
        c.coupling.alpha = fmin(0.98 * limit, 1);
        assert_outcome(test_run(&c, false).verdict, good);
        c.coupling.alpha = 1.02 * limit;
        if (c.coupling.alpha <= 1) {
            assert_outcome(test_run(&c, false).verdict, bad);
            count++;
        }
    }
    return count;
}

static void sc_threshold_is_right_to_two_per_cent(void) {
    g_assert_cmpint(bracket(PW_SCHEME_SC, "linear", "converged", "diverged"), >=, 10);
    g_assert_cmpint(bracket(PW_SCHEME_SC, "benchmark", "converged", "diverged"), >=, 10);
}

static void lc_threshold_is_right_to_two_per_cent(void) {
    g_assert_cmpint(bracket(PW_SCHEME_LC, "linear", "stable", "unstable"), >=, 10);
    g_assert_cmpint(bracket(PW_SCHEME_LC, "benchmark", "stable", "unstable"), >=, 10);
}

static void both_thresholds_are_as_sharp_at_second_order(void) {
    static const char *const models[] = {"linear time.order=2", "benchmark time.order=2"};
    for (int k = 0; k < 2; k++) {
        g_assert_cmpint(bracket(PW_SCHEME_SC, models[k], "converged", "diverged"), >=, 10);
        g_assert_cmpint(bracket(PW_SCHEME_LC, models[k], "stable", "unstable"), >=, 10);
    }
}

static void lc_threshold_holds_on_the_moving_channel(void) {
    static const char *const variants[] = {"", "wall.density=0.05",
                                           "wall.density=10 time.step=5e-4", "time.step=2e-3"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        PwCase c = test_case_from(test_builtin("test-4"), "inlet.period=0.15 time.end=0.6 %s",
                                  variants[k]);
        const double limit = test_limits(&c).lc_discrete;
        c.coupling.alpha = 0.95 * limit;
        assert_outcome(test_run(&c, false).verdict, "stable");
        c.coupling.alpha = 1.15 * limit;
        assert_outcome(test_run(&c, false).verdict, "unstable");
    }
}

static void benchmark_limits_tend_to_the_propositions(void) {
    static const double quoted[][2] = {
        {5.4e-4, 2.3e-4}, {1.4e-4, 5.6e-5}, {3.4e-5, 1.4e-5}, {8.5e-6, 3.5e-6}};
    enum { LEVELS = G_N_ELEMENTS(quoted) };
    double sc[LEVELS], lc[LEVELS];
    for (int level = 0; level < LEVELS; level++) {
        const PwCase c =
            test_case("model=benchmark mesh.axial=%d mesh.radial=%d", 10 << level, 1 << level);
        const PwLimits limits = test_limits(&c);
        sc[level] = limits.sc_discrete - limits.sc_theory;
        lc[level] = limits.lc_discrete - limits.lc_theory;
        assert_relative(pw_round_to(sc[level], 2), quoted[level][0], 1e-12);
        assert_relative(pw_round_to(lc[level], 2), quoted[level][1], 1e-12);
    }
    for (int level = 1; level < LEVELS; level++) {
        assert_near(log2(sc[level - 1] / sc[level]), 2, 0.1);
        assert_near(log2(lc[level - 1] / lc[level]), 2, 0.1);
    }
}

static void measured_growth_is_the_largest_root(void) {
    static const double alphas[] = {0.068, 0.08, 0.12, 0.3, 0.04, 0.05, 0.12};
    for (gsize k = 0; k < G_N_ELEMENTS(alphas); k++) {
        const int order = k < 4 ? 1 : 2;
        const PwCase c = test_case("model=benchmark coupling.scheme=lc coupling.alpha=%g "
                                   "inlet.peak=1e-12 time.end=5 time.order=%d",
                                   alphas[k], order);
        const PwRing ring = pw_ring(&c.physics, 1);
        const double root = pw_roots_growth(pw_lc_roots(&ring, c.dt, order, alphas[k]));
        const PwRun run = test_run(&c, false);
        assert_outcome(run.verdict, "unstable");
        g_test_message("%.4f measured, %.4f", run.verdict.sawtooth.growth, root);
        assert_relative(run.verdict.sawtooth.growth, root, 5e-4);
        assert_relative(run.prediction.rate, root, 5e-4);
    }
}

static void measured_contraction_is_the_predicted_one(void) {
    static const double alphas[] = {0.05, 0.155, 0.17, 0.5};
    for (gsize k = 0; k < G_N_ELEMENTS(alphas); k++) {
        const PwCase c = test_case("model=linear coupling.alpha=%g coupling.tolerance=1e-9 "
                                   "time.end=1e-3",
                                   alphas[k]);
        const PwRun run = test_run(&c, false);
        assert_relative(run.verdict.contraction, run.prediction.rate, alphas[k] < 0.2 ? 0.01 : 0.1);
    }
}

static void paper_formula_is_far_off_for_a_heavy_wall(void) {
    const PwCase c = test_case("wall.density=30 time.step=5e-5");
    const PwLimits limits = test_limits(&c);
    assert_near(limits.sc_theory, 0.574, 5e-4);
    assert_near(limits.lc_theory, 0.574, 5e-4);
    assert_near(limits.sc_discrete, 0.207, 5e-4);
    assert_near(limits.lc_discrete, 0.140, 5e-4);
}

static void lc_needs_a_margin_on_the_carotid(void) {
    PwCase c =
        test_case_from(test_builtin("carotid"), "coupling.scheme=lc time.step=1e-3 time.end=0.5");
    const double limit = test_limits(&c).lc_discrete;
    c.coupling.alpha = 0.8 * limit;
    assert_outcome(test_run(&c, false).verdict, "stable");
    c.coupling.alpha = 0.9 * limit;
    assert_outcome(test_run(&c, false).verdict, "unstable");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    LONG_TEST(sc_threshold_is_right_to_two_per_cent);
    LONG_TEST(lc_threshold_is_right_to_two_per_cent);
    LONG_TEST(both_thresholds_are_as_sharp_at_second_order);
    TEST(lc_threshold_holds_on_the_moving_channel);
    TEST(benchmark_limits_tend_to_the_propositions);
    TEST(measured_growth_is_the_largest_root);
    TEST(measured_contraction_is_the_predicted_one);
    TEST(paper_formula_is_far_off_for_a_heavy_wall);
    TEST(lc_needs_a_margin_on_the_carotid);
    return g_test_run();
}
