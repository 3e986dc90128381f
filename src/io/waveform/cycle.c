#include "io/waveform/cycle.h"

#include "base/text.h"
#include "case/parameters.h"

#include <math.h>

static const double LONGEST_BEAT = 10; /* s */
static const double JUMP = 0.01;       /* of the signal's range */

static bool check_cells(const PwSamples *samples, int k, GError **error) {
    const PwSampleColumn *column = &samples->columns[k];
    return column->fault == NULL || pw_samples_refuse(samples, column->fault_line, error,
                                                      "in column %d, %s", k + 1, column->fault);
}

/* The times, or else the frame numbers, or else −1. */
static int clock_column(PwRoles roles) {
    return roles.time >= 0 ? roles.time : roles.frames;
}

bool pw_cycle_check(const PwSamples *samples, GError **error) {
    const PwRoles roles = pw_find_roles(samples);
    const int clock = clock_column(roles);
    if (clock >= 0 && !check_cells(samples, clock, error))
        return false;
    const GArray *times = clock >= 0 ? samples->columns[clock].values : NULL;
    const guint fall = times != NULL ? pw_first_fall(times) : 0;
    if (fall > 0)
        return pw_samples_refuse(samples, g_array_index(samples->lines, int, fall), error,
                                 "the %s in column %d do not rise: %s follows %s",
                                 roles.time >= 0 ? "times" : "frame numbers", clock + 1,
                                 pw_exact(g_array_index(times, double, fall)).text,
                                 pw_exact(g_array_index(times, double, fall - 1)).text);
    /* A column of words beside a lone one of numbers is a signal that failed to read. */
    for (int k = 1; clock < 0 && samples->columns[0].numeric && k < samples->count; k++)
        if (!samples->columns[k].numeric && pw_first_fall(samples->columns[0].values) == 0)
            return check_cells(samples, k, error);
    const int obvious = pw_obvious_column(samples, roles);
    if (obvious >= 0)
        return check_cells(samples, obvious, error);
    g_autofree char *list = pw_list_columns(samples, roles);
    return *list != '\0' ||
           pw_samples_refuse(samples, 0, error, "no column holds a flow or a pressure");
}

/* Whole numbers over so long a span are unlikely to be seconds. */
static bool could_be_seconds(const PwSampleColumn *times) {
    const GArray *values = times->values;
    bool whole = true;
    for (guint k = 0; k < values->len; k++)
        whole &= g_array_index(values, double, k) == floor(g_array_index(values, double, k));
    const double span =
        g_array_index(values, double, values->len - 1) - g_array_index(values, double, 0);
    return !times->foreign_unit && !(whole && span > LONGEST_BEAT);
}

unsigned pw_cycle_complete(const PwSamples *samples, PwCycleOptions *options) {
    const PwRoles roles = pw_find_roles(samples);
    if (options->column == 0)
        options->column = pw_obvious_column(samples, roles) + 1;
    if (options->unit == NULL && options->column > 0)
        options->unit = pw_stated_unit(samples, roles, options->column - 1);
    if (options->time_unit == NULL)
        options->time_unit = pw_stated_time_unit(samples, roles);
    bool may_be_stated = false;
    for (int k = 0; options->column == 0 && k < samples->count; k++)
        may_be_stated |= pw_is_signal_column(samples, roles, k) && samples->columns[k].unit != NULL;
    unsigned needs = options->column == 0 ? PW_NEEDS_COLUMN : 0;
    if (options->unit == NULL && !may_be_stated)
        needs |= PW_NEEDS_UNIT;
    if (options->period > 0 || (options->time_unit != NULL && clock_column(roles) >= 0))
        return needs;
    if (roles.time < 0)
        return needs | PW_NEEDS_PERIOD;
    return could_be_seconds(&samples->columns[roles.time]) ? needs : needs | PW_NEEDS_TIME_UNIT;
}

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
static void time_frames(PwCycle *cycle, const GArray *frames, double period) {
    const int n = cycle->count++;
    const double first = frames != NULL ? g_array_index(frames, double, 0) : 0;
    const double span = frames != NULL ? g_array_index(frames, double, n - 1) - first : n - 1;
    for (int k = 0; k < n; k++) {
        const double place = frames != NULL ? g_array_index(frames, double, k) - first : k;
        cycle->times[k] = pw_round_to(place / span * (n - 1) / n * period, 15);
    }
    cycle->times[n] = period;
    cycle->values[n] = cycle->values[0];
}

