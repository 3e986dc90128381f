/* What reaches the screen. The build runs this under desktop GL, GL ES, no GL and at scale 2. */
#include "app/help/explainer.h"
#include "app/widgets.h"
#include "render/vessel/solid.h"
#include "window/driver.h"

static const char *const CHARTS[] = {"displacement", "history", "coupling", "map"};

/* The build says in RENDERER which of "gl", "gles" and "none" it has asked GTK for. */
static bool without_gl(void) {
    return g_strcmp0(g_getenv("RENDERER"), "none") == 0;
}

/* The scene as a snapshot would paint it, at the screen's own resolution. */
static PwImage *expected_channel(void) {
    GtkWidget *picture = find("picture");
    const PwTheme theme = pw_widget_theme(picture);
    const int scale = gtk_widget_get_scale_factor(picture);
    g_autoptr(PwScene) scene = pw_scene_new(player->view_state, &theme, pw_widget_box(picture));
    const PwRect area = scene->viewport.area;
    PwImage *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, scale * (int)area.width,
                                                scale * (int)area.height);
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scale, scale);
    cairo_translate(cr, -area.x, -area.y);
    g_auto(PwPen) pen = pw_pen_new(cr, &theme);
    pw_pen_ink(&pen, PW_INK_BACKGROUND, 1);
    cairo_paint(cr);
    if (pw_shows_vessel(settings()) && !without_gl()) {
        g_autoptr(PwSolid) solid = pw_solid_new(player->view_state, &theme, pw_widget_box(picture));
        pw_solid_paint(solid, cr);
    } else {
        pw_scene_paint(scene, cr);
    }
    cairo_destroy(cr);
    return image;
}

static PwImage *checked_channel(void) {
    gtk_widget_set_opacity(find("readout"), 0);
    PwImage *shown = grab(find("gl_area"));
    g_autoptr(PwImage) expected = expected_channel();
    /* Halved, since the two smooth their lines differently. */
    g_autoptr(PwImage) a = pixels_scaled(shown, 0.5);
    g_autoptr(PwImage) b = pixels_scaled(expected, 0.5);
    const double difference = pixels_difference(a, b);
    g_test_message("the channel differs from the software picture by %.2f of 255", difference);
    assert_between(difference, 0, 1.5);
    return shown;
}

static void assert_charts_drawn(void) {
    for (gsize k = 0; k < G_N_ELEMENTS(CHARTS); k++) {
        g_autoptr(PwImage) chart = grab(find(CHARTS[k]));
        assert_between(pixels_share(chart, WHOLE, is_dark), 0.002, 0.2);
    }
}

static void renderer_is_the_one_asked_for(void) {
    window_open("");
    GdkGLContext *context = gtk_gl_area_get_context(find("gl_area"));
    g_assert_cmpint(label_has("gl_problem", "without OpenGL"), ==, without_gl());
    g_assert_cmpint(GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(GTK_NATIVE(window))), ==,
                    g_getenv("GSK_RENDERER") == NULL);
    const char *wanted = g_getenv("RENDERER");
    if (wanted != NULL && !without_gl())
        g_assert_cmpint(gdk_gl_context_get_use_es(context), ==, g_str_equal(wanted, "gles"));
    g_assert_cmpint(gtk_widget_get_scale_factor(GTK_WIDGET(window)), ==,
                    g_getenv("GDK_SCALE") != NULL ? 2 : 1);
    window_close();
}

static void channel_is_drawn_and_changes(void) {
    window_open("view.speed=5");
    WAIT_UNTIL(shown_step() >= 12);
    show_step(0);
    g_autoptr(PwImage) rest = checked_channel();
    assert_between(pixels_share(rest, WHOLE, is_red), 0, 0);
    assert_charts_drawn();
    show_step(4);
    g_autoptr(PwImage) early = checked_channel();
    assert_between(pixels_share(early, (PwRect){0, 0.3, 0.3, 0.4}, is_red), 0.5, 1);
    assert_between(pixels_share(early, (PwRect){0.6, 0.3, 0.4, 0.4}, is_red), 0, 0);
    show_step(11);
    g_autoptr(PwImage) late = checked_channel();
    assert_between(pixels_share(late, (PwRect){0.6, 0.3, 0.2, 0.4}, is_red), 0.5, 1);

    click(find("speed_field"));
    xdotool("key m a o plus");
    g_autoptr(PwImage) other = checked_channel();
    g_assert_cmpfloat(pixels_difference(other, late), >, 10);
    window_close();
}

static void failures_are_drawn(void) {
    window_open("view.speed=5 coupling.scheme=lc");
    for (int k = 0; k < 2; k++) {
        WAIT_UNTIL(pw_player_failed(player));
        pw_player_scrub(player, G_MAXINT);
        pw_session_update(pw_window_session(PW_WINDOW(window)), 0);
        cairo_surface_destroy(checked_channel());
        assert_charts_drawn();
        g_autoptr(PwImage) caption = grab(find("caption"));
        g_assert_cmpfloat(pixels_share(caption, WHOLE, is_red), >, 0.005);
        activate("case.coupling.alpha::1");
        activate("case.coupling.scheme::sc");
    }
    window_close();
}

