/* The panels of the Compare page. */
#pragma once

#include "render/charts/charts.h"

/* The heading with the time, and the button that adds a run; then the runs' words; their channels.
 */
void pw_draw_compare_heading(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_compared_words(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_compared_channels(const PwViewState *view_state, const PwPen *pen, PwRect box);

void pw_draw_compared_histories(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_costs(const PwViewState *view_state, const PwPen *pen, PwRect box);
PwPlot *pw_chart_compared_histories(const PwViewState *view_state);
PwPlot *pw_chart_costs(const PwViewState *view_state);

/* A run has its scheme's colour, unless one above it has taken that. */
PwInk pw_compared_ink(const PwComparison *set, int index);

/* "LC-DN-α, α = 0.05" */
char *pw_run_name(const PwCoupling *coupling);

/* NULL until there is a frame. */
const PwFrameRun *pw_compared_run(const PwViewState *view_state, int index);
