/* Where a case came from, and how it was last saved. Undo holds on to those of earlier cases. */
#pragma once

#include "io/source.h"

typedef struct {
    PwCase opened, saved;
    char *path;   /* NULL unless the case has a case file of its own */
    GBytes *text; /* what that held when it was last read or written */
} PwOrigin;

PwOrigin *pw_origin_new(const PwSource *source);
PwOrigin *pw_origin_ref(PwOrigin *origin);
void pw_origin_unref(PwOrigin *origin);

/* `path` may be its own. */
void pw_origin_set_saved(PwOrigin *origin, const PwCase *saved, const char *path, GBytes *text);
