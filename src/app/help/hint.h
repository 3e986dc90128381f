/* The line that says, to someone at the keyboard, what a tooltip says to someone with a pointer. */
#pragma once

#include <gtk/gtk.h>

/* `label` shows the explanation of whatever has been tabbed to, or the text of the action win.hint.
 */
void pw_hint_install(GtkWindow *window, GtkLabel *label);
