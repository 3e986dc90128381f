#include "io/source.h"

#include "base/error.h"
#include "base/text.h"
#include "case/parameters.h"
#include "case/validation.h"
#include "io/builtin.h"
#include "io/case_file.h"
#include "io/checkpoint.h"
#include "io/file.h"
#include "io/png_case.h"
#include "sim/simulation.h"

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
        read = pw_case_read(data, length, path, &source->settings, error);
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
    for (; assignments != NULL && *assignments != NULL; assignments++)
        if (!pw_case_assign(&c, *assignments, error))
            return false;
    if (!pw_case_validate(&c, NULL, error))
        return false;
    if (source->state != NULL && (pw_case_compare(&source->settings, &c) & PW_AFFECTS_MESH)) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "the model, the geometry and the mesh of a checkpoint cannot be changed");
        return false;
    }
    source->settings = c;
    return true;
}

void pw_source_free(PwSource *source) {
    if (source == NULL)
        return;
    g_free(source->path);
    pw_state_free(source->state);
    g_free(source);
}
