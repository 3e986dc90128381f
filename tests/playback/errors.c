/* The error that the window reports is the command line's, over the last period. */
#include "playback/frame_source.h"
#include "playback/running_error.h"
#include "support/check.h"

static double error_after(PwFrameSource *source, int steps) {
    double error = NAN;
    for (int k = 0; k < steps; k++) {
        g_autoptr(PwFrame) frame = pw_frame_source_step(source);
        error = pw_frame_main(frame)->error;
    }
    return error;
}

static void error_is_steady_over_a_cycle_and_starts_anew_at_a_change(void) {
    PwCase c = test_case("coupling.scheme=lc coupling.alpha=0.05 inlet.period=0.03");
    g_autoptr(PwFrameSource) source = pw_frame_source_new(&c, NULL, NULL);
    assert_relative(error_after(source, 30),
                    pw_run(&c, &(PwRunOptions){.measure_error = true}).error, 1e-12);
    const double settled = error_after(source, 180);
    for (int k = 0; k < 6; k++)
        assert_relative(error_after(source, 5), settled, 0.02);
    c = test_case_from(c, "coupling.scheme=sc");
    pw_frame_source_reconfigure(source, &c);
    assert_between(error_after(source, 90), 0, 0.01);
}

static void hidden_reference_rests_and_goes_on_from_the_run(void) {
    PwCase c = test_case("coupling.rule=iqn-ils view.reference=false");
    g_autoptr(PwFrameSource) source = pw_frame_source_new(&c, NULL, NULL);
    g_assert_true(isnan(error_after(source, 5)));
    c.view.reference = true;
    pw_frame_source_reconfigure(source, &c);
    assert_between(error_after(source, 5), 0, 1e-3);
    c = test_case_from(c, "view.reference=false coupling.scheme=lc coupling.alpha=0.05");
    pw_frame_source_reconfigure(source, &c);
    assert_between(error_after(source, 5), 0.01, 100);
}

static void long_period_is_summed_in_bounded_memory(void) {
    PwRunningError error;
    pw_running_error_init(&error);
    for (int k = 0; k < 50000; k++)
        pw_running_error_add(&error, (PwErrorSums){k < 45000 ? 0 : 1, 1}, 20000);
    assert_relative(pw_running_error_value(&error), 0.5, 1e-3);
    g_assert_cmpuint(error.spans->len, <=, 2048);
    pw_running_error_clear(&error);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(error_is_steady_over_a_cycle_and_starts_anew_at_a_change);
    TEST(hidden_reference_rests_and_goes_on_from_the_run);
    TEST(long_period_is_summed_in_bounded_memory);
    return g_test_run();
}
