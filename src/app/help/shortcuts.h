/* One table gives both the keys and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

void pw_shortcuts_install(GtkWindow *window);
void pw_shortcuts_show(GtkWindow *parent);
