#include "io/waveform/layout.h"

/* The form is judged from the last rows, which no title or header is among. */
enum { JUDGED_ROWS = 200 };

static GPtrArray *cells_at(const GArray *lines, guint k, char separator) {
    const char *text = g_array_index(lines, PwLine, k).text;
    return pw_comment_text(text) != NULL ? NULL : pw_split_cells(text, separator);
}

static bool number_at(const GPtrArray *cells, int column) {
    return column < (int)cells->len && pw_cell_number(cells->pdata[column], NULL, NULL);
}

typedef struct {
    int numbers, words;
} Tally;

static Tally tally(const GPtrArray *cells) {
    Tally found = {0};
    for (int k = 0; k < (int)cells->len; k++) {
        if (number_at(cells, k))
            found.numbers++;
        else
            found.words += *(const char *)cells->pdata[k] != '\0';
    }
    return found;
}

/* Fills in the width and the numeric columns. The score is higher for rows that come out as
 * several numbers, as nothing but numbers, and as long as one another. */
static int try_separator(const GArray *lines, PwLayout *layout) {
    int score = 0, rows = 0, widths[PW_MAX_COLUMNS + 2] = {0}, numbers[PW_MAX_COLUMNS + 1] = {0};
    for (guint k = lines->len; k-- > 0 && rows < JUDGED_ROWS;) {
        g_autoptr(GPtrArray) cells = cells_at(lines, k, layout->separator);
        const Tally found = cells != NULL ? tally(cells) : (Tally){0};
        if (found.numbers == 0)
            continue;
        rows++;
        score += (found.numbers > 1 ? 2 : 0) + (found.words == 0 ? 2 : 0);
        if (++widths[cells->len] > widths[layout->width])
            layout->width = (int)cells->len;
        for (int column = 0; column < (int)cells->len; column++)
            numbers[column] += number_at(cells, column);
    }
    for (int column = 0; column < layout->width; column++)
        layout->numeric[column] = 2 * numbers[column] >= rows;
    return score + widths[layout->width];
}

/* How many of the numeric columns have a number in this line. */
static int numbers_in_place(const PwLayout *layout, const GPtrArray *cells) {
    int found = 0;
    for (int column = 0; column < layout->width; column++)
        found += layout->numeric[column] && number_at(cells, column);
    return found;
}

/* ",0,1" is the header of a data frame whose columns have no names. */
static bool numbers_the_columns(const GPtrArray *cells) {
    double value = 0;
    for (guint k = 1; k < cells->len; k++)
        if (!pw_cell_number(cells->pdata[k], &value, NULL) || value != k - 1)
            return false;
    return cells->len > 1 && *(const char *)cells->pdata[0] == '\0';
}

/* The first whole row, or a faulty one just above it, which must not pass for a title. */
static guint find_first_row(const GArray *lines, const PwLayout *layout) {
    int wanted = 0;
    for (int column = 0; column < layout->width; column++)
        wanted += layout->numeric[column];
    guint first = lines->len;
    for (guint k = 0; k < lines->len; k++) {
        g_autoptr(GPtrArray) cells = cells_at(lines, k, layout->separator);
        if (cells == NULL)
            continue;
        const int found = numbers_the_columns(cells) ? 0 : numbers_in_place(layout, cells);
        const bool row =
            found > 0 && ((int)cells->len == layout->width || tally(cells).words == 0 ||
                          (number_at(cells, 0) && found == wanted));
        first = row ? MIN(first, k) : lines->len;
        if (row && found == wanted)
            break;
    }
    return first;
}

PwLayout pw_find_layout(const GArray *lines) {
    PwLayout best = {0};
    int best_score = 0;
    for (const char *separator = "\t;|, "; *separator != '\0'; separator++) {
        PwLayout layout = {.separator = *separator};
        const int score = try_separator(lines, &layout);
        if (score > best_score) {
            best = layout;
            best_score = score;
        }
    }
    best.first = best.width > 0 ? find_first_row(lines, &best) : lines->len;
    return best;
}
