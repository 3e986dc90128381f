/* Shaping the vessel with the pointer, the keys and the menu. */
#include "app/widgets.h"
#include "render/vessel/camera.h"
#include "window/driver.h"

static const PwSegment *segment(void) {
    return &settings()->physics.segment;
}

/* A point of the vessel at rest, in shares of its picture. */
static PwPoint place(double z, double r) {
    const PwRect box = pw_widget_box(find("picture"));
    const double em = pw_widget_theme(find("picture")).em;
    const PwViewport viewport = pw_viewport(player->view_state, box, em);
    const PwCamera camera = pw_camera(player->view_state, box, em);
    const PwPoint pixel =
        pw_shows_vessel(settings())
            ? (PwPoint){pw_camera_axis_x(&camera, z), camera.origin.y - r * camera.per_r}
            : pw_viewport_pixel(&viewport, (PwVec2){z, r});
    return (PwPoint){pixel.x / box.width, pixel.y / box.height};
}

static double limit(void) {
    WAIT_UNTIL(pw_analysis_has_limits(&player->analysis) && player->view_state->stability.known);
    return player->view_state->stability.limits.sc_discrete;
}

static void wall_is_dragged_in_along_and_undone(void) {
    window_open("inlet.peak=1");
    const double uniform = limit();
    drag(find("picture"), place(1, 0.2), place(1, 0)); /* the fluid is not the wall */
    g_assert_false(pw_has_segment(&settings()->physics));
    drag(find("picture"), place(4.2, 0.55), place(4.2, 0.3));
    assert_near(segment()->width, 0.5, 0.03);
    assert_near(segment()->centre, 0.7, 0.011);
    const double width = segment()->width;
    drag(find("picture"), place(4.2, -0.3), place(1.2, -0.35));
    assert_near(segment()->centre, 0.2, 0.021);
    g_assert_cmpfloat(segment()->width, ==, width);
    assert_between(limit() / uniform, 0.85, 0.92);
    xdotool("key ctrl+z");
    assert_near(segment()->centre, 0.7, 0.011);
    xdotool("key ctrl+z");
    g_assert_false(pw_has_segment(&settings()->physics));

    click(find("tube"));
    drag(find("picture"), place(1.5, -0.55), place(1.5, -0.7));
    assert_near(segment()->width, 1.3, 0.03);
    assert_near(segment()->centre, 0.25, 0.011);
    g_assert_cmpfloat(settings()->view.tilt, ==, 0);
    window_close();
}

static void keys_and_sliders_do_the_same(void) {
    window_open("inlet.peak=1");
    const double uniform = limit();
    xdotool("key --repeat 7 alt+shift+Up");
    g_assert_cmpfloat(segment()->stiffness, ==, 100);
    assert_between(limit() / uniform, 1.9, 2.05);
    xdotool("key alt+Down alt+Down alt+Up alt+shift+Down");
    xdotool("key --repeat 9 alt+Right");
    g_assert_true(segment()->width == 0.9 && segment()->stiffness == 50);
    g_assert_cmpfloat(segment()->centre, ==, 0.875);
    click(find("shape"));
    g_assert_false(gtk_widget_get_visible(find("shape/inlet.rate")));
    gtk_range_set_value(find("shape/segment.extent"), 0.5);
    g_assert_true(segment()->extent == 0.5 && segment()->centre == 0.75);
    gtk_widget_activate(find("shape/uniform"));
    WAIT_UNTIL(!pw_has_segment(&settings()->physics));
    xdotool("key Escape");
    window_close();
}

static void heart_rate_is_in_beats_a_minute(void) {
    window_open("inlet.times=0,0.4,0.8 inlet.values=0,10,0 inlet.shape=waveform time.end=1");
    click(find("shape"));
    GtkRange *rate = find("shape/inlet.rate");
    assert_near(gtk_range_get_value(rate), 75, 1e-9);
    gtk_range_set_value(rate, 50);
    assert_near(pw_inlet_period(&settings()->physics.inlet), 1.2, 1e-12);
    g_assert_true(gtk_widget_get_visible(GTK_WIDGET(rate)));
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(wall_is_dragged_in_along_and_undone);
    TEST(keys_and_sliders_do_the_same);
    TEST(heart_rate_is_in_beats_a_minute);
    return g_test_run();
}
