/* The panel of the whole error. */
#pragma once

#include "render/plot/plot.h"
#include "view/view_state.h"

void pw_draw_error_bars(const PwViewState *view_state, const PwPen *pen, PwRect box);

/* Its numbers, for an export. */
PwPlot *pw_chart_error_parts(const PwViewState *view_state);
