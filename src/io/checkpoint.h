/* A simulation's full state as a portable, checksummed file. src/io/README.md defines the bytes. */
#pragma once

#include "sim/state.h"

enum { PW_CHECKPOINT_VERSION = 2 };

/* Whether the bytes start as a checkpoint does, even one that is cut short. */
bool pw_is_checkpoint(const guint8 *data, gsize length);

GBytes *pw_checkpoint_encode(const PwState *state);

/* `source` names the bytes in errors. pw_simulation_restore() has the last word on the values. */
PwState *pw_checkpoint_decode(const guint8 *data, gsize length, const char *source, GError **error);

bool pw_checkpoint_save(const PwState *state, const char *path, GError **error);