static void dark_style_reaches_the_picture(void) {
    window_open("");
    show_step(0);
    activate("app.style::dark");
    cairo_surface_destroy(checked_channel());
    g_autoptr(PwImage) whole = grab(window);
    assert_between(pixels_share(whole, WHOLE, is_dark), 0.75, 1);
    activate("app.style::system");
    window_close();
}

static void tube_is_drawn_and_fails(void) {
    window_open("geometry.kind=tube coupling.rule=iqn-ils view.speed=5");
    WAIT_UNTIL(shown_step() >= 5);
    show_step(0);
    g_autoptr(PwImage) rest = checked_channel();
    assert_between(pixels_share(rest, WHOLE, is_red), 0, 0);
    show_step(4);
    g_autoptr(PwImage) early = checked_channel();
    assert_between(pixels_share(early, (PwRect){0.1, 0.4, 0.2, 0.15}, is_red), 0.5, 1);
    assert_between(pixels_share(early, (PwRect){0.8, 0, 0.2, 1}, is_red), 0, 0);
    g_assert_cmpuint(pw_explainer_spots(find("rulers"))->len, >=, 3);
    activate("case.view.tube::section");
    g_autoptr(PwImage) section = checked_channel();
    g_assert_cmpint(pixels_difference(section, early) > 3, ==, !without_gl());
    window_close();

    window_open("geometry.kind=tube coupling.scheme=lc view.speed=5 view.field=displacement "
                "view.turn=-70 view.tilt=20");
    WAIT_UNTIL(pw_player_failed(player));
    pw_player_scrub(player, G_MAXINT);
    pw_session_update(pw_window_session(PW_WINDOW(window)), 0);
    cairo_surface_destroy(checked_channel());
    window_close();
}

static void assert_view_is_reset(void) {
    const PwViewSettings view = settings()->view;
    g_assert_true(view.turn == 0 && view.tilt == 0 && view.zoom == 1 && view.pan_z == 0);
}

static void tube_orbits_zooms_and_resets(void) {
    window_open("geometry.kind=tube coupling.rule=iqn-ils view.speed=5");
    show_step(3);
    GtkWidget *picture = find("picture");
    g_autoptr(PwImage) usual = checked_channel();
    drag(picture, (PwPoint){0.3, 0.4}, (PwPoint){0.2, 0.6});
    if (without_gl()) { /* the section has nothing to turn */
        assert_view_is_reset();
        window_close();
        return;
    }
    const PwViewSettings dragged = settings()->view;
    g_assert_true(dragged.turn < -10 && dragged.tilt > 10);
    xdotool("key Right Right Up");
    assert_near(settings()->view.turn, dragged.turn + 10, 1e-9);
    assert_near(settings()->view.tilt, dragged.tilt - 5, 1e-9);
    g_autoptr(PwImage) turned = checked_channel();
    g_assert_cmpfloat(pixels_difference(turned, usual), >, 3);
    xdotool("click 4 key plus");
    assert_near(settings()->view.zoom, 1.2 * 1.5, 1e-9);
    const PwViewSettings zoomed = settings()->view;
    xdotool("keydown shift");
    drag(picture, (PwPoint){0.4, 0.5}, (PwPoint){0.3, 0.5});
    xdotool("keyup shift");
    g_assert_true(settings()->view.pan_z > zoomed.pan_z && settings()->view.turn == zoomed.turn);
    cairo_surface_destroy(checked_channel());
    xdotool("key 0");
    assert_view_is_reset();
    g_autoptr(PwImage) again = checked_channel();
    assert_between(pixels_difference(again, usual), 0, 0.01);
    xdotool("key Left plus click --repeat 2 --delay 20 1");
    assert_view_is_reset();

    const PwRect box = pw_widget_box(picture);
    const PwCamera camera = pw_camera(player->view_state, box, pw_widget_theme(picture).em);
    drag(picture, (PwPoint){pw_camera_axis_x(&camera, 3) / box.width, 0.05},
         (PwPoint){pw_camera_axis_x(&camera, 1.55) / box.width, 0.5});
    assert_near(settings()->probe, 1.55, 0.02);
    assert_view_is_reset();
    xdotool("mousemove_relative 0 -8"); /* off the axis, where two faces of the cut meet */
    g_assert_true(label_has("readout", "z = 1.5"));
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(renderer_is_the_one_asked_for);
    TEST(channel_is_drawn_and_changes);
    TEST(failures_are_drawn);
    TEST(tube_is_drawn_and_fails);
    TEST(tube_orbits_zooms_and_resets);
    TEST(dark_style_reaches_the_picture);
    return g_test_run();
}
