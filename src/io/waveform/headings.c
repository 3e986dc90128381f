#include "io/waveform/table_private.h"

#include "base/text.h"

#include <string.h>

enum { READ_LINES = 100, LONGEST_LINE = 16000 };

static PwMeasures what_name_says(const char *name) {
    static const char *const patterns[] = {
        [PW_MEASURES_TIME] =
            "^(t|times?|zeit|temps|tempo|tiempo)(?![a-z])|time$|^time(stamp|m?s|min)",
        [PW_MEASURES_FLOW] = "^(q|flow)(?![a-z])",
        [PW_MEASURES_PRESSURE] = "^(p|pressure)(?![a-z])",
        [PW_MEASURES_VELOCITY] = "^(vel|velocity|speed)(?![a-z])"};
    PwMeasures measures = PW_MEASURES_VELOCITY;
    while (measures != PW_MEASURES_UNKNOWN && !pw_matches(patterns[measures], name))
        measures--;
    return measures;
}

/* PA is the pulmonary artery, except after a pressure that is in capitals too. */
static const PwFileUnit *stated_unit(const char *text, const char *heading) {
    const bool artery = strstr(text, "PA") != NULL && !pw_matches("kpa", text) &&
                        !pw_matches("(?-i)^P(RESSURE)?[ _(\\[/]+PA\\W*$", heading);
    return artery ? NULL : pw_file_unit(text);
}

/* As in "Flow (ml/s)", "flow_ml_s", "t/ms", "TimeMin" or "p in kPa". A factor, as in "1e-6 m3/s",
 * makes it another unit. Pa alone is a name for the arterial pressure. */
static void take_unit_from_name(PwSampleColumn *column) {
    const char *name = column->name, *slash = strchr(name, '/');
    column->foreign_unit = pw_matches("[x×*] ?10|(^|[ (\\[])(1e|10(00|[-−⁻^*³⁶]))", name);
    if (column->foreign_unit)
        return;
    for (const char *at = name; (at = strpbrk(at, "([")) != NULL && column->unit == NULL; at++) {
        g_autofree char *inside = g_strndup(at + 1, strcspn(at + 1, ")]"));
        column->unit = stated_unit(inside, name);
        column->foreign_unit = column->unit == NULL;
    }
    if (column->unit != NULL || column->foreign_unit)
        return;
    if (pw_matches("^(?!pa$|h$)", name))
        column->unit = stated_unit(name + (pw_matches("^time..", name) ? 4 : 0), name);
    for (const char *at = name;
         *at != '\0' && column->unit == NULL && (slash == NULL || at <= slash); at++)
        if (strchr(" _,:./-", *at) != NULL)
            column->unit = stated_unit(at + 1, name);
    column->foreign_unit =
        column->unit == NULL && pw_matches("[ _/.](days?|[cn]s|pct|percent|deg|%)$", name);
}

/* Names that have spaces in them end at a wider gap, or at their units. */
static GPtrArray *split_spaced(const char *text, const char *gap) {
    g_autoptr(GRegex) regex = g_regex_new(gap, 0, 0, NULL);
    g_autofree char *tabbed = g_regex_replace_literal(regex, text, -1, 0, "\t", 0, NULL);
    GPtrArray *cells = pw_split_cells(tabbed != NULL ? tabbed : "", '\t');
    for (guint k = cells->len; k-- > 0;)
        if (*(const char *)cells->pdata[k] == '\0')
            g_ptr_array_remove_index(cells, k);
    return cells;
}

/* A cell for each column, or NULL if the line does not divide so. */
static GPtrArray *split_heading(const char *text, const PwTableLayout *layout) {
    static const char *const gaps[] = {"[,;]", "\\s{2,}", "(?<=[)\\]])\\s+", "\\s+(?![\\s(\\[])"};
    const guint width = (guint)layout->width;
    g_autoptr(GPtrArray) own = pw_split_cells(text, layout->separator);
    while (own->len > width && *(const char *)own->pdata[own->len - 1] == '\0')
        g_ptr_array_remove_index(own, own->len - 1);
    if (own->len + 1 == width && !layout->numeric[width - 1]) /* the rows end in a separator */
        g_ptr_array_add(own, g_strdup(""));
    if (own->len == width && layout->separator != ' ')
        return g_steal_pointer(&own);
    for (gsize k = 0; k < G_N_ELEMENTS(gaps); k++) {
        g_autoptr(GPtrArray) cells = split_spaced(text, gaps[k]);
        if (cells->len == width)
            return g_steal_pointer(&cells);
    }
    if (own->len + 1 == width && own->len > 1 && *text == '"') /* R leaves its row names unnamed */
        g_ptr_array_insert(own, 0, g_strdup(""));
    return own->len == width && *text == '"' ? g_steal_pointer(&own) : NULL;
}

