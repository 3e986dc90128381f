/* The GTK application. This header alone needs no GTK. */
#pragma once

#include "io/source.h"

#include <gio/gio.h>

typedef struct {
    const PwSource *source;
    const char *lesson; /* its name or number, or NULL */
    bool present;
    const char *waveform;    /* a file to offer as the inlet, or NULL */
    bool remember;           /* use and keep the user's preferences */
    const char *lesson_file; /* to open, or NULL */
} PwLaunch;

/* Activating it opens the window. `launch` must last until then. */
GApplication *pw_application_new(PwLaunch *launch);

/* Runs until the window is closed. Fails if there is no display. */
bool pw_application_run(PwLaunch *launch, GError **error);

/* Shows an error in a dialog of its own until that is closed. It does nothing without a display. */
void pw_application_show_error(const char *heading, const GError *error);
