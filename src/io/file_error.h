/* The message for a file that the system refuses. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Sets a system error such as "cannot write x: No space left on device", and returns false. */
bool pw_file_fail(const char *verb, const char *path, int number, GError **error);
