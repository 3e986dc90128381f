/* Whatever a user opens: a case file, a snapshot, a checkpoint or a built-in case. */
#pragma once

#include "case/parameters.h"
#include "sim/state.h"

enum { PW_MAX_CASE_BYTES = 32 << 20, PW_MAX_BINARY_BYTES = 256 << 20 };

typedef enum {
    PW_SOURCE_BUILTIN,
    PW_SOURCE_CASE,
    PW_SOURCE_SNAPSHOT,
    PW_SOURCE_CHECKPOINT,
} PwSourceKind;

typedef struct {
    PwSourceKind kind;
    char *path; /* NULL for a built-in case */
    PwCase settings;
    PwCase stored;  /* the settings before any assignment */
    PwState *state; /* a checkpoint's, known to restore; else NULL */
    GBytes *text;   /* a case file's bytes; else NULL */
    bool empty;     /* a case file that sets nothing */
    GPtrArray
        *chosen; /* keys that were assigned, or are off their defaults in a case file; or NULL */
} PwSource;

/* Tells the kind from the content. A file hides a built-in case of the same name, and NULL stands
 * for the defaults. */
PwSource *pw_source_open(const char *name, GError **error);

/* A built-in case, whatever files there are. */
PwSource *pw_source_builtin(const char *name, GError **error);

/* A file's bytes, from memory. */
PwSource *pw_source_decode(const guint8 *data, gsize length, const char *path, GError **error);

/* Applies "key=value" texts and checks the result. A checkpoint keeps its model, geometry, mesh and
 * inlet.quantity.
 */
bool pw_source_assign(PwSource *source, char *const *assignments, GError **error);

/* Whether the user set this key, and did not merely save its default. */
bool pw_source_chose(const PwSource *source, const PwParameter *p);

/* Sentences about an empty case file, and about each chosen parameter that has no effect. */
GStrv pw_source_warnings(const PwSource *source);

/* The sentence for one such parameter, or NULL if it does act on `c`. */
char *pw_no_effect_warning(const PwParameter *p, const PwCase *c);

void pw_source_free(PwSource *source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSource, pw_source_free)
