/* The panels of the Compare page. */
#pragma once

#include "render/charts/charts.h"

/* The panel of the runs has the time above, and a row for each run: its words and its channel. */
typedef enum { PW_RUNS_HEADING, PW_RUNS_WORDS, PW_RUNS_CHANNELS, PW_RUNS_PARTS } PwRunsPart;

PwRect pw_runs_part_box(PwRunsPart part, PwRect panel, double em);
void pw_draw_runs_part(const PwViewState *view_state, const PwPen *pen, PwRunsPart part,
                       PwRect box);
void pw_draw_compared_runs(const PwViewState *view_state, const PwPen *pen, PwRect box);

void pw_draw_costs(const PwViewState *view_state, const PwPen *pen, PwRect box);
PwPlot *pw_chart_compared_histories(const PwViewState *view_state);
PwPlot *pw_chart_costs(const PwViewState *view_state);

/* A run has its scheme's colour, unless one above it has taken that. */
PwInk pw_compared_ink(const PwComparison *set, int index);

/* "LC-DN-α, α = 0.05" */
char *pw_run_name(const PwCoupling *coupling);

/* NULL until there is a frame. */
const PwFrameRun *pw_compared_run(const PwViewState *view_state, int index);
