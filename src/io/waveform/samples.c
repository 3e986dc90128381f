#include "io/waveform/samples.h"

#include "base/error.h"
#include "base/text.h"
#include "io/decode.h"
#include "io/file.h"
#include "io/waveform/headings.h"

#include <string.h>

bool pw_samples_refuse(const PwSamples *samples, int line, GError **error, const char *format,
                       ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *problem = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (line > 0)
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s:%d: %s", samples->source, line, problem);
    else
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s: %s", samples->source, problem);
    return false;
}

/* Typographic spaces, minus signs and quotes become plain ones, which are never longer. */
static void make_plain(char *text) {
    char *out = text;
    for (const char *at = text; *at != '\0';) {
        const gunichar c = g_utf8_get_char(at);
        const char *next = pw_next_character(at);
        if (c == 0x2212 || c == 0x2013)
            *out++ = '-';
        else if (c == 0x201c || c == 0x201d)
            *out++ = '"';
        else if (c == 0x1a || c == 0xfeff || c == 0x200b ||
                 (c != '\n' && c != '\t' && g_unichar_isspace(c)))
            *out++ = ' ';
        else
            out = (char *)memmove(out, at, (gsize)(next - at)) + (next - at);
        at = next;
    }
    *out = '\0';
}

/* Cuts the text in place, and leaves out the rows that have only separators. */
static GArray *find_lines(char *text) {
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(PwLine));
    for (int number = 1; *text != '\0' && lines->len <= 4 * PW_MAX_SAMPLES; number++) {
        const PwLine line = {text, number};
        text += strcspn(text, "\n");
        if (*text != '\0')
            *text++ = '\0';
        if (line.text[strspn(line.text, " \t,;|\"")] != '\0')
            g_array_append_val(lines, line);
    }
    return lines;
}

/* A first row of whole numbers, of which the first is the number of rows below. */
static bool is_counts_line(const GArray *lines, const PwLayout *layout, guint rows) {
    g_autoptr(GPtrArray) cells =
        pw_split_cells(g_array_index(lines, PwLine, layout->first).text, layout->separator);
    for (guint k = 0; k < cells->len; k++)
        if (((const char *)cells->pdata[k])[strspn(cells->pdata[k], "0123456789")] != '\0')
            return false;
    double count = 0, next = 0;
    if (!pw_cell_number(cells->pdata[0], &count, NULL) || count != rows - 1 || rows < 3)
        return false;
    /* A row that the next one carries on from is data. */
    g_autoptr(GPtrArray) below =
        pw_split_cells(g_array_index(lines, PwLine, layout->first + 1).text, layout->separator);
    if (layout->width == 1)
        return strpbrk(below->pdata[0], ".,") != NULL;
    return below->len != cells->len || !pw_cell_number(below->pdata[0], &next, NULL) ||
           next <= count;
}

/* How a column has written its numbers so far. */
typedef struct {
    char decimal;
    bool fractions; /* one of them cannot be taken for thousands */
    bool hundreds;  /* one of them is from 100 to 999, with no mark */
    int doubt;      /* the line of the first that is like 1,200 */
} Habit;

static bool like_thousands(const char *cell) {
    cell += *cell == '-';
    const gsize whole = strspn(cell, "0123456789");
    return *cell != '0' && whole >= 1 && whole <= 3 && strlen(cell) == whole + 4 &&
           strspn(cell + whole + 1, "0123456789") == 3;
}

static void note_habit(Habit *habit, const char *cell, double value, char mark, int line) {
    if (mark == '\0') {
        habit->hundreds |= ABS(value) >= 100 && ABS(value) < 1000;
        return;
    }
    habit->decimal = mark;
    habit->fractions |= !like_thousands(cell);
    habit->doubt = habit->doubt > 0 ? habit->doubt : line;
}

/* Beside 950, 1,200 is more likely 1200 than 1.2. */
static void doubt_thousands(PwSampleColumn *column, const Habit *habit) {
    if (column->fault != NULL || habit->doubt == 0 || habit->fractions || !habit->hundreds)
        return;
    column->fault_line = habit->doubt;
    column->fault =
        g_strdup_printf("\"%c\" could mark thousands or decimals; write the numbers without "
                        "separators of thousands",
                        habit->decimal);
}

static void add_cell(PwSampleColumn *column, const char *cell, int line, Habit *habit) {
    double value = 0;
    char mark = '\0';
    const bool number = pw_cell_number(cell, &value, &mark);
    if (number && (mark == '\0' || habit->decimal == '\0' || mark == habit->decimal)) {
        note_habit(habit, cell, value, mark, line);
        g_array_append_val(column->values, value);
        return;
    }
    g_autofree char *shown = pw_one_line(cell, 40);
    column->fault_line = line;
    if (*cell == '\0')
        column->fault = g_strdup("the cell is empty");
    else
        column->fault =
            g_strdup_printf(number ? "\"%s\" has another decimal mark than the numbers above it"
                                   : "\"%s\" is not a number",
                            shown);
}

/* With a number too many, or a blank for a cell, nobody can tell which column a number is in. */
static bool fits(const GPtrArray *cells, const PwLayout *layout) {
    for (guint k = (guint)layout->width; k < cells->len; k++)
        if (pw_cell_number(cells->pdata[k], NULL, NULL))
            return false;
    return layout->separator != ' ' || (int)cells->len >= layout->width ||
           !layout->numeric[layout->width - 1];
}

