/* Which keys a case uses. */
#pragma once

#include "case/parameters.h"

/* NULL if the parameter acts on this case. Otherwise why it does not, as a static phrase that can
 * follow "has no effect: ", such as "a ramp does not repeat". */
const char *pw_parameter_no_effect(const PwParameter *p, const PwCase *c);
