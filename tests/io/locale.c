/* The window sets the user's locale, and no file may show it. */
#include "io/case/case_file.h"
#include "io/series.h"
#include "playback/offline_player.h"
#include "render/export/sheet.h"
#include "support/check.h"
#include "support/program.h"

static void write_everything(const char *folder) {
    static const char text[] = "coupling = { alpha = 0.125; }; time = { end = 2.5e-3; };";
    PwCase c;
    g_assert_true(pw_case_read(text, strlen(text), "a.cfg", &c, NULL));
    g_assert_cmpfloat(c.coupling.alpha, ==, 0.125);
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, c.end));
    const PwFrame *frame = offline->view_state->frame;
    g_autoptr(PwSeries) series = pw_series_open(test_scratch("%s", folder), &c, NULL, NULL);
    g_assert_true(
        pw_series_add(series, &pw_frame_main(frame)->verdict, pw_frame_main(frame)->fields, NULL));
    g_assert_true(pw_series_close(series, NULL));
    g_autoptr(PwSheet) sheet = pw_sheet_of_view_state(offline->view_state);
    g_assert_true(pw_sheet_save(sheet, test_scratch("%s/plots.csv", folder), NULL));
    g_assert_true(pw_sheet_save(sheet, test_scratch("%s/plots.png", folder), NULL));
    g_free(shell_ok("cd %s && for command in run show limits 'sweep --vary time.step=0.0015'; do "
                    "pulsewave $command case.cfg || exit; done >printed",
                    folder));
}

static void decimal_comma_changes_no_output(void) {
    write_everything("plain");
    if (!use_german_numbers()) {
        g_test_skip("needs the locales package");
        return;
    }
    write_everything("german");
    g_auto(Output) difference = shell("diff -r plain german");
    g_assert_cmpstr(difference.out, ==, "");
    g_assert_cmpint(difference.status, ==, 0);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(decimal_comma_changes_no_output);
    return g_test_run();
}
