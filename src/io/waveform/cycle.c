#include "io/waveform/cycle.h"

#include "base/text.h"
#include "case/parameters.h"

#include <math.h>

static const double JUMP = 0.01; /* of the signal's range */

G_GNUC_PRINTF(2, 3) static void tell(GPtrArray *sentences, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(sentences, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

/* Converting leaves noise in the last digit, which would fill the case file. */
static double scaled(double value, double factor) {
    return factor == 1 ? value : pw_round_to(value * factor, 15);
}

/* Frames divide the period among them, and the first comes round again at its end. */
static void spread_frames(PwCycle *cycle, double period) {
    const int n = cycle->count++;
    const double first = cycle->times[0], span = cycle->times[n - 1] - first;
    for (int k = 0; k < n; k++)
        cycle->times[k] = pw_round_to((cycle->times[k] - first) / span * (n - 1) / n * period, 15);
    cycle->times[n] = period;
    cycle->values[n] = cycle->values[0];
}

/* Moves point k along the line to its neighbour, as far as time t. */
static void move_end(PwCycle *cycle, int k, int neighbour, double t) {
    const double share = (t - cycle->times[k]) / (cycle->times[neighbour] - cycle->times[k]);
    cycle->values[k] += share * cycle->values[neighbour] - share * cycle->values[k];
    cycle->times[k] = t;
}

/* Takes the rows from the last one at or before `from` to the first one at or after `to`. */
static bool take_rows(PwCycle *cycle, const PwSampleSet *samples, const PwCycleOptions *options,
                      const GArray *order, GError **error) {
    const PwTimedRow *rows = &g_array_index(order, PwTimedRow, 0);
    const int n = (int)order->len, column = options->column - 1;
    const double unit = options->time_unit != NULL ? options->time_unit->cgs : 1;
    const double start = scaled(rows[0].time, unit), end = scaled(rows[n - 1].time, unit);
    const double from = options->from != NULL ? *options->from : start;
    const double to = options->to != NULL ? *options->to : end;
    if ((options->from != NULL || options->to != NULL) && pw_cycle_clock(samples, options) < 0)
        return pw_samples_refuse(samples, -1, error, "the rows have no times to cut them by");
    if (!(start <= from && from < to && to <= end))
        return pw_samples_refuse(
            samples, -1, error,
            "the times run from %s to %s s, which holds no cycle from %s to %s s",
            pw_exact(start).text, pw_exact(end).text, pw_exact(from).text, pw_exact(to).text);
    for (int k = 0; k < n; k++) {
        if ((k + 1 < n && scaled(rows[k + 1].time, unit) <= from) ||
            (k > 0 && scaled(rows[k - 1].time, unit) >= to))
            continue;
        cycle->times[cycle->count] = scaled(rows[k].time, unit);
        cycle->values[cycle->count] = samples->columns[column].values[rows[k].row];
        if (isnan(cycle->values[cycle->count++]))
            return pw_samples_refuse_cell(samples, rows[k].row, column, error);
    }
    if (options->time_unit == NULL && options->period == 0 && end - start > PW_LONGEST_BEAT)
        tell(cycle->warnings,
             "The times have no unit. As seconds they span %s s, which is long for a heartbeat.",
             pw_rounded(end - start, 6).text);
    move_end(cycle, 0, 1, from);
    move_end(cycle, cycle->count - 1, cycle->count - 2, to);
    return true;
}

static void settle_times(PwCycle *cycle, const PwSampleSet *samples,
                         const PwCycleOptions *options) {
    if (options->period > 0 && !pw_cycle_has_times(samples, options) && options->from == NULL &&
        options->to == NULL) {
        spread_frames(cycle, options->period);
        return;
    }
    const double first = cycle->times[0], span = cycle->times[cycle->count - 1] - first;
    const double factor = options->period > 0 ? options->period / span : 1;
    for (int k = 0; k < cycle->count && (options->period > 0 || options->from != NULL); k++)
        cycle->times[k] = pw_round_to((cycle->times[k] - first) * factor, 12);
    const PwFileUnit *stated = samples->columns[pw_cycle_clock(samples, options)].unit;
    if (fabs(factor - 1) > 1e-9)
        tell(cycle->notes, "The times are stretched to the period of %s s.",
             pw_rounded(options->period, 6).text);
    else if (stated != NULL && options->time_unit != NULL && stated != options->time_unit)
        tell(cycle->warnings, "The file gives its times in %s, not %s.", stated->symbol,
             options->time_unit->symbol);
}

typedef struct {
    double mean, low, high;
} Extent;

static Extent measure(const PwCycle *cycle) {
    Extent extent = {0, cycle->values[0], cycle->values[0]};
    for (int k = 1; k < cycle->count; k++) {
        const double share = (cycle->times[k] - cycle->times[k - 1]) / cycle->period;
        extent.mean += share * (cycle->values[k] / 2 + cycle->values[k - 1] / 2);
        extent.low = fmin(extent.low, cycle->values[k]);
        extent.high = fmax(extent.high, cycle->values[k]);
    }
    if (fabs(extent.mean) < 1e-9 * (extent.high - extent.low)) /* its sign is that of rounding */
        extent.mean = 0;
    return extent;
}

static bool scale_values(PwCycle *cycle, const PwSampleSet *samples, const PwCycleOptions *options,
                         GError **error) {
    const double mean = measure(cycle).mean;
    const bool flip = mean < 0 && cycle->flow && !options->keep_sign;
    double factor = flip ? -1 : 1;
    if (options->mean != 0 && !(factor * mean / options->mean > 0))
        return pw_samples_refuse(
            samples, -1, error, "the mean is %s, which no positive factor makes %s",
            pw_rounded(factor * mean, 4).text, pw_rounded(options->mean, 6).text);
    if (flip)
        tell(cycle->notes,
             "The mean flow is negative, so the sign is flipped to make it an inflow.");
    if (options->mean != 0)
        factor = options->mean / mean;
    if (cycle->unit->measures == PW_MEASURES_VELOCITY) {
        factor *= options->area;
        tell(cycle->notes, "The velocity is taken as the mean over the case's section.");
    }
    for (int k = 0; k < cycle->count; k++) {
        cycle->values[k] = scaled(cycle->values[k], factor * cycle->unit->cgs) + 0.0; /* never −0 */
        if (!isfinite(cycle->values[k]) || !isfinite(cycle->times[k]) || !isfinite(cycle->period) ||
            (k > 0 && !(cycle->times[k] > cycle->times[k - 1])))
            return pw_samples_refuse(
                samples, -1, error,
                "the numbers are too large, or the times too close, to convert");
    }
    return true;
}

static void sum_up(PwCycle *cycle, const PwSampleSet *samples, const PwSampleColumn *column) {
    const Extent extent = measure(cycle);
    cycle->mean = extent.mean;
    cycle->peak = extent.mean < 0 ? extent.low : extent.high;
    const double jump = fabs(cycle->values[cycle->count - 1] - cycle->values[0]);
    if (jump > JUMP * (extent.high - extent.low))
        tell(cycle->warnings,
             "The cycle's ends differ, so it jumps by %s%% of its range at each repeat.",
             pw_rounded(100 * jump / (extent.high - extent.low), 2).text);
    if (column->unit != NULL && column->unit != cycle->unit)
        tell(cycle->warnings, "The file gives this column in %s, not %s.", column->unit->symbol,
             cycle->unit->symbol);
    else if (column->foreign_unit || (column->unit == NULL && column->named > PW_MEASURES_TIME &&
                                      column->named != cycle->unit->measures))
        tell(cycle->warnings, "The heading of \"%s\" suggests another unit than %s.", column->name,
             cycle->unit->symbol);
    if (samples->counts_line > 0)
        tell(cycle->notes, "Line %d counts the rows, and is passed over.", samples->counts_line);
}

PwCycle *pw_cycle_new(const PwSampleSet *samples, const PwCycleOptions *options, GError **error) {
    g_autoptr(GArray) order = pw_cycle_order(samples, options, error);
    if (order == NULL)
        return NULL;
    g_autoptr(PwCycle) cycle = g_new(PwCycle, 1);
    const bool flow = options->unit->measures != PW_MEASURES_PRESSURE;
    *cycle = (PwCycle){.unit = options->unit,
                       .flow = flow,
                       .shown = flow ? pw_file_unit("ml/s") : options->unit,
                       .times = g_new0(double, order->len + 1),
                       .values = g_new0(double, order->len + 1),
                       .notes = g_ptr_array_new_with_free_func(g_free),
                       .warnings = g_ptr_array_new_with_free_func(g_free)};
    if (!take_rows(cycle, samples, options, order, error))
        return NULL;
    settle_times(cycle, samples, options);
    cycle->period = cycle->times[cycle->count - 1] - cycle->times[0];
    if (!scale_values(cycle, samples, options, error))
        return NULL;
    sum_up(cycle, samples, &samples->columns[options->column - 1]);
    return g_steal_pointer(&cycle);
}

bool pw_cycle_apply(const PwCycle *cycle, PwCase *c, GError **error) {
    /* The keys of a pulse go back to their defaults, where they draw no warning. */
    PwInlet inlet = pw_case_defaults().physics.inlet;
    inlet.shape = PW_INLET_WAVEFORM;
    inlet.quantity = cycle->flow ? PW_INLET_FLOW : PW_INLET_PRESSURE;
    inlet.profile = c->physics.inlet.profile;
    inlet.fade_in = c->physics.inlet.fade_in;
    c->physics.inlet = inlet;
    return pw_parameter_set_table(pw_parameter_find("inlet.times", NULL), c, cycle->count,
                                  cycle->times, error) &&
           pw_parameter_set_table(pw_parameter_find("inlet.values", NULL), c, cycle->count,
                                  cycle->values, error);
}

const char *pw_cycle_misfit(const PwCycle *cycle, const PwCase *c) {
    if (cycle->flow && c->physics.geometry == PW_GEOMETRY_PLANE)
        return "This case is a plane channel, so each ml/s is taken as 1 cm²/s through its half.";
    const PwWindkessel *outlet = &c->physics.windkessel;
    if (cycle->flow && c->physics.outlet == PW_OUTLET_WINDKESSEL &&
        cycle->mean * (outlet->r1 + outlet->r2) > 300 * pw_file_unit("mmHg")->cgs)
        return "This flow would raise the case's mean pressure above 300 mmHg. Rescale its mean.";
    if (!cycle->flow && cycle->peak < c->physics.rest_pressure / 2)
        return "A pressure waveform is absolute, and this one stays far below the case's pressure "
               "at rest.";
    return NULL;
}

void pw_cycle_free(PwCycle *cycle) {
    if (cycle == NULL)
        return;
    g_free(cycle->times);
    g_free(cycle->values);
    g_ptr_array_unref(cycle->notes);
    g_ptr_array_unref(cycle->warnings);
    g_free(cycle);
}
