/* The rules that bind one parameter to another. */
#pragma once

#include "case/phrase.h"

/* Checks what no single value shows. Returns NULL, or the fault with `key` set to the parameter to
 * blame. `key` may be NULL. */
char *pw_case_fault(const PwCase *c, PwNaming naming, const char **key);

/* The same as an error, which names keys. */
bool pw_case_validate(const PwCase *c, const char **key, GError **error);
