/* Undo, Redo and Reset, with the real pointer and keys. */
#include "window/driver.h"

static bool can(const char *action) {
    return g_action_group_get_action_enabled(G_ACTION_GROUP(window), action);
}

static void drag_is_one_edit_and_a_look_is_none(void) {
    window_open("coupling.scheme=monolithic");
    g_assert_false(can("undo"));
    drag(find("alpha/scale"), (PwPoint){0.5, 0.6}, (PwPoint){0.2, 0.6});
    const double dragged = settings()->coupling.alpha;
    xdotool("key Right");
    const double nudged = settings()->coupling.alpha;
    activate("win.zoom(1.5)");
    xdotool("key w ctrl+z");
    g_assert_cmpfloat(settings()->coupling.alpha, ==, dragged);
    xdotool("key ctrl+z");
    g_assert_cmpfloat(settings()->coupling.alpha, ==, 0.12);
    g_assert_cmpint(settings()->view.page, ==, PW_PAGE_WHY);
    g_assert_false(can("undo"));
    xdotool("key ctrl+shift+z ctrl+y");
    g_assert_cmpfloat(settings()->coupling.alpha, ==, nudged);
    xdotool("key ctrl+z b");
    g_assert_false(can("redo"));
    window_close();
}

static void typed_edits_and_reset_are_undone(void) {
    window_open("time.step=5e-4");
    const PwCase opened = *settings();
    click(find("parameters"));
    gtk_widget_grab_focus(find("mesh.axial"));
    enter("12");
    enter("14");
    xdotool("key ctrl+z");
    g_assert_cmpint(settings()->physics.axial, ==, 12);
    g_assert_cmpstr(gtk_editable_get_text(find("mesh.axial")), ==, "12");
    activate("case.view.mesh");
    const PwCase edited = *settings();
    xdotool("key ctrl+r");
    g_assert_cmpuint(pw_case_compare(settings(), &opened), ==, 0);
    xdotool("key ctrl+z");
    g_assert_cmpuint(pw_case_compare(settings(), &edited), ==, 0);
    window_close();
}

static void lessons_are_undone_and_never_ask(void) {
    window_open("");
    activate("case.coupling.alpha::0.1");
    const PwCase own = *settings();
    activate("lesson.open::9");
    activate("compare.edit(1)");
    activate("case.wall.beta::6e6");
    const PwCase explored = *settings();
    xdotool("key w Page_Up");
    g_assert_null(dialog());
    g_assert_cmpstr(settings()->name, !=, explored.name);
    xdotool("key ctrl+z");
    g_assert_cmpstr(settings()->name, ==, explored.name);
    g_assert_cmpfloat(settings()->physics.beta, ==, 6e6);
    g_assert_true(gtk_widget_is_visible(find("lesson_bar")));
    while (g_str_equal(settings()->name, explored.name))
        activate("win.undo");
    g_assert_cmpuint(pw_case_compare(settings(), &own), ==, 0);
    g_assert_false(gtk_widget_is_visible(find("lesson_bar")));
    g_assert_true(g_str_has_prefix(gtk_window_get_title(window), "•"));

    /* Once the lesson is closed, its case is the user's. */
    activate("win.redo");
    activate("lesson.close");
    activate("case.wall.beta::7e6");
    g_assert_true(g_str_has_prefix(gtk_window_get_title(window), "•"));
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(drag_is_one_edit_and_a_look_is_none);
    TEST(typed_edits_and_reset_are_undone);
    TEST(lessons_are_undone_and_never_ask);
    return g_test_run();
}
