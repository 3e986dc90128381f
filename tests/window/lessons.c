/* What a lesson shows, and what its question hides. */
#include "case/panel_list.h"
#include "window/driver.h"

static PwCourse *course(void) {
    return pw_window_course(PW_WINDOW(window));
}

static bool on_show(const char *path) {
    return gtk_widget_get_mapped(find(path));
}

static void open_lessons(const char *text) {
    const char *path = test_write(test_scratch("own.lesson"), text);
    gtk_widget_activate_action(GTK_WIDGET(window), "shelf.open", "^ay", path);
    repaint();
    g_assert_nonnull(pw_course_lesson(course()));
}

static void a_lesson_shows_what_it_names_until_one_click(void) {
    static const char *const rest[] = {"lc",   "ratio", "step",  "predicted",  "accuracy",   "map",
                                       "tube", "tools", "pages", "parameters", "alpha/marks"};
    window_open("");
    open_lessons("Pulsewave lessons: 1\nLesson: A\nControls: alpha, observed\n"
                 "view.panels = vessel\nLesson: B\nControls: none\n");
    for (int all = 0; all < 3; all++) {
        g_assert_true(on_show("alpha/scale") && on_show("observed") && on_show("play"));
        for (gsize k = 0; k < G_N_ELEMENTS(rest); k++)
            g_assert_cmpint(on_show(rest[k]), ==, all == 1);
        g_assert_cmpint(pw_panels_shown(&settings()->view).count, ==, all == 1 ? 4 : 1);
        click(find("everything"));
    }
    xdotool("key Next");
    g_assert_false(on_show("sidebar"));
    xdotool("key F5");
    WAIT_UNTIL(gtk_window_is_fullscreen(window));
    await_focus(window);
    xdotool("key Escape");
    WAIT_UNTIL(!gtk_window_is_fullscreen(window));
    g_assert_false(gtk_widget_get_visible(find("parameters")));
    activate("lesson.close");
    repaint();
    for (gsize k = 0; k < G_N_ELEMENTS(rest); k++)
        g_assert_true(on_show(rest[k]));
    window_close();
}

/* Of the window while it asks about a wall of this density, with everything on show. */
static PwImage *picture_of_question(const char *density) {
    g_autofree char *text = g_strconcat(
        "Pulsewave lessons: 1\nLesson: A\nQuestion: Will it?\nRight: Yes\nWrong: No\n"
        "Text: It does.\nControls: alpha, step, limits, predicted, observed, accuracy, map\n"
        "view.panels = exchange, balance\ncoupling.alpha = 1\nwall.density = ",
        density, "\nButton: Go\nAnswer at: 0.001\n", NULL);
    open_lessons(text);
    g_assert_false(pw_panel_shown(&settings()->view, PW_PANEL_BALANCE));
    PwCase c = *settings();
    g_assert_true(
        pw_case_assign(&c, "view.panels=vessel,coupling,exchange,balance,modes,map", NULL));
    pw_session_edit(pw_window_session(PW_WINDOW(window)), &c, NULL);
    xdotool("key space period bracketright");
    WAIT_UNTIL(!pw_player_active(player) && player->view_state->stability.known);
    g_assert_true(!player->playing && shown_step() <= 0 && player->view_state->iterate < 0);
    gtk_window_set_focus_visible(window, FALSE); /* its ring goes after a fixed time */
    return grab(gtk_widget_get_parent(find("sidebar")));
}

static gsize bytes_in(PwImage *image) {
    return (gsize)cairo_image_surface_get_stride(image) *
           (gsize)cairo_image_surface_get_height(image);
}

/* One wall diverges and the other does not, and no pixel says which. */
static void nothing_tells_until_the_vote(void) {
    window_open("");
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    xdotool("mousemove 0 0");
    g_autoptr(PwImage) light = picture_of_question("1.1"), heavy = picture_of_question("500");
    g_assert_cmpmem(cairo_image_surface_get_data(light), bytes_in(light),
                    cairo_image_surface_get_data(heavy), bytes_in(heavy));
    g_assert_false(label_has("lesson_bar/text", "It does.") || on_show("trials"));
    xdotool("key 1");
    WAIT_UNTIL(label_has("lesson_bar/text", "You were right: “Yes”. It does."));
    g_assert_true(label_has("observed", "Converges") && on_show("page/balance"));

    activate("lesson.open-own(0)");
    xdotool("key Next"); /* all that a remote has */
    WAIT_UNTIL(label_has("lesson_bar/text", "It does.") && label_has("observed", "Converges"));

    activate("lesson.open-own(0)");
    activate("file.open-builtin::demo");
    WAIT_UNTIL(shown_step() > 0 && label_has("predicted", "Converges"));
    window_close();
}

static void the_menu_has_a_few_groups_and_no_numbers(void) {
    window_open("");
    g_autoptr(GMenuModel) groups = g_menu_model_get_item_link(
        gtk_menu_button_get_menu_model(find("lessons")), 0, G_MENU_LINK_SECTION);
    assert_between(g_menu_model_get_n_items(groups), 3, 7);
    const GPtrArray *lessons = pw_course_builtin(course());
    guint listed = 0;
    for (int g = 0; g < g_menu_model_get_n_items(groups); g++) {
        g_autoptr(GMenuModel) group = g_menu_model_get_item_link(groups, g, G_MENU_LINK_SUBMENU);
        for (int k = 0; k < g_menu_model_get_n_items(group); k++, listed++) {
            g_autofree char *label = NULL;
            g_menu_model_get_item_attribute(group, k, "label", "s", &label);
            g_assert_cmpstr(label, ==, ((const PwLesson *)lessons->pdata[listed])->title);
            g_assert_false(g_ascii_isdigit(*label));
        }
    }
    g_assert_cmpuint(listed, ==, lessons->len);
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(a_lesson_shows_what_it_names_until_one_click);
    TEST(nothing_tells_until_the_vote);
    TEST(the_menu_has_a_few_groups_and_no_numbers);
    return g_test_run();
}
