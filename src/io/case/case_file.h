/* Cases as text in libconfig's syntax. docs/case-files.md defines the format. */
#pragma once

#include "case/case.h"

/* Reads a whole case from bytes in any usual encoding. `source` names them in errors. If it fails,
 * `c` is left as it was. */
bool pw_case_read(const void *data, gsize length, const char *source, PwCase *c, GError **error);

/* The same, and appends to `keys`, unless it is NULL, a copy of each key that the text sets, as
 * pw_parameters spells it. An empty file sets none. */
bool pw_case_read_keys(const void *data, gsize length, const char *source, PwCase *c,
                       GPtrArray *keys, GError **error);

/* Every parameter, with its unit and meaning in a comment. Reading it gives back the same case. */
char *pw_case_write(const PwCase *c);
