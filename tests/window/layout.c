/* Everything fits, in every lesson and mode, and every control has a name. Set SHOTS to a folder
 * to keep a picture of each state, and SHOTS_DARK to have them dark. */
#include "io/lesson/lesson.h"
#include "render/panels.h"
#include "window/driver.h"

G_GNUC_PRINTF(1, 2) static void keep_picture(const char *format, ...) {
    if (g_getenv("SHOTS") == NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *name = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *path = g_strdup_printf("%s/%s.png", g_getenv("SHOTS"), name);
    WAIT_UNTIL(shown_step() >= 10 || !player->playing || pw_player_failed(player));
    g_autoptr(PwImage) image = grab(dialog() != NULL ? dialog() : window);
    cairo_surface_write_to_png(image, path);
}

static const char *style(void) {
    return g_getenv("SHOTS_DARK") != NULL ? "dark" : "light";
}

static void assert_in_view(const char *path, int least_height) {
    graphene_rect_t box;
    g_assert_true(gtk_widget_get_mapped(find(path)));
    g_assert_true(gtk_widget_compute_bounds(find(path), GTK_WIDGET(window), &box));
    g_test_message("%s", path);
    assert_between((double)(box.origin.x + box.size.width), 0,
                   gtk_widget_get_width(GTK_WIDGET(window)));
    assert_between((double)(box.origin.y + box.size.height), 0,
                   gtk_widget_get_height(GTK_WIDGET(window)));
    g_assert_cmpfloat(box.size.height, >=, least_height);
}

static void assert_essentials_in_view(void) {
    repaint();
    static const char *const paths[] = {"lc",        "alpha/scale", "ratio/scale",    "step/scale",
                                        "predicted", "observed",    "status/accuracy"};
    PwCourse *course = pw_window_course(PW_WINDOW(window));
    for (gsize k = 0; k < G_N_ELEMENTS(paths); k++)
        if (pw_course_place(course).whole || (pw_course_lesson(course)->controls & 1U << k))
            assert_in_view(paths[k], k == PW_CONTROL_SCHEME ? 20 : 10);
    const PwPanelList panels = pw_panels_shown(&settings()->view);
    for (int k = 0; k < panels.count; k++) {
        g_autofree char *path = g_strconcat("page/", pw_panel_key(panels.ids[k]), NULL);
        assert_in_view(path, pw_panels[panels.ids[k]].shape == PW_SHAPE_STRIP ? 70 : 130);
    }
    assert_in_view("transport", 20);
    if (gtk_widget_is_visible(find("map")))
        assert_in_view("map", 170);
    g_assert_false(gtk_widget_is_visible(find("ratio")) &&
                   pango_layout_is_ellipsized(gtk_label_get_layout(find("ratio/title"))));
}

static void tour_lessons(const char *mode) {
    g_autoptr(GPtrArray) lessons = pw_lessons_load();
    const int width = gtk_widget_get_width(GTK_WIDGET(window)),
              height = gtk_widget_get_height(GTK_WIDGET(window));
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        activate("lesson.open::%s", lesson->name);
        activate("lesson.answer(0)");
        WAIT_UNTIL(pw_analysis_has_limits(&player->analysis) && player->view_state->frame != NULL &&
                   pw_frame_main(player->view_state->frame)->verdict.step > 0);
        assert_essentials_in_view();
        assert_in_view("lesson_bar/text", 10);
        assert_in_view("lesson_bar/trials", 20);
        g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), ==, width);
        g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(window)), ==, height);
        keep_picture("%s-%02u", mode, k);
    }
    activate("lesson.everything");
    assert_essentials_in_view();
}

static void lessons_fit_the_smallest_window(void) {
    window_open("");
    activate("app.style::%s", style());
    resize(1024, 700);
    WAIT_UNTIL(gtk_widget_get_width(GTK_WIDGET(window)) <= 1024 &&
               gtk_widget_get_height(GTK_WIDGET(window)) <= 700);
    tour_lessons("small");

    window_close();
}

static void presentation_is_full_screen_large_and_bare(void) {
    window_open("");
    activate("app.style::%s", style());
    const int usual = gtk_widget_get_height(find("observed"));
    xdotool("key F5");
    WAIT_UNTIL(gtk_window_is_fullscreen(window) && !gtk_widget_is_visible(find("open")));
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
    GdkRectangle screen;
    gdk_monitor_get_geometry(monitor, &screen);
    WAIT_UNTIL(gtk_widget_get_width(GTK_WIDGET(window)) == screen.width &&
               gtk_widget_get_height(GTK_WIDGET(window)) == screen.height);
    tour_lessons("presented");

    g_assert_cmpint(gtk_widget_get_height(find("observed")), >, usual);
    g_assert_false(gtk_widget_is_visible(find("parameters")));
    xdotool("key Escape");
    WAIT_UNTIL(!gtk_window_is_fullscreen(window) && gtk_widget_is_visible(find("parameters")));
    window_close();
}

static int count_named_controls(GtkWidget *widget) {
    if (!gtk_widget_get_visible(widget) || GTK_IS_WINDOW_CONTROLS(widget) ||
        GTK_IS_SCROLLBAR(widget))
        return 0;
    if (GTK_IS_BUTTON(widget) && gtk_button_get_label(GTK_BUTTON(widget)) != NULL)
        return 1;
    if (GTK_IS_MENU_BUTTON(widget) && gtk_menu_button_get_label(GTK_MENU_BUTTON(widget)) != NULL)
        return 1;
    if (ADW_IS_SPLIT_BUTTON(widget))
        return adw_split_button_get_label(ADW_SPLIT_BUTTON(widget)) != NULL;
    if (GTK_IS_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget) || GTK_IS_RANGE(widget) ||
        GTK_IS_ENTRY(widget) || GTK_IS_SWITCH(widget) || GTK_IS_DROP_DOWN(widget)) {
        g_assert_true(gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget),
                                                       GTK_ACCESSIBLE_PROPERTY_LABEL));
        return 1;
    }
    int count = 0;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        count += count_named_controls(child);
    return count;
}

static void controls_have_accessible_names(void) {
    window_open("");
    activate("lesson.open::1");
    activate("lesson.everything");
    gtk_toggle_button_set_active(find("parameters"), TRUE);
    g_assert_cmpint(count_named_controls(GTK_WIDGET(window)), >, 70);
    window_close();
}

static void about_and_shortcuts_open(void) {
    window_open("");
    activate("app.about");
    await_focus(dialog());
    assert_contains(adw_about_window_get_comments(ADW_ABOUT_WINDOW(dialog())), "arXiv:2511.01035");
    keep_picture("about");
    xdotool("key Escape");
    await_focus(window);
    xdotool("key ctrl+question");
    g_assert_cmpstr(gtk_window_get_title(dialog()), ==, "Keyboard Shortcuts");
    await_focus(dialog());
    keep_picture("shortcuts");
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(lessons_fit_the_smallest_window);
    TEST(presentation_is_full_screen_large_and_bare);
    TEST(controls_have_accessible_names);
    TEST(about_and_shortcuts_open);
    return g_test_run();
}
