#include "base/text.h"
#include "cli/command.h"
#include "io/case/case_file.h"
#include "io/waveform/cycle.h"

#include <math.h>

static bool read_unit(const char *flag, const char *text, bool time, const PwFileUnit **unit,
                      GError **error) {
    if (text == NULL)
        return true;
    *unit = pw_file_unit(text);
    if (*unit != NULL && ((*unit)->measures == PW_MEASURES_TIME) == time)
        return true;
    g_autofree char *names = pw_file_unit_names(time);
    return pw_refuse(error, "%s %s: expected one of %s", flag, text, names);
}

static bool read_options(const PwOptions *options, PwCycleOptions *wanted, GError **error) {
    *wanted = (PwCycleOptions){.keep_sign = options->keep_sign};
    if (options->period != NULL && !(pw_parse_number(options->period, &wanted->period) &&
                                     wanted->period > 0 && isfinite(wanted->period)))
        return pw_refuse(error, "--period %s: expected a positive number of seconds, as in 0.85",
                         options->period);
    if (options->mean != NULL && !(pw_parse_number(options->mean, &wanted->mean) &&
                                   wanted->mean != 0 && isfinite(wanted->mean)))
        return pw_refuse(error, "--mean %s: expected a number other than 0, as in 6.5",
                         options->mean);
    return read_unit("--unit", options->unit, false, &wanted->unit, error) &&
           read_unit("--time-unit", options->time_unit, true, &wanted->time_unit, error);
}

/* Names every missing option at once. */
static void refuse_needs(const PwSamples *samples, unsigned needs, GError **error) {
    g_autofree char *columns = pw_list_columns(samples, pw_find_roles(samples));
    g_autofree char *units = pw_file_unit_names(false), *time_units = pw_file_unit_names(true);
    g_autoptr(GString) text = g_string_new(NULL);
    if (needs & PW_NEEDS_COLUMN)
        g_string_append_printf(text, "; several columns could be the inlet, so give --column (%s)",
                               columns);
    if (needs & PW_NEEDS_UNIT)
        g_string_append_printf(text, "; no known unit is stated, so give --unit (%s)", units);
    if (needs & PW_NEEDS_TIME_UNIT)
        g_string_append_printf(
            text, "; the times do not look like seconds, so give --time-unit (%s) or --period",
            time_units);
    if (needs & PW_NEEDS_PERIOD)
        g_string_append(text, "; the rows have no times, so give --period in seconds");
    if ((needs & PW_NEEDS_PERIOD) && pw_find_roles(samples).frames >= 0)
        g_string_append(text, ", or --time-unit if the numbers that count them are times");
    pw_samples_refuse(samples, 0, error, "%s", text->str + 2);
}

static PwCycle *read_cycle(const PwOptions *options, GError **error) {
    PwCycleOptions wanted;
    g_autoptr(PwSamples) samples =
        read_options(options, &wanted, error) ? pw_samples_open(options->file, error) : NULL;
    if (samples == NULL || !pw_cycle_check(samples, error))
        return NULL;
    if (options->column != NULL)
        wanted.column = pw_find_column(samples, pw_find_roles(samples), options->column, error) + 1;
    if (options->column != NULL && wanted.column == 0)
        return NULL;
    const unsigned needs = pw_cycle_complete(samples, &wanted);
    if (needs == 0)
        return pw_cycle_new(samples, &wanted, error);
    refuse_needs(samples, needs, error);
    return NULL;
}

static void report(const PwCycle *cycle, const PwCase *c) {
    const PwFileUnit *unit = pw_cycle_shown_unit(cycle);
    pw_say("%d points: period %s s, mean %s %s, peak %s %s", cycle->count,
           pw_rounded(cycle->period, 4).text, pw_rounded(cycle->mean / unit->cgs, 4).text,
           unit->name, pw_rounded(cycle->peak / unit->cgs, 4).text, unit->name);
    for (guint k = 0; k < cycle->notes->len; k++)
        pw_say("note: %s", (const char *)cycle->notes->pdata[k]);
    for (guint k = 0; k < cycle->warnings->len; k++)
        pw_say("warning: %s", (const char *)cycle->warnings->pdata[k]);
    const char *misfit = pw_cycle_misfit(cycle, c);
    if (misfit != NULL)
        pw_say("warning: %s", misfit);
    if (c->end < cycle->period * (1 - 1e-9))
        pw_say("warning: time.end is %s s, which is less than one period.",
               pw_rounded(c->end, 6).text);
}

bool pw_command_import(const PwOptions *options, GError **error) {
    g_autoptr(PwCycle) cycle = read_cycle(options, error);
    g_autoptr(PwSource) source =
        cycle != NULL
            ? pw_open_base_case(&(PwOptions){.case_name = options->case_name}, "carotid", error)
            : NULL;
    if (source == NULL)
        return false;
    /* Only the case is printed, so a checkpoint's state binds nothing. */
    g_clear_pointer(&source->state, pw_state_free);
    g_clear_pointer(&source->chosen, g_ptr_array_unref);
    if (!pw_cycle_apply(cycle, &source->settings, error) ||
        !pw_source_assign(source, options->set, error))
        return false;
    g_autofree char *text = pw_case_write(&source->settings);
    pw_print("%s", text);
    report(cycle, &source->settings);
    pw_say_source_warnings(source);
    return true;
}
