#include "app/side_window.h"

GtkWindow *pw_side_window_new(GtkWindow *parent, const char *title, GtkWidget *header,
                              GtkWidget *content) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(box), header != NULL ? header : adw_header_bar_new());
    gtk_box_append(GTK_BOX(box), content);
    GtkWindow *window = g_object_new(ADW_TYPE_WINDOW, "title", title, "content", box,
                                     "transient-for", parent, "destroy-with-parent", TRUE, NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
    return window;
}

GtkWidget *pw_scroller_new(GtkWidget *child) {
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", child, "vexpand", TRUE,
                        "hscrollbar-policy", GTK_POLICY_NEVER, NULL);
}

/* An entry commits when it loses the focus, which has to happen while the parent is whole. */
static void drop_focus(GtkWindow *window) {
    gtk_window_set_focus(window, NULL);
}

void pw_side_window_present(GtkWindow *parent, const char *key,
                            GtkWindow *(*build)(GtkWindow *parent, void *data), void *data) {
    GtkWindow *window = g_object_get_data(G_OBJECT(parent), key);
    if (window == NULL) {
        window = build(parent, data);
        gtk_window_set_hide_on_close(window, TRUE);
        g_object_set_data(G_OBJECT(parent), key, window);
        g_signal_connect(window, "hide", G_CALLBACK(drop_focus), NULL);
        g_signal_connect_object(parent, "unmap", G_CALLBACK(drop_focus), window, G_CONNECT_SWAPPED);
    }
    gtk_window_present(window);
}