static bool read_rows(PwSamples *samples, const GArray *lines, const PwLayout *layout,
                      GError **error) {
    Habit habits[PW_MAX_COLUMNS] = {0};
    for (guint k = layout->first; k < lines->len; k++) {
        const PwLine *line = &g_array_index(lines, PwLine, k);
        if (pw_comment_text(line->text) != NULL || line->number == samples->counts_line)
            continue;
        g_autoptr(GPtrArray) cells = pw_split_cells(line->text, layout->separator);
        if (!fits(cells, layout)) {
            g_autofree char *shown = pw_one_line(line->text, 50);
            return pw_samples_refuse(samples, line->number, error,
                                     "\"%s\" has %u cell%s, where other rows have %d", shown,
                                     cells->len, cells->len == 1 ? "" : "s", layout->width);
        }
        g_array_append_val(samples->lines, line->number);
        for (int c = 0; c < samples->count; c++)
            if (samples->columns[c].fault == NULL)
                add_cell(&samples->columns[c], c < (int)cells->len ? cells->pdata[c] : "",
                         line->number, &habits[c]);
    }
    for (int c = 0; c < samples->count; c++)
        doubt_thousands(&samples->columns[c], &habits[c]);
    return true;
}

static bool read_table(PwSamples *samples, const GArray *lines, GError **error) {
    const PwLayout layout = pw_find_layout(lines);
    guint rows = 0;
    for (guint k = layout.first; k < lines->len; k++)
        rows += pw_comment_text(g_array_index(lines, PwLine, k).text) == NULL;
    if (rows < 2)
        return pw_samples_refuse(
            samples, 0, error, "%s; a waveform needs at least two, each with a time and a value",
            rows == 0 ? "there are no rows of numbers" : "there is only one row of numbers");
    if (is_counts_line(lines, &layout, rows))
        samples->counts_line = g_array_index(lines, PwLine, layout.first).number;
    if (rows - (samples->counts_line > 0) > PW_MAX_SAMPLES || lines->len > 4 * PW_MAX_SAMPLES)
        return pw_samples_refuse(samples, 0, error, "too many rows; the limit is %d",
                                 PW_MAX_SAMPLES);
    if (layout.width > PW_MAX_COLUMNS)
        return pw_samples_refuse(
            samples, 0, error,
            "too many columns; the limit is %d, and each time needs a row of its own",
            PW_MAX_COLUMNS);
    samples->count = layout.width;
    samples->columns = g_new0(PwSampleColumn, layout.width);
    for (int c = 0; c < samples->count; c++)
        samples->columns[c] = (PwSampleColumn){.numeric = layout.numeric[c],
                                               .values = g_array_new(FALSE, FALSE, sizeof(double))};
    pw_read_headings(samples, lines, &layout);
    return read_rows(samples, lines, &layout, error);
}

PwSamples *pw_samples_decode(const guint8 *data, gsize length, const char *path, GError **error) {
    g_autoptr(PwSamples) samples = g_new0(PwSamples, 1);
    samples->source = pw_one_line(path, 400);
    samples->lines = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree char *text = pw_decode_text(data, length, NULL);
    if (text == NULL) {
        pw_samples_refuse(samples, 0, error,
                          "it is not text, or is cut short; from a spreadsheet, save it as CSV");
        return NULL;
    }
    make_plain(text);
    g_autoptr(GArray) lines = find_lines(text);
    return read_table(samples, lines, error) ? g_steal_pointer(&samples) : NULL;
}

static gsize size_limit(G_GNUC_UNUSED const guint8 *start, G_GNUC_UNUSED gsize length) {
    return PW_MAX_SAMPLES_BYTES;
}

PwSamples *pw_samples_open(const char *path, GError **error) {
    g_autoptr(GBytes) bytes = pw_file_read(path, size_limit, error);
    return bytes != NULL ? pw_samples_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                             path, error)
                         : NULL;
}

bool pw_samples_suspected(const char *path) {
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return false;
    g_autoptr(GBytes) bytes = pw_file_read(path, size_limit, NULL);
    if (bytes == NULL)
        return false;
    const guint8 *data = g_bytes_get_data(bytes, NULL);
    g_autofree char *text = pw_decode_text(data, g_bytes_get_size(bytes), NULL);
    /* A case can hold a long list of numbers too. */
    if (text != NULL &&
        g_regex_match_simple("^[^#%!\\n]*[=:]\\s*[{\\[]\\s*(\\w+\\s*[=:]|[-+.0-9#])", text,
                             G_REGEX_MULTILINE | G_REGEX_RAW, 0))
        return false;
    if (g_regex_match_simple("\\.(csv|tsv|dat|flow|xlsx?|ods)$", path,
                             G_REGEX_CASELESS | G_REGEX_RAW, 0))
        return true;
    g_autoptr(PwSamples) samples = pw_samples_decode(data, g_bytes_get_size(bytes), path, NULL);
    /* "key = 1" has a number in a column too. */
    return samples != NULL && samples->count > 0 && text != NULL &&
           (samples->columns[0].numeric || strchr(text, '=') == NULL);
}

void pw_samples_free(PwSamples *samples) {
    if (samples == NULL)
        return;
    for (int c = 0; c < samples->count; c++) {
        g_free(samples->columns[c].name);
        g_free(samples->columns[c].fault);
        g_array_unref(samples->columns[c].values);
    }
    g_free(samples->columns);
    g_array_unref(samples->lines);
    g_free(samples->source);
    g_free(samples);
}
