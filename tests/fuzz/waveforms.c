/* libFuzzer's entry to the reader of waveforms. Whatever is accepted must make a valid inlet. */
#include "io/waveform/cycle.h"

#include <math.h>
#include <stdint.h>

static void check_refusal(const GError *error) {
    g_assert_true(g_str_has_prefix(error->message, "fuzz:"));
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
}

static void check_cycle(const PwSampleSet *samples, PwCycleOptions options) {
    const unsigned needs = pw_cycle_complete(samples, &options);
    options.unit = needs & PW_NEEDS_UNIT ? pw_file_unit("m3/s") : options.unit;
    options.period = needs & (PW_NEEDS_PERIOD | PW_NEEDS_TIME_UNIT) ? 0.8 : options.period;
    g_autoptr(GError) error = NULL;
    g_autoptr(PwCycle) cycle = pw_cycle_new(samples, &options, &error);
    if (cycle == NULL) {
        check_refusal(error);
        return;
    }
    g_assert_true(cycle->count >= 2 && cycle->period > 0 && isfinite(cycle->mean + cycle->period));
    for (int k = 1; k < cycle->count; k++)
        g_assert_true(cycle->times[k] > cycle->times[k - 1] && isfinite(cycle->values[k]));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t length) {
    g_log_set_always_fatal(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
    g_autoptr(GError) error = NULL;
    g_autoptr(PwSampleSet) samples = pw_samples_decode(data, length, "fuzz", &error);
    if (samples == NULL) {
        check_refusal(error);
        return 0;
    }
    for (int k = 0; k < MIN(samples->count, 4); k++) {
        if (!pw_cycle_may_take(samples, &(PwCycleOptions){0}, k))
            continue;
        check_cycle(samples, (PwCycleOptions){.column = k + 1, .area = 1});
        check_cycle(samples,
                    (PwCycleOptions){.column = k + 1, .sort = true, .from = &(double){0.1}});
        check_cycle(samples, (PwCycleOptions){.column = k + 1, .period = 1, .mean = 4});
    }
    return 0;
}
