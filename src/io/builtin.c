#include "io/builtin.h"

#include "base/data.h"
#include "base/error.h"
#include "base/text.h"
#include "io/case/case_file.h"

#include <stdlib.h>
#include <string.h>

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GStrv pw_builtin_names(const char *folder) {
    g_autofree char *path = g_strconcat("/data/", folder, NULL);
    GStrv names = g_resource_enumerate_children(pw_data(), path, 0, NULL);
    for (char **name = names; *name != NULL; name++)
        (*name)[strcspn(*name, ".")] = '\0';
    qsort(names, g_strv_length(names), sizeof *names, compare_names);
    return names;
}

GBytes *pw_builtin_file(const char *folder, const char *name, const char *extension) {
    g_autofree char *lower = g_ascii_strdown(name, -1);
    g_autofree char *path = g_strdup_printf("/data/%s/%s.%s", folder, lower, extension);
    return g_resource_lookup_data(pw_data(), path, 0, NULL);
}

bool pw_builtin_case(const char *name, PwCase *c, GError **error) {
    g_autoptr(GBytes) bytes = pw_builtin_file("cases", name, "cfg");
    if (bytes != NULL)
        return pw_case_read(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), name, c, error);
    g_auto(GStrv) names = pw_builtin_names("cases");
    g_autofree char *list = g_strjoinv(", ", names), *shown = pw_one_line(name, 400);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                "%s: no such file, and no such built-in case; those are %s", shown, list);
    return false;
}
