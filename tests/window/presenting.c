/* Presentation mode follows the window's own size. The screen is 1920 × 1080, and the window
 * manager is made to give the window less of it, as a second monitor would. */
#include "app/widgets.h"
#include "window/driver.h"

static void assert_fits(int width, int height, bool map) {
    resize(width, height);
    WAIT_UNTIL(gtk_widget_get_width(GTK_WIDGET(window)) <= width &&
               gtk_widget_get_height(GTK_WIDGET(window)) <= height);
    repaint();
    g_assert_cmpint(gtk_widget_is_visible(find("map")), ==, map);
    graphene_rect_t box;
    g_assert_true(
        gtk_widget_compute_bounds(find(map ? "map" : "status"), GTK_WIDGET(window), &box));
    assert_between((double)(box.origin.y + box.size.height), 0, height);
}

static void type_follows_the_window(void) {
    window_open("");
    xdotool("key F5");
    WAIT_UNTIL(gtk_widget_get_width(GTK_WIDGET(window)) == 1920 &&
               pw_widget_theme(find("status")).em > 17);
    repaint();
    assert_between(gtk_widget_get_height(find("vessel")), 0.5 * 1080, 0.7 * 1080);
    gtk_window_unfullscreen(window);
    WAIT_UNTIL(!gtk_window_is_fullscreen(window) && pw_widget_theme(find("status")).em < 17);
    assert_fits(1366, 768, true);
    assert_fits(1024, 768, true);
    assert_between(pw_widget_theme(find("status")).em, 14, 15);
    assert_fits(1280, 720, false);
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(type_follows_the_window);
    return g_test_run();
}
