#include "app/widgets.h"

#include "app/focus.h"
#include "base/text.h"

#include <math.h>

PwTheme pw_widget_theme(GtkWidget *widget) {
    const PangoFontDescription *font =
        pango_context_get_font_description(gtk_widget_get_pango_context(widget));
    const double size = pango_units_to_double(pango_font_description_get_size(font));
    const double pixels = pango_font_description_get_size_is_absolute(font) ? size : size * 96 / 72;
    return (PwTheme){adw_style_manager_get_dark(adw_style_manager_get_default()),
                     fmax(12, round(0.88 * pixels))};
}

PwRect pw_widget_box(GtkWidget *widget) {
    return (PwRect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
}

void pw_widget_for_each(GtkWidget *parent, void (*visit)(GtkWidget *widget, void *data),
                        void *data) {
    for (GtkWidget *child = gtk_widget_get_first_child(parent); child != NULL;
         child = gtk_widget_get_next_sibling(child)) {
        visit(child, data);
        pw_widget_for_each(child, visit, data);
    }
}

void pw_widget_name(void *widget, const char *name) {
    if (GTK_IS_DROP_DOWN(widget)) /* GTK 4.18 would name it by its choice alone */
        gtk_accessible_reset_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void pw_widget_set_class(void *widget, const char *name, bool set) {
    if (set)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

void pw_widget_hide(GtkWidget *widget, PwHiddenBy reason, bool hide) {
    unsigned *reasons = g_object_get_data(G_OBJECT(widget), "hidden-by");
    if (reasons == NULL) {
        reasons = g_new0(unsigned, 1);
        g_object_set_data_full(G_OBJECT(widget), "hidden-by", reasons, g_free);
    }
    *reasons = hide ? *reasons | reason : *reasons & ~(unsigned)reason;
    if (hide)
        pw_focus_leave(widget);
    gtk_widget_set_visible(widget, *reasons == 0);
}

void pw_entry_on_commit(GtkWidget *entry, GCallback commit, void *data) {
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", commit, data);
    gtk_widget_add_controller(entry, focus);
    g_signal_connect_swapped(entry, "activate", commit, data);
}

void pw_entry_show_error(GtkWidget *entry, GtkLabel *label, const char *reason) {
    pw_widget_set_class(entry, "error", reason != NULL);
    gtk_accessible_update_state(
        GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_STATE_INVALID,
        reason != NULL ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
    gtk_label_set_text(label, reason != NULL ? reason : "");
    gtk_widget_set_visible(GTK_WIDGET(label), reason != NULL);
}

void pw_widget_allocate(GtkWidget *child, PwRect box) {
    GtkRequisition least;
    gtk_widget_get_preferred_size(child, &least, NULL);
    gtk_widget_size_allocate(child,
                             &(GtkAllocation){(int)box.x, (int)box.y,
                                              MAX((int)box.width, least.width),
                                              MAX((int)box.height, least.height)},
                             -1);
}

void pw_widget_drop_children(GtkWidget *parent) {
    while (gtk_widget_get_first_child(parent) != NULL)
        gtk_widget_unparent(gtk_widget_get_first_child(parent));
}

void pw_menu_append_text(GMenu *menu, const char *text, const char *action, GVariant *target) {
    g_autofree char *line = pw_one_line(text, 60);
    g_autoptr(GString) label = g_string_new(line);
    g_string_replace(label, "_", "__", 0); /* a single one would mark a mnemonic */
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target_value(item, action, target);
    g_menu_append_item(menu, item);
}

void pw_action_enable(void *map, const char *name, bool enabled) {
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(map), name)), enabled);
}
