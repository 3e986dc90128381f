#include "app/focus.h"

/* It belongs to the window. */
typedef struct {
    bool steering; /* a key that moves the focus is being handled */
    bool tabbed;
} Focus;

static Focus *focus_of(GtkWindow *window) {
    return g_object_get_data(G_OBJECT(window), "focus");
}

static gboolean key_pressed(Focus *focus, guint key) {
    const bool arrow = key >= GDK_KEY_Left && key <= GDK_KEY_Down;
    focus->steering = key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab || key == GDK_KEY_KP_Tab ||
                      (arrow && focus->tabbed);
    return FALSE;
}

static void clicked(GtkWindow *window) {
    const bool tabbed = focus_of(window)->tabbed;
    *focus_of(window) = (Focus){false, false};
    if (tabbed)
        g_object_notify(G_OBJECT(window), "focus-widget");
}

static void moved(Focus *focus) {
    focus->tabbed = focus->steering;
}

/* As a menu closes from a submenu, GTK 4.8 moves the focus within it, and there every key is lost.
 */
static void leave_closed_menu(GtkWindow *window) {
    GtkWidget *widget = gtk_window_get_focus(window);
    GtkWidget *menu = widget != NULL ? gtk_widget_get_ancestor(widget, GTK_TYPE_POPOVER) : NULL;
    if (menu != NULL && !gtk_widget_get_visible(menu) &&
        !gtk_widget_grab_focus(gtk_widget_get_parent(menu)))
        gtk_window_set_focus(window, NULL);
}

void pw_focus_install(GtkWindow *window) {
    Focus *focus = g_new0(Focus, 1);
    g_object_set_data_full(G_OBJECT(window), "focus", focus, g_free);
    GtkEventController *controllers[] = {gtk_event_controller_key_new(),
                                         GTK_EVENT_CONTROLLER(gtk_gesture_click_new())};
    g_signal_connect_swapped(controllers[0], "key-pressed", G_CALLBACK(key_pressed), focus);
    g_signal_connect_swapped(controllers[1], "pressed", G_CALLBACK(clicked), window);
    for (gsize k = 0; k < G_N_ELEMENTS(controllers); k++) {
        gtk_event_controller_set_propagation_phase(controllers[k], GTK_PHASE_CAPTURE);
        gtk_widget_add_controller(GTK_WIDGET(window), controllers[k]);
    }
    g_signal_connect_swapped(window, "notify::focus-widget", G_CALLBACK(moved), focus);
    g_signal_connect(window, "notify::focus-widget", G_CALLBACK(leave_closed_menu), NULL);
}

void pw_focus_rest_on(GtkWindow *window, GtkWidget *rest) {
    g_object_set_data(G_OBJECT(window), "focus-rest", rest);
    gtk_window_set_focus(window, rest);
}

void pw_focus_leave(GtkWidget *hidden) {
    GtkRoot *root = gtk_widget_get_root(hidden);
    GtkWidget *holder = root != NULL ? gtk_root_get_focus(root) : NULL;
    if (holder != NULL && (holder == hidden || gtk_widget_is_ancestor(holder, hidden)))
        gtk_root_set_focus(root, g_object_get_data(G_OBJECT(root), "focus-rest"));
}

GtkWidget *pw_focus_tabbed(GtkWindow *window) {
    return focus_of(window) != NULL && focus_of(window)->tabbed ? gtk_window_get_focus(window)
                                                                : NULL;
}

bool pw_focus_takes_keys(GtkWindow *window) {
    GtkWidget *widget = gtk_window_get_focus(window);
    if (widget == NULL || !gtk_widget_get_mapped(widget))
        return false;
    return focus_of(window)->tabbed || GTK_IS_EDITABLE(widget) ||
           gtk_widget_get_ancestor(widget, GTK_TYPE_POPOVER) != NULL;
}
