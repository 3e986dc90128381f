/* The plots of a view state. Each has a row in case/panel_table.inc. */
#pragma once

#include "render/plot/plot.h"
#include "render/words/glossary.h"
#include "view/view_state.h"

PwPlot *pw_chart_displacement(const PwViewState *view_state);
PwPlot *pw_chart_pressure(const PwViewState *view_state);
PwPlot *pw_chart_space_time(const PwViewState *view_state);
PwPlot *pw_chart_history(const PwViewState *view_state);
PwPlot *pw_chart_coupling(const PwViewState *view_state);
PwPlot *pw_chart_velocity(const PwViewState *view_state);
PwPlot *pw_chart_shear(const PwViewState *view_state);
PwPlot *pw_chart_pressure_drop(const PwViewState *view_state);
PwPlot *pw_chart_top_speed(const PwViewState *view_state);
PwPlot *pw_chart_map(const PwViewState *view_state);

/* False if the user has hidden the monolithic reference, or if the run on show is that very run. */
bool pw_reference_wanted(const PwViewState *view_state);

/* An axis for values about `zero`, up to `range` either way, in a unit. A heartbeat hardly goes
 * below its rest, so that side is cut short unless a curve of the plot goes there. */
void pw_span_about(PwPlot *plot, const PwCase *c, double zero, double range, PwUnit unit);

/* The times that the plots of the past span, in pw_time_unit(). */
PwSpan pw_recent_times(const PwViewState *view_state);

/* An empty plot on the vessel's z axis, with the probe marked. */
PwPlot *pw_profile_plot(const PwViewState *view_state, const char *title);

/* A history is begun, given curves of the frame's runs, and then fitted to them. */
PwPlot *pw_history_plot(const PwViewState *view_state);
void pw_history_fit(PwPlot *plot, const PwViewState *view_state);
void pw_history_add(PwCurve *curve, const PwViewState *view_state, int run);

/* Empty curves for a run under these settings, and for the reference. */
PwCurve *pw_scheme_curve(PwPlot *plot, PwStyle style, const PwCoupling *coupling);
PwCurve *pw_reference_curve(PwPlot *plot, const PwViewState *view_state);

/* Whether the run at second order and Δt/8 is to be drawn, and an empty curve for it. */
bool pw_fine_wanted(const PwViewState *view_state);
PwCurve *pw_fine_curve(PwPlot *plot);

/* Each scheme keeps one colour in every plot. */
PwInk pw_scheme_ink(PwSchemeId scheme);

/* The map's horizontal coordinate for a pw_map_place(): it shows Δt in milliseconds. */
double pw_map_unit(const PwCase *c);
