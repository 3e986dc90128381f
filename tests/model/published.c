/* The two arteries against other people's results. docs/verification.md gives the sources. */
#include "support/check.h"

static GArray *history_of(const char *name, int order) {
    const PwCase c = test_case_from(test_builtin(name), "time.order=%d", order);
    const PwRun run = test_run(&c, true);
    assert_outcome(run.verdict, "converged");
    return run.history;
}

static PwProbeRow tube_pulse_peak(int order) {
    g_autoptr(GArray) history = history_of("tube-pulse", order);
    PwProbeRow peak = {0};
    for (guint k = 0; k < history->len; k++)
        if (g_array_index(history, PwProbeRow, k).probe.eta_r > peak.probe.eta_r)
            peak = g_array_index(history, PwProbeRow, k);
    g_test_message("%.4f mm at %.1f ms", 10 * peak.probe.eta_r, 1e3 * peak.time);
    return peak;
}

static void tube_pulse_peaks_as_in_other_first_order_codes(void) {
    const PwProbeRow peak = tube_pulse_peak(1);
    assert_relative(10 * peak.probe.eta_r, 0.119, 0.05);
    assert_relative(1e3 * peak.time, 7.0, 0.05);
}

static void tube_pulse_reaches_the_converged_peak_at_second_order(void) {
    assert_relative(10 * tube_pulse_peak(2).probe.eta_r, 0.157, 0.03);
}

static void carotids_fourth_beat_is_the_three_dimensional_one(void) {
    g_autoptr(GArray) history = history_of("carotid", 1);
    g_assert_cmpuint(history->len, ==, 1760);
    double low[3] = {HUGE_VAL, HUGE_VAL, HUGE_VAL}, high[3] = {0};
    for (guint k = history->len * 3 / 4; k < history->len; k++) {
        const PwCrossSection probe = g_array_index(history, PwProbeRow, k).probe;
        const double values[3] = {1e-4 * probe.p_mean, probe.flow_rate, 10 * probe.eta_r};
        for (int i = 0; i < 3; i++) {
            low[i] = fmin(low[i], values[i]);
            high[i] = fmax(high[i], values[i]);
        }
    }
    g_test_message("%.3f to %.3f kPa, %.3f to %.3f ml/s, %.4f mm", low[0], high[0], low[1], high[1],
                   high[2]);
    assert_relative(low[0], 10.91, 0.01);
    assert_relative(high[0], 16.61, 0.01);
    assert_relative(low[1], 3.96, 0.02);
    assert_relative(high[1], 12.26, 0.02);
    assert_relative(high[2], 0.184, 0.04);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(tube_pulse_peaks_as_in_other_first_order_codes);
    TEST(tube_pulse_reaches_the_converged_peak_at_second_order);
    TEST(carotids_fourth_beat_is_the_three_dimensional_one);
    return g_test_run();
}
