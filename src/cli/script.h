/* --scheme, and what a command says of a case that needs it. */
#pragma once

#include "case/case.h"

/* Chooses the file, unless it is NULL, and makes sure that there is a Python to run it. */
bool pw_take_script(const char *path, GError **error);

/* Refuses a coupling that runs a script while none is chosen. */
bool pw_check_script(const PwCoupling *coupling, GError **error);
