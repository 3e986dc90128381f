#include "app/page/panel_view.h"

#include "app/help/explainer.h"
#include "app/widgets.h"
#include "render/charts/charts.h"

struct _PwPanelView {
    GtkDrawingArea parent;
    PwSession *session;
    PwPanelPlace place;
    PwRect area;
    PwAxis x, y; /* as last drawn, or as they were when the drag began */
    bool dragging;
};

G_DEFINE_FINAL_TYPE(PwPanelView, pw_panel_view, GTK_TYPE_DRAWING_AREA)

static void draw_map(PwPanelView *self, const PwPanelPlace *place, const PwPen *pen) {
    g_autoptr(PwPlot) plot = pw_panel_plot(place, pw_session_view_state(self->session));
    if (self->dragging) { /* the axes must not move under the pointer */
        plot->x = self->x;
        plot->y = self->y;
    }
    self->x = plot->x;
    self->y = plot->y;
    self->area = pw_plot_draw(plot, pen, pw_panel_frame(place, pen));
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height,
                 G_GNUC_UNUSED void *data) {
    PwPanelView *self = PW_PANEL_VIEW(area);
    PwTheme theme = pw_widget_theme(GTK_WIDGET(self));
    PwPanelPlace place = self->place;
    place.box = (PwRect){0, 0, width, height};
    place.em = theme.em = place.em > 0 ? place.em : theme.em;
    g_auto(PwPen) pen = pw_pen_new(cr, &theme);
    pw_explainer_begin(GTK_WIDGET(self), &pen);
    if (self->dragging)
        pen.pointer = NULL;
    if (place.id == PW_PANEL_MAP && !pw_session_view_state(self->session)->concealed)
        draw_map(self, &place, &pen);
    else
        pw_panel_draw(&place, pw_session_view_state(self->session), &pen);
    pw_explainer_end(GTK_WIDGET(self), &pen);
}

static double value_at(const PwAxis *axis, double share) {
    return pw_round_to(pw_axis_value(axis, CLAMP(share, 0, 1)), 3);
}

static void drag_update(PwPanelView *self, double dx, double dy, GtkGestureDrag *drag) {
    double x = 0, y = 0;
    if (!self->dragging || !gtk_gesture_drag_get_start_point(drag, &x, &y))
        return;
    PwCase c = *pw_session_settings(self->session);
    const PwRect area = self->area;
    pw_map_move(
        &c, pw_round_to(value_at(&self->x, (x + dx - area.x) / area.width) / pw_map_unit(&c), 3));
    c.coupling.alpha = MIN(value_at(&self->y, 1 - (y + dy - area.y) / area.height), 1);
    pw_session_edit(self->session, &c, NULL);
}

static void drag_begin(PwPanelView *self, double x, double y, GtkGestureDrag *drag) {
    const PwRect area = self->area;
    const double reach = 8; /* the point can lie on an edge */
    self->dragging = !pw_session_view_state(self->session)->concealed && x > area.x - reach &&
                     x < area.x + area.width + reach && y > area.y - reach &&
                     y < area.y + area.height + reach;
    gtk_gesture_set_state(GTK_GESTURE(drag),
                          self->dragging ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
    drag_update(self, 0, 0, drag);
}

static void drag_end(PwPanelView *self) {
    self->dragging = false;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void make_draggable(PwPanelView *self) {
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(drag_end), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "crosshair");
}

void pw_panel_view_bind(PwPanelView *self, PwSession *session, PwPanelId id) {
    g_return_if_fail(self->session == NULL && id < PW_PANEL_COUNT);
    self->session = session;
    self->place.id = id;
    pw_widget_name(self, pw_panels[id].name);
    pw_explainer_install(GTK_WIDGET(self), true);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    pw_session_follow(session, pw_panels[id].changes, (PwUpdate)gtk_widget_queue_draw, self);
    if (id == PW_PANEL_MAP)
        make_draggable(self);
}

void pw_panel_view_place(PwPanelView *self, const PwPanelPlace *place) {
    g_return_if_fail(PW_IS_PANEL_VIEW(self));
    const PwPanelPlace *was = &self->place;
    if (was->em != place->em || was->bare != place->bare || was->rule_left != place->rule_left ||
        was->rule_above != place->rule_above || was->picture.height != place->picture.height)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->place = *place;
}

PwRect pw_panel_view_area(PwPanelView *self) {
    return self->area;
}

static void pw_panel_view_class_init(PwPanelViewClass *klass) {
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void pw_panel_view_init(G_GNUC_UNUSED PwPanelView *self) {
}
