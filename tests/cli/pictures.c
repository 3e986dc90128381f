/* snapshot and record, with no display. */
#include "support/check.h"
#include "support/pixels.h"
#include "support/program.h"
#include "support/table.h"

static const PwRect INLET_HALF = {0.07, 0.18, 0.35, 0.1}, OUTLET_HALF = {0.55, 0.18, 0.35, 0.1};

static PwImage *snapshot(const char *arguments) {
    g_free(shell_ok("pulsewave snapshot --out shot.png %s", arguments));
    return pixels_load(test_scratch("shot.png"));
}

static void snapshot_shows_the_pulse_where_it_is(void) {
    g_autoptr(PwImage) early = snapshot("--time 0.004");
    g_autoptr(PwImage) late = snapshot("--time 0.012");
    assert_between(pixels_share(early, INLET_HALF, is_red), 0.3, 1);
    assert_between(pixels_share(early, OUTLET_HALF, is_red), 0, 0);
    assert_between(pixels_share(late, OUTLET_HALF, is_red), 0.1, 1);
    g_autoptr(PwImage) dark = snapshot("--time 0 --dark");
    assert_between(pixels_share(dark, WHOLE, is_dark), 0.7, 0.95);
}

static void scale_2_is_the_same_picture(void) {
    g_autoptr(PwImage) once = snapshot("--time 0.004");
    g_autoptr(PwImage) twice = snapshot("--time 0.004 --scale 2");
    g_autoptr(PwImage) halved = pixels_scaled(twice, 0.5);
    assert_between(pixels_difference(halved, once), 0, 2);
    const PwRect last_labels = {0.9, 0.93, 0.1, 0.04};
    g_assert_cmpfloat(pixels_share(twice, last_labels, is_dark), >, 0);
}

static void snapshot_restores_its_case(void) {
    static const char settings[] =
        "test-4 --set 'name=<b>&\"\\\n</i>' --set view.zoom=3 --set time.end=0.01";
    cairo_surface_destroy(snapshot(settings));
    g_autofree char *inside = shell_ok("pulsewave show shot.png"),
                    *given = shell_ok("pulsewave show %s", settings);
    g_assert_cmpstr(inside, ==, given);
    g_auto(Output) cut = shell("head -c 900 shot.png >cut.png && pulsewave show cut.png");
    g_assert_cmpint(cut.status, ==, 2);
    assert_contains(cut.err, "truncated");
}

static void failed_run_is_still_pictured(void) {
    g_auto(Output) output =
        shell("pulsewave snapshot --set coupling.scheme=lc --time 0.02 --out failed.png");
    g_assert_cmpint(output.status, ==, 3);
    g_autoptr(PwImage) image = pixels_load(test_scratch("failed.png"));
    g_assert_cmpfloat(pixels_share(image, (PwRect){0.7, 0.055, 0.3, 0.03}, is_red), >, 0.02);
}

static void plots_export_as_svg_pdf_and_csv(void) {
    g_free(shell_ok("for kind in svg pdf csv; do pulsewave snapshot --time 0.008 --set 'name=<&>' "
                    "--plots plots.$kind || exit; done; grep -q '</svg>' plots.svg && "
                    "grep -qa '%%%%EOF' plots.pdf"));
    const PwCase c = test_case("time.end=0.008");
    g_autoptr(GArray) history = test_run(&c, true).history;
    g_autoptr(Table) table = table_load(test_scratch("plots.csv"));
    g_assert_cmpstr(table_text(table, 30, "plot"), ==, "Radial displacement (cm)");
    g_assert_cmpfloat(table_number(table, 30, "x"), ==, 3);
    g_assert_cmpfloat(table_number(table, 30, "y"), ==,
                      g_array_index(history, PwProbeRow, 7).probe.eta_r);
}

