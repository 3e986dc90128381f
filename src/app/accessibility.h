/* What screen readers need beyond what GTK tells them by itself. */
#pragma once

#include "study/stability_map.h"

#include <gtk/gtk.h>

/* A drop-down or a menu button hands the focus to a button inside it, which GTK leaves without a
 * name. From now on each of those takes the name of the control that holds it. */
void pw_accessibility_install(void);

/* Gives the quantity that a range stands for, in place of the logarithm or the index that it holds.
 * GTK puts those back whenever the range moves. */
void pw_range_announce(GtkRange *range, PwSpan span, double value, const char *unit);
