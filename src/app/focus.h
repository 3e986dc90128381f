/* Whether a control has the focus because the user steered there with the keyboard. GTK also leaves
 * it wherever a menu closed or a widget was hidden, and Space must not press what it finds there.
 */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

void pw_focus_install(GtkWindow *window);

/* Gives the focus to a widget that is always on show, now and whenever its holder is to be hidden.
 * GTK would pick the first control, and an entry there would swallow every key. */
void pw_focus_rest_on(GtkWindow *window, GtkWidget *rest);
void pw_focus_leave(GtkWidget *hidden);

/* The control that the user has tabbed to, or NULL. */
GtkWidget *pw_focus_tabbed(GtkWindow *window);

/* Whether a plain key belongs to the focus: it is tabbed to, takes text, or is in an open menu. */
bool pw_focus_takes_keys(GtkWindow *window);
