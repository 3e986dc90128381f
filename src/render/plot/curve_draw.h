/* The styles in which a curve is drawn. */
#pragma once

#include "render/plot/plot.h"

/* `points` are in pixels. The two area styles reach to the top or the bottom of `area`. */
void pw_curve_draw(const PwCurve *curve, const PwPen *pen, const PwPoint *points, guint count,
                   PwRect area);

/* A sample of the style, for a legend. */
void pw_curve_draw_key(const PwCurve *curve, const PwPen *pen, PwRect box);
