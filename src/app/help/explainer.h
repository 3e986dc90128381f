/* Lets a drawn picture explain its marks: in a tooltip under the pointer, and in the window's hint
 * as the arrow keys go from one to the next. A mark that has an action takes a click, or Enter.
 * A plot also gives its value under the pointer. */
#pragma once

#include "render/plot/pen.h"

#include <gtk/gtk.h>

/* With `focusable`, Tab stops at the widget. */
void pw_explainer_install(GtkWidget *widget, bool focusable);

/* Around the drawing: the pen collects the widget's marks anew, and the one in focus gets a frame.
 */
void pw_explainer_begin(GtkWidget *widget, PwPen *pen);
void pw_explainer_end(GtkWidget *widget, const PwPen *pen);

/* Of PwSpot, as last drawn; NULL if the widget has no explainer. */
const GArray *pw_explainer_spots(GtkWidget *widget);
