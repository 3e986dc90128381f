/* The one measure of a scheme's error. */
#include "study/coupling_error.h"

#include "support/check.h"

static PwRun measured(const PwCase *c) {
    return pw_run(c, &(PwRunOptions){.measure_error = true});
}

static void error_is_a_ratio_of_sums_over_nodes_and_steps(void) {
    const PwCase c = pw_case_defaults();
    g_autoptr(PwFields) a = pw_fields_new(&c.physics);
    g_autoptr(PwFields) b = pw_fields_new(&c.physics);
    g_assert_cmpfloat(pw_error_value(pw_error_of_step(a, b)), ==, 0);
    a->displacement[pw_grid_node(&a->wall, 4, 0)] = (PwVec2){9, 3};
    a->displacement[pw_grid_node(&a->wall, 4, 1)] = (PwVec2){9, 9};
    const PwErrorSums first = pw_error_of_step(a, b);
    g_assert_true(isnan(pw_error_value(first)));
    b->displacement[pw_grid_node(&b->wall, 4, 0)].r = 3;
    b->displacement[pw_grid_node(&b->wall, 7, 0)].r = 4;
    assert_near(pw_error_value(pw_error_of_step(a, b)), 0.8, 1e-15);
    assert_near(pw_error_value(pw_error_add(first, pw_error_of_step(a, b))), 1, 1e-15);
}

/* The values are those of the independent implementation. */
static void lc_errors_match_the_reference(void) {
    const PwCase c = test_case("coupling.scheme=lc coupling.alpha=0.05");
    assert_near(measured(&c).error, 0.813, 5e-4);
    PwCase finer = test_case_from(c, "time.step=2e-4");
    finer.coupling.alpha = 0.9 * test_limits(&finer).lc_discrete;
    assert_near(measured(&finer).error, 0.842, 5e-4);
    PwCase tube = test_case_from(c, "geometry.kind=tube");
    tube.coupling.alpha = 0.9 * test_limits(&tube).lc_discrete;
    assert_near(measured(&tube).error, 0.938, 5e-4);
}

static void error_is_unknown_without_a_reference(void) {
    const PwCase exact = test_case("coupling.scheme=monolithic time.end=5e-3");
    g_assert_cmpfloat(measured(&exact).error, ==, 0);
    g_assert_true(isnan(test_run(&exact, false).error));
    const PwCase stillborn = test_case("coupling.alpha=1");
    g_assert_true(isnan(measured(&stillborn).error));

    const PwCase crushed = test_case("inlet.peak=-1e6");
    g_autoptr(PwErrorMeter) meter = pw_error_meter_new(&crushed, NULL);
    g_autoptr(PwFields) at_rest = pw_fields_new(&crushed.physics);
    g_assert_cmpfloat(pw_error_meter_step(meter, at_rest), ==, 1);
    for (int step = 0; step < 5; step++)
        pw_error_meter_step(meter, at_rest);
    g_assert_true(isnan(pw_error_meter_step(meter, at_rest)));
}

static void run_can_be_cancelled(void) {
    const PwCase c = test_case("coupling.scheme=monolithic time.end=1e5");
    const PwRun run = pw_run(&c, &(PwRunOptions){.cancel = &(gint){1}});
    assert_outcome(run.verdict, "cancelled");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(error_is_a_ratio_of_sums_over_nodes_and_steps);
    TEST(lc_errors_match_the_reference);
    TEST(error_is_unknown_without_a_reference);
    TEST(run_can_be_cancelled);
    return g_test_run();
}
