/* The verdict holds its place, and says more on request. */
#include "window/driver.h"

static void size_is_the_same_whatever_it_says(void) {
    static const char *const changes[][2] = {{"coupling.max-iterations::3", "Out of sweeps"},
                                             {"coupling.scheme::rn", "Stable"},
                                             {"inlet.peak::1e7", "Mesh folded"}};
    window_open("view.speed=10");
    const int height = gtk_widget_get_height(find("status"));
    for (gsize k = 0; k < G_N_ELEMENTS(changes); k++) {
        activate("case.%s", changes[k][0]);
        WAIT_UNTIL(label_has("observed", changes[k][1]));
        repaint();
        g_assert_cmpint(gtk_widget_get_height(find("status")), ==, height);
        g_assert_false(pango_layout_is_ellipsized(gtk_label_get_layout(find("predicted_detail"))));
        g_assert_false(pango_layout_is_ellipsized(gtk_label_get_layout(find("observed_detail"))));
    }
    activate("case.time.step::0.02");
    WAIT_UNTIL(gtk_widget_is_visible(find("warnings")));
    repaint();
    g_assert_cmpint(gtk_widget_get_height(find("status")), ==, height);
    window_close();
}

static void details_give_the_remedy_and_blame_no_transient(void) {
    window_open("view.speed=4");
    WAIT_UNTIL(shown_step() >= 2);
    xdotool("key l v");
    WAIT_UNTIL(player->view_state->replay_end >= 0);
    g_assert_true(label_has("observed", "Unstable"));
    g_assert_true(label_has("account", "Lower α below 0.0674"));
    g_assert_false(label_has("account", "transient"));
    xdotool("key Escape");
    g_assert_false(gtk_widget_is_visible(find("account")));
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(size_is_the_same_whatever_it_says);
    TEST(details_give_the_remedy_and_blame_no_transient);
    return g_test_run();
}
