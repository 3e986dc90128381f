#include "io/lesson/lesson_lines.h"

#include "base/text.h"

#include <string.h>

/* Word processors and mail put no-break spaces where plain ones were typed. */
static bool is_blank(const char *at) {
    return *at != '\n' && (*at == '\v' || g_unichar_isspace(g_utf8_get_char(at)));
}

static int indent_of(const char *line) {
    int column = 0;
    for (; is_blank(line); line = pw_next_character(line))
        column += *line == '\t' ? 8 - column % 8 : 1;
    return column;
}

static char *trimmed(const char *start, gsize length) {
    const char *end = start + length;
    while (start < end && is_blank(start))
        start = pw_next_character(start);
    while (start < end && is_blank(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    return g_strndup(start, (gsize)(end - start));
}

static char *peek(const PwLessonLines *lines) {
    return trimmed(lines->rest, strcspn(lines->rest, "\n"));
}

static void pass(PwLessonLines *lines) {
    lines->rest += strcspn(lines->rest, "\n");
    lines->rest += *lines->rest == '\n';
    lines->passed++;
}

static void set_value(PwLessonLines *lines, const char *text, gsize length) {
    char *value = trimmed(text, length);
    g_free(lines->value);
    lines->value = value;
}

bool pw_lesson_lines_next(PwLessonLines *lines) {
    pw_lesson_lines_clear(lines);
    while (*lines->rest != '\0') {
        g_autofree char *line = peek(lines);
        lines->indent = indent_of(lines->rest);
        pass(lines);
        if (*line == '\0' || *line == '#')
            continue;
        const gsize length = strcspn(line, ":=");
        const char *value = line[length] != '\0' ? line + length + 1 : line;
        lines->line = lines->passed;
        lines->key = value != line ? trimmed(line, length) : NULL;
        set_value(lines, value, strlen(value));
        return true;
    }
    return false;
}

bool pw_lesson_lines_has_key(const PwLessonLines *lines, const char *key) {
    for (const char *typed = lines->key; typed != NULL; typed++, key++) {
        typed += strspn(typed, " \t");
        key += strspn(key, " ");
        if (g_ascii_tolower(*typed) != g_ascii_tolower(*key))
            return false;
        if (*key == '\0')
            return true;
    }
    return false;
}

void pw_lesson_lines_take_text(PwLessonLines *lines) {
    g_autoptr(GString) text = g_string_new(lines->value);
    while (indent_of(lines->rest) > lines->indent) {
        g_autofree char *line = peek(lines);
        if (*line == '\0')
            break;
        g_string_append_printf(text, " %s", line);
        pass(lines);
    }
    set_value(lines, text->str, text->len);
}

void pw_lesson_lines_take_setting(PwLessonLines *lines) {
    g_autoptr(GString) text = g_string_new_len(lines->value, (gssize)strcspn(lines->value, "#"));
    bool open = text->str[0] == '[' && strchr(text->str, ']') == NULL;
    while (open && *lines->rest != '\0') {
        g_autofree char *line = peek(lines);
        line[strcspn(line, "#")] = '\0';
        if (strpbrk(line, ":=") != NULL)
            break;
        g_string_append_printf(text, " %s", line);
        open = strchr(line, ']') == NULL;
        pass(lines);
    }
    set_value(lines, text->str, text->len);
    if (g_str_has_suffix(lines->value, ";"))
        set_value(lines, lines->value, strlen(lines->value) - 1);
    const gsize length = strlen(lines->value);
    if (length >= 2 && lines->value[0] == '"' && lines->value[length - 1] == '"')
        set_value(lines, lines->value + 1, length - 2);
}

void pw_lesson_lines_clear(PwLessonLines *lines) {
    g_clear_pointer(&lines->key, g_free);
    g_clear_pointer(&lines->value, g_free);
}
