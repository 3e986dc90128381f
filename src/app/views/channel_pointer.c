#include "app/views/channel_pointer.h"

#include "app/widgets.h"
#include "render/scene/readout.h"
#include "render/vessel/solid.h"

#include <math.h>

enum { PROBE_REACH = 9, READOUT_GAP = 16, PIXELS_A_NOTCH = 30 }; /* pixels */

/* Degrees of orbit. */
static const double TURN_A_PIXEL = 0.25, TILT_A_PIXEL = 0.6, KEY_STEP = 5;

PwViewport pw_channel_pointer_viewport(const PwChannelPointer *pointer) {
    return pw_viewport(pw_session_view_state(pointer->session), pw_widget_box(pointer->picture),
                       pw_widget_theme(pointer->picture).em);
}

static PwVec2 point_at(const PwChannelPointer *pointer, PwPoint pixel) {
    const PwViewport viewport = pw_channel_pointer_viewport(pointer);
    return pw_viewport_point(&viewport, pixel);
}

bool pw_channel_pointer_in_3d(const PwChannelPointer *pointer) {
    return !pointer->software && pw_shows_vessel(pw_session_settings(pointer->session));
}

static PwCamera camera_of(const PwChannelPointer *pointer) {
    return pw_camera(pw_session_view_state(pointer->session), pw_widget_box(pointer->picture),
                     pw_widget_theme(pointer->picture).em);
}

/* In 3D only the handle takes the probe, since a drag on the tube orbits. */
static bool near_probe(const PwChannelPointer *pointer, PwPoint pixel) {
    const PwVec2 probe = {pw_case_probe(pw_session_settings(pointer->session)), 0};
    if (pw_channel_pointer_in_3d(pointer)) {
        const PwCamera camera = camera_of(pointer);
        return !pw_camera_end_on(&camera) &&
               pixel.y <= camera.area.y + 1.5 * pw_widget_theme(pointer->picture).em &&
               fabs(pw_camera_axis_x(&camera, probe.z) - pixel.x) <= PROBE_REACH;
    }
    const PwViewport viewport = pw_channel_pointer_viewport(pointer);
    return fabs(pw_viewport_pixel(&viewport, probe).x - pixel.x) <= PROBE_REACH;
}

static bool take_wall(const PwChannelPointer *pointer, PwPoint pixel, PwWallDrag *drag) {
    const PwViewport viewport = pw_channel_pointer_viewport(pointer);
    PwOutline outline = {pw_viewport_pixel(&viewport, (PwVec2){0, 0}), viewport.per_z,
                         viewport.per_r};
    if (pw_channel_pointer_in_3d(pointer)) {
        const PwCamera camera = camera_of(pointer);
        outline = (PwOutline){{pw_camera_axis_x(&camera, 0), camera.origin.y},
                              camera.per_z * camera.cos_turn,
                              camera.per_r};
    }
    return pw_rect_holds(viewport.area, pixel.x, pixel.y) &&
           pw_wall_drag_begin(drag, pointer->session, outline, pixel);
}

/* The probe gives way to a segment, which starts out in the same place. */
static bool wall_comes_first(const PwChannelPointer *pointer, PwPoint pixel, PwWallDrag *drag) {
    return take_wall(pointer, pixel, drag) &&
           (pw_wall_drag_holds_segment(drag) || !near_probe(pointer, pixel));
}

static const char *cursor_at(const PwChannelPointer *pointer, PwPoint pixel) {
    PwWallDrag wall;
    if (wall_comes_first(pointer, pixel, &wall))
        return pw_wall_drag_holds_segment(&wall) ? "move" : "ns-resize";
    if (near_probe(pointer, pixel))
        return "col-resize";
    const bool movable =
        pw_session_settings(pointer->session)->view.zoom > 1 || pw_channel_pointer_in_3d(pointer);
    return movable ? "grab" : NULL;
}

static char *read_at(const PwChannelPointer *pointer, PwPoint pixel) {
    const PwViewState *view_state = pw_session_view_state(pointer->session);
    const PwTheme theme = pw_widget_theme(pointer->picture);
    PwVec2 point = point_at(pointer, pixel);
    if (pw_channel_pointer_in_3d(pointer) &&
        !pw_solid_pick(view_state, &theme, pw_widget_box(pointer->picture), pixel, &point))
        return NULL;
    return pw_readout(view_state, point);
}

