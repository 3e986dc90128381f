/* The value of a plot under the pointer. */
#pragma once

#include "render/plot/plot.h"

/* Where a point of the plot is drawn. `area` is the part between its axes. */
PwPoint pw_plot_pixel(const PwPlot *plot, PwRect area, PwPoint point);

/* Words, in Pango markup, for the point of a curve or of the shading that is nearest to a pixel,
 * which is moved onto that point. NULL if there is none. */
char *pw_plot_read(const PwPlot *plot, PwRect area, PwPoint *pixel);

/* Marks and labels that point, if the pen has a pointer and it is between the axes. */
void pw_reading_draw(const PwPlot *plot, const PwPen *pen, PwRect area);
