/* The option --scheme. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Chooses the file, unless it is NULL, and makes sure that there is a Python to run it. */
bool pw_take_script(const char *path, GError **error);
