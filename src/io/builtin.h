/* The cases and lessons of data/, which are compiled into the program. */
#pragma once

#include "case/case.h"

/* The sorted names of the files in "cases" or "lessons", without their extension. */
GStrv pw_builtin_names(const char *folder);

/* NULL if there is no such file. */
GBytes *pw_builtin_file(const char *folder, const char *name, const char *extension);

/* The error for an unknown name lists the known ones. */
bool pw_builtin_case(const char *name, PwCase *c, GError **error);
