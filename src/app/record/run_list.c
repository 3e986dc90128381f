#include "app/record/run_list.h"

#include "app/side_window.h"
#include "app/widgets.h"
#include "render/record/table.h"

/* It belongs to its widget. */
typedef struct {
    PwNotebook *notebook;
    int number;
    guint version;
    GtkWidget *cells;
    GtkLabel *story;
} Line;

static Line *line_of(void *widget) {
    return g_object_get_data(widget, "line");
}

static GtkWidget *cells_new(bool headings) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    for (int k = 0; k < PW_RECORD_COLUMNS; k++) {
        const PwRecordColumn *column = &pw_record_columns[k];
        gtk_box_append(GTK_BOX(box),
                       g_object_new(GTK_TYPE_LABEL, "label", headings ? column->heading : "",
                                    "xalign", 0.0, "yalign", 1.0, "hexpand", TRUE, "ellipsize",
                                    PANGO_ELLIPSIZE_END, "width-chars", column->width,
                                    "max-width-chars", column->width, NULL));
    }
    return box;
}

static void fill(GtkWidget *widget, const PwRecordRow *row) {
    Line *line = line_of(widget);
    line->version = row->version;
    g_auto(GStrv) cells = pw_record_cells(row);
    GtkWidget *label = gtk_widget_get_first_child(line->cells);
    for (char **cell = cells; *cell != NULL; cell++, label = gtk_widget_get_next_sibling(label))
        if (!g_str_equal(gtk_label_get_text(GTK_LABEL(label)), *cell))
            gtk_label_set_text(GTK_LABEL(label), *cell);
    g_autofree char *story = pw_record_story(row);
    if (g_str_equal(gtk_label_get_text(line->story), story))
        return;
    gtk_label_set_text(line->story, story);
    g_autofree char *name = g_strdup_printf("Run %d. %s", row->number, story);
    pw_widget_name(widget, name);
}

static void note_changed(GtkEditable *entry, const Line *line) {
    pw_notebook_set_note(line->notebook, line->number, gtk_editable_get_text(entry));
}

static GtkWidget *line_new(PwNotebook *notebook, const PwRecordRow *row) {
    Line *line = g_new(Line, 1);
    *line =
        (Line){notebook, row->number, 0, cells_new(false),
               g_object_new(GTK_TYPE_LABEL, "name", "story", "xalign", 0.0, "hexpand", TRUE, "wrap",
                            TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL)};
    GtkWidget *note =
        g_object_new(GTK_TYPE_ENTRY, "name", "note", "placeholder-text", "Your note", "max-length",
                     PW_MAX_NOTE, "width-chars", 44, "valign", GTK_ALIGN_CENTER, "text",
                     row->note != NULL ? row->note : "", NULL);
    pw_widget_name(note, "Your note");
    g_signal_connect(note, "changed", G_CALLBACK(note_changed), line);
    GtkWidget *words = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    gtk_widget_add_css_class(words, "words");
    gtk_box_append(GTK_BOX(words), GTK_WIDGET(line->story));
    gtk_box_append(GTK_BOX(words), note);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_box_append(GTK_BOX(box), line->cells);
    gtk_box_append(GTK_BOX(box), words);
    g_autofree char *name = g_strdup_printf("run-%d", row->number);
    GtkWidget *widget = g_object_new(GTK_TYPE_LIST_BOX_ROW, "name", name, "child", box, NULL);
    g_object_set_data_full(G_OBJECT(widget), "line", line, g_free);
    fill(widget, row);
    return widget;
}

static void update(void *list) {
    if (!gtk_widget_get_mapped(list))
        return;
    PwNotebook *notebook = g_object_get_data(list, "notebook");
    PwSession *session = pw_document_session(pw_notebook_document(notebook));
    const GPtrArray *rows = pw_session_view_state(session)->record.rows;
    for (guint k = 0; k <= rows->len; k++) {
        const PwRecordRow *row = k < rows->len ? rows->pdata[k] : NULL;
        void *widget = NULL;
        while ((widget = gtk_list_box_get_row_at_index(list, (int)k)) != NULL &&
               (row == NULL || line_of(widget)->number != row->number))
            gtk_list_box_remove(list, widget);
        if (row != NULL && widget == NULL)
            gtk_list_box_append(list, line_new(notebook, row));
        else if (row != NULL && line_of(widget)->version != row->version)
            fill(widget, row);
    }
}

static void row_activated(GtkWidget *list, GtkListBoxRow *widget) {
    const Line *line = line_of(widget);
    GVariant *number = g_variant_new_int32(line->number);
    GActionGroup *actions = pw_notebook_actions(line->notebook);
    gtk_window_close(GTK_WINDOW(gtk_widget_get_root(list)));
    g_action_group_activate_action(actions, "bring-back", number);
}

GtkWidget *pw_run_list_new(PwNotebook *notebook) {
    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE,
                                   "show-separators", TRUE, NULL);
    pw_widget_name(list, "Runs");
    gtk_list_box_set_placeholder(
        GTK_LIST_BOX(list),
        g_object_new(GTK_TYPE_LABEL, "label",
                     "A run is entered here once it has failed, or has lasted for some steps.",
                     "margin-top", 24, NULL));
    g_object_set_data(G_OBJECT(list), "notebook", notebook);
    g_signal_connect(list, "row-activated", G_CALLBACK(row_activated), NULL);
    g_signal_connect_after(list, "map", G_CALLBACK(update), NULL);
    pw_session_follow(pw_document_session(pw_notebook_document(notebook)),
                      PW_CHANGED_ALL & ~(unsigned)PW_CHANGED_INSTANT, update, list);
    GtkWidget *headings = cells_new(true), *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_add_css_class(headings, "headings");
    gtk_widget_add_css_class(box, "runs");
    gtk_box_append(GTK_BOX(box), headings);
    gtk_box_append(GTK_BOX(box), pw_scroller_new(list));
    GtkWidget *legend =
        g_object_new(GTK_TYPE_LABEL, "label", pw_record_legend, "wrap", TRUE, "xalign", 0.0, NULL);
    gtk_widget_add_css_class(legend, "headings");
    gtk_box_append(GTK_BOX(box), legend);
    return box;
}
