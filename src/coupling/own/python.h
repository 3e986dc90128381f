/* Finds a Python that can run a script. */
#pragma once

#include <glib.h>

/* PULSEWAVE_PYTHON, or else the first python3 that has NumPy, on the PATH or in /usr/bin. Each is
 * started to find that out, and one that passes is remembered. The error says what is missing. */
const char *pw_python_find(GError **error);
