/* What is behind a choice can be found and read: parameters, view settings, terms and keys. */
#include "app/widgets.h"
#include "window/driver.h"

typedef struct {
    const char *name;
    GtkWidget *found;
} Search;

static void note_named(GtkWidget *widget, void *data) {
    Search *search = data;
    if (g_str_equal(gtk_widget_get_name(widget), search->name))
        search->found = widget;
}

static void *named(void *root, const char *name) {
    Search search = {name, NULL};
    pw_widget_for_each(root, note_named, &search);
    return search.found;
}

static const char *chosen_words(GtkDropDown *list) {
    return gtk_string_object_get_string(gtk_drop_down_get_selected_item(list));
}

static void parameters_speak_in_words_and_leave_the_view_out(void) {
    window_open("");
    click(find("parameters"));
    g_assert_cmpstr(chosen_words(find("coupling.scheme")), ==, "SC-DN-α");
    GtkLabel *help = GTK_LABEL(gtk_widget_get_last_child(
        gtk_widget_get_parent(gtk_widget_get_parent(find("wall.young")))));
    assert_contains(gtk_label_get_text(help), "β below holds the wall’s stiffness");
    activate("case.geometry.kind::tube");
    g_assert_null(strstr(gtk_label_get_text(help), "β"));

    activate("win.view-settings");
    await_focus(dialog());
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        if (!g_str_has_prefix(p->key, "view.") || p->kind == PW_KIND_TEXT)
            continue;
        g_assert_null(named(window, p->key));
        g_assert_nonnull(named(dialog(), p->key));
    }
    g_assert_cmpstr(chosen_words(named(dialog(), "view.pressure_unit")), ==, "Automatic");
    gtk_widget_grab_focus(named(dialog(), "view.magnification"));
    enter("3.5");
    g_assert_cmpfloat(settings()->view.magnification, ==, 3.5);
    window_close();
}

static void order_is_chosen_beside_the_step(void) {
    window_open("");
    g_assert_false(gtk_widget_is_visible(find("alpha/order")));
    click(find("step/order"));
    WAIT_UNTIL(gtk_widget_get_mapped(GTK_WIDGET(gtk_menu_button_get_popover(find("step/order")))));
    xdotool("key s");
    g_assert_cmpint(settings()->physics.order, ==, 2);
    g_assert_cmpstr(gtk_menu_button_get_label(find("step/order")), ==, "order 2");
    g_assert_false(pango_layout_is_ellipsized(gtk_label_get_layout(find("step/title"))));
    window_close();
}

static int entries_on_show(GtkListBox *list) {
    int count = 0;
    GtkListBoxRow *row = NULL;
    for (int k = 0; (row = gtk_list_box_get_row_at_index(list, k)) != NULL; k++)
        count += gtk_widget_get_child_visible(GTK_WIDGET(row));
    return count;
}

static void glossary_is_searched_in_plain_letters(void) {
    window_open("");
    xdotool("key F1");
    await_focus(dialog());
    GtkListBox *list = named(dialog(), "glossary");
    const int all = entries_on_show(list);
    xdotool("type 'ALPHA relax'");
    assert_between(entries_on_show(list), 1, all / 4.0);
    assert_contains(gtk_widget_get_name(GTK_WIDGET(gtk_list_box_get_row_at_index(list, 0))),
                    "α, relaxation");
    xdotool("type ' <b>'");
    g_assert_cmpint(entries_on_show(list), ==, 0);
    window_close();
}

static void shortcuts_fit_a_projector(void) {
    window_open("");
    activate("app.shortcuts");
    await_focus(dialog());
    assert_between(gtk_widget_get_width(GTK_WIDGET(dialog())), 300, 1010);
    assert_between(gtk_widget_get_height(GTK_WIDGET(dialog())), 300, 720);
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(parameters_speak_in_words_and_leave_the_view_out);
    TEST(order_is_chosen_beside_the_step);
    TEST(glossary_is_searched_in_plain_letters);
    TEST(shortcuts_fit_a_projector);
    return g_test_run();
}
