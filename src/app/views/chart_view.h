/* Shows one of pw_charts. On the stability map, the current setting can be dragged. */
#pragma once

#include "app/session.h"
#include "render/charts/charts.h"

#define PW_TYPE_CHART_VIEW (pw_chart_view_get_type())
G_DECLARE_FINAL_TYPE(PwChartView, pw_chart_view, PW, CHART_VIEW, GtkDrawingArea)

/* The chart is the one whose id the widget has in its template. */
void pw_chart_view_bind(PwChartView *self, PwSession *session);

/* The part between the axes, as it was last drawn. */
PwRect pw_chart_view_area(PwChartView *self);
