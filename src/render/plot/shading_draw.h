/* A plot's shading. */
#pragma once

#include "render/plot/plot.h"

/* Fills the part of `area`, between the plot's axes, that its rows cover. */
void pw_shading_draw(const PwPlot *plot, const PwPen *pen, PwRect area);
