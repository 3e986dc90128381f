#include "app/help/explainer.h"

#include "render/plot/plot.h"

#include <math.h>

/* It belongs to its widget. */
typedef struct {
    GtkWidget *widget;
    GArray *spots;
    guint chosen; /* with the keys */
    int width;    /* as last drawn; 0 while it is hidden */
    /* Where the pointer lay when the widget came under it, until it moves. A pointer that a
     * presenter has left lying about asks for nothing. */
    PwPoint parked;
    PwPointer pointer;
} Explainer;

static Explainer *explainer_of(GtkWidget *widget) {
    return g_object_get_data(G_OBJECT(widget), "explainer");
}

static const PwSpot *spot_at(const Explainer *self, double x, double y) {
    for (guint k = self->spots->len; k-- > 0;) {
        const PwSpot *spot = &g_array_index(self->spots, PwSpot, k);
        if (x >= spot->box.x && x <= spot->box.x + spot->box.width && y >= spot->box.y &&
            y <= spot->box.y + spot->box.height)
            return spot;
    }
    return NULL;
}

static const PwSpot *chosen_spot(const Explainer *self) {
    return self->chosen < self->spots->len ? &g_array_index(self->spots, PwSpot, self->chosen)
                                           : NULL;
}

static PwPoint pointer_place(GtkWidget *widget) {
    GdkSeat *seat = gdk_display_get_default_seat(gtk_widget_get_display(widget));
    GdkDevice *pointer = seat != NULL ? gdk_seat_get_pointer(seat) : NULL;
    PwPoint place = {NAN, NAN};
    if (pointer != NULL)
        gdk_surface_get_device_position(gtk_native_get_surface(gtk_widget_get_native(widget)),
                                        pointer, &place.x, &place.y, NULL);
    return place;
}

static bool is_parked(Explainer *self) {
    if (self->width == 0)
        return true;
    const PwPoint place = isnan(self->parked.x) ? self->parked : pointer_place(self->widget);
    if (place.x != self->parked.x || place.y != self->parked.y)
        self->parked.x = NAN;
    return !isnan(self->parked.x);
}

static void unmapped(Explainer *self) {
    self->width = 0;
    self->pointer.x = NAN;
}

static gboolean query_tooltip(Explainer *self, int x, int y, G_GNUC_UNUSED gboolean keyboard,
                              GtkTooltip *tooltip) {
    const PwSpot *spot = is_parked(self) ? NULL : spot_at(self, x, y);
    if (spot != NULL)
        gtk_tooltip_set_text(tooltip, spot->text);
    return spot != NULL;
}

static bool act(const Explainer *self, const PwSpot *spot) {
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    return spot != NULL && spot->action != NULL &&
           g_action_parse_detailed_name(spot->action, &name, &target, NULL) &&
           gtk_widget_activate_action_variant(self->widget, name, target);
}

static void released(Explainer *self, G_GNUC_UNUSED int presses, double x, double y) {
    act(self, spot_at(self, x, y));
}

static void point(Explainer *self, double x, double y) {
    if (self->pointer.readable && !(isnan(x) && isnan(self->pointer.x)))
        gtk_widget_queue_draw(self->widget);
    self->pointer.x = x;
    self->pointer.y = y;
}

static void left(Explainer *self) {
    point(self, NAN, NAN);
}

static void moved(Explainer *self, double x, double y) {
    const PwSpot *spot = spot_at(self, x, y);
    const bool active = spot != NULL && spot->action != NULL;
    if (active) /* its tooltip says it all, and a reading would lie under that */
        left(self);
    else if (!is_parked(self) && (x != self->pointer.x || y != self->pointer.y))
        point(self, x, y);
    GdkCursor *cursor = gtk_widget_get_cursor(self->widget);
    if (active != (cursor != NULL && g_strcmp0(gdk_cursor_get_name(cursor), "pointer") == 0))
        gtk_widget_set_cursor_from_name(self->widget, active ? "pointer" : NULL);
}

static gboolean key_pressed(Explainer *self, guint key) {
    const guint count = self->spots->len;
    if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        return act(self, chosen_spot(self));
    if (key < GDK_KEY_Left || key > GDK_KEY_Down || count == 0)
        return FALSE;
    self->chosen = (self->chosen + (key >= GDK_KEY_Right ? 1 : count - 1)) % count;
    gtk_widget_activate_action(self->widget, "win.hint", "s", chosen_spot(self)->text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->widget),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, chosen_spot(self)->text,
                                   -1);
    gtk_widget_queue_draw(self->widget);
    return TRUE;
}

static void focus_changed(Explainer *self) {
    self->chosen = 0;
    gtk_widget_queue_draw(self->widget);
}

static void explainer_free(void *data) {
    g_array_unref(((Explainer *)data)->spots);
    g_free(data);
}

static void listen(Explainer *self, void *controller, const char *signal, GCallback handler) {
    g_signal_connect_swapped(controller, signal, handler, self);
    gtk_widget_add_controller(self->widget, controller);
}

void pw_explainer_install(GtkWidget *widget, bool focusable) {
    Explainer *self = g_new(Explainer, 1);
    *self = (Explainer){.widget = widget, .spots = pw_spots_new(), .pointer.x = NAN};
    g_object_set_data_full(G_OBJECT(widget), "explainer", self, explainer_free);
    gtk_widget_set_has_tooltip(widget, TRUE);
    gtk_widget_set_focusable(widget, focusable);
    g_signal_connect_swapped(widget, "query-tooltip", G_CALLBACK(query_tooltip), self);
    g_signal_connect_swapped(widget, "notify::has-focus", G_CALLBACK(focus_changed), self);
    g_signal_connect_swapped(widget, "unmap", G_CALLBACK(unmapped), self);
    listen(self, gtk_gesture_click_new(), "released", G_CALLBACK(released));
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(left), self);
    listen(self, motion, "motion", G_CALLBACK(moved));
    listen(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(key_pressed));
}

void pw_explainer_begin(GtkWidget *widget, PwPen *pen) {
    Explainer *self = explainer_of(widget);
    if (self->width != gtk_widget_get_width(widget))
        self->parked = pointer_place(widget);
    self->width = gtk_widget_get_width(widget);
    pen->spots = g_array_set_size(self->spots, 0);
    self->pointer.readable = false;
    pen->pointer = &self->pointer;
}

void pw_explainer_end(GtkWidget *widget, const PwPen *pen) {
    const PwSpot *spot = chosen_spot(explainer_of(widget));
    if (spot == NULL || !gtk_widget_has_focus(widget))
        return;
    pw_pen_ink(pen, PW_INK_BLUE, 0.7);
    cairo_set_line_width(pen->cr, 2);
    cairo_rectangle(pen->cr, spot->box.x + 1, spot->box.y + 1, spot->box.width - 2,
                    spot->box.height - 2);
    cairo_stroke(pen->cr);
}

const GArray *pw_explainer_spots(GtkWidget *widget) {
    const Explainer *self = explainer_of(widget);
    return self != NULL ? self->spots : NULL;
}
