/* The geometry of the views, and that each draws in every state of a run. */
#include "playback/offline_player.h"
#include "render/charts/charts.h"
#include "render/compare/compare.h"
#include "render/export/recording.h"
#include "render/export/sheet.h"
#include "render/scene/readout.h"
#include "render/scene/scene.h"
#include "support/check.h"
#include "support/pixels.h"

static void assert_drawable(const PwAxis *axis) {
    g_assert_true(isfinite(axis->span.max - axis->span.min) && axis->span.min < axis->span.max);
    const PwTicks ticks = pw_axis_ticks(axis, 5);
    g_assert_cmpint(ticks.count, >=, 2);
    for (int k = 0; k < ticks.count; k++) {
        assert_between(pw_axis_share(axis, ticks.value[k]), -1e-5, 1 + 1e-5);
        if (k > 0)
            g_assert_cmpstr(ticks.label[k].text, !=, ticks.label[k - 1].text);
    }
}

static void assert_views_draw(const PwViewState *view_state) {
    for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++) {
        if (pw_panels[id].plot == NULL || pw_panels[id].draw != NULL ||
            !pw_panel_suits(id, PW_PAGE_FLOW))
            continue;
        g_autoptr(PwPlot) plot = pw_panels[id].plot(view_state);
        assert_drawable(&plot->x);
        assert_drawable(&plot->y);
        for (guint k = 0; k < plot->curves->len; k++) {
            const GArray *points = ((const PwCurve *)plot->curves->pdata[k])->points;
            g_assert_true(isfinite(pw_max_abs(2 * (int)points->len, (const void *)points->data)));
        }
    }
    /* After a bad number cairo draws nothing more, so the last plot proves the whole picture. */
    g_autoptr(PwImage) image = pw_snapshot_draw(view_state, &(PwSnapshotStyle){1280, 720, false});
    const double top = view_state->settings.view.page == PW_PAGE_FLOW ? 0.75 : 0.55;
    assert_between(pixels_share(image, (PwRect){0.5, top, 0.5, 0.25}, is_dark), 0.002, 0.2);
    g_autoptr(PwSheet) sheet = pw_sheet_of_view_state(view_state);
    g_autoptr(GByteArray) svg = pw_sheet_encode(sheet, PW_SHEET_SVG, NULL);
    g_assert_nonnull(svg);
}

static void every_view_draws_at_rest_running_and_failed(void) {
    static const char *const variants[] = {
        "",
        "coupling.scheme=lc view.field=speed view.map=step view.plots=space-time",
        "coupling.alpha=1 view.field=displacement",
        "view.page=why view.mode=2",
        "view.page=why view.mode=2 coupling.scheme=lc",
        "view.page=why view.mode=2 inlet.peak=1e308",
        "view.page=why view.mode=2 coupling.scheme=monolithic",
        "view.panels=runs,histories,costs",
        "view.panels=runs,histories,costs inlet.peak=1e308",
        "inlet.peak=0 view.ranges=free",
        "inlet.peak=1e308",
        "inlet.peak=1e-300 view.ranges=free",
        "model=benchmark coupling.scheme=lc coupling.alpha=1 view.magnification=1e6 view.zoom=100",
        "coupling.scheme=monolithic inlet.peak=-1e6",
        "wall.beta=0 coupling.max_iterations=1",
        "geometry.length=1e6 geometry.radius=1e-6 view.ranges=locked view.pressure_range=1e-30"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case(
            "mesh.axial=10 view.mesh=true view.arrows=true view.outline=true %s", variants[k]);
        g_test_message("%s", variants[k]);
        g_autoptr(PwViewState) waiting = pw_view_state_new(&c);
        assert_views_draw(waiting);
        g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
        pw_offline_player_complete_map(offline);
        assert_views_draw(offline->view_state);
        pw_offline_player_advance(offline, 0.0205);
        assert_views_draw(offline->view_state);
        pw_offline_player_pose(offline);
        assert_views_draw(offline->view_state);
    }
}

