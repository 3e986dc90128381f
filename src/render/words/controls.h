/* Parameters as the window names them: by their controls and in the units that it shows. */
#pragma once

#include "case/parameters.h"
#include "render/words/units.h"

PwUnit pw_control_unit(const PwParameter *p, const PwCase *c);

/* "Δt", or "Outlet › Kind". */
char *pw_control_name(const PwParameter *p);

/* Sets a number from its value in `unit`. An error names `control` and gives the range in that
 * unit. */
bool pw_control_set(const PwParameter *p, const char *control, PwUnit unit, double value, PwCase *c,
                    GError **error);

/* A message of the solver's, with each key turned into its control and each "key = value" into the
 * window's unit. */
char *pw_control_words(const char *message, const PwCase *c);
