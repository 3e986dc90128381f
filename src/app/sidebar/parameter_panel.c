#include "app/sidebar/parameter_panel.h"

#include "app/side_window.h"
#include "app/sidebar/parameter_rows.h"
#include "app/widgets.h"
#include "render/words/choices.h"

#include <string.h>

/* It belongs to its control. */
typedef struct {
    PwSession *session;
    const PwParameter *parameter;
    GtkWidget *box, *control;
    GtkLabel *title, *error, *help;
    char *shown; /* what the control was last given */
} Row;

static void free_row(void *data) {
    Row *row = data;
    g_free(row->shown);
    g_free(row);
}

static void show(Row *row) {
    g_free(row->shown);
    row->shown = pw_row_text(row->parameter, pw_session_settings(row->session));
    const PwParameter *p = row->parameter;
    const PwCase *c = pw_session_settings(row->session);
    if (p->kind == PW_KIND_CHOICE)
        gtk_drop_down_set_selected(GTK_DROP_DOWN(row->control), (guint)pw_parameter_get(p, c));
    else if (p->kind == PW_KIND_SWITCH)
        gtk_switch_set_active(GTK_SWITCH(row->control), pw_parameter_get(p, c) != 0);
    else
        gtk_editable_set_text(GTK_EDITABLE(row->control), row->shown);
    pw_entry_show_error(row->control, row->error, NULL);
}

/* What the user is typing in one row survives a change in another. */
static void update(void *control) {
    Row *row = g_object_get_data(control, "row");
    const PwCase *c = pw_session_settings(row->session);
    g_autofree char *text = pw_row_text(row->parameter, c),
                    *title = pw_row_title(row->parameter, c);
    gtk_label_set_text(row->title, title);
    const char *help = pw_row_help(row->parameter, c);
    if (!g_str_equal(gtk_label_get_text(row->help), help)) {
        gtk_label_set_text(row->help, help);
        gtk_accessible_update_property(control, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, help, -1);
    }
    gtk_widget_set_visible(row->box, pw_row_applies(row->parameter, c));
    if (g_strcmp0(text, row->shown) != 0)
        show(row);
}

static char *entered_text(const Row *row) {
    const PwParameter *p = row->parameter;
    if (p->kind == PW_KIND_CHOICE)
        return g_strdup(p->choices[gtk_drop_down_get_selected(GTK_DROP_DOWN(row->control))]);
    if (p->kind == PW_KIND_SWITCH)
        return g_strdup(gtk_switch_get_active(GTK_SWITCH(row->control)) ? "true" : "false");
    return g_strdup(gtk_editable_get_text(GTK_EDITABLE(row->control)));
}

static void commit(Row *row) {
    g_autofree char *text = entered_text(row);
    g_autoptr(GError) error = NULL;
    PwCase c = *pw_session_settings(row->session);
    if (strcmp(text, row->shown) != 0 && pw_row_set(row->parameter, text, &c, &error) &&
        pw_session_edit(row->session, &c, &error))
        show(row);
    pw_entry_show_error(row->control, row->error, error != NULL ? error->message : NULL);
}

static GtkWidget *new_drop_down(const PwParameter *p) {
    GtkStringList *words = gtk_string_list_new(NULL);
    for (int k = 0; p->choices[k] != NULL; k++)
        gtk_string_list_take(words, pw_choice_words(p, k));
    return gtk_drop_down_new(G_LIST_MODEL(words), NULL);
}

