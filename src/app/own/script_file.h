/* A script as a file that the user edits. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* Writes the starting file and opens it in the user's editor. The window is told of any trouble. */
bool pw_script_file_create(GtkWindow *window, const char *path);

typedef struct PwScriptFile PwScriptFile;

/* Calls `saved` once after each save, whether the editor rewrites the file or replaces it. */
PwScriptFile *pw_script_file_new(const char *path, void (*saved)(void *data), void *data);
void pw_script_file_free(PwScriptFile *file);

const char *pw_script_file_path(const PwScriptFile *file);