static void zoom_keeps_the_point_under_the_pointer(void) {
    const PwRect box = {0, 0, 900, 260};
    const PwPoint pixel = {300, 100};
    PwCase c = pw_case_defaults();
    g_autoptr(PwViewState) view_state = pw_view_state_new(&c);
    PwViewport viewport = pw_viewport(view_state, box, 13);
    const PwVec2 point = pw_viewport_point(&viewport, pixel);
    c = pw_view_focus(view_state, box, 13, 5, point, pixel);
    pw_view_state_configure(view_state, &c);
    viewport = pw_viewport(view_state, box, 13);
    assert_near(viewport.length.max - viewport.length.min, 1.2, 1e-12);
    assert_near(pw_viewport_pixel(&viewport, point).x, pixel.x, 1e-9);
    assert_near(pw_viewport_pixel(&viewport, point).y, pixel.y, 1e-9);
}

static void fine_mesh_draws_the_same_picture_with_fewer_nodes(void) {
    const PwCase coarse = test_case("model=benchmark coupling.scheme=monolithic view.arrows=true");
    const PwCase fine = test_case_from(coarse, "mesh.axial=240 mesh.radial=12");
    g_autoptr(PwOfflinePlayer) a = pw_offline_player_new(&coarse, NULL, NULL);
    g_autoptr(PwOfflinePlayer) b = pw_offline_player_new(&fine, NULL, NULL);
    g_assert_true(pw_offline_player_advance(a, 0.004) && pw_offline_player_advance(b, 0.004));
    const PwRect box = {0, 0, 600, 200};
    g_autoptr(PwScene) whole = pw_scene_new(a->view_state, &(PwTheme){.em = 13}, box);
    g_autoptr(PwScene) thin = pw_scene_new(b->view_state, &(PwTheme){.em = 13}, box);
    const PwGrid *all = &whole->patches[0].grid, *some = &thin->patches[0].grid;
    g_assert_cmpint(pw_grid_nodes(all), ==, 427);
    assert_between(some->columns, 61, 200);
    for (int i = 0; i < some->columns; i++) {
        const PwVertex v = thin->patches[0].vertices[pw_grid_node(some, i, some->rows - 1)];
        const PwVec2 point =
            pw_viewport_point(&thin->viewport, (PwPoint){(double)v.x, (double)v.y});
        assert_near(point.r, 0.5 + pw_fields_section(b->view_state->fields, point.z).eta_r, 1e-5);
    }
}

static void blown_up_wall_stays_in_the_picture(void) {
    static const char *const variants[] = {
        "coupling.scheme=lc coupling.alpha=0.5", "coupling.alpha=0.2", "coupling.alpha=1",
        "model=benchmark coupling.scheme=lc coupling.alpha=0.08 view.magnification=3"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case("%s", variants[k]);
        g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
        g_assert_false(pw_offline_player_advance(offline, 1));
        pw_offline_player_pose(offline);
        const PwExchange *exchange = offline->view_state->exchange;
        for (int iterate = -1; iterate < (exchange != NULL ? exchange->count : 0); iterate++) {
            pw_view_state_show_iterate(offline->view_state, iterate);
            g_autoptr(PwScene) scene =
                pw_scene_new(offline->view_state, &(PwTheme){.em = 13}, (PwRect){0, 0, 900, 200});
            const PwPatch *wall = &scene->patches[1];
            for (int node = 0; node < pw_grid_nodes(&wall->grid); node++)
                g_assert_cmpfloat(wall->vertices[node].y, >, scene->viewport.area.y);
        }
    }
}

static void read_out_gives_the_nodal_values_on_both_sides(void) {
    const PwCase c = pw_case_defaults();
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    pw_offline_player_advance(offline, 0.005);
    const PwFields *fields = offline->view_state->fields;
    g_autofree PwVec2 *points = g_new(PwVec2, pw_grid_nodes(&fields->fluid));
    pw_fields_fluid_points(fields, 1, points);
    const int node = pw_grid_node(&fields->fluid, 13, 4);
    g_autofree char *expected =
        g_strdup_printf("pressure %s dyn/cm²", pw_typeset(fields->pressure[node], 4).text);
    for (int side = -1; side <= 1; side += 2) {
        g_autofree char *text =
            pw_readout(offline->view_state, (PwVec2){points[node].z, side * points[node].r});
        assert_contains(text, expected);
    }
    g_assert_null(pw_readout(offline->view_state, (PwVec2){3, 0.9}));
}

