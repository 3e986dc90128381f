#include "base/text.h"
#include "case/parameters.h"
#include "cli/command.h"
#include "io/case/case_file.h"
#include "io/waveform/cycle.h"

#include <math.h>
#include <string.h>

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

static bool read_number(const char *flag, const char *text, double *value, GError **error) {
    return text == NULL || (pw_parse_number(text, value) && isfinite(*value)) ||
           pw_refuse(error, "%s %s: expected a number, as in 0.85", flag, text);
}

/* `cut` is the room for --from and --to. */
static bool read_options(const PwOptions *options, PwCycleOptions *wanted, double cut[2],
                         GError **error) {
    *wanted = (PwCycleOptions){.keep_sign = options->keep_sign,
                               .sort = options->sort,
                               .from = options->from != NULL ? &cut[0] : NULL,
                               .to = options->to != NULL ? &cut[1] : NULL};
    return read_number("--period", options->period, &wanted->period, error) &&
           read_number("--mean", options->mean, &wanted->mean, error) &&
           read_number("--from", options->from, &cut[0], error) &&
           read_number("--to", options->to, &cut[1], error) &&
           (options->period == NULL || wanted->period > 0 ||
            pw_refuse(error, "--period must be positive")) &&
           (options->mean == NULL || wanted->mean != 0 ||
            pw_refuse(error, "--mean must not be 0")) &&
           read_unit("--unit", options->unit, false, &wanted->unit, error) &&
           read_unit("--time-unit", options->time_unit, true, &wanted->time_unit, error);
}

/* Those that could be the signal, or all if `wanted` is NULL: 2 "Q", 3 "Qmls". */
static char *list_columns(const PwSampleSet *samples, const PwCycleOptions *wanted) {
    GString *list = g_string_new(NULL);
    for (int k = 0; k < samples->count && list->len < 300; k++) {
        if (wanted != NULL && !pw_cycle_may_take(samples, wanted, k))
            continue;
        g_string_append_printf(list, "%s%d", list->len > 0 ? ", " : "", k + 1);
        if (*samples->columns[k].name != '\0')
            g_string_append_printf(list, " \"%s\"", samples->columns[k].name);
    }
    return g_string_free(list, FALSE);
}

/* By its name or its number from 1. With `signal`, it must be one that those options may take. */
static bool find_column(const PwSampleSet *samples, const PwCycleOptions *signal, const char *text,
                        int *column, GError **error) {
    g_autofree char *name = g_strstrip(pw_one_line(text, 200));
    g_autofree char *folded = g_utf8_casefold(name, -1), *list = list_columns(samples, signal);
    guint64 found = 0;
    int best = 0, ties = 0;
    for (int k = 0; k < samples->count && *name != '\0'; k++) {
        /* The very name is best, then another letter case, then the name without its unit. */
        g_autofree char *whole = g_utf8_casefold(samples->columns[k].name, -1);
        g_autofree char *bare = g_strchomp(g_strndup(whole, strcspn(whole, "([")));
        const int score = g_str_equal(whole, folded)
                              ? 2 + g_str_equal(samples->columns[k].name, name)
                              : g_str_equal(bare, folded);
        ties = score > best ? 0 : ties + (score == best && score > 0);
        found = score > best ? (guint64)k + 1 : found;
        best = MAX(best, score);
    }
    if (found == 0)
        g_ascii_string_to_unsigned(name, 10, 1, (guint64)samples->count, &found, NULL);
    *column = (int)found;
    /* A column of words is refused later, with the line of the first. */
    if (found > 0 && ties == 0 &&
        (signal == NULL || pw_cycle_may_take(samples, signal, *column - 1) ||
         samples->columns[found - 1].role == PW_ROLE_WORDS))
        return true;
    const char *problem = found == 0 ? "is not there" : "holds no flow or pressure";
    return pw_samples_refuse(samples, -1, error, "the column \"%s\" %s; choose from %s", name,
                             ties > 0 ? "is there more than once" : problem, list);
}

/* Names every missing option at once. */
static void refuse_needs(const PwSampleSet *samples, const PwCycleOptions *wanted, unsigned needs,
                         GError **error) {
    g_autofree char *columns = list_columns(samples, wanted);
    g_autofree char *units = pw_file_unit_names(false), *time_units = pw_file_unit_names(true);
    g_autoptr(GString) text = g_string_new(NULL);
    if (needs & PW_NEEDS_TIMES)
        g_string_append_printf(
            text, "; if those are not the times, give --time-column (a name, a number or none)%s",
            wanted->sort ? "" : ", or if the rows are out of order, --sort");
    if (needs & PW_NEEDS_COLUMN)
        g_string_append_printf(text, "; several columns could be the inlet, so give --column (%s)",
                               columns);
    if (needs & PW_NEEDS_UNIT)
        g_string_append_printf(text, "; no known unit is stated, so give --unit (%s)", units);
    if (needs & PW_NEEDS_TIME_UNIT)
        g_string_append_printf(
            text, "; the times do not look like seconds, so give --time-unit (%s)%s", time_units,
            wanted->from == NULL && wanted->to == NULL ? " or --period" : "");
    if (needs & PW_NEEDS_PERIOD)
        g_string_append(
            text,
            "; no column is known to hold times, so give --period in seconds, or --time-column");
    g_autoptr(GError) fault = NULL;
    g_autoptr(GArray) order = pw_cycle_order(samples, wanted, &fault);
    if (order == NULL)
        pw_refuse(error, "%s%s", fault->message, text->str);
    else
        pw_samples_refuse(samples, -1, error, "%s", text->str + 2);
}

static PwCycle *read_cycle(const PwOptions *options, double area, GError **error) {
    PwCycleOptions wanted;
    double cut[2] = {0};
    g_autoptr(PwSampleSet) samples =
        read_options(options, &wanted, cut, error) ? pw_samples_open(options->file, error) : NULL;
    if (samples == NULL)
        return NULL;
    wanted.area = area;
    if (g_strcmp0(options->time_column, "none") == 0)
        wanted.time_column = PW_NO_TIMES;
    else if (options->time_column != NULL &&
             !find_column(samples, NULL, options->time_column, &wanted.time_column, error))
        return NULL;
    if (options->column != NULL &&
        !find_column(samples, &wanted, options->column, &wanted.column, error))
        return NULL;
    const unsigned needs = pw_cycle_complete(samples, &wanted);
    if (needs == 0)
        return pw_cycle_new(samples, &wanted, error);
    refuse_needs(samples, &wanted, needs, error);
    return NULL;
}

static void report(const PwCycle *cycle, const PwCase *c) {
    const PwFileUnit *unit = cycle->shown;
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
    g_autoptr(PwSource) source =
        pw_open_base_case(&(PwOptions){.case_name = options->case_name}, "carotid", error);
    if (source == NULL)
        return false;
    /* A velocity needs the section as --set will leave it. Faults in --set are told below. */
    PwCase resized = source->settings;
    for (char **set = options->set; set != NULL && *set != NULL; set++)
        pw_case_assign(&resized, *set, NULL);
    g_autoptr(PwCycle) cycle = read_cycle(options, pw_section_area(&resized.physics), error);
    if (cycle == NULL)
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
