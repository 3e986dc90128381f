#include "io/waveform/cells.h"

#include <math.h>
#include <string.h>

static bool separates(char c, char separator) {
    return c == separator || (separator == ' ' && c == '\t');
}

static const char *skip_blanks(const char *at, char separator) {
    return at + strspn(at, separator == '\t' ? " " : " \t");
}

/* Returns what follows the closing quote. A doubled quote is one. */
static const char *take_quoted(const char *at, GString *cell) {
    const char quote = *at++;
    for (; *at != '\0' && (at[0] != quote || at[1] == quote); at++) {
        at += *at == quote;
        g_string_append_c(cell, *at);
    }
    return *at != '\0' ? at + 1 : at;
}

/* As in #N/A or #DIV/0!, which are cells. */
static bool is_sheet_error(const char *at) {
    const char *end = at + 1 + strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    return (end > at + 3 && (*end == '!' || *end == '?')) || g_str_has_prefix(at, "#N/A") ||
           g_str_has_prefix(at, "#NV");
}

static bool starts_comment(const char *line, const char *at) {
    return at > line && at[0] == '#' && g_ascii_isspace(at[-1]) && !is_sheet_error(at);
}

GPtrArray *pw_split_cells(const char *line, char separator) {
    GPtrArray *cells = g_ptr_array_new_with_free_func(g_free);
    const char *at = skip_blanks(line, separator);
    while (cells->len <= PW_MAX_COLUMNS) {
        GString *cell = g_string_new(NULL);
        if (*at == '"' || (*at == '\'' && strchr(at + 1, '\'') != NULL))
            at = take_quoted(at, cell);
        for (; *at != '\0' && !separates(*at, separator) && !starts_comment(line, at); at++)
            g_string_append_c(cell, *at);
        g_ptr_array_add(cells, g_strstrip(g_string_free(cell, FALSE)));
        if (!separates(*at, separator))
            break;
        at = skip_blanks(at + 1, separator);
        if (separator == ' ' && (*at == '\0' || starts_comment(line, at)))
            break;
    }
    return cells;
}

static gsize digits(const char *at) {
    return strspn(at, "0123456789");
}

/* Thousands are taken only before a decimal mark, as in 1,234.5: 1,234 alone has a decimal comma.
 */
static const char *take_whole_part(const char *at, GString *plain) {
    const gsize first = digits(at);
    const char group = at[first], *end = at + first;
    if (first >= 1 && first <= 3 && group != '\0' && strchr(",.' ", group) != NULL)
        while (*end == group && digits(end + 1) == 3)
            end += 4;
    if ((*end != '.' && *end != ',') || *end == group)
        end = at + first;
    for (; at < end; at++)
        if (g_ascii_isdigit(*at))
            g_string_append_c(plain, *at);
    return end;
}

/* Fortran drops the letter of an exponent that has three digits. */
static const char *take_exponent(const char *at, bool fraction, GString *plain) {
    const bool letter = *at != '\0' && strchr("eEdD", *at) != NULL;
    const char *start = at + letter;
    const gsize sign = *start == '+' || *start == '-', count = digits(start + sign);
    if (letter ? count == 0 : !(fraction && sign == 1 && count == 3))
        return at;
    g_string_append_len(g_string_append_c(plain, 'e'), start, (gssize)(sign + count));
    return start + sign + count;
}

bool pw_cell_number(const char *cell, double *value, char *mark) {
    g_autoptr(GString) plain = g_string_new(*cell == '-' ? "-" : "");
    const char *start = cell + (*cell == '-' || *cell == '+'), *at = take_whole_part(start, plain);
    const char found = (char)(*at == '.' || *at == ',' ? *at : '\0');
    const gsize decimals = found != '\0' ? digits(at + 1) : 0;
    if (at == start && decimals == 0)
        return false;
    if (found != '\0') {
        g_string_append_len(g_string_append_c(plain, '.'), at + 1, (gssize)decimals);
        at += 1 + decimals;
    }
    at = take_exponent(at, found != '\0', plain);
    const double number = g_ascii_strtod(plain->str, NULL);
    if (value != NULL)
        *value = number;
    if (mark != NULL)
        *mark = found;
    return *at == '\0' && isfinite(number);
}

const char *pw_comment_text(const char *line) {
    line += strspn(line, " \t");
    if ((*line != '#' || is_sheet_error(line)) && *line != '%' && *line != '!' &&
        !g_str_has_prefix(line, "//"))
        return NULL;
    return line + strspn(line, "#%!/ \t");
}
