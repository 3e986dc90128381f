#include "io/waveform/samples.h"

#include "base/error.h"
#include "base/text.h"
#include "io/decode.h"
#include "io/file.h"
#include "io/waveform/table_private.h"

#include <math.h>
#include <string.h>

bool pw_samples_refuse(const PwSampleSet *samples, int row, GError **error, const char *format,
                       ...) {
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(PW_ERROR, PW_ERROR_INPUT, format, arguments));
    va_end(arguments);
    if (row >= 0)
        g_prefix_error(error, "%s:%d: ", samples->source,
                       g_array_index(samples->rows, PwLine, row).number);
    else
        g_prefix_error(error, "%s: ", samples->source);
    return false;
}

static GPtrArray *cells_of(const PwSampleSet *samples, guint row) {
    return pw_split_cells(g_array_index(samples->rows, PwLine, row).text, samples->separator);
}

/* A file has one decimal mark: that of most of the numbers that leave no doubt. */
static void find_mark(PwSampleSet *samples) {
    int points = 0, commas = 0;
    for (guint row = 0; row < samples->rows->len && points + commas < 1000; row++) {
        g_autoptr(GPtrArray) cells = cells_of(samples, row);
        for (int k = 0; k < MIN((int)cells->len, samples->count); k++) {
            const PwCellNumber number = pw_cell_number(cells->pdata[k]);
            points += number.mark == '.' && !number.doubtful;
            commas += number.mark == ',' && !number.doubtful;
            samples->columns[k].hundreds |=
                number.mark == '\0' && fabs(number.value) >= 100 && fabs(number.value) < 1000;
        }
    }
    samples->mark_seen = points + commas > 0;
    samples->mark = (samples->mark_seen ? commas > points : samples->separator == ';') ? ',' : '.';
}

/* Returns what is wrong with the number, or NULL. The mark that is not the file's stands for
 * thousands, but between semicolons a comma is too often a decimal one. */
static const char *settle(const PwSampleSet *samples, int column, PwCellNumber *number) {
    const bool other = number->mark != '\0' && number->mark != samples->mark;
    if (number->doubtful && !samples->mark_seen && (other || samples->columns[column].hundreds))
        return "could hold thousands or decimals; write it without a separator of thousands, or "
               "with one more decimal";
    if (other && (!number->doubtful || (samples->separator == ';' && number->mark == ',')))
        return "has another decimal mark than the rest of the file";
    number->value = other ? round(1000 * number->value) : number->value;
    return number->valid ? NULL : "is not a number";
}

bool pw_samples_refuse_cell(const PwSampleSet *samples, int row, int column, GError **error) {
    g_autoptr(GPtrArray) cells = cells_of(samples, (guint)row);
    const char *cell = column < (int)cells->len ? cells->pdata[column] : "";
    g_autofree char *shown = pw_one_line(cell, 40);
    PwCellNumber number = pw_cell_number(cell);
    if (*cell == '\0')
        return pw_samples_refuse(samples, row, error, "in column %d, the cell is empty",
                                 column + 1);
    return pw_samples_refuse(samples, row, error, "in column %d, \"%s\" %s", column + 1, shown,
                             settle(samples, column, &number));
}

static bool read_row(PwSampleSet *samples, int row, const PwTableLayout *layout, GError **error) {
    g_autoptr(GPtrArray) cells = cells_of(samples, (guint)row);
    const int count = (int)cells->len, width = samples->count;
    /* With a number too many, or a blank for a cell, nobody can tell a number's column. */
    bool fits = samples->separator != ' ' || count >= width || !layout->numeric[width - 1];
    for (int k = width; k < count; k++)
        fits &= !pw_cell_number(cells->pdata[k]).valid;
    for (int k = 0; k < width; k++) {
        PwSampleColumn *column = &samples->columns[k];
        const char *cell = k < count ? cells->pdata[k] : "";
        PwCellNumber number = pw_cell_number(cell);
        column->values[row] = settle(samples, k, &number) == NULL ? number.value : (double)NAN;
        column->length = *cell != '\0' ? row + 1 : column->length;
        column->numbers += number.valid;
        column->digits |= strpbrk(cell, "0123456789") != NULL;
        column->unit = number.clock ? &pw_file_units[0] : column->unit;
    }
    if (fits)
        return true;
    g_autofree char *shown = pw_one_line(g_array_index(samples->rows, PwLine, row).text, 50);
    return pw_samples_refuse(samples, row, error, "\"%s\" has %d cell%s, where other rows have %d",
                             shown, count, count == 1 ? "" : "s", width);
}

/* A first row of whole numbers, of which the first is the number of rows below. It is data if the
 * next row carries on from it. */
static bool starts_with_counts(const PwSampleSet *samples) {
    const PwLine *rows = &g_array_index(samples->rows, PwLine, 0);
    g_autoptr(GPtrArray) first = cells_of(samples, 0), next = cells_of(samples, 1);
    const double count = pw_cell_number(first->pdata[0]).value;
    const PwCellNumber below = pw_cell_number(next->pdata[0]);
    return count == samples->rows->len - 1 && count > 1 &&
           pw_matches(samples->separator == ',' ? "^[\\d\\s,]+$" : "^[\\d\\s;|]+$", rows[0].text) &&
           (samples->count == 1 ? below.mark != '\0'
                                : first->len != next->len || below.value <= count);
}