void pw_channel_pointer_update(PwChannelPointer *pointer) {
    const PwRect area = pw_channel_pointer_viewport(pointer).area;
    const PwPoint at = pointer->at;
    g_autofree char *text = NULL;
    if (pointer->inside && pointer->drag == PW_DRAG_NOTHING && at.x >= area.x &&
        at.x <= area.x + area.width && at.y <= area.y + area.height)
        text = read_at(pointer, at);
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

static void focus_3d(PwChannelPointer *pointer, double zoom, PwPoint from, PwPoint to) {
    const PwCase c =
        pw_camera_focus(pw_session_view_state(pointer->session), pw_widget_box(pointer->picture),
                        pw_widget_theme(pointer->picture).em, zoom, from, to);
    pw_session_edit(pointer->session, &c, NULL);
}

static void zoom_to(PwChannelPointer *pointer, double zoom, PwPoint about) {
    if (pw_channel_pointer_in_3d(pointer))
        focus_3d(pointer, zoom, about, about);
    else
        focus(pointer, zoom, point_at(pointer, about), about);
}

static void orbit(PwChannelPointer *pointer, double turn, double tilt) {
    PwCase c = *pw_session_settings(pointer->session);
    pw_camera_orbit(&c.view, turn, tilt);
    pw_session_edit(pointer->session, &c, NULL);
}

void pw_channel_pointer_zoom(PwChannelPointer *pointer, double factor, PwPoint about) {
    const PwViewSettings view = pw_session_settings(pointer->session)->view;
    zoom_to(pointer, pw_round_to(factor * view.zoom, 4), about);
    if (factor == 0 && pw_channel_pointer_in_3d(pointer))
        orbit(pointer, -view.turn, -view.tilt);
}

static void motion(PwChannelPointer *pointer, double x, double y) {
    pointer->inside = true;
    pointer->at = (PwPoint){x, y};
    if (pointer->drag == PW_DRAG_NOTHING)
        gtk_widget_set_cursor_from_name(pointer->picture, cursor_at(pointer, pointer->at));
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
    zoom_to(pointer, pointer->pinch_zoom * scale, centre);
}

static void drag_begin(PwChannelPointer *pointer, double x, double y, GtkEventController *drag) {
    const bool shift = gtk_event_controller_get_current_event_state(drag) & GDK_SHIFT_MASK;
    pointer->dragged = (PwPoint){x, y};
    pointer->grabbed = point_at(pointer, pointer->dragged);
    if (!shift && wall_comes_first(pointer, pointer->dragged, &pointer->wall))
        pointer->drag = PW_DRAG_WALL;
    else if (near_probe(pointer, pointer->dragged))
        pointer->drag = PW_DRAG_PROBE;
    else
        pointer->drag = pw_channel_pointer_in_3d(pointer) && !shift ? PW_DRAG_ORBIT : PW_DRAG_VIEW;
    if (pw_channel_pointer_in_3d(pointer))
        gtk_widget_grab_focus(pointer->picture);
    pw_channel_pointer_update(pointer);
}

static void move_probe(PwChannelPointer *pointer, PwPoint pixel) {
    PwCase c = *pw_session_settings(pointer->session);
    double z = point_at(pointer, pixel).z;
    if (pw_channel_pointer_in_3d(pointer)) {
        const PwCamera camera = camera_of(pointer);
        z = pw_camera_axis_z(&camera, pixel.x);
    }
    z = pw_round_to(z, c.view.zoom > 4 ? 4 : 3);
    c.probe = CLAMP(z, 0, c.physics.length);
    pw_session_edit(pointer->session, &c, NULL);
}

static void drag_update(PwChannelPointer *pointer, double dx, double dy, GtkGestureDrag *drag) {
    PwPoint start = {0, 0};
    gtk_gesture_drag_get_start_point(drag, &start.x, &start.y);
    const PwPoint before = pointer->dragged, now = {start.x + dx, start.y + dy};
    const double zoom = pw_session_settings(pointer->session)->view.zoom;
    pointer->dragged = now;
    if (pointer->drag == PW_DRAG_PROBE)
        move_probe(pointer, now);
    else if (pointer->drag == PW_DRAG_WALL)
        pw_wall_drag_update(&pointer->wall, pointer->session, (PwPoint){dx, dy});
    else if (pointer->drag == PW_DRAG_ORBIT)
        orbit(pointer, TURN_A_PIXEL * (now.x - before.x), TILT_A_PIXEL * (now.y - before.y));
    else if (pointer->drag == PW_DRAG_VIEW && pw_channel_pointer_in_3d(pointer))
        focus_3d(pointer, zoom, before, now);
    else if (pointer->drag == PW_DRAG_VIEW)
        focus(pointer, zoom, pointer->grabbed, now);
}

static void drag_end(PwChannelPointer *pointer) {
    pointer->drag = PW_DRAG_NOTHING;
}

/* On the release, so that a click and then a quick drag is still a drag. */
static void clicked(PwChannelPointer *pointer, int presses, double x, double y) {
    if (presses == 2)
        pw_channel_pointer_zoom(pointer, 0, (PwPoint){x, y});
}

static gboolean key_pressed(PwChannelPointer *pointer, guint key) {
    const int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    const int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    if ((right == 0 && down == 0) || !pw_channel_pointer_in_3d(pointer))
        return FALSE;
    orbit(pointer, KEY_STEP * right, KEY_STEP * down);
    return TRUE;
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
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "released", G_CALLBACK(clicked), pointer);
    gtk_widget_add_controller(picture, GTK_EVENT_CONTROLLER(click));
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), pointer);
    gtk_widget_add_controller(picture, keys);
}
