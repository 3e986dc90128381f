#include "case/phrase.h"

char *pw_by_key(const PwParameter *p, const PwCase *c, bool with_value) {
    if (!with_value)
        return g_strdup(p->key);
    g_autofree char *value =
        p->kind == PW_KIND_TABLE ? g_strdup("[ … ]") : pw_parameter_format(p, c);
    return g_strdup_printf("%s = %s", p->key, value);
}

char *pw_phrase(const PwCase *c, PwNaming naming, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_auto(GStrv) parts = g_strsplit_set(text, "{}", -1);
    for (guint k = 1; k < g_strv_length(parts); k += 2) {
        const bool with_value = g_str_has_suffix(parts[k], "=");
        g_autofree char *key = g_strndup(parts[k], strcspn(parts[k], "="));
        const PwParameter *p = pw_parameter_find(key, NULL);
        g_return_val_if_fail(p != NULL, g_steal_pointer(&text));
        g_free(parts[k]);
        parts[k] = naming(p, c, with_value);
    }
    return g_strjoinv("", parts);
}
