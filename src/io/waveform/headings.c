#include "io/waveform/headings.h"

#include "base/text.h"

#include <string.h>

enum { READ_LINES = 100, LONGEST_LINE = 16000 };

static bool matches(const char *pattern, const char *text) {
    return g_regex_match_simple(pattern, text, G_REGEX_CASELESS, 0);
}

/* PA is the pulmonary artery. */
static const PwFileUnit *stated_unit(const char *text) {
    return strstr(text, "PA") != NULL && !matches("kpa", text) ? NULL : pw_file_unit(text);
}

/* As in "Flow (ml/s)", "flow_ml_s", "t/ms" or "p in kPa". A factor, as in "1e-6 m3/s", makes it
 * another unit. Pa alone is a name for the arterial pressure. */
static void take_unit_from_name(PwSampleColumn *column) {
    const char *name = column->name;
    if (matches("[x×*] ?10|(^|[ (\\[])(1e|10(00|[-−⁻^*³⁶]))", name)) {
        column->foreign_unit = true;
        return;
    }
    for (const char *at = name; (at = strpbrk(at, "([")) != NULL && column->unit == NULL; at++) {
        g_autofree char *inside = g_strndup(at + 1, strcspn(at + 1, ")]"));
        column->unit = stated_unit(inside);
        column->foreign_unit = column->unit == NULL;
    }
    if (column->foreign_unit)
        return;
    if (column->unit == NULL && matches("/|mmhg|kpa|^m?s(ec|$)|^millis", name))
        column->unit = stated_unit(name);
    const char *slash = strchr(name, '/');
    for (const char *at = name; *at != '\0' && column->unit == NULL; at++) {
        if (strchr(" _,:./", *at) != NULL)
            column->unit = stated_unit(at + 1);
        if (at == slash)
            break;
    }
}

static void drop_empty(GPtrArray *cells) {
    for (guint k = cells->len; k-- > 0;)
        if (*(const char *)cells->pdata[k] == '\0')
            g_ptr_array_remove_index(cells, k);
}

/* Names that have spaces in them end at a wider gap, or at their units. */
static GPtrArray *split_spaced(const char *text, const char *gap) {
    g_autoptr(GRegex) regex = g_regex_new(gap, 0, 0, NULL);
    g_autofree char *tabbed = g_regex_replace_literal(regex, text, -1, 0, "\t", 0, NULL);
    GPtrArray *cells = pw_split_cells(tabbed != NULL ? tabbed : "", '\t');
    drop_empty(cells);
    return cells;
}

/* A cell for each column, or NULL if the line does not divide so. */
static GPtrArray *split_heading(const char *text, const PwLayout *layout) {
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

/* Every cell is a unit, ours or not, or is empty. */
static bool is_unit_row(const GPtrArray *cells) {
    int known = 0, other = 0;
    for (guint k = 0; k < cells->len; k++) {
        const char *cell = cells->pdata[k];
        if (stated_unit(cell) != NULL)
            known++;
        else
            other += !matches("^(|-|[(\\[].*[)\\]]|[a-z]{1,2}(\\^?[23²³]|/s)|min)$", cell);
    }
    return known > 0 && other == 0;
}

static void take_unit_row(PwSamples *samples, const GPtrArray *cells) {
    for (int k = 0; k < samples->count; k++) {
        PwSampleColumn *column = &samples->columns[k];
        column->unit = stated_unit(cells->pdata[k]);
        column->foreign_unit = column->unit == NULL && matches("[a-z]", cells->pdata[k]);
    }
}

static void take_names(PwSamples *samples, const GPtrArray *cells) {
    for (int k = 0; k < samples->count; k++) {
        PwSampleColumn *column = &samples->columns[k];
        const char *cell = cells != NULL ? cells->pdata[k] : "";
        column->name = pw_one_line(pw_cell_number(cell, NULL, NULL) ? "" : cell, 200);
        if (column->unit == NULL && !column->foreign_unit)
            take_unit_from_name(column);
    }
}

typedef struct {
    const PwFileUnit *unit;
    bool several;
} Mention;

/* A unit next to a number belongs to that number, as in "mean 90 mmHg" or "TR (ms): 25". A short
 * one counts only in brackets or where it is introduced. */
static void find_mentions(const char *text, Mention *time, Mention *value) {
    g_autoptr(GString) joined = g_string_new(text);
    g_string_replace(joined, "mm Hg", "mmHg", 0);
    g_auto(GStrv) words = g_regex_split_simple("[\\s,;:=\"]+|(?=[(\\[])", joined->str, 0, 0);
    for (int k = 0; words[k] != NULL; k++) {
        const PwFileUnit *unit = stated_unit(words[k]);
        const char *before = k > 0 ? words[k - 1] : "",
                   *after = words[k + 1] != NULL ? words[k + 1] : "";
        if (unit == NULL || matches("^[-+(\\[x×]*\\.?[0-9]", before) ||
            matches("^[-+]?\\.?[0-9]", after))
            continue;
        const bool timed = unit->measures == PW_MEASURES_TIME;
        if (!matches(timed ? "^(t|times?|units?)$" : "^(in|p|pressures?|units?)$", before) &&
            !(timed ? matches("^(in)$", before) && k > 1 &&
                          matches("^(t|times?|is|are)$", words[k - 2])
                    : matches("[/(\\[]|mmhg|kpa", words[k])))
            continue;
        Mention *mention = timed ? time : value;
        mention->several |= mention->unit != NULL && mention->unit != unit;
        mention->unit = unit;
    }
}

void pw_read_headings(PwSamples *samples, const GArray *lines, const PwLayout *layout) {
    g_autoptr(GPtrArray) names = NULL;
    bool settled = false, has_units = false;
    Mention time = {0}, value = {0};
    for (guint k = layout->first; k-- > 0 && layout->first - k <= READ_LINES;) {
        const char *line = g_array_index(lines, PwLine, k).text, *comment = pw_comment_text(line);
        const char *text = comment != NULL ? comment : line;
        if (strlen(text) > LONGEST_LINE || !matches("[\\p{L}0-9]", text))
            continue;
        find_mentions(text, &time, &value);
        /* A sentence in a comment can have as many words as there are columns, by chance. */
        const bool prose = comment != NULL && matches("[:=]|\\s[-+]?[0-9.]+(\\s|$)", text);
        g_autoptr(GPtrArray) cells = settled || prose ? NULL : split_heading(text, layout);
        if (cells != NULL && !has_units && is_unit_row(cells)) {
            take_unit_row(samples, cells);
            has_units = true;
            continue;
        }
        if (cells != NULL && (names == NULL || comment == NULL)) {
            g_clear_pointer(&names, g_ptr_array_unref);
            names = g_steal_pointer(&cells);
            settled = has_units || matches("(^|\\W)(t|time)(\\W|_|$)", text);
        }
        settled |= comment == NULL;
    }
    take_names(samples, names);
    samples->noted_time = time.several ? NULL : time.unit;
    samples->noted_value = value.several ? NULL : value.unit;
}
