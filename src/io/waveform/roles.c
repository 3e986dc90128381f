#include "io/waveform/roles.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

static bool named(const PwSampleColumn *column, const char *pattern) {
    return g_regex_match_simple(pattern, column->name, G_REGEX_CASELESS, 0);
}

static bool says_signal(const PwSampleColumn *column) {
    if (column->unit != NULL)
        return column->unit->measures != PW_MEASURES_TIME;
    return named(column, "^(q|p|flow|pressure|velocity)(?![a-z])");
}

static bool says_time(const PwSampleColumn *column) {
    return !says_signal(column) &&
           (column->unit != NULL ||
            named(column, "^(t|times?|zeit|temps|tempo|tiempo)(?![a-z])|time$"));
}

static bool says_frames(const PwSampleColumn *column) {
    return named(column, "^(frame|phase|index|image|sample|row|step|no|nr)s?(?![a-z])");
}

static bool counts_rows(const PwSampleColumn *column) {
    const GArray *values = column->values;
    for (guint k = 0; k < values->len; k++)
        if (g_array_index(values, double, k) != floor(g_array_index(values, double, 0)) + k)
            return false;
    return values->len > 2 && column->fault == NULL;
}

guint pw_first_fall(const GArray *values) {
    for (guint k = 1; k < values->len; k++)
        if (!(g_array_index(values, double, k) > g_array_index(values, double, k - 1)))
            return k;
    return 0;
}

/* All but a few steps go up, so that times with a slip in them are still known for times. */
static bool mostly_rises(const GArray *values) {
    guint falls = 0;
    for (guint k = 1; k < values->len; k++)
        falls += !(g_array_index(values, double, k) > g_array_index(values, double, k - 1));
    return 10 * falls < values->len || (falls == 1 && values->len > 3);
}

static int next_numeric(const PwSamples *samples, int after) {
    for (int k = after + 1; k < samples->count; k++)
        if (samples->columns[k].numeric)
            return k;
    return -1;
}

/* A column that is named for the times, but holds something other than numbers. */
static int unread_times(const PwSamples *samples) {
    for (int k = 0; k < samples->count; k++)
        if (!samples->columns[k].numeric && says_time(&samples->columns[k]))
            return k;
    return -1;
}

/* The first column, or a later one that counts the rows if the first cannot be times. */
static int find_frames(const PwSamples *samples, int first) {
    const PwSampleColumn *leading = &samples->columns[first];
    if (!says_signal(leading) && (counts_rows(leading) || says_frames(leading)))
        return first;
    for (int k = first; k >= 0 && !mostly_rises(leading->values); k = next_numeric(samples, k))
        if (counts_rows(&samples->columns[k]) && !says_signal(&samples->columns[k]) &&
            !says_time(&samples->columns[k]) && *leading->name != '\0')
            return k;
    return -1;
}

PwRoles pw_find_roles(const PwSamples *samples) {
    PwRoles roles = {-1, -1};
    const int first = next_numeric(samples, -1), second = next_numeric(samples, first);
    if (second < 0)
        return (PwRoles){unread_times(samples), -1};
    const PwSampleColumn *leading = &samples->columns[first], *next = &samples->columns[second];
    /* No cycle rises throughout. This comes before names, which may be the words of a title. */
    if (leading->unit == NULL && !counts_rows(leading) && !says_frames(leading) &&
        leading->values->len > 2 && pw_first_fall(leading->values) == 0 &&
        next_numeric(samples, second) < 0 && !mostly_rises(next->values))
        return (PwRoles){first, -1};
    for (int k = first; k >= 0 && roles.time < 0; k = next_numeric(samples, k))
        if (says_time(&samples->columns[k]) &&
            (samples->columns[k].unit != NULL || !says_frames(&samples->columns[k])))
            roles.time = k;
    if (roles.time == first)
        return roles;
    roles.frames = find_frames(samples, first);
    if (roles.time < 0 && roles.frames < 0)
        roles.time = unread_times(samples);
    if (roles.time < 0 && roles.frames < 0 && !says_signal(leading))
        roles.time = first;
    if (roles.time < 0 && roles.frames == first && next_numeric(samples, second) >= 0 &&
        !says_signal(next) && !says_frames(next) && mostly_rises(next->values))
        roles.time = second;
    return roles;
}

