#include "io/waveform/options.h"

#include "base/text.h"

#include <math.h>

bool pw_cycle_may_take(const PwSampleSet *samples, const PwCycleOptions *options, int column) {
    const PwRole role = samples->columns[column].role;
    return column != options->time_column - 1 &&
           (role == PW_ROLE_SIGNAL || (role == PW_ROLE_LIKELY_TIMES && options->time_column != 0));
}

int pw_cycle_clock(const PwSampleSet *samples, const PwCycleOptions *options) {
    if (options->time_column != 0)
        return MAX(options->time_column - 1, -1);
    /* Named times go before likely ones, and those before frames. */
    for (PwRole role = PW_ROLE_TIMES; role <= PW_ROLE_FRAMES; role++) {
        int found = -1;
        for (int k = 0; k < samples->count; k++)
            if (samples->columns[k].role == role && (found < 0 || k < options->column))
                found = k;
        if (found >= 0)
            return found;
    }
    return -1;
}

bool pw_cycle_has_times(const PwSampleSet *samples, const PwCycleOptions *options) {
    const int clock = pw_cycle_clock(samples, options);
    return clock >= 0 &&
           (options->time_column > 0 || samples->columns[clock].role != PW_ROLE_FRAMES);
}

static int by_time(const void *a, const void *b) {
    const double x = ((const PwTimedRow *)a)->time, y = ((const PwTimedRow *)b)->time;
    return (x > y) - (x < y);
}

GArray *pw_cycle_order(const PwSampleSet *samples, const PwCycleOptions *options, GError **error) {
    const int clock = pw_cycle_clock(samples, options);
    const int signal = options->column > 0 ? options->column - 1 : MAX(clock, 0);
    const int length =
        MAX(samples->columns[signal].length, clock >= 0 ? samples->columns[clock].length : 0);
    g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(PwTimedRow));
    for (int row = 0; row < MAX(length, 2); row++) {
        const PwTimedRow timed = {clock >= 0 ? samples->columns[clock].values[row] : row, row};
        if (isnan(timed.time)) {
            pw_samples_refuse_cell(samples, row, clock, error);
            return NULL;
        }
        g_array_append_val(order, timed);
    }
    if (options->sort)
        g_array_sort(order, by_time);
    for (guint k = 1; k < order->len; k++) {
        const PwTimedRow *row = &g_array_index(order, PwTimedRow, k);
        if (row->time > row[-1].time)
            continue;
        pw_samples_refuse(samples, row->row, error,
                          "the times in column %d do not rise: %s follows %s", clock + 1,
                          pw_exact(row->time).text, pw_exact(row[-1].time).text);
        return NULL;
    }
    return g_steal_pointer(&order);
}

static unsigned complete_times(const PwSampleSet *samples, PwCycleOptions *options) {
    const int clock = pw_cycle_clock(samples, options);
    const bool cut = options->from != NULL || options->to != NULL;
    if (clock < 0)
        return options->period > 0 ? 0 : PW_NEEDS_PERIOD;
    const PwSampleColumn *times = &samples->columns[clock];
    if (options->time_unit == NULL && times->unit != NULL &&
        times->unit->measures == PW_MEASURES_TIME)
        options->time_unit = times->unit;
    g_autoptr(GArray) order = pw_cycle_order(samples, options, NULL);
    if (order == NULL)
        return PW_NEEDS_TIMES;
    if (options->time_unit != NULL || (options->period > 0 && !cut))
        return 0;
    if (!pw_cycle_has_times(samples, options))
        return cut ? PW_NEEDS_TIME_UNIT : PW_NEEDS_PERIOD;
    /* Whole numbers over a long span are unlikely to be seconds. */
    const PwTimedRow *rows = &g_array_index(order, PwTimedRow, 0);
    bool doubt = rows[order->len - 1].time - rows[0].time > PW_LONGEST_BEAT;
    for (guint k = 0; k < order->len; k++)
        doubt &= rows[k].time == floor(rows[k].time);
    return doubt || times->foreign_unit ? PW_NEEDS_TIME_UNIT : 0;
}

/* Without being told, it takes the only signal, or a flow or a pressure that has only velocities
 * and foreign units beside it. */
unsigned pw_cycle_complete(const PwSampleSet *samples, PwCycleOptions *options) {
    int signals = 0, rivals = 0, last = 0, last_rival = 0;
    bool stated = false;
    for (int k = 0; k < samples->count; k++) {
        const PwSampleColumn *c = &samples->columns[k];
        if (!pw_cycle_may_take(samples, options, k))
            continue;
        const bool rival =
            !c->foreign_unit && (c->unit == NULL || c->unit->measures != PW_MEASURES_VELOCITY);
        signals++;
        rivals += rival;
        last = k + 1;
        last_rival = rival && c->unit != NULL ? k + 1 : last_rival;
        stated |= c->unit != NULL;
    }
    if (options->column == 0)
        options->column = signals == 1 ? last : rivals == 1 ? last_rival : 0;
    if (options->unit == NULL && options->column > 0 &&
        samples->columns[options->column - 1].role == PW_ROLE_SIGNAL)
        options->unit = samples->columns[options->column - 1].unit;
    return complete_times(samples, options) | (options->column == 0 ? PW_NEEDS_COLUMN : 0) |
           (options->unit == NULL && (options->column > 0 || !stated) ? PW_NEEDS_UNIT : 0);
}
