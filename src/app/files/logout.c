#include "app/files/logout.h"

void pw_logout_hold(PwLogoutHold *hold, GtkWindow *window, const char *reason) {
    GtkApplication *application = reason != NULL ? gtk_window_get_application(window) : NULL;
    if (application == NULL) {
        if (hold->cookie != 0)
            gtk_application_uninhibit(hold->application, hold->cookie);
        hold->cookie = 0;
        g_clear_object(&hold->application);
    } else if (hold->application == NULL) {
        hold->application = g_object_ref(application);
        /* A window that is not yet on the screen cannot be named to the desktop. */
        GtkWindow *shown = gtk_widget_get_realized(GTK_WIDGET(window)) ? window : NULL;
        hold->cookie =
            gtk_application_inhibit(application, shown, GTK_APPLICATION_INHIBIT_LOGOUT, reason);
    }
}