/* Lightness alone must tell the size of a value, for readers who cannot tell the hues apart. */
static void palette_darkens_away_from_zero(void) {
    const PwCase c = pw_case_defaults();
    g_autoptr(PwViewState) view_state = pw_view_state_new(&c);
    const PwPalette palette = pw_palette(view_state->settings.view.field, &view_state->colours);
    g_assert_cmpfloat(pw_palette_place(&palette, 0), ==, 0.5);
    g_assert_cmpfloat(pw_palette_place(&palette, c.physics.inlet.peak), ==, 1);
    double lightness[PW_PALETTE_SIZE];
    for (int k = 0; k < PW_PALETTE_SIZE; k++) {
        lightness[k] =
            0.21 * palette.rgba[k][0] + 0.72 * palette.rgba[k][1] + 0.07 * palette.rgba[k][2];
        if (k > 0)
            g_assert_cmpint(lightness[k] > lightness[k - 1], ==, k <= PW_PALETTE_SIZE / 2);
    }
}

static void predicted_slope_lies_on_the_measured_one(void) {
    const PwCase c =
        test_case("model=benchmark coupling.scheme=lc coupling.alpha=0.08 inlet.peak=1");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, 0.05));
    g_autoptr(PwPlot) plot = pw_chart_coupling(offline->view_state);
    const PwCurve *measured = plot->curves->pdata[0], *predicted = plot->curves->pdata[1];
    const PwPoint start = g_array_index(predicted->points, PwPoint, 0);
    const PwPoint there = g_array_index(measured->points, PwPoint, measured->points->len - 13);
    g_assert_cmpfloat(start.x, ==, there.x);
    assert_relative(start.y, there.y, 0.01);
}

static void cancel_half_way(double share, void *cancellable) {
    if (share >= 0.5)
        g_cancellable_cancel(cancellable);
}

