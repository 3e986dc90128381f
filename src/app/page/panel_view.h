/* Draws one panel. On the stability map, the current setting can be dragged. */
#pragma once

#include "app/session.h"
#include "render/panels.h"

#define PW_TYPE_PANEL_VIEW (pw_panel_view_get_type())
G_DECLARE_FINAL_TYPE(PwPanelView, pw_panel_view, PW, PANEL_VIEW, GtkDrawingArea)

void pw_panel_view_bind(PwPanelView *self, PwSession *session, PwPanelId id);

/* Tells it its place on a page. Without one it has no rules, and the widget's size of type. */
void pw_panel_view_place(PwPanelView *self, const PwPanelPlace *place);

/* The part between the map's axes, as it was last drawn. */
PwRect pw_panel_view_area(PwPanelView *self);
