/* Parameters of PW_KIND_TABLE. */
#include "base/error.h"
#include "base/text.h"
#include "case/parameters.h"

#include <math.h>
#include <string.h>

const PwTable *pw_parameter_table(const PwParameter *p, const PwCase *c) {
    g_return_val_if_fail(p->kind == PW_KIND_TABLE, NULL);
    return *(const PwTable *const *)(const void *)((const char *)c + p->offset);
}

static bool refuse_item(const PwParameter *p, int index, const char *item, const char *problem,
                        GError **error) {
    g_autofree char *shown = pw_one_line(item, 30);
    g_autofree char *fault = g_strdup_printf("item %d, \"%s\", is %s", index + 1, shown, problem);
    return pw_parameter_refuse(p, "[ … ]", fault, error);
}

bool pw_parameter_set_table(const PwParameter *p, PwCase *c, int count, const double *values,
                            GError **error) {
    g_return_val_if_fail(p->kind == PW_KIND_TABLE, false);
    if (count > PW_MAX_TABLE_ROWS)
        return pw_parameter_refuse(p, "[ … ]", "too many numbers", error);
    for (int i = 0; i < count; i++)
        if (!(values[i] >= p->min && values[i] <= p->max))
            return refuse_item(p, i, pw_rounded(values[i], 15).text,
                               isfinite(values[i]) ? "out of range" : "not a finite number", error);
    *(const PwTable **)(void *)((char *)c + p->offset) = pw_table(count, values);
    return true;
}

bool pw_parameter_parse_table(const PwParameter *p, PwCase *c, const char *text, GError **error) {
    g_autofree char *copy = g_strstrip(g_strdup(text));
    char *rest = copy;
    if (copy[0] == '[' && g_str_has_suffix(copy, "]")) {
        copy[strlen(copy) - 1] = '\0';
        rest = g_strstrip(copy + 1);
    }
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(double));
    while (rest != NULL && *rest != '\0' && values->len <= PW_MAX_TABLE_ROWS) {
        const char *item = g_strstrip(strsep(&rest, ","));
        double value = 0;
        if (!pw_parse_number(item, &value))
            return refuse_item(p, (int)values->len, item, "not a number", error);
        g_array_append_val(values, value);
    }
    return pw_parameter_set_table(p, c, (int)values->len, (const void *)values->data, error);
}

char *pw_parameter_format_table(const PwParameter *p, const PwCase *c) {
    const PwTable *table = pw_parameter_table(p, c);
    GString *text = g_string_new("[");
    for (int i = 0; i < pw_table_count(table); i++)
        g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", pw_exact(table->values[i]).text);
    g_string_append_c(text, ']');
    return g_string_free(text, FALSE);
}
