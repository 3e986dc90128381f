/* A script as a file that the user edits. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* Writes the starting file and opens it in the user's editor. The window is told of any trouble. */
bool pw_script_file_create(GtkWindow *window, const char *path);
