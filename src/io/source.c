#include "io/source.h"

#include "base/error.h"
#include "base/text.h"
#include "case/relevance.h"
#include "case/validation.h"
#include "io/builtin.h"
#include "io/case/case_file.h"
#include "io/checkpoint.h"
#include "io/file.h"
#include "io/png_case.h"
#include "sim/simulation.h"

#include <string.h>

static gsize size_limit(const guint8 *start, gsize length) {
    const bool binary = pw_is_png(start, length) || pw_is_checkpoint(start, length);
    return binary ? PW_MAX_BINARY_BYTES : PW_MAX_CASE_BYTES;
}

static bool decode_checkpoint(PwSource *source, const guint8 *data, gsize length, GError **error) {
    source->state = pw_checkpoint_decode(data, length, source->path, error);
    if (source->state == NULL)
        return false;
    source->settings = source->state->settings;
    g_autoptr(PwSimulation) trial = pw_simulation_restore(source->state, error);
    if (trial == NULL) {
        g_autofree char *shown = pw_one_line(source->path, 400);
        g_prefix_error(error, "%s: ", shown);
    }
    return trial != NULL;
}

static void choose(PwSource *source, const PwParameter *p) {
    if (source->chosen == NULL)
        source->chosen = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(source->chosen, g_strdup(p->key));
}

static bool decode_case(PwSource *source, const guint8 *data, gsize length, GError **error) {
    g_autoptr(GPtrArray) keys = g_ptr_array_new_with_free_func(g_free);
    if (!pw_case_read_keys(data, length, source->path, &source->settings, keys, error))
        return false;
    source->text = g_bytes_new(data, length);
    source->empty = keys->len == 0;
    const PwCase defaults = pw_case_defaults();
    for (guint k = 0; k < keys->len; k++) {
        const PwParameter *p = pw_parameter_find(keys->pdata[k], NULL);
        if (p != NULL && !pw_parameter_equal(p, &source->settings, &defaults))
            choose(source, p);
    }
    return true;
}

PwSource *pw_source_decode(const guint8 *data, gsize length, const char *path, GError **error) {
    g_autoptr(PwSource) source = g_new0(PwSource, 1);
    source->path = g_strdup(path);
    bool read = false;
    if (pw_is_png(data, length)) {
        source->kind = PW_SOURCE_SNAPSHOT;
        read = pw_png_read_case(data, length, path, &source->settings, error);
    } else if (pw_is_checkpoint(data, length) || g_str_has_suffix(path, ".pwc")) {
        /* By its name too: an empty file is a valid case, and must not pass for a checkpoint. */
        source->kind = PW_SOURCE_CHECKPOINT;
        read = decode_checkpoint(source, data, length, error);
    } else {
        source->kind = PW_SOURCE_CASE;
        read = decode_case(source, data, length, error);
    }
    source->stored = source->settings;
    return read ? g_steal_pointer(&source) : NULL;
}

static bool is_file(const char *name) {
    if (!g_file_test(name, G_FILE_TEST_IS_DIR))
        return g_file_test(name, G_FILE_TEST_EXISTS);
    /* "run test-1 --out test-1" makes a folder, which must not hide the case the next time. */
    g_autoptr(GBytes) builtin = pw_builtin_file("cases", name, "cfg");
    return builtin == NULL;
}

PwSource *pw_source_builtin(const char *name, GError **error) {
    PwCase c = pw_case_defaults();
    if (name != NULL && !pw_builtin_case(name, &c, error))
        return NULL;
    return g_memdup2(&(PwSource){.settings = c, .stored = c}, sizeof(PwSource));
}

PwSource *pw_source_open(const char *name, GError **error) {
    if (name == NULL || !is_file(name))
        return pw_source_builtin(name, error);
    g_autoptr(GBytes) bytes = pw_file_read(name, size_limit, error);
    if (bytes == NULL)
        return NULL;
    return pw_source_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), name, error);
}

bool pw_source_assign(PwSource *source, char *const *assignments, GError **error) {
    PwCase c = source->settings;
    for (; assignments != NULL && *assignments != NULL; assignments++) {
        if (!pw_case_assign(&c, *assignments, error))
            return false;
        g_autofree char *key = g_strndup(*assignments, strcspn(*assignments, "="));
        const PwParameter *p = pw_parameter_find(g_strstrip(key), NULL);
        if (p != NULL)
            choose(source, p);
    }
    if (!pw_case_validate(&c, NULL, error))
        return false;
    if (source->state != NULL && (pw_case_compare(&source->settings, &c) & PW_AFFECTS_MESH)) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "a checkpoint's model, geometry, mesh, segment's shape and inlet.quantity "
                    "cannot be changed");
        return false;
    }
    source->settings = c;
    return true;
}

bool pw_source_chose(const PwSource *source, const PwParameter *p) {
    return source->chosen != NULL &&
           g_ptr_array_find_with_equal_func(source->chosen, p->key, g_str_equal, NULL);
}

char *pw_no_effect_warning(const PwParameter *p, const PwCase *c) {
    const char *reason = pw_parameter_no_effect(p, c);
    return reason != NULL ? g_strdup_printf("%s has no effect: %s.", p->key, reason) : NULL;
}

GStrv pw_source_warnings(const PwSource *source) {
    GPtrArray *warnings = g_ptr_array_new();
    if (source->empty) {
        g_autofree char *shown = pw_one_line(source->path, 400);
        g_ptr_array_add(warnings,
                        g_strdup_printf("%s is empty of settings, so the defaults hold.", shown));
    }
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        char *warning =
            pw_source_chose(source, p) ? pw_no_effect_warning(p, &source->settings) : NULL;
        if (warning != NULL)
            g_ptr_array_add(warnings, warning);
    }
    g_ptr_array_add(warnings, NULL);
    return (GStrv)g_ptr_array_free(warnings, FALSE);
}

void pw_source_free(PwSource *source) {
    if (source == NULL)
        return;
    g_free(source->path);
    pw_state_free(source->state);
    g_clear_pointer(&source->text, g_bytes_unref);
    g_clear_pointer(&source->chosen, g_ptr_array_unref);
    g_free(source);
}
