#include "app/accessibility.h"

#include "app/widgets.h"
#include "base/text.h"

static void name_by_label(GtkMenuButton *button) {
    GtkWidget *widget = GTK_WIDGET(button);
    const char *label = ADW_IS_SPLIT_BUTTON(gtk_widget_get_parent(widget))
                            ? gtk_widget_get_tooltip_text(widget)
                            : gtk_menu_button_get_label(button);
    if (label == NULL)
        return;
    g_autoptr(GString) name = g_string_new(label);
    if (gtk_menu_button_get_use_underline(button))
        g_string_replace(name, "_", "", 1);
    pw_widget_name(button, name->str);
}

static gboolean name_inner_button(G_GNUC_UNUSED GSignalInvocationHint *hint,
                                  G_GNUC_UNUSED guint count, const GValue *arguments,
                                  G_GNUC_UNUSED void *data) {
    GtkWidget *widget = g_value_get_object(&arguments[0]), *control = gtk_widget_get_parent(widget);
    if (!GTK_IS_TOGGLE_BUTTON(widget) ||
        !(GTK_IS_DROP_DOWN(control) || GTK_IS_MENU_BUTTON(control)))
        return TRUE;
    gtk_accessible_update_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                   control, NULL, -1);
    if (GTK_IS_MENU_BUTTON(control)) {
        name_by_label(GTK_MENU_BUTTON(control));
        g_signal_connect(control, "notify::label", G_CALLBACK(name_by_label), NULL);
    }
    return TRUE;
}

void pw_accessibility_install(void) {
    g_autoptr(GTypeClass) widgets = g_type_class_ref(GTK_TYPE_WIDGET); /* makes its signals */
    g_signal_add_emission_hook(g_signal_lookup("realize", G_TYPE_FROM_CLASS(widgets)), 0,
                               name_inner_button, NULL, NULL);
}

void pw_range_announce(GtkRange *range, PwSpan span, double value, const char *unit) {
    g_autofree char *text = g_strchomp(g_strjoin(" ", pw_rounded(value, 6).text, unit, NULL));
    gtk_accessible_update_property(GTK_ACCESSIBLE(range), GTK_ACCESSIBLE_PROPERTY_VALUE_MIN,
                                   span.min, GTK_ACCESSIBLE_PROPERTY_VALUE_MAX, span.max,
                                   GTK_ACCESSIBLE_PROPERTY_VALUE_NOW, value,
                                   GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, text, -1);
}
