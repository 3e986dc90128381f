#include "io/waveform/table_private.h"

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

/* #N/A and #DIV/0! are cells. */
static bool is_sheet_error(const char *at) {
    return pw_matches("(?-i)^#(N/A|NV|[A-Z/0]{3,}[!?])", at);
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

/* Fortran drops the letter of an exponent that has three digits. A lone point or comma before three
 * digits is taken for the decimal mark. */
static const char NUMBER[] =
    "^([-+]?)(?:(?:(\\d+):)?(\\d+):(?=\\d\\d))?(?=[.,]?\\d)"       /* sign, hours, minutes */
    "(\\d*|[1-9]\\d{0,2}([,.' ])\\d{3}(?:\\5\\d{3})*(?!\\5))"      /* whole part, its separator */
    "(?:([.,])(\\d*))?(?|[eEdD]([-+]?\\d+)|(?(6)([-+]\\d{3})?))$"; /* mark, decimals, exponent */

PwCellNumber pw_cell_number(const char *cell) {
    static GRegex *regex;
    if (g_once_init_enter(&regex))
        g_once_init_leave(&regex, g_regex_new(NUMBER, G_REGEX_RAW, 0, NULL));
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, cell, 0, &match))
        return (PwCellNumber){0};
    g_auto(GStrv) found = g_match_info_fetch_all(match);
    const char *part[] = {"", "", "", "", "", "", "", "", "0"};
    for (int k = 0; found[k] != NULL; k++)
        part[k] = found[k];
    g_autoptr(GString) plain = g_string_new(part[4]);
    if (*part[5] != '\0')
        g_string_replace(plain, part[5], "", 0);
    const bool doubtful = plain->len >= 1 && plain->len <= 3 && *part[4] != '0' &&
                          *part[3] == '\0' && strlen(part[7]) == 3 && g_strv_length(found) == 8;
    g_string_append_printf(plain, ".%se%s", part[7], part[8]);
    const double minutes = 60 * g_ascii_strtod(part[2], NULL) + g_ascii_strtod(part[3], NULL);
    const double value =
        (*cell == '-' ? -1 : 1) * (60 * minutes + g_ascii_strtod(plain->str, NULL));
    return isfinite(value) ? (PwCellNumber){true, value, *part[6], doubtful, *part[3] != '\0'}
                           : (PwCellNumber){0};
}

const char *pw_comment_text(const char *line) {
    line += strspn(line, " \t");
    if ((*line != '#' || is_sheet_error(line)) && *line != '%' && *line != '!' &&
        !g_str_has_prefix(line, "//"))
        return NULL;
    return line + strspn(line, "#%!/ \t");
}