/* A column of words may be a signal that failed to read. */
static bool refuse_lack_of_signal(const PwSampleSet *samples, GError **error) {
    for (int k = 0; k < samples->count; k++)
        for (int row = 0; row < samples->columns[k].length; row++)
            if (samples->columns[k].role == PW_ROLE_WORDS && isnan(samples->columns[k].values[row]))
                return pw_samples_refuse_cell(samples, row, k, error);
    return pw_samples_refuse(samples, -1, error, "no column holds a flow or a pressure");
}

static bool read_table(PwSampleSet *samples, const GArray *lines, GError **error) {
    const PwTableLayout layout = pw_find_layout(lines);
    GArray *rows = samples->rows;
    for (guint k = layout.first; k < lines->len; k++)
        if (pw_comment_text(g_array_index(lines, PwLine, k).text) == NULL)
            g_array_append_vals(rows, &g_array_index(lines, PwLine, k), 1);
    if (rows->len < 2)
        return pw_samples_refuse(
            samples, -1, error, "%s; a waveform needs at least two, each with a time and a value",
            rows->len == 0 ? "there are no rows of numbers" : "there is only one row of numbers");
    samples->separator = layout.separator;
    samples->count = MIN(layout.width, PW_MAX_COLUMNS);
    samples->columns = g_new0(PwSampleColumn, (gsize)samples->count);
    if (starts_with_counts(samples)) {
        samples->counts_line = g_array_index(rows, PwLine, 0).number;
        g_array_remove_index(rows, 0);
    }
    if (rows->len > PW_MAX_SAMPLES || lines->len > 4 * PW_MAX_SAMPLES ||
        layout.width > samples->count)
        return pw_samples_refuse(samples, -1, error,
                                 "the limit is %d rows, one for each time, of %d columns",
                                 PW_MAX_SAMPLES, PW_MAX_COLUMNS);
    for (int k = 0; k < samples->count; k++)
        samples->columns[k].values = g_new(double, rows->len);
    pw_read_headings(samples, lines, &layout);
    find_mark(samples);
    for (int row = 0; row < (int)rows->len; row++)
        if (!read_row(samples, row, &layout, error))
            return false;
    return pw_assign_roles(samples) > 0 || refuse_lack_of_signal(samples, error);
}

PwSampleSet *pw_samples_decode(const guint8 *data, gsize length, const char *path, GError **error) {
    g_autoptr(PwSampleSet) samples = g_new0(PwSampleSet, 1);
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(PwLine));
    samples->source = pw_one_line(path, 400);
    samples->rows = g_array_new(FALSE, FALSE, sizeof(PwLine));
    samples->text = pw_decode_text(data, length, NULL);
    const char *problem = "it is not text, or is cut short; from a spreadsheet, save it as CSV";
    if (length >= 4 && (memcmp(data, "PK\3\4", 4) == 0 || memcmp(data, "\xd0\xcf\x11\xe0", 4) == 0))
        problem = "it is a workbook (.xlsx, .xls, .ods) or an archive; save the sheet as CSV";
    else if (samples->text != NULL)
        problem = pw_find_lines(samples->text, lines);
    if (problem != NULL)
        pw_samples_refuse(samples, -1, error, "%s", problem);
    return problem == NULL && read_table(samples, lines, error) ? g_steal_pointer(&samples) : NULL;
}

static gsize size_limit(G_GNUC_UNUSED const guint8 *start, G_GNUC_UNUSED gsize length) {
    return PW_MAX_SAMPLES_BYTES;
}

PwSampleSet *pw_samples_open(const char *path, GError **error) {
    g_autoptr(GBytes) bytes = pw_file_read(path, size_limit, error);
    return bytes != NULL ? pw_samples_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                             path, error)
                         : NULL;
}

bool pw_samples_suspected(const char *path) {
    g_autoptr(GBytes) bytes =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? pw_file_read(path, size_limit, NULL) : NULL;
    if (bytes == NULL)
        return false;
    const guint8 *data = g_bytes_get_data(bytes, NULL);
    g_autofree char *text = pw_decode_text(data, g_bytes_get_size(bytes), NULL);
    /* A case can hold a long list of numbers too. */
    if (text != NULL &&
        g_regex_match_simple("^[^#%!\"\\n]*[=:]\\s*[{\\[]\\s*(\\w+\\s*[=:]|[-+.0-9#])", text,
                             G_REGEX_MULTILINE | G_REGEX_RAW, 0))
        return false;
    if (g_regex_match_simple("\\.(csv|tsv|dat|flow|xlsx?|ods|json)$", path,
                             G_REGEX_CASELESS | G_REGEX_RAW, 0))
        return true;
    g_autoptr(PwSampleSet) samples = pw_samples_decode(data, g_bytes_get_size(bytes), path, NULL);
    /* "key = 1" has a number in a column too. */
    return samples != NULL && text != NULL &&
           (samples->columns[0].numbers > 1 || strchr(text, '=') == NULL);
}

void pw_samples_free(PwSampleSet *samples) {
    if (samples == NULL)
        return;
    for (int c = 0; c < samples->count; c++) {
        g_free(samples->columns[c].name);
        g_free(samples->columns[c].values);
    }
    g_free(samples->columns);
    g_array_unref(samples->rows);
    g_free(samples->text);
    g_free(samples->source);
    g_free(samples);
}
