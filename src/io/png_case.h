/* The case inside a snapshot: an uncompressed iTXt chunk with the keyword "pulsewave-case". */
#pragma once

#include "case/case.h"

bool pw_is_png(const guint8 *data, gsize length);

/* Adds the case to a whole, valid PNG. */
void pw_png_embed_case(GByteArray *png, const PwCase *c);

/* `source` names the bytes in errors. If it fails, `c` is left as it was. */
bool pw_png_read_case(const guint8 *data, gsize length, const char *source, PwCase *c,
                      GError **error);
