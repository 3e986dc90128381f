#include "app/help/glossary_window.h"

#include "coupling/scheme.h"
#include "render/words/glossary.h"

#include <adwaita.h>

static void append_entry(GString *text, const char *name, const char *meaning) {
    g_autofree char *entry =
        g_markup_printf_escaped("<b>%s</b>  %s\n<span size='40%%'> </span>\n", name, meaning);
    g_string_append(text, entry);
}

void pw_glossary_show(GtkWindow *parent) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++)
        append_entry(text, pw_schemes[id].name, pw_schemes[id].gloss);
    for (PwTerm term = 0; term < PW_TERMS; term++)
        append_entry(text, pw_glossary[term].name, pw_glossary[term].meaning);

    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "name", "glossary", "label", text->str,
                                    "use-markup", TRUE, "wrap", TRUE, "xalign", 0.0, "yalign", 0.0,
                                    "margin-start", 18, "margin-end", 18, "margin-top", 12, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(box), adw_header_bar_new());
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", label, "vexpand",
                                              TRUE, "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
    GtkWindow *window = g_object_new(ADW_TYPE_WINDOW, "title", "Glossary", "content", box,
                                     "transient-for", parent, "modal", TRUE, "destroy-with-parent",
                                     TRUE, "default-width", 760, "default-height", 620, NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
    gtk_window_present(window);
}
