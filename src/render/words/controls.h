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

/* The window's PwNaming: the control, and its value in the unit on show. */
char *pw_by_control(const PwParameter *p, const PwCase *c, bool with_value);
