/* A small window beside the main one, which Escape closes and which goes when that does. */
#pragma once

#include <adwaita.h>

/* `header` is an AdwHeaderBar, or NULL for a plain one. The window is not yet on show. */
GtkWindow *pw_side_window_new(GtkWindow *parent, const char *title, GtkWidget *header,
                              GtkWidget *content);

/* Lets `child` scroll up and down. */
GtkWidget *pw_scroller_new(GtkWidget *child);

/* Shows the window that `parent` keeps under `key`, which `build` makes the first time. Closing
 * only hides it. */
void pw_side_window_present(GtkWindow *parent, const char *key,
                            GtkWindow *(*build)(GtkWindow *parent, void *data), void *data);
