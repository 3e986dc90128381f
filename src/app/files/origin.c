#include "app/files/origin.h"

PwOrigin *pw_origin_new(const PwSource *source) {
    PwOrigin *origin = g_rc_box_new0(PwOrigin);
    origin->opened = source->settings;
    /* Save must never put a case file in the place of a picture or a checkpoint. */
    pw_origin_set_saved(origin, &source->stored,
                        source->kind == PW_SOURCE_CASE ? source->path : NULL, source->text);
    return origin;
}

PwOrigin *pw_origin_ref(PwOrigin *origin) {
    return g_rc_box_acquire(origin);
}

static void clear(void *data) {
    PwOrigin *origin = data;
    g_free(origin->path);
    g_clear_pointer(&origin->text, g_bytes_unref);
}

void pw_origin_unref(PwOrigin *origin) {
    g_rc_box_release_full(origin, clear);
}

void pw_origin_set_saved(PwOrigin *origin, const PwCase *saved, const char *path, GBytes *text) {
    char *copy = g_strdup(path);
    clear(origin);
    origin->path = copy;
    origin->saved = *saved;
    origin->text = text != NULL ? g_bytes_ref(text) : NULL;
}