static void cancelled_recording_keeps_its_frames(void) {
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    const PwRecording recording = {test_case("time.end=1e-3"),
                                   {320, 200, false},
                                   test_scratch("film"),
                                   cancellable,
                                   cancel_half_way,
                                   cancellable};
    g_assert_null(pw_recording_write(&recording, NULL, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_autofree char *names = test_listing(recording.folder);
    g_assert_cmpstr(names, ==,
                    ".pulsewave-recording.list frame_00000.png frame_00001.png frame_00002.png");
}

static void axis_labels_fit_their_margin_at_any_size(void) {
    g_autoptr(PwImage) image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    cairo_t *cr = cairo_create(image);
    g_auto(PwPen) pen = pw_pen_new(cr, &(PwTheme){.em = 13});
    for (int k = -60; k <= 60; k++) {
        const PwAxis axis = {.span = {-1.1 * pow(10, k / 4.0), 1.1 * pow(10, k / 4.0)}};
        const PwTicks ticks = pw_axis_ticks(&axis, 10);
        for (int t = 0; t < ticks.count; t++)
            assert_between(pw_pen_measure(&pen, ticks.label[t].text), 1,
                           (PW_LEFT_MARGIN - 0.4) * 13);
    }
    cairo_destroy(cr);
    const PwAxis large = {.span = {-4.4e7, 4.4e7}};
    g_autofree char *title = pw_axis_title(&large, "Pressure (dyn/cm²)");
    g_assert_cmpstr(title, ==, "Pressure (10⁷ dyn/cm²)");
    g_assert_cmpstr(pw_axis_ticks(&large, 5).label[0].text, ==, "−4");
}

/* Proposition 3 allows α = 0.38 here, and the thick wall fails at 0.24. */
static void green_is_below_the_limits_of_the_model_on_screen(void) {
    const PwCase c = test_case("wall.density=30 time.step=5e-5 view.map=step");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    pw_offline_player_complete_map(offline);
    g_autoptr(PwPlot) plot = pw_chart_map(offline->view_state);
    const PwCurve *green = plot->curves->pdata[0];
    g_assert_true(green->style == PW_STYLE_BELOW && green->points->len == PW_MAP_POINTS);
    const double limit = test_limits(&c).lc_discrete;
    assert_between(g_array_index(green->points, PwPoint, 0).y, 0.5 * limit, limit);
}

static void no_slope_is_drawn_where_nothing_flips(void) {
    const PwCase c = test_case("coupling.scheme=lc coupling.alpha=0.5 wall.density=50");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    for (int step = 8; step <= 30; step++) {
        g_assert_true(pw_offline_player_advance(offline, step * c.dt));
        g_autoptr(PwPlot) plot = pw_chart_coupling(offline->view_state);
        g_assert_cmpuint(plot->curves->len, ==, 1);
    }
}

static void every_plot_and_legend_entry_explains_itself(void) {
    static const char *const variants[] = {"", "coupling.scheme=lc", "coupling.alpha=1"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case("mesh.axial=10 %s", variants[k]);
        g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
        pw_offline_player_advance(offline, 0.02);
        pw_offline_player_pose(offline);
        for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++) {
            if (pw_panels[id].plot == NULL || pw_panels[id].draw != NULL ||
                !pw_panel_suits(id, PW_PAGE_FLOW))
                continue;
            g_autoptr(PwPlot) plot = pw_panels[id].plot(offline->view_state);
            g_assert_nonnull(plot->help);
            for (guint i = 0; i < plot->curves->len; i++) {
                const PwCurve *curve = plot->curves->pdata[i];
                g_assert_true(!curve->listed || g_str_has_suffix(curve->help, "."));
            }
        }
    }
}

static float shade(const PwShading *shading, guint row, int column) {
    return g_array_index(shading->values, float, row *(guint)shading->columns + (guint)column);
}

static void space_time_shows_a_band_or_stripes(void) {
    for (int unstable = 0; unstable < 2; unstable++) {
        const PwCase c = test_case("coupling.scheme=%s", unstable ? "lc" : "sc");
        g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
        pw_offline_player_advance(offline, 0.02);
        g_autoptr(PwPlot) plot = pw_chart_space_time(offline->view_state);
        const PwShading *shading = plot->shading;
        const guint last = shading->y->len - 1;
        assert_relative((double)shade(shading, last, 30),
                        pw_fields_section(offline->view_state->fields, 3).eta_r, 1e-6);
        guint crest[2] = {0, 0};
        for (guint row = 1; row <= last; row++)
            for (int k = 0; k < 2; k++)
                if (shade(shading, row, 10 + 40 * k) > shade(shading, crest[k], 10 + 40 * k))
                    crest[k] = row;
        if (unstable)
            g_assert_cmpfloat(shade(shading, last, 30) * shade(shading, last - 1, 30), <, 0);
        else
            assert_near(crest[1] - crest[0], 4 / pw_wave_speed(&c.physics) / c.dt, 1);
    }
}

static void compared_runs_borrow_no_other_schemes_colour(void) {
    for (int digits = 0; digits < 256; digits++) {
        PwComparison set = {.count = PW_MAX_COMPARED};
        for (int k = 0; k < set.count; k++)
            set.runs[k].scheme = (PwSchemeId)((digits >> (2 * k)) % 4);
        for (int k = 0; k < set.count; k++) {
            for (PwSchemeId id = 0; id < 4; id++)
                g_assert_true(id == set.runs[k].scheme ||
                              pw_compared_ink(&set, k) != pw_scheme_ink(id));
            for (int other = 0; other < k; other++)
                g_assert_cmpint(pw_compared_ink(&set, k), !=, pw_compared_ink(&set, other));
        }
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(every_view_draws_at_rest_running_and_failed);
    TEST(zoom_keeps_the_point_under_the_pointer);
    TEST(fine_mesh_draws_the_same_picture_with_fewer_nodes);
    TEST(blown_up_wall_stays_in_the_picture);
    TEST(read_out_gives_the_nodal_values_on_both_sides);
    TEST(palette_darkens_away_from_zero);
    TEST(predicted_slope_lies_on_the_measured_one);
    TEST(cancelled_recording_keeps_its_frames);
    TEST(axis_labels_fit_their_margin_at_any_size);
    TEST(green_is_below_the_limits_of_the_model_on_screen);
    TEST(no_slope_is_drawn_where_nothing_flips);
    TEST(every_plot_and_legend_entry_explains_itself);
    TEST(space_time_shows_a_band_or_stripes);
    TEST(compared_runs_borrow_no_other_schemes_colour);
    return g_test_run();
}
