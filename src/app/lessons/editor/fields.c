#include "app/lessons/editor/fields.h"

#include "app/widgets.h"
#include "base/text.h"

/* In any script's spaces, as the reader of lessons does. */
static char *trimmed(const char *text) {
    const char *start = NULL, *end = NULL;
    for (; *text != '\0'; text = pw_next_character(text)) {
        if (*text == '\v' || g_unichar_isspace(g_utf8_get_char(text)))
            continue;
        start = start != NULL ? start : text;
        end = pw_next_character(text);
    }
    return start != NULL ? g_strndup(start, (gsize)(end - start)) : g_strdup("");
}

GtkWidget *pw_line_field_new(const char *name, const char *text, const char *placeholder,
                             int most) {
    GtkWidget *field = g_object_new(GTK_TYPE_ENTRY, "placeholder-text", placeholder, "max-length",
                                    most, "hexpand", TRUE, NULL);
    pw_widget_name(field, name);
    pw_line_field_set(field, text);
    return field;
}

char *pw_line_field_text(GtkWidget *field) {
    g_autofree char *text = trimmed(gtk_editable_get_text(GTK_EDITABLE(field)));
    return pw_one_line(*text != '\0' ? text : gtk_entry_get_placeholder_text(GTK_ENTRY(field)),
                       G_MAXINT);
}

void pw_line_field_set(GtkWidget *field, const char *text) {
    const bool own = g_strcmp0(text, gtk_entry_get_placeholder_text(GTK_ENTRY(field))) != 0;
    gtk_editable_set_text(GTK_EDITABLE(field), own && text != NULL ? text : "");
}

char *pw_text_field_text(GtkTextView *field) {
    g_autofree char *text = NULL;
    g_object_get(gtk_text_view_get_buffer(field), "text", &text, NULL);
    return trimmed(text);
}

GtkWidget *pw_row_button_new(const char *icon, const char *words, const char *action, int index) {
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", words, "has-frame", FALSE,
                     "action-target", g_variant_new_int32(index), "action-name", action, NULL);
    pw_widget_name(button, words);
    return button;
}

void pw_box_empty(GtkBox *box) {
    for (GtkWidget *old = NULL; (old = gtk_widget_get_first_child(GTK_WIDGET(box))) != NULL;)
        gtk_box_remove(box, old);
}
