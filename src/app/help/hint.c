#include "app/help/hint.h"

#include "app/focus.h"
#include "app/help/explainer.h"

static void show(GtkLabel *label, const char *text) {
    gtk_label_set_text(label, text != NULL ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

static void activate_hint(G_GNUC_UNUSED GSimpleAction *action, GVariant *text, void *label) {
    show(label, g_variant_get_string(text, NULL));
}

static char *explanation(GtkWidget *widget) {
    const GArray *spots = widget != NULL ? pw_explainer_spots(widget) : NULL;
    if (spots != NULL && spots->len > 0)
        return g_strconcat(g_array_index(spots, PwSpot, 0).text,
                           spots->len > 1 ? " The arrow keys go through its marks." : "", NULL);
    while (widget != NULL && gtk_widget_get_tooltip_text(widget) == NULL)
        widget = gtk_widget_get_parent(widget);
    return widget != NULL ? g_strdup(gtk_widget_get_tooltip_text(widget)) : NULL;
}

static void focus_moved(GtkWindow *window, G_GNUC_UNUSED GParamSpec *property, GtkLabel *label) {
    g_autofree char *text = explanation(pw_focus_tabbed(window));
    show(label, text);
}

void pw_hint_install(GtkWindow *window, GtkLabel *label) {
    static const GActionEntry entries[] = {
        {.name = "hint", .activate = activate_hint, .parameter_type = "s"}};
    g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), label);
    g_signal_connect_object(window, "notify::focus-widget", G_CALLBACK(focus_moved), label,
                            G_CONNECT_AFTER);
}
