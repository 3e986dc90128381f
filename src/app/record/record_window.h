/* The record in a window of its own: the table of runs, the figures, and the buttons that save. */
#pragma once

#include "app/record/notebook.h"

/* Adds the action record.show. The window is built when it is first wanted. */
void pw_record_window_install(PwNotebook *notebook);
