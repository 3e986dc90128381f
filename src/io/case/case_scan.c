#include "io/case/case_scan.h"

#include "base/error.h"
#include "base/text.h"

#include <string.h>

/* Far more than a case can use. libconfig's time grows with the square of a group's size. */
enum { MAX_TOKENS = 4000, MAX_DEPTH = 16 };

typedef struct {
    PwScan *scan;
    const char *at;
    bool value_is_due; /* after = or : */
    int lists, groups; /* how many are open */
} Cursor;

static bool refuse(const char *problem, GError **error) {
    g_set_error_literal(error, PW_ERROR, PW_ERROR_INPUT, problem);
    return false;
}

static bool is_space(const char *at) {
    return g_unichar_isspace(g_utf8_get_char(at)) || g_str_has_prefix(at, "\ufeff") ||
           *at == '\x1a';
}

static bool starts_comment(const char *at) {
    return at[0] == '#' || (at[0] == '/' && (at[1] == '/' || at[1] == '*'));
}

static void skip_to(Cursor *cursor, const char *end) {
    for (; cursor->at < end; cursor->at++) {
        if (*cursor->at == '\n') {
            g_string_append_c(cursor->scan->skeleton, '\n');
            cursor->scan->line++;
        }
    }
}

static bool skip_blanks(Cursor *cursor, GError **error) {
    for (;;) {
        const char *at = cursor->at;
        if (g_str_has_prefix(at, "/*")) {
            const char *end = strstr(at + 2, "*/");
            if (end == NULL)
                return refuse("the comment that opens here is not closed; end it with */", error);
            skip_to(cursor, end + 2);
        } else if (starts_comment(at)) {
            skip_to(cursor, at + strcspn(at, "\n"));
        } else if (*at != '\0' && is_space(at)) {
            skip_to(cursor, pw_next_character(at));
        } else {
            return true;
        }
    }
}

static void add_token(Cursor *cursor, PwToken token) {
    const bool value = cursor->value_is_due || cursor->lists > 0 || token.kind != PW_TOKEN_WORD;
    g_string_append_printf(cursor->scan->skeleton, " %s%u ", value ? "" : "k",
                           cursor->scan->tokens->len);
    g_array_append_val(cursor->scan->tokens, token);
    cursor->value_is_due = false;
}

/* Appends what the backslash at `at` stands for, and returns its last character. As in libconfig,
 * one that starts no escape is itself. */
static const char *unescape(const char *at, GString *text) {
    static const char letters[] = "\\\"nrtf", meanings[] = "\\\"\n\r\t\f";
    const char *letter = at[1] != '\0' ? strchr(letters, at[1]) : NULL;
    if (letter != NULL) {
        g_string_append_c(text, meanings[letter - letters]);
        return at + 1;
    }
    const bool hex = at[1] == 'x' && g_ascii_isxdigit(at[2]) && g_ascii_isxdigit(at[3]);
    const int code = hex ? 16 * g_ascii_xdigit_value(at[2]) + g_ascii_xdigit_value(at[3]) : 0;
    g_string_append_c(text, code != 0 ? (char)code : (char)'\\');
    return code != 0 ? at + 3 : at;
}

static bool refuse_unclosed(const Cursor *cursor, GError **error) {
    const GArray *tokens = cursor->scan->tokens;
    const bool keyed = cursor->value_is_due && tokens->len > 0;
    g_autofree char *key =
        pw_one_line(keyed ? g_array_index(tokens, PwToken, tokens->len - 1).text : "", 40);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                "%s%sthe string is not closed on this line; end it with \", and write a line "
                "break inside it as \\n",
                key, keyed ? ": " : "");
    return false;
}

/* Strings that follow one another are one string. */
static bool scan_string(Cursor *cursor, GError **error) {
    const int line = cursor->scan->line;
    g_autoptr(GString) text = g_string_new(NULL);
    while (*cursor->at == '"') {
        const char *at = cursor->at + 1;
        for (; *at != '"'; at++) {
            if (*at == '\0' || *at == '\n')
                return refuse_unclosed(cursor, error);
            if (*at == '\\')
                at = unescape(at, text);
            else
                g_string_append_c(text, *at);
        }
        cursor->at = at + 1;
        if (!skip_blanks(cursor, error))
            return false;
    }
    add_token(cursor,
              (PwToken){g_string_free(g_steal_pointer(&text), FALSE), PW_TOKEN_STRING, line});
    return true;
}

/* A comma before a digit stays in the word, so that 0,12 is refused as what it is. */
static bool ends_word(const Cursor *cursor, const char *at) {
    if (*at == ',')
        return cursor->lists > 0 || !g_ascii_isdigit(at[1]);
    return *at == '\0' || strchr("=:;{}[]()\"", *at) != NULL || is_space(at) || starts_comment(at);
}