static GtkWidget *new_control(Row *row) {
    const PwParameter *p = row->parameter;
    GtkWidget *control = NULL;
    if (p->kind == PW_KIND_CHOICE) {
        control = new_drop_down(p);
        g_signal_connect_swapped(control, "notify::selected", G_CALLBACK(commit), row);
    } else if (p->kind == PW_KIND_SWITCH) {
        control = gtk_switch_new();
        g_signal_connect_swapped(control, "notify::active", G_CALLBACK(commit), row);
    } else {
        const bool text = p->kind == PW_KIND_TEXT;
        control = g_object_new(GTK_TYPE_ENTRY, "width-chars", 8, "max-width-chars", text ? 20 : 8,
                               "xalign", text ? 0.0 : 1.0, NULL);
        pw_entry_on_commit(control, G_CALLBACK(commit), row);
    }
    gtk_widget_set_valign(control, GTK_ALIGN_CENTER);
    gtk_widget_set_name(control, p->key);
    pw_widget_name(control, p->label);
    return control;
}

static GtkWidget *append_label(GtkWidget *box, const char *text, const char *style) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL);
    if (style != NULL)
        gtk_widget_add_css_class(label, style);
    gtk_box_append(GTK_BOX(box), label);
    return label;
}

static void append_row(GtkWidget *panel, PwSession *session, const PwParameter *p) {
    Row *row = g_new0(Row, 1);
    row->session = session;
    row->parameter = p;
    row->control = new_control(row);
    g_object_set_data_full(G_OBJECT(row->control), "row", row, free_row);

    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkWidget *label = append_label(line, "", NULL);
    row->title = GTK_LABEL(label);
    gtk_widget_set_hexpand(label, TRUE);
    if (pw_parameter_find(p->key, NULL) != NULL)
        gtk_widget_set_tooltip_text(label, p->key);
    gtk_box_append(GTK_BOX(line), row->control);
    row->box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_box_append(GTK_BOX(row->box), line);
    row->error = GTK_LABEL(append_label(row->box, "", "inline-error"));
    row->help = GTK_LABEL(append_label(row->box, "", "help"));
    gtk_box_append(GTK_BOX(panel), row->box);
    pw_session_follow(session, PW_CHANGED_SETTINGS, update, row->control);
}

static GtkWidget *empty_panel(void) {
    GtkWidget *panel = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_widget_add_css_class(panel, "parameters");
    return panel;
}

static bool is_of_view(const PwParameter *p) {
    return g_str_has_prefix(p->key, "view.");
}

static GtkWindow *view_window_new(GtkWindow *parent, void *session) {
    GtkWidget *panel = empty_panel();
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if (is_of_view(p) && p->kind != PW_KIND_TEXT)
            append_row(panel, session, p);
    GtkWindow *window = pw_side_window_new(parent, "View Settings", NULL, pw_scroller_new(panel));
    gtk_window_set_default_size(window, 380, 600);
    return window;
}

void pw_view_settings_show(GtkWindow *parent, PwSession *session) {
    pw_side_window_present(parent, "view-settings", view_window_new, session);
}

GtkWidget *pw_parameter_panel_new(PwSession *session) {
    GtkWidget *panel = empty_panel();
    /* The view comes last, but for the compared runs, which are edited on their own page. */
    for (const PwParameter *p = pw_parameters; !is_of_view(p); p++) {
        if (pw_parameter_opens_group(p) && pw_parameter_group_length(p) > 0) {
            g_autofree char *group = g_strndup(p->key, (gsize)pw_parameter_group_length(p));
            group[0] = g_ascii_toupper(group[0]);
            append_label(panel, group, "heading");
        }
        if (p->offset == offsetof(PwCase, physics.shear_modulus)) {
            append_row(panel, session, &pw_young_row);
            append_row(panel, session, &pw_poisson_row);
        }
        if (p->offset == offsetof(PwCase, physics.inlet.times))
            gtk_box_append(GTK_BOX(panel),
                           g_object_new(GTK_TYPE_BUTTON, "label", "Import a Waveform…",
                                        "action-name", "file.import-waveform", "margin-bottom", 6,
                                        NULL));
        if (p->offset != offsetof(PwCase, version) && p->kind != PW_KIND_TABLE)
            append_row(panel, session, p);
    }
    return panel;
}
