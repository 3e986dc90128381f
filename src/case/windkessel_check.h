/* Whether a Windkessel's resistances suit the inlet. They are often published in other units. */
#pragma once

#include "case/phrase.h"

/* NULL if they do. Otherwise a warning with the mean that they imply, and their likely unit. */
char *pw_windkessel_warning(const PwCase *c, PwNaming naming);
