#include "io/waveform/table_private.h"

/* The form is judged from the last rows, which no title or header is among. */
enum { JUDGED_ROWS = 200 };

static GPtrArray *cells_at(const GArray *lines, guint k, char separator) {
    const char *text = g_array_index(lines, PwLine, k).text;
    return pw_comment_text(text) != NULL ? NULL : pw_split_cells(text, separator);
}

static bool number_at(const GPtrArray *cells, int column) {
    return column < (int)cells->len && pw_cell_number(cells->pdata[column]).valid;
}

/* Fills in the width and the numeric columns. The score is higher for rows that come out as
 * several numbers, as nothing but numbers, and as long as one another. */
static int try_separator(const GArray *lines, PwTableLayout *layout) {
    int score = 0, rows = 0, widths[PW_MAX_COLUMNS + 2] = {0}, numbers[PW_MAX_COLUMNS + 1] = {0};
    for (guint k = lines->len; k-- > 0 && rows < JUDGED_ROWS;) {
        g_autoptr(GPtrArray) cells = cells_at(lines, k, layout->separator);
        int found = 0, words = 0;
        for (int column = 0; cells != NULL && column < (int)cells->len; column++) {
            const bool number = number_at(cells, column);
            numbers[column] += number;
            found += number;
            words += !number && *(const char *)cells->pdata[column] != '\0';
        }
        if (found == 0)
            continue;
        rows++;
        score += (found > 1 ? 2 : 0) + (words == 0 ? 2 : 0);
        if (++widths[cells->len] > widths[layout->width])
            layout->width = (int)cells->len;
    }
    for (int column = 0; column < layout->width; column++)
        layout->numeric[column] = 2 * numbers[column] >= rows;
    return score + widths[layout->width];
}

/* The first whole row, or a faulty one just above it, which must not pass for a title. */
static guint find_first_row(const GArray *lines, const PwTableLayout *layout) {
    guint first = lines->len;
    for (guint k = 0; k < lines->len; k++) {
        g_autoptr(GPtrArray) cells = cells_at(lines, k, layout->separator);
        /* ",0,1" is the header of a data frame whose columns have no names. */
        if (cells == NULL ||
            (first == lines->len &&
             pw_matches("^[,;\t]0(\\W1(\\W\\d+)*)?$", g_array_index(lines, PwLine, k).text)))
            continue;
        int found = 0, wanted = 0;
        for (int column = 0; column < layout->width; column++) {
            wanted += layout->numeric[column];
            found += layout->numeric[column] && number_at(cells, column);
        }
        const int count = (int)cells->len;
        const bool row = found > 0 && (count == layout->width || count == found ||
                                       (number_at(cells, 0) && found == wanted));
        first = row ? MIN(first, k) : lines->len;
        if (row && found == wanted)
            break;
    }
    return first;
}

PwTableLayout pw_find_layout(const GArray *lines) {
    PwTableLayout best = {0};
    int best_score = 0;
    for (const char *separator = "\t;|, "; *separator != '\0'; separator++) {
        PwTableLayout layout = {.separator = *separator};
        const int score = try_separator(lines, &layout);
        if (score > best_score) {
            best = layout;
            best_score = score;
        }
    }
    best.first = best.width > 0 ? find_first_row(lines, &best) : lines->len;
    return best;
}
