#include "app/presentation.h"

#include "app/widgets.h"

/* What the layout needs, in em. */
enum { WIDTH = 62, HEIGHT_WITH_MAP = 48, HEIGHT_WITHOUT_MAP = 40 };

/* In pixels. The map is kept while the type can be at least the first of these. */
enum { LEGIBLE_TYPE = 16, SMALLEST_TYPE = 14 };

/* It belongs to the window. */
typedef struct {
    GtkWindow *window;
    GtkWidget *map;
    void (*changed)(void *window);
    GtkCssProvider *style;
    bool on;
    int type;   /* pixels, or 0 for the desktop's own */
    guint idle; /* a refit is due */
} Presentation;

/* A window cannot be smaller than its type needs, so the monitor that it is on bounds it. */
static GdkRectangle room(GtkWindow *window) {
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    GdkMonitor *monitor =
        gdk_display_get_monitor_at_surface(gdk_surface_get_display(surface), surface);
    GdkRectangle screen = {0, 0, G_MAXINT, G_MAXINT};
    if (monitor != NULL)
        gdk_monitor_get_geometry(monitor, &screen);
    return (GdkRectangle){0, 0, MIN(gdk_surface_get_width(surface), screen.width),
                          MIN(gdk_surface_get_height(surface), screen.height)};
}

static void fit(Presentation *self) {
    if (!gtk_widget_get_realized(GTK_WIDGET(self->window)))
        return;
    const GdkRectangle size = room(self->window);
    const bool tall = size.height / HEIGHT_WITH_MAP >= LEGIBLE_TYPE;
    const int fitting =
        MIN(size.width / WIDTH, size.height / (tall ? HEIGHT_WITH_MAP : HEIGHT_WITHOUT_MAP));
    /* Past the legible size, half of a larger screen's gain goes to the pictures. */
    const int grown = fitting <= LEGIBLE_TYPE ? fitting : (fitting + LEGIBLE_TYPE + 2) / 2;
    const int type = self->on ? MAX(grown, SMALLEST_TYPE) : 0;
    pw_widget_hide(self->map, PW_HIDDEN_BY_PRESENTATION, self->on && !tall);
    if (type == self->type)
        return;
    self->type = type;
    g_autofree char *css = g_strdup_printf("window.presenting { font-size: %dpx; }", type);
    gtk_css_provider_load_from_data(self->style, self->on ? css : "", -1);
    self->changed(self->window);
}

static gboolean fit_once(void *self) {
    ((Presentation *)self)->idle = 0;
    fit(self);
    return G_SOURCE_REMOVE;
}

/* Not during the layout that reports the new size, which a new style would undo. */
static void fit_soon(GObject *window) {
    Presentation *self = g_object_get_data(window, "presentation");
    if (self->on && self->idle == 0)
        self->idle = g_idle_add_full(G_PRIORITY_HIGH_IDLE, fit_once, self, NULL);
}

static void follow_surface(GtkWindow *window) {
    static const char *const signals[] = {"notify::width", "notify::height", "enter-monitor",
                                          "leave-monitor"};
    for (gsize k = 0; k < G_N_ELEMENTS(signals); k++)
        g_signal_connect_object(gtk_native_get_surface(GTK_NATIVE(window)), signals[k],
                                G_CALLBACK(fit_soon), window, G_CONNECT_SWAPPED);
}

static void apply_mode(GtkWidget *widget, void *data) {
    const Presentation *self = data;
    if (gtk_widget_has_css_class(widget, "not-presented"))
        pw_widget_hide(widget, PW_HIDDEN_BY_PRESENTATION, self->on);
    if (gtk_widget_has_css_class(widget, "only-presented"))
        gtk_widget_set_visible(widget, self->on);
}

static void change_presenting(GSimpleAction *action, GVariant *state, void *data) {
    Presentation *self = data;
    g_simple_action_set_state(action, state);
    self->on = g_variant_get_boolean(state);
    pw_widget_set_class(self->window, "presenting", self->on);
    pw_widget_for_each(GTK_WIDGET(self->window), apply_mode, self);
    g_object_set(self->window, "fullscreened", self->on, NULL);
    pw_action_enable(self->window, "leave", self->on);
    fit(self);
}

static void activate_leave(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           void *self) {
    g_action_group_change_action_state(G_ACTION_GROUP(((Presentation *)self)->window), "present",
                                       g_variant_new_boolean(FALSE));
}

static void presentation_free(void *data) {
    Presentation *self = data;
    g_clear_handle_id(&self->idle, g_source_remove);
    if (gdk_display_get_default() != NULL)
        gtk_style_context_remove_provider_for_display(gdk_display_get_default(),
                                                      GTK_STYLE_PROVIDER(self->style));
    g_object_unref(self->style);
    g_free(self);
}

void pw_presentation_install(GtkWindow *window, GtkWidget *map, void (*changed)(void *window)) {
    static const GActionEntry entries[] = {
        {.name = "present", .state = "false", .change_state = change_presenting},
        {.name = "leave", .activate = activate_leave}};
    Presentation *self = g_new(Presentation, 1);
    *self = (Presentation){
        .window = window, .map = map, .changed = changed, .style = gtk_css_provider_new()};
    g_object_set_data_full(G_OBJECT(window), "presentation", self, presentation_free);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(self->style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);
    g_signal_connect_after(window, "realize", G_CALLBACK(follow_surface), NULL);
    pw_widget_for_each(GTK_WIDGET(window), apply_mode, self);
}
