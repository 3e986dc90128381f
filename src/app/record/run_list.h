/* The record's table, with a place for a note on each row. */
#pragma once

#include "app/record/notebook.h"

/* It keeps up with the record while it is on show. Each row is named "run-" and its number. A click
 * on one brings its run back, and closes the window that the list is in. */
GtkWidget *pw_run_list_new(PwNotebook *notebook);
