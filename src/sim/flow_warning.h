/* What convection can do to a run that is otherwise well. */
#pragma once

#include "case/phrase.h"
#include "model/fields.h"

/* NULL, or a warning with its remedy, for fields solved up to `time`. */
char *pw_flow_warning(const PwFields *fields, const PwCase *c, double time, PwNaming naming);
