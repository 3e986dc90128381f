/* The rules that bind one parameter to another. */
#pragma once

#include "case/case.h"

/* Checks what no single value shows. On failure `key` names the parameter to blame. */
bool pw_case_validate(const PwCase *c, const char **key, GError **error);
