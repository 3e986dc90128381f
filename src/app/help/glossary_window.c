#include "app/help/glossary_window.h"

#include "app/side_window.h"
#include "app/widgets.h"
#include "case/scheme_words.h"
#include "coupling/scheme.h"
#include "render/words/glossary.h"

#include <string.h>

static void append_entry(GtkListBox *list, const char *name, const char *meaning) {
    g_autofree char *entry = g_markup_printf_escaped("<b>%s</b>\n%s", name, meaning);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", entry, "use-markup", TRUE, "wrap",
                                    TRUE, "xalign", 0.0, "margin-start", 16, "margin-end", 16,
                                    "margin-top", 4, "margin-bottom", 4, NULL);
    gtk_list_box_append(list, g_object_new(GTK_TYPE_LIST_BOX_ROW, "name", name, "child", label,
                                           "activatable", FALSE, NULL));
}

/* In lower case, and with the Greek letters as they are typed on any keyboard. */
static GString *searchable(const char *text) {
    static const char *const letters[][2] = {{"α", "alpha"}, {"β", "beta"},   {"δ", "d"},
                                             {"η", "eta"},   {"λ", "lambda"}, {"ρ", "rho"},
                                             {"’", "'"}};
    g_autofree char *folded = g_utf8_casefold(text, -1);
    GString *plain = g_string_new(folded);
    for (gsize k = 0; k < G_N_ELEMENTS(letters); k++)
        g_string_replace(plain, letters[k][0], letters[k][1], 0);
    return plain;
}

static bool has_every_word(const char *text, GtkEditable *search) {
    g_autoptr(GString) plain = searchable(text), sought = searchable(gtk_editable_get_text(search));
    g_auto(GStrv) words = g_strsplit(sought->str, " ", -1);
    for (char **word = words; *word != NULL; word++)
        if (strstr(plain->str, *word) == NULL)
            return false;
    return true;
}

static gboolean matches(GtkListBoxRow *row, void *search) {
    return has_every_word(gtk_label_get_text(GTK_LABEL(gtk_list_box_row_get_child(row))), search);
}

/* A term that is sought comes before those that only mention it; otherwise by the alphabet. */
static int order(GtkListBoxRow *a, GtkListBoxRow *b, void *search) {
    const char *first = gtk_widget_get_name(GTK_WIDGET(a)),
               *second = gtk_widget_get_name(GTK_WIDGET(b));
    const int by_match = (int)has_every_word(second, search) - (int)has_every_word(first, search);
    g_autoptr(GString) x = searchable(first), y = searchable(second);
    return by_match != 0 ? by_match : strcmp(x->str, y->str);
}

static void search_again(GtkListBox *list) {
    gtk_list_box_invalidate_filter(list);
    gtk_list_box_invalidate_sort(list);
}

void pw_glossary_show(GtkWindow *parent) {
    GtkListBox *list = g_object_new(GTK_TYPE_LIST_BOX, "name", "glossary", "selection-mode",
                                    GTK_SELECTION_NONE, NULL);
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++)
        append_entry(list, pw_schemes[id].name, pw_scheme_words(&pw_schemes[id])->gloss);
    for (PwTerm term = 0; term < PW_TERMS; term++)
        append_entry(list, pw_glossary[term].name, pw_glossary[term].meaning);
    gtk_list_box_set_placeholder(
        list,
        g_object_new(GTK_TYPE_LABEL, "label", "No entry has these words.", "margin-top", 24, NULL));

    GtkWidget *search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", "Search", NULL);
    pw_widget_name(search, "Search the glossary");
    gtk_list_box_set_filter_func(list, matches, search, NULL);
    gtk_list_box_set_sort_func(list, order, search, NULL);
    g_signal_connect_object(search, "changed", G_CALLBACK(search_again), list, G_CONNECT_SWAPPED);
    GtkWidget *header = adw_header_bar_new();
    adw_header_bar_pack_start(ADW_HEADER_BAR(header), search);
    GtkWindow *window =
        pw_side_window_new(parent, "Glossary", header, pw_scroller_new(GTK_WIDGET(list)));
    gtk_window_set_modal(window, TRUE);
    gtk_window_set_default_size(window, 700, 620);
    g_signal_connect_swapped(search, "stop-search", G_CALLBACK(gtk_window_close), window);
    gtk_search_entry_set_key_capture_widget(GTK_SEARCH_ENTRY(search), GTK_WIDGET(window));
    gtk_window_set_focus(window, search);
    gtk_window_present(window);
}
