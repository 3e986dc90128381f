/* Text files as editors on any system save them. */
#pragma once

#include <glib.h>

/* Returns UTF-8 with \n line ends and no byte-order mark. It takes UTF-8, UTF-16 and UTF-32, and
 * reads any other bytes as Windows-1252, which includes Latin-1. */
char *pw_decode_text(const guint8 *data, gsize length, GError **error);
