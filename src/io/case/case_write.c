/* libconfig's own writer rounds numbers and misses a full disk, so the text is made here. */
#include "base/text.h"
#include "case/parameters.h"
#include "io/case/case_file.h"

#include <string.h>

enum { COMMENT_COLUMN = 36, LIST_WIDTH = 74 };

static void append_quoted(GString *out, const char *text) {
    g_string_append_c(out, '"');
    for (; *text != '\0'; text++) {
        if (*text == '"' || *text == '\\')
            g_string_append_printf(out, "\\%c", *text);
        else if (*text == '\n')
            g_string_append(out, "\\n");
        else if (g_ascii_iscntrl(*text))
            g_string_append_printf(out, "\\x%02x", (unsigned)*text);
        else
            g_string_append_c(out, *text);
    }
    g_string_append_c(out, '"');
}

/* Other libconfig readers take a number with no point for an integer. */
static void append_real(GString *out, double value) {
    const PwNumber number = pw_exact(value);
    g_string_append(out, number.text);
    if (strpbrk(number.text, ".e") == NULL)
        g_string_append(out, ".0");
}

/* The numbers on lines of their own, and the closing bracket. */
static void append_items(GString *out, const PwTable *table) {
    gsize line = out->len;
    for (int i = 0; i < table->count; i++) {
        if (out->len - line > LIST_WIDTH) {
            g_string_append_c(out, '\n');
            line = out->len;
        }
        g_string_append(out, out->len == line ? "    " : " ");
        append_real(out, table->values[i]);
        g_string_append(out, i + 1 < table->count ? "," : "\n  ];\n");
    }
}

static void append_setting(GString *out, const PwParameter *p, const PwCase *c) {
    const char *dot = strchr(p->key, '.'), *unit = pw_parameter_unit(p, c);
    const PwTable *table = p->kind == PW_KIND_TABLE ? pw_parameter_table(p, c) : NULL;
    g_autofree char *value = table != NULL ? g_strdup("[") : pw_parameter_format(p, c);
    const gsize start = out->len;
    g_string_append_printf(out, "%s%s = ", dot != NULL ? "  " : "", dot != NULL ? dot + 1 : p->key);
    if (p->kind == PW_KIND_TEXT || p->kind == PW_KIND_CHOICE)
        append_quoted(out, value);
    else if (p->kind == PW_KIND_REAL)
        append_real(out, pw_parameter_get(p, c));
    else
        g_string_append(out, value);
    g_string_append_printf(out, "%c%*s# ", table != NULL ? ' ' : ';',
                           MAX(1, COMMENT_COLUMN - 1 - (int)(out->len - start)), "");
    if (p->kind == PW_KIND_CHOICE) {
        for (const char *const *choice = p->choices; *choice != NULL; choice++)
            g_string_append_printf(out, "%s%s", choice == p->choices ? "" : ", ", *choice);
    } else {
        if (unit != NULL)
            g_string_append_printf(out, "%s. ", unit);
        g_string_append(out, p->help);
    }
    g_string_append_c(out, '\n');
    if (table != NULL)
        append_items(out, table);
}

char *pw_case_write(const PwCase *c) {
    GString *out = g_string_new("# Pulsewave case, in CGS units.\n");
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        const int group = pw_parameter_group_length(p);
        if (pw_parameter_opens_group(p) && group > 0)
            g_string_append_printf(out, "\n%.*s = {\n", group, p->key);
        append_setting(out, p, c);
        if (group > 0 && (p[1].key == NULL || pw_parameter_opens_group(p + 1)))
            g_string_append(out, "};\n");
    }
    return g_string_free(out, FALSE);
}
