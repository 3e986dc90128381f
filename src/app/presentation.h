/* Presentation mode: full screen, with the essential controls in type that follows the window. */
#pragma once

#include <gtk/gtk.h>

/* Gives `window` the actions win.present and win.leave. Its widgets of the CSS class
 * "not-presented" are left out of a presentation, those of "only-presented" belong to one alone,
 * and `map` is left out where it would not fit. `changed(window)` follows each new type size. */
void pw_presentation_install(GtkWindow *window, GtkWidget *map, void (*changed)(void *window));