/* Whether what follows a value on its line is more of it, as in "1 ms" or "80 000", and not the
 * next key: libconfig needs no semicolon between settings. */
static const char *continuation(const Cursor *cursor, const char *end) {
    const char *at = end;
    while (*at != '\0' && *at != '\n' && is_space(at))
        at = pw_next_character(at);
    const char *start = at;
    while (!ends_word(cursor, at))
        at = pw_next_character(at);
    const char next = at[strspn(at, " \t\n")];
    return at == start || next == '=' || next == ':' ? NULL : at;
}

static bool scan_word(Cursor *cursor, GError **error) {
    const GArray *tokens = cursor->scan->tokens;
    const char *end = pw_next_character(cursor->at);
    while (!ends_word(cursor, end))
        end = pw_next_character(end);
    if (cursor->value_is_due && tokens->len > 0 &&
        end[strspn(end, " \t")] == '=') { /* the next key */
        const PwToken *key = &g_array_index(tokens, PwToken, tokens->len - 1);
        g_autofree char *name = pw_one_line(key->text, 40);
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s has no value; expected key = value;",
                    name);
        cursor->scan->line = key->line;
        return false;
    }
    for (const char *more = end; cursor->value_is_due && more != NULL;
         more = continuation(cursor, end))
        end = more;
    add_token(cursor, (PwToken){g_strndup(cursor->at, (gsize)(end - cursor->at)), PW_TOKEN_WORD,
                                cursor->scan->line});
    cursor->at = end;
    return true;
}

/* Takes [ … ] or ( … ) as one token. False, with nothing taken, unless it closes after plain words.
 */
static bool scan_list(Cursor *cursor) {
    const Cursor start = *cursor;
    const gsize skeleton = cursor->scan->skeleton->len;
    const int line = cursor->scan->line;
    const char closing = *cursor->at++ == '[' ? ']' : ')';
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *end = cursor->at; skip_blanks(cursor, NULL); end = cursor->at) {
        if (*cursor->at == closing) {
            cursor->at++;
            add_token(cursor,
                      (PwToken){g_string_free(g_steal_pointer(&text), FALSE), PW_TOKEN_LIST, line});
            return true;
        }
        if (strchr("=:{}[]()\"", *cursor->at) != NULL) /* or the end of the text */
            break;
        if (cursor->at != end)
            g_string_append_c(text, ' ');
        end = pw_next_character(cursor->at);
        g_string_append_len(text, cursor->at, end - cursor->at);
        cursor->at = end;
    }
    *cursor = start;
    cursor->scan->line = line;
    g_string_truncate(cursor->scan->skeleton, skeleton);
    return false;
}

static void scan_punctuation(Cursor *cursor) {
    const char c = *cursor->at++;
    g_string_append_c(cursor->scan->skeleton, c);
    cursor->value_is_due = c == '=' || c == ':';
    cursor->lists += (c == '[' || c == '(') - (c == ']' || c == ')');
    cursor->groups += (c == '{') - (c == '}');
}

static void clear_token(void *token) {
    g_free(((PwToken *)token)->text);
}

bool pw_case_scan(const char *text, PwScan *scan, GError **error) {
    *scan = (PwScan){g_string_new(NULL), g_array_new(FALSE, FALSE, sizeof(PwToken)), 1};
    g_array_set_clear_func(scan->tokens, clear_token);
    Cursor cursor = {.scan = scan, .at = text};
    while (skip_blanks(&cursor, error)) {
        if (*cursor.at == '\0')
            return true;
        if (g_ascii_strncasecmp(cursor.at, "@include", strlen("@include")) == 0)
            return refuse("@include is not allowed; paste the settings into this file", error);
        if (scan->tokens->len >= MAX_TOKENS || cursor.lists + cursor.groups > MAX_DEPTH)
            return refuse(cursor.lists == 1 ? "this list is not closed, or holds more than numbers"
                                            : "more settings or deeper nesting than any case has",
                          error);
        if (cursor.value_is_due && strchr("[(", *cursor.at) != NULL && scan_list(&cursor))
            continue;
        if (*cursor.at == '"') {
            if (!scan_string(&cursor, error))
                return false;
        } else if (ends_word(&cursor, cursor.at)) {
            scan_punctuation(&cursor);
        } else if (!scan_word(&cursor, error)) {
            return false;
        }
    }
    return false;
}

void pw_scan_clear(PwScan *scan) {
    if (scan->skeleton != NULL)
        g_string_free(scan->skeleton, TRUE);
    g_clear_pointer(&scan->tokens, g_array_unref);
}