static void bad_options_are_refused(void) {
    static const char *const rows[][2] = {{"snapshot", "needs --out"},
                                          {"snapshot --out a.cfg", "ends in .png"},
                                          {"snapshot --out a.png --time -1", "--time -1"},
                                          {"snapshot --out a.png --time 0,5", "decimal point"},
                                          {"snapshot --out a.png --size 100000x5", "8192"},
                                          {"snapshot --out a.png --scale nan", "--scale"},
                                          {"snapshot --plots a.doc", ".svg"},
                                          {"record --out a --set time.end=100", "15000"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_auto(Output) output = shell("pulsewave %s", rows[k][0]);
        g_assert_cmpint(output.status, ==, 2);
        assert_contains(output.err, rows[k][1]);
    }
}

static void record_writes_frames_and_a_video(void) {
    static const char options[] = "--size 641x361 --set time.end=2e-3";
    g_auto(Output) bare = shell("PATH=${PATH%%%%:*} pulsewave record %s --out bare", options);
    g_assert_cmpint(bare.status, ==, 0);
    assert_contains(bare.err, "Wrote 10 frames to bare. Install ffmpeg");
    g_autoptr(PwImage) first = pixels_load(test_scratch("bare/frame_00000.png"));
    g_autoptr(PwImage) last = pixels_load(test_scratch("bare/frame_00009.png"));
    g_assert_cmpfloat(pixels_difference(first, last), >, 1);

    g_autofree char *ffmpeg = g_find_program_in_path("ffmpeg");
    if (ffmpeg == NULL) {
        g_test_skip("needs ffmpeg");
        return;
    }
    g_autofree char *frames = shell_ok(
        "pulsewave record %s --out './-a %%d' && ffprobe -v error -of csv=p=0 "
        "-show_entries stream=codec_name,color_space,color_transfer,color_primaries,nb_frames "
        "'./-a %%d/animation.mp4'",
        options);
    g_assert_cmpstr(frames, ==, "h264,bt709,iec61966-2-1,bt709,10\n");
}

static void pages_are_pictured_exported_and_recorded(void) {
    static const char *const rows[][2] = {{"why", "Gain and factor of each mode"},
                                          {"compare", "Coupling error (%) against cost"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *set = g_strdup_printf(
            "--set view.page=%s --set mesh.axial=8 --set time.end=4e-3", rows[k][0]);
        g_autoptr(PwImage) image = snapshot(set);
        assert_between(pixels_share(image, (PwRect){0, 0.1, 1, 0.5}, is_red), 0.005, 0.5);
        g_autofree char *csv = shell_ok("pulsewave snapshot shot.png --plots a.svg && pulsewave "
                                        "snapshot shot.png --plots a.csv && cat a.csv");
        assert_contains(csv, rows[k][1]);
        g_free(shell_ok("PATH=${PATH%%%%:*} pulsewave record shot.png --size 320x200 --set "
                        "view.speed=9 --out %s",
                        rows[k][0]));
        g_assert_true(
            g_file_test(test_scratch("%s/frame_00002.png", rows[k][0]), G_FILE_TEST_EXISTS));
    }
    g_autofree char *saved = shell_ok("pulsewave show shot.png");
    assert_contains(saved, "count = 3;");
    assert_contains(saved, "scheme = \"rn\";");
}

static void chart_of_cost_lists_errors_below_its_axis(void) {
    g_free(shell_ok("pulsewave snapshot --set view.page=compare --set mesh.axial=4 --set "
                    "time.end=3e-3 --set coupling.tolerance=1e-10 --plots cost.csv"));
    g_autoptr(Table) table = table_load(test_scratch("cost.csv"));
    double least = 1;
    for (int row = 0; row < table->rows; row++)
        if (g_str_equal(table_text(table, row, "plot"), "Coupling error (%) against cost"))
            least = fmin(least, table_number(table, row, "y"));
    assert_between(least, 0, 1e-6);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(snapshot_shows_the_pulse_where_it_is);
    TEST(scale_2_is_the_same_picture);
    TEST(snapshot_restores_its_case);
    TEST(failed_run_is_still_pictured);
    TEST(plots_export_as_svg_pdf_and_csv);
    TEST(bad_options_are_refused);
    TEST(record_writes_frames_and_a_video);
    TEST(pages_are_pictured_exported_and_recorded);
    TEST(chart_of_cost_lists_errors_below_its_axis);
    return g_test_run();
}