static void time_rows(PwCycle *cycle, const PwSamples *samples, const PwCycleOptions *options) {
    const PwRoles roles = pw_find_roles(samples);
    const GArray *clock =
        clock_column(roles) >= 0 ? samples->columns[clock_column(roles)].values : NULL;
    if (clock == NULL || (roles.time < 0 && options->period > 0)) {
        time_frames(cycle, clock, options->period);
        return;
    }
    const double first = g_array_index(clock, double, 0),
                 span = g_array_index(clock, double, cycle->count - 1) - first;
    const double unit = options->time_unit != NULL ? options->time_unit->cgs : 1;
    const double factor = options->period > 0 ? options->period / span : unit;
    for (int k = 0; k < cycle->count; k++)
        cycle->times[k] =
            scaled(g_array_index(clock, double, k) - (options->period > 0 ? first : 0), factor);
    const PwFileUnit *stated = pw_stated_time_unit(samples, roles);
    if (options->period > 0 && fabs(factor / unit - 1) > 1e-9)
        tell(cycle->notes, "The times are stretched to the period of %s s.",
             pw_rounded(options->period, 6).text);
    else if (options->time_unit == NULL && span > LONGEST_BEAT)
        tell(cycle->warnings,
             "The times have no unit. As seconds they make a period of %s s, which is long for a "
             "heartbeat.",
             pw_rounded(span, 6).text);
    else if (stated != NULL && stated != options->time_unit)
        tell(cycle->warnings, "The file gives its times in %s, not %s.", stated->symbol,
             options->time_unit != NULL ? options->time_unit->symbol : "s");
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

static bool scale_values(PwCycle *cycle, const PwSamples *samples, const PwCycleOptions *options,
                         GError **error) {
    const double mean = measure(cycle).mean;
    const bool flip = mean < 0 && cycle->unit->measures == PW_MEASURES_FLOW && !options->keep_sign;
    double factor = flip ? -1 : 1;
    if (options->mean != 0 && !(factor * mean / options->mean > 0))
        return pw_samples_refuse(
            samples, 0, error, "the mean is %s, which no positive factor makes %s",
            pw_rounded(factor * mean, 4).text, pw_rounded(options->mean, 6).text);
    if (flip)
        tell(cycle->notes,
             "The mean flow is negative, so the sign is flipped to make it an inflow.");
    if (options->mean != 0)
        factor = options->mean / mean;
    for (int k = 0; k < cycle->count; k++) {
        cycle->values[k] = scaled(cycle->values[k], factor * cycle->unit->cgs) + 0.0; /* never −0 */
        if (!isfinite(cycle->values[k]) || !isfinite(cycle->times[k]) || !isfinite(cycle->period) ||
            (k > 0 && !(cycle->times[k] > cycle->times[k - 1])))
            return pw_samples_refuse(
                samples, g_array_index(samples->lines, int, MIN((guint)k, samples->lines->len - 1)),
                error, "the numbers are too large, or the times too close, to convert");
    }
    return true;
}

static void sum_up(PwCycle *cycle, const PwSamples *samples, int column) {
    const Extent extent = measure(cycle);
    cycle->mean = extent.mean;
    cycle->peak = extent.mean < 0 ? extent.low : extent.high;
    const double first = cycle->values[0], last = cycle->values[cycle->count - 1];
    if (fabs(last - first) > JUMP * (extent.high - extent.low))
        tell(cycle->warnings,
             "The cycle ends at %s but starts at %s, so it jumps by %s%% of its range at each "
             "repeat.",
             pw_rounded(last / cycle->unit->cgs, 4).text,
             pw_rounded(first / cycle->unit->cgs, 4).text,
             pw_rounded(100 * fabs(last - first) / (extent.high - extent.low), 2).text);
    const PwFileUnit *stated = pw_stated_unit(samples, pw_find_roles(samples), column);
    if (stated != NULL && stated != cycle->unit)
        tell(cycle->warnings, "The file gives this column in %s, not %s.", stated->symbol,
             cycle->unit->symbol);
    if (samples->counts_line > 0)
        tell(cycle->notes, "Line %d counts the rows, and is passed over.", samples->counts_line);
}

PwCycle *pw_cycle_new(const PwSamples *samples, const PwCycleOptions *options, GError **error) {
    if (!check_cells(samples, options->column - 1, error))
        return NULL;
    const GArray *values = samples->columns[options->column - 1].values;
    g_autoptr(PwCycle) cycle = g_new(PwCycle, 1);
    *cycle = (PwCycle){.unit = options->unit,
                       .count = (int)values->len,
                       .times = g_new0(double, values->len + 1),
                       .values = g_new0(double, values->len + 1),
                       .notes = g_ptr_array_new_with_free_func(g_free),
                       .warnings = g_ptr_array_new_with_free_func(g_free)};
    for (guint k = 0; k < values->len; k++)
        cycle->values[k] = g_array_index(values, double, k);
    time_rows(cycle, samples, options);
    cycle->period = cycle->times[cycle->count - 1] - cycle->times[0];
    if (!scale_values(cycle, samples, options, error))
        return NULL;
    sum_up(cycle, samples, options->column - 1);
    return g_steal_pointer(&cycle);
}

const PwFileUnit *pw_cycle_shown_unit(const PwCycle *cycle) {
    return cycle->unit->measures == PW_MEASURES_FLOW ? pw_file_unit("ml/s") : cycle->unit;
}

bool pw_cycle_apply(const PwCycle *cycle, PwCase *c, GError **error) {
    /* The keys of a pulse go back to their defaults, where they draw no warning. */
    PwInlet inlet = pw_case_defaults().physics.inlet;
    inlet.shape = PW_INLET_WAVEFORM;
    inlet.quantity = cycle->unit->measures == PW_MEASURES_FLOW ? PW_INLET_FLOW : PW_INLET_PRESSURE;
    inlet.fade_in = c->physics.inlet.fade_in;
    c->physics.inlet = inlet;
    return pw_parameter_set_table(pw_parameter_find("inlet.times", NULL), c, cycle->count,
                                  cycle->times, error) &&
           pw_parameter_set_table(pw_parameter_find("inlet.values", NULL), c, cycle->count,
                                  cycle->values, error);
}

const char *pw_cycle_misfit(const PwCycle *cycle, const PwCase *c) {
    const bool flow = cycle->unit->measures == PW_MEASURES_FLOW;
    if (flow && c->physics.geometry == PW_GEOMETRY_PLANE)
        return "This case is a plane channel, so each ml/s is taken as 1 cm²/s through its half.";
    const PwWindkessel *outlet = &c->physics.windkessel;
    if (flow && c->physics.outlet == PW_OUTLET_WINDKESSEL &&
        cycle->mean * (outlet->r1 + outlet->r2) > 300 * pw_file_unit("mmHg")->cgs)
        return "This flow would raise the case's mean pressure above 300 mmHg. Rescale its mean.";
    if (!flow && cycle->peak < c->physics.rest_pressure / 2)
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
