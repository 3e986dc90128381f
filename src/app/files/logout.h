/* Holds up logging out while there is work that it would lose. */
#pragma once

#include <gtk/gtk.h>

/* All zero holds nothing. */
typedef struct {
    GtkApplication *application;
    guint cookie;
} PwLogoutHold;

/* A NULL reason lets go, and needs no window. */
void pw_logout_hold(PwLogoutHold *hold, GtkWindow *window, const char *reason);
