#include "app/views/channel_pointer.h"

#include "app/widgets.h"
#include "render/scene/readout.h"

#include <math.h>

enum { PROBE_REACH = 9, READOUT_GAP = 16, PIXELS_A_NOTCH = 30 }; /* pixels */

PwViewport pw_channel_pointer_viewport(const PwChannelPointer *pointer) {
    return pw_viewport(pw_session_view_state(pointer->session), pw_widget_box(pointer->picture),
                       pw_widget_theme(pointer->picture).em);
}

static PwVec2 point_at(const PwChannelPointer *pointer, PwPoint pixel) {
    const PwViewport viewport = pw_channel_pointer_viewport(pointer);
    return pw_viewport_point(&viewport, pixel);
}

static bool near_probe(const PwChannelPointer *pointer, double x) {
    const PwViewport viewport = pw_channel_pointer_viewport(pointer);
    const PwVec2 probe = {pw_case_probe(pw_session_settings(pointer->session)), 0};
    return fabs(pw_viewport_pixel(&viewport, probe).x - x) <= PROBE_REACH;
}

void pw_channel_pointer_update(PwChannelPointer *pointer) {
    const PwRect area = pw_channel_pointer_viewport(pointer).area;
    const PwPoint at = pointer->at;
    g_autofree char *text = NULL;
    if (pointer->inside && pointer->drag == PW_DRAG_NOTHING && at.x >= area.x &&
        at.x <= area.x + area.width && at.y <= area.y + area.height)
        text = pw_readout(pw_session_view_state(pointer->session), point_at(pointer, at));
    if (text != NULL)
        gtk_label_set_text(pointer->readout, text);
    gtk_widget_set_visible(GTK_WIDGET(pointer->readout), text != NULL);
}

GdkRectangle pw_channel_pointer_place_readout(const PwChannelPointer *pointer) {
    GtkRequisition size;
    gtk_widget_get_preferred_size(GTK_WIDGET(pointer->readout), NULL, &size);
    const int x = (int)pointer->at.x, y = (int)pointer->at.y - size.height / 2;
    const bool room = x + READOUT_GAP + size.width <= gtk_widget_get_width(pointer->picture);
    return (GdkRectangle){room ? x + READOUT_GAP : x - READOUT_GAP - size.width,
                          MAX(MIN(y, gtk_widget_get_height(pointer->picture) - size.height), 0),
                          size.width, size.height};
}

static void focus(PwChannelPointer *pointer, double zoom, PwVec2 point, PwPoint pixel) {
    const PwCase c =
        pw_view_focus(pw_session_view_state(pointer->session), pw_widget_box(pointer->picture),
                      pw_widget_theme(pointer->picture).em, zoom, point, pixel);
    pw_session_edit(pointer->session, &c, NULL);
}

void pw_channel_pointer_zoom(PwChannelPointer *pointer, double factor, PwPoint about) {
    focus(pointer, pw_round_to(factor * pw_session_settings(pointer->session)->view.zoom, 4),
          point_at(pointer, about), about);
}

static void motion(PwChannelPointer *pointer, double x, double y) {
    pointer->inside = true;
    pointer->at = (PwPoint){x, y};
    const char *elsewhere = pw_session_settings(pointer->session)->view.zoom > 1 ? "grab" : NULL;
    gtk_widget_set_cursor_from_name(pointer->picture,
                                    near_probe(pointer, x) ? "col-resize" : elsewhere);
    pw_channel_pointer_update(pointer);
    gtk_widget_queue_allocate(pointer->picture);
}

static void leave(PwChannelPointer *pointer) {
    pointer->inside = false;
    pw_channel_pointer_update(pointer);
}

double pw_scroll_zoom(double dy, GdkScrollUnit unit) {
    const double notches = unit == GDK_SCROLL_UNIT_SURFACE ? dy / PIXELS_A_NOTCH : dy;
    return pow(1.2, -CLAMP(notches, -1, 1));
}

static gboolean scroll(PwChannelPointer *pointer, G_GNUC_UNUSED double dx, double dy,
                       GtkEventControllerScroll *wheel) {
    pw_channel_pointer_zoom(
        pointer, pw_scroll_zoom(dy, gtk_event_controller_scroll_get_unit(wheel)), pointer->at);
    return TRUE;
}

static void pinch_begin(PwChannelPointer *pointer) {
    pointer->drag = PW_DRAG_NOTHING; /* the first finger began one */
    pointer->pinch_zoom = pw_session_settings(pointer->session)->view.zoom;
}

static void pinch(PwChannelPointer *pointer, double scale, GtkGesture *gesture) {
    PwPoint centre = pointer->at;
    if (gtk_gesture_is_recognized(gesture))
        gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    focus(pointer, pointer->pinch_zoom * scale, point_at(pointer, centre), centre);
}

static void drag_begin(PwChannelPointer *pointer, double x, double y) {
    pointer->drag = near_probe(pointer, x) ? PW_DRAG_PROBE : PW_DRAG_VIEW;
    pointer->grabbed = point_at(pointer, (PwPoint){x, y});
    pw_channel_pointer_update(pointer);
}

static void drag_update(PwChannelPointer *pointer, double dx, double dy, GtkGestureDrag *drag) {
    PwPoint start = {0, 0};
    gtk_gesture_drag_get_start_point(drag, &start.x, &start.y);
    const PwPoint now = {start.x + dx, start.y + dy};
    PwCase c = *pw_session_settings(pointer->session);
    if (pointer->drag == PW_DRAG_NOTHING)
        return;
    if (pointer->drag == PW_DRAG_VIEW) {
        focus(pointer, c.view.zoom, pointer->grabbed, now);
        return;
    }
    const double z = pw_round_to(point_at(pointer, now).z, c.view.zoom > 4 ? 4 : 3);
    c.probe = CLAMP(z, 0, c.physics.length);
    pw_session_edit(pointer->session, &c, NULL);
}

static void drag_end(PwChannelPointer *pointer) {
    pointer->drag = PW_DRAG_NOTHING;
}

void pw_channel_pointer_init(PwChannelPointer *pointer, PwSession *session, GtkWidget *picture,
                             GtkLabel *readout) {
    *pointer = (PwChannelPointer){.session = session, .picture = picture, .readout = readout};
    GtkEventController *moves = gtk_event_controller_motion_new();
    g_signal_connect_swapped(moves, "enter", G_CALLBACK(motion), pointer);
    g_signal_connect_swapped(moves, "motion", G_CALLBACK(motion), pointer);
    g_signal_connect_swapped(moves, "leave", G_CALLBACK(leave), pointer);
    gtk_widget_add_controller(picture, moves);
    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(scroll), pointer);
    gtk_widget_add_controller(picture, wheel);
    GtkGesture *zoom = gtk_gesture_zoom_new();
    g_signal_connect_swapped(zoom, "begin", G_CALLBACK(pinch_begin), pointer);
    g_signal_connect_swapped(zoom, "scale-changed", G_CALLBACK(pinch), pointer);
    gtk_widget_add_controller(picture, GTK_EVENT_CONTROLLER(zoom));
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(drag_begin), pointer);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(drag_update), pointer);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(drag_end), pointer);
    gtk_widget_add_controller(picture, GTK_EVENT_CONTROLLER(drag));
}
