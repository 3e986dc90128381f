#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static PwNumber format(double value, int precision, char conversion) {
    PwNumber number;
    char pattern[16];
    g_snprintf(pattern, sizeof pattern, "%%.%d%c", precision, conversion);
    g_ascii_formatd(number.text, sizeof number.text, pattern, value);
    return number;
}

PwNumber pw_exact(double value) {
    for (int digits = 15; digits < 17; digits++) {
        const PwNumber number = format(value, digits, 'g');
        if (g_ascii_strtod(number.text, NULL) == value)
            return number;
    }
    return format(value, 17, 'g');
}

PwNumber pw_rounded(double value, int digits) {
    PwNumber number = format(value == 0 ? 0 : value, digits, 'g');
    char *mark = strchr(number.text, 'e');
    if (mark == NULL)
        return number;
    const int exponent = (int)strtol(mark + 1, NULL, 10);
    if (exponent >= 0 && exponent < 6)
        return format(g_ascii_strtod(number.text, NULL), 0, 'f');
    g_snprintf(mark, 6, "e%d", exponent);
    return number;
}

double pw_round_to(double value, int digits) {
    return g_ascii_strtod(format(value, digits, 'g').text, NULL);
}

PwNumber pw_fixed(double value, int decimals) {
    return fabs(value) < 1e15 ? format(value, decimals, 'f') : pw_rounded(value, 4);
}

bool pw_parse_number(const char *text, double *value) {
    char *end = NULL;
    *value = g_ascii_strtod(text, &end);
    return end != text && (*end == '\0' || strcmp(end, "L") == 0 || strcmp(end, "LL") == 0);
}

bool pw_parse_typed_number(const char *text, double *value) {
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, ",", ".", 0);
    g_string_replace(plain, "−", "-", 0);
    g_string_replace(plain, "\u00a0", " ", 0);
    return pw_parse_number(g_strstrip(plain->str), value) && isfinite(*value);
}

char *pw_one_line(const char *text, int characters) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *line = g_string_new(NULL);
    const char *p = valid;
    for (int n = 0; *p != '\0' && n < characters; p = pw_next_character(p), n++) {
        const gunichar c = g_utf8_get_char(p);
        const bool breaks = g_unichar_iscntrl(c) || c == 0x2028 || c == 0x2029;
        g_string_append_unichar(line, breaks ? ' ' : c);
    }
    if (*p != '\0')
        g_string_append(line, "…");
    return g_string_free(line, FALSE);
}

int pw_edit_distance(const char *a, const char *b) {
    enum { LONGEST = 48 };
    const int n = (int)MIN(strlen(a), LONGEST), m = (int)MIN(strlen(b), LONGEST);
    int d[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int i = 0; i <= n; i++) {
        for (int j = 0; j <= m; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            const char x = g_ascii_tolower(a[i - 1]), y = g_ascii_tolower(b[j - 1]);
            const int gap = 1 + MIN(d[i - 1][j], d[i][j - 1]);
            d[i][j] = MIN(gap, d[i - 1][j - 1] + (x != y));
            if (i > 1 && j > 1 && x == g_ascii_tolower(b[j - 2]) && y == g_ascii_tolower(a[i - 2]))
                d[i][j] = MIN(d[i][j], d[i - 2][j - 2] + 1);
        }
    }
    return d[n][m];
}