/* It names no quantity, and has a unit of ours or else stands under a row that names the time. */
static bool is_unit_row(const GPtrArray *cells, const GPtrArray *above) {
    bool known = false;
    for (guint k = 0; k < cells->len; k++) {
        if (what_name_says(cells->pdata[k]) != PW_MEASURES_UNKNOWN ||
            pw_matches("^x$", cells->pdata[k]))
            return false;
        known |= pw_file_unit(cells->pdata[k]) != NULL ||
                 (above != NULL && what_name_says(above->pdata[k]) == PW_MEASURES_TIME);
    }
    return known;
}

/* As in "time in ms", "flow (ml/s)" or "units: mmHg", but not "period (ms): 800". NULL unless all
 * that are stated agree. */
static const PwFileUnit *noted_unit(const char *text, bool time) {
    g_autofree char *pattern = g_strdup_printf(
        "\\b(?:%s|units?)[ \\t:=(\\[]+(?=(mm Hg|[^\\s,;:)\\]]++)(?![)\\] \\t:=]*[-+]?\\.?[0-9]))",
        time ? "(?:t|times?)(?: is| are)?(?: in)?" : "in|q|p|flow|rate|pressure|velocity");
    g_auto(GStrv) parts = g_regex_split_simple(pattern, text, G_REGEX_CASELESS, 0);
    const PwFileUnit *noted = NULL;
    for (guint k = 1, count = g_strv_length(parts); k < count; k += 2) {
        const PwFileUnit *unit = stated_unit(parts[k], "");
        if (unit == NULL || (unit->measures == PW_MEASURES_TIME) != time)
            continue;
        if (noted != NULL && noted != unit)
            return NULL;
        noted = unit;
    }
    return noted;
}

/* A row of units with no names above it gives the names too. */
static void take_heading(PwSampleColumn *column, const char *name, const char *unit) {
    column->name = pw_one_line(pw_cell_number(name).valid ? "" : name, 200);
    column->named = what_name_says(column->name);
    column->unit = pw_file_unit(unit);
    column->foreign_unit = column->unit == NULL && name != unit && pw_matches("[a-z%]", unit);
    if (column->unit == NULL && !column->foreign_unit)
        take_unit_from_name(column);
}

void pw_read_headings(PwSampleSet *samples, const GArray *lines, const PwTableLayout *layout) {
    g_autoptr(GPtrArray) headings =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GString) notes = g_string_new(NULL);
    bool plain = false;
    for (guint k = layout->first; k-- > 0 && layout->first - k <= READ_LINES;) {
        const char *line = g_array_index(lines, PwLine, k).text, *comment = pw_comment_text(line);
        const char *text = comment != NULL ? comment : line;
        if (strlen(text) > LONGEST_LINE || !pw_matches("[\\p{L}0-9]", text))
            continue;
        g_string_append_printf(notes, "%s\n", text);
        /* A sentence in a comment can have as many words as there are columns, by chance. */
        const bool prose =
            comment != NULL && (plain || pw_matches("[:=]|\\s[-+]?[0-9.]+(\\s|$)", text));
        GPtrArray *cells = prose ? NULL : split_heading(text, layout);
        if (cells != NULL && comment == NULL && !plain && headings->len > 0 &&
            !is_unit_row(headings->pdata[0], NULL))
            g_ptr_array_set_size(headings, 0); /* a header outweighs the comments below it */
        if (cells != NULL)
            g_ptr_array_add(headings, cells);
        plain |= comment == NULL;
    }
    const GPtrArray *nearest = headings->len > 0 ? headings->pdata[0] : NULL;
    const GPtrArray *above = headings->len > 1 ? headings->pdata[1] : NULL;
    const bool units = nearest != NULL && is_unit_row(nearest, above);
    const GPtrArray *names = units && above != NULL ? above : nearest;
    for (int k = 0; k < samples->count; k++)
        take_heading(&samples->columns[k], names != NULL ? names->pdata[k] : "",
                     units ? nearest->pdata[k] : "");
    samples->noted_time = noted_unit(notes->str, true);
    samples->noted_value = noted_unit(notes->str, false);
}
