/* What is read off a picture: the value under the pointer, a colour bar, the probe's place. */
#include "render/plot/reading.h"
#include "playback/offline_player.h"
#include "render/charts/charts.h"
#include "render/page.h"
#include "render/vessel/camera.h"
#include "support/check.h"
#include "support/pixels.h"

static const PwRect AREA = {50, 20, 600, 200};

static void pointer_reads_the_nearest_point(void) {
    g_autoptr(PwPlot) plot = pw_plot_new("Pressure (mmHg)", "t (ms)");
    plot->x.span = plot->y.span = (PwSpan){0, 10};
    PwPoint pixel = {0, 0};
    g_assert_null(pw_plot_read(plot, AREA, &pixel));
    PwCurve *low = pw_plot_curve(plot, PW_STYLE_LINE, PW_INK_BLUE, "low"),
            *high = pw_plot_curve(plot, PW_STYLE_LINE, PW_INK_RED, "high");
    for (int k = 0; k <= 10; k++) {
        pw_curve_add(low, k, 0.125 * k);
        pw_curve_add(high, k, 8);
    }
    pixel = pw_plot_pixel(plot, AREA, (PwPoint){3.3, 3});
    g_autofree char *words = pw_plot_read(plot, AREA, &pixel);
    g_assert_cmpstr(words, ==, "<b>0.375 mmHg</b>  low\nt = 3 ms");
    assert_near(pixel.x, 230, 1e-9);
    assert_near(pixel.y, 212.5, 1e-9);
}

static void pointer_reads_the_wall_in_time(void) {
    const PwCase c = test_case("mesh.axial=10 coupling.scheme=monolithic");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    pw_offline_player_advance(offline, 0.006);
    g_autoptr(PwPlot) plot = pw_chart_space_time(offline->view_state);
    PwPoint pixel = pw_plot_pixel(plot, AREA, (PwPoint){3.01, 5.5});
    g_autofree char *words = pw_plot_read(plot, AREA, &pixel);
    assert_contains(words,
                    pw_typeset(pw_fields_section(offline->view_state->fields, 3).eta_r, 3).text);
    assert_contains(words, "z = 3 cm, 6 ms");
}

static void colours_hold_the_systole(void) {
    const PwCase c = test_case_from(test_builtin("carotid"), "mesh.axial=12 mesh.radial=3");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    for (int k = 1; k <= 50; k++) {
        g_assert_true(pw_offline_player_advance(offline, 0.03 * k));
        const PwScales now = pw_largest_values(offline->view_state->fields),
                       held = offline->view_state->colours;
        g_assert_true(now.pressure <= held.pressure && now.speed <= held.speed &&
                      now.displacement <= held.displacement);
    }
}

static void colour_bar_has_round_ticks(void) {
    const PwCase c = test_builtin("carotid");
    PwPalette palette = pw_palette(PW_FIELD_PRESSURE, &(PwScales){.pressure = 6e4});
    pw_palette_label_pressure(&palette, &c);
    const PwAxis axis = pw_palette_axis(&palette);
    assert_relative(axis.span.max, (c.physics.rest_pressure + 6e4) / 1333.22, 1e-4);
    const PwTicks ticks = pw_axis_ticks(&axis, 5);
    g_assert_cmpint(ticks.count, >=, 4);
    for (int k = 0; k < ticks.count; k++)
        assert_near(remainder(ticks.value[k], 20), 0, 1e-9);
}

static void strips_follow_the_tubes_axis(void) {
    static const char *const views[] = {"", "view.turn=-50 view.tilt=40", "view.turn=150",
                                        "view.zoom=3 view.pan_z=-0.2"};
    g_autoptr(PwImage) image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    cairo_t *cr = cairo_create(image);
    g_auto(PwPen) pen = pw_pen_new(cr, &(PwTheme){.em = 13});
    for (gsize k = 0; k < G_N_ELEMENTS(views); k++) {
        const PwCase c = test_case("geometry.kind=tube %s", views[k]);
        g_autoptr(PwViewState) view_state = pw_view_state_new(&c);
        const PwPanelList list = pw_panels_shown(&c.view);
        const PwPage page = pw_page_lay_out(&list, (PwRect){12, 40, 900, 600}, 13);
        const PwCamera camera = pw_camera(view_state, page.places[0].picture, 13);
        g_autoptr(PwPlot) plot = pw_panel_plot(&page.places[1], view_state);
        const PwRect area = pw_plot_draw(plot, &pen, page.places[1].box);
        for (int z = 1; z <= 2; z++)
            assert_near(pw_plot_pixel(plot, area, (PwPoint){z, 0}).x, pw_camera_axis_x(&camera, z),
                        1.5);
    }
    cairo_destroy(cr);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(pointer_reads_the_nearest_point);
    TEST(pointer_reads_the_wall_in_time);
    TEST(colours_hold_the_systole);
    TEST(colour_bar_has_round_ticks);
    TEST(strips_follow_the_tubes_axis);
    return g_test_run();
}
