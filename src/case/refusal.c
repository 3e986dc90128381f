/* The message for a value that a parameter does not take. */
#include "base/error.h"
#include "base/text.h"
#include "case/parameters.h"

#include <float.h>

/* What it accepts, as a phrase: "a number from 0 to 1". */
static char *describe_allowed(const PwParameter *p) {
    if (p->kind == PW_KIND_TEXT)
        return g_strdup_printf("text of at most %d bytes", PW_NAME_BYTES - 1);
    if (p->kind == PW_KIND_SWITCH)
        return g_strdup("true or false");
    if (p->kind == PW_KIND_INTEGER)
        return g_strdup_printf("a whole number from %d to %d", (int)p->min, (int)p->max);
    GString *text = g_string_new(NULL);
    if (p->kind == PW_KIND_CHOICE) {
        for (int i = 0; p->choices[i] != NULL; i++) {
            const char *between = p->choices[i + 1] == NULL ? " or " : ", ";
            g_string_append_printf(text, "%s\"%s\"", i == 0 ? "" : between, p->choices[i]);
        }
    } else if (p->max == DBL_MAX) {
        g_string_assign(text, "any finite number");
    } else {
        if (p->kind == PW_KIND_TABLE)
            g_string_printf(text, "a list such as [0.0, 0.5] with at most %d items, each ",
                            PW_MAX_TABLE_ROWS);
        g_string_append_printf(text, "a number from %s to %s", pw_rounded(p->min, 6).text,
                               pw_rounded(p->max, 6).text);
        if (p->unit != NULL)
            g_string_append_printf(text, " %s", p->unit);
    }
    return g_string_free(text, FALSE);
}

bool pw_parameter_refuse(const PwParameter *p, const char *value, const char *problem,
                         GError **error) {
    g_autofree char *shown = pw_one_line(value, 60);
    g_autofree char *allowed = describe_allowed(p);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s = %s: %s; expected %s", p->key, shown, problem,
                allowed);
    return false;
}
