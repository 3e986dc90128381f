/* Which run an export is of, where a file can hold only one. */
#pragma once

#include "app/session.h"

/* `run` is a place in the list of runs of the frame on show. */
typedef void (*PwRunChosen)(int run, void *data);

/* Calls `chosen` with the run on show, after asking which if there are several. It is not called if
 * the user cancels, or if nothing is on show yet. `data` must last as long as the window. */
void pw_choose_run(GtkWindow *window, PwSession *session, PwRunChosen chosen, void *data);
