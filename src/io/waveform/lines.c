#include "io/waveform/table_private.h"

#include "base/text.h"

#include <string.h>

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

/* The bracket that opens a list in OpenFOAM's form, ( (t v) (t v) … ), or NULL. */
static char *find_list(char *text) {
    g_autoptr(GRegex) regex =
        g_regex_new("^[^#%!/\\n]*?\\K\\((\\s|//.*|/\\*.*?\\*/)*+\\(\\s*[-+.0-9]\\S*\\s+[-+.0-9(]",
                    G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    if (strchr(text, '(') == NULL || !g_regex_match(regex, text, 0, &match))
        return NULL;
    g_match_info_fetch_pos(match, 0, &start, NULL);
    return text + start;
}

/* Each entry of the list becomes a line, with blanks for its brackets and comments. */
static const char *cut_list(const char *text, char *at, GArray *lines) {
    int number = 1, depth = 0;
    for (; text < at; text++)
        number += *text == '\n';
    for (const char *comment_end = at; *at != '\0'; at++) {
        number += *at == '\n';
        if (at >= comment_end && at[0] == '/' && (at[1] == '/' || at[1] == '*')) {
            const char *end = strstr(at + 2, at[1] == '/' ? "\n" : "*/");
            comment_end = end != NULL ? end + 1 + (*end == '*') : at + strlen(at);
        }
        const int step = at < comment_end ? 0 : (*at == '(') - (*at == ')');
        depth += step;
        if (step == 1 && depth == 2)
            g_array_append_vals(lines, &(PwLine){at, number}, 1);
        if (at < comment_end || step != 0 || *at == '\n')
            *at = (char)(step == -1 && depth == 1 ? '\0' : ' ');
        if (depth == 0)
            return find_list(at + 1) != NULL ? "it holds several tables; keep only one" : NULL;
    }
    return "its list lacks a closing bracket, so the file may be cut short";
}

const char *pw_find_lines(char *text, GArray *lines) {
    make_plain(text);
    if (pw_matches("^\\s*(\\{\\s*\"|\\[\\s*[-\"{\\[0-9])", text))
        return "it is JSON; write the times and the values as two columns of a CSV file";
    char *list = find_list(text);
    if (list != NULL)
        return cut_list(text, list, lines);
    for (int number = 1; *text != '\0' && lines->len <= 4 * PW_MAX_SAMPLES; number++) {
        const PwLine line = {text, number};
        text += strcspn(text, "\n");
        if (*text != '\0')
            *text++ = '\0';
        if (line.text[strspn(line.text, " \t,;|\"")] != '\0')
            g_array_append_val(lines, line);
    }
    return NULL;
}