bool pw_is_signal_column(const PwSamples *samples, PwRoles roles, int column) {
    const PwSampleColumn *c = &samples->columns[column];
    return c->numeric && column != roles.time && column != roles.frames &&
           (c->unit == NULL || c->unit->measures != PW_MEASURES_TIME);
}

/* How many columns of signal there are, and the last of them. */
static int count_signals(const PwSamples *samples, PwRoles roles, bool foreign_too, int *last) {
    int count = 0;
    for (int k = 0; k < samples->count; k++) {
        if (pw_is_signal_column(samples, roles, k) &&
            (foreign_too || !samples->columns[k].foreign_unit)) {
            count++;
            *last = k;
        }
    }
    return count;
}

int pw_obvious_column(const PwSamples *samples, PwRoles roles) {
    int last = -1;
    if (count_signals(samples, roles, true, &last) == 1 ||
        (count_signals(samples, roles, false, &last) == 1 && samples->columns[last].unit != NULL))
        return last;
    return -1;
}

const PwFileUnit *pw_stated_unit(const PwSamples *samples, PwRoles roles, int column) {
    const PwSampleColumn *c = &samples->columns[column];
    int last = -1;
    if (c->unit != NULL || c->foreign_unit)
        return c->unit;
    /* A comment cannot say which of several columns it means, nor outweigh a name. */
    const PwFileUnit *noted =
        count_signals(samples, roles, true, &last) == 1 ? samples->noted_value : NULL;
    const bool flow = noted != NULL && noted->measures == PW_MEASURES_FLOW;
    return named(c, flow ? "^(p|pressure|velocity)(?![a-z])" : "^(q|flow|velocity)(?![a-z])")
               ? NULL
               : noted;
}

const PwFileUnit *pw_stated_time_unit(const PwSamples *samples, PwRoles roles) {
    if (roles.time < 0)
        return roles.frames >= 0 && !says_frames(&samples->columns[roles.frames]) &&
                       pw_obvious_column(samples, roles) >= 0
                   ? samples->noted_time
                   : NULL;
    const PwSampleColumn *c = &samples->columns[roles.time];
    return c->unit != NULL || c->foreign_unit ? c->unit : samples->noted_time;
}

char *pw_list_columns(const PwSamples *samples, PwRoles roles) {
    GString *list = g_string_new(NULL);
    for (int k = 0; k < samples->count && list->len < 300; k++) {
        if (!pw_is_signal_column(samples, roles, k))
            continue;
        g_string_append_printf(list, "%s%d", list->len > 0 ? ", " : "", k + 1);
        if (*samples->columns[k].name != '\0')
            g_string_append_printf(list, " \"%s\"", samples->columns[k].name);
    }
    return g_string_free(list, FALSE);
}

/* 3 for the very name, 2 in another letter case, 1 without its unit, else 0. */
static int likeness(const char *name, const char *text) {
    g_autofree char *whole = g_utf8_casefold(name, -1), *wanted = g_utf8_casefold(text, -1);
    g_autofree char *bare = g_strchomp(g_strndup(whole, strcspn(whole, "([")));
    return *text == '\0' ? 0
                         : g_str_equal(name, text) + g_str_equal(whole, wanted) +
                               (g_str_equal(whole, wanted) || g_str_equal(bare, wanted));
}

int pw_find_column(const PwSamples *samples, PwRoles roles, const char *text, GError **error) {
    g_autofree char *wanted = g_strstrip(pw_one_line(text, 200)),
                    *list = pw_list_columns(samples, roles);
    guint64 number = 0;
    int found = -1, best = 0, ties = 0;
    for (int k = 0; k < samples->count; k++) {
        const int score = likeness(samples->columns[k].name, wanted);
        ties = score > best ? 0 : ties + (score == best && score > 0);
        found = score > best ? k : found;
        best = MAX(best, score);
    }
    if (found < 0 &&
        g_ascii_string_to_unsigned(wanted, 10, 1, (guint64)samples->count, &number, NULL))
        found = (int)number - 1;
    /* A column of words is refused later, with the line of the first. */
    if (found >= 0 && ties == 0 &&
        (pw_is_signal_column(samples, roles, found) || samples->columns[found].fault != NULL))
        return found;
    const char *problem = found < 0 ? "is not there" : "holds no flow or pressure";
    pw_samples_refuse(samples, 0, error, "the column \"%s\" %s; choose from %s", wanted,
                      ties > 0 ? "is there more than once" : problem, list);
    return -1;
}
