#include "base/sections.h"

#include <string.h>

struct PwSections {
    GArray *list; /* of PwNamedValues */
};

static void clear_section(void *section) {
    g_array_unref(((PwNamedValues *)section)->values);
}

PwSections *pw_sections_new(void) {
    PwSections *sections = g_new(PwSections, 1);
    sections->list = g_array_new(FALSE, FALSE, sizeof(PwNamedValues));
    g_array_set_clear_func(sections->list, clear_section);
    return sections;
}

PwSections *pw_sections_copy(const PwSections *sections) {
    PwSections *copy = pw_sections_new();
    for (int k = 0; k < pw_sections_count(sections); k++) {
        const PwNamedValues *section = pw_sections_at(sections, k);
        g_array_append_vals(pw_sections_add(copy, section->name), section->values->data,
                            section->values->len);
    }
    return copy;
}

void pw_sections_free(PwSections *sections) {
    if (sections == NULL)
        return;
    g_array_unref(sections->list);
    g_free(sections);
}

gsize pw_sections_bytes(const PwSections *sections) {
    gsize bytes = 0;
    for (int k = 0; k < pw_sections_count(sections); k++) /* a GArray rounds up to a power of two */
        bytes +=
            sizeof(PwNamedValues) +
            ((gsize)1 << g_bit_storage(pw_sections_at(sections, k)->values->len * sizeof(double)));
    return bytes;
}

int pw_sections_count(const PwSections *sections) {
    return (int)sections->list->len;
}

const PwNamedValues *pw_sections_at(const PwSections *sections, int index) {
    return &g_array_index(sections->list, PwNamedValues, index);
}

GArray *pw_sections_add(PwSections *sections, const char *name) {
    g_return_val_if_fail(strlen(name) < PW_SECTION_NAME_BYTES, NULL);
    g_return_val_if_fail(pw_sections_find(sections, name) == NULL, NULL);
    PwNamedValues section = {.values = g_array_new(FALSE, FALSE, sizeof(double))};
    g_strlcpy(section.name, name, sizeof section.name);
    g_array_append_val(sections->list, section);
    return section.values;
}

void pw_sections_put(PwSections *sections, const char *name, int count, const double *values) {
    g_array_append_vals(pw_sections_add(sections, name), values, (guint)count);
}

const GArray *pw_sections_find(const PwSections *sections, const char *name) {
    for (int k = 0; k < pw_sections_count(sections); k++)
        if (strcmp(pw_sections_at(sections, k)->name, name) == 0)
            return pw_sections_at(sections, k)->values;
    return NULL;
}

bool pw_sections_get(const PwSections *sections, const char *name, int count, double *values) {
    const GArray *found = pw_sections_find(sections, name);
    if (found == NULL || found->len != (guint)count)
        return false;
    if (count > 0)
        memcpy(values, found->data, found->len * sizeof(double));
    return true;
}
