/* What saving over a case file would cost. */
#pragma once

#include "case/case.h"

/* Whether the file has a comment that pw_case_write() would not write again. */
bool pw_case_has_own_comments(GBytes *file, const PwCase *c);
