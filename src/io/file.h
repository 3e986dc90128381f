/* Reading files of bounded size, and writing files whole or not at all. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

/* The first bytes of a file decide how large it may be. */
typedef gsize (*PwSizeLimit)(const guint8 *start, gsize length);

/* Fails, as bad input, if the file cannot be read or is over its limit. */
GBytes *pw_file_read(const char *path, PwSizeLimit limit, GError **error);

/* Whether a regular file is there and holds something other than `bytes`. */
bool pw_file_differs(const char *path, GBytes *bytes);

/* Through a draft: see io/draft.h. */
bool pw_file_write(const char *path, const void *data, gsize length, GError **error);

/* Users' text as one harmless component of a file name. */
char *pw_file_safe_name(const char *text);
