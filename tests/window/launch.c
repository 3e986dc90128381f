/* The program as a desktop starts and ends it. */
#include "render/words/units.h"
#include "window/driver.h"

#include <signal.h>

static GSubprocess *launch(const char *argument) {
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDERR_PIPE);
    return g_subprocess_launcher_spawn(launcher, NULL, PROGRAM_FOLDER "/pulsewave", argument, NULL);
}

static void faulty_case_is_shown_in_a_dialog(void) {
    g_autoptr(GSubprocess) process = launch(test_write(test_scratch("bad.cfg"), "modle = 1;"));
    xdotool("search --sync --onlyvisible --name 'was not opened' windowactivate --sync");
    TRY_UNTIL(xdotool("key Return"), g_subprocess_get_identifier(process) == NULL);
    g_autofree char *complaint = NULL;
    g_assert_true(g_subprocess_communicate_utf8(process, NULL, NULL, NULL, &complaint, NULL));
    assert_contains(complaint, "modle");
    g_assert_cmpint(g_subprocess_get_exit_status(process), ==, 2);
}

static void hangup_closes_the_window_in_good_order(void) {
    g_autoptr(GSubprocess) process = g_subprocess_new(
        0, NULL, "sh", "-c", "trap '' INT; exec \"$0\" demo", PROGRAM_FOLDER "/pulsewave", NULL);
    xdotool("search --sync --onlyvisible --name 'Pressure pulse' windowactivate --sync");
    /* An ignore that it inherits still stands. */
    g_autofree char *path =
        g_strdup_printf("/proc/%s/status", g_subprocess_get_identifier(process));
    g_autofree char *status = NULL;
    g_assert_true(g_file_get_contents(path, &status, NULL, NULL));
    const guint64 ignored =
        g_ascii_strtoull(strstr(status, "SigIgn:") + strlen("SigIgn:"), NULL, 16);
    g_assert_true(ignored >> (SIGINT - 1) & 1);
    g_subprocess_send_signal(process, SIGHUP);
    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
}

static void waveform_opens_the_import_dialog(void) {
    g_autoptr(GSubprocess) process =
        launch(test_write(test_scratch("beat.csv"), "t (s),Q (ml/s)\n0,1\n0.5,3\n1,1\n"));
    xdotool("search --sync --onlyvisible --name 'Waveform' windowactivate --sync");
    g_subprocess_send_signal(process, SIGTERM);
    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
}

static void size_style_and_unit_are_remembered(void) {
    AdwStyleManager *styles = adw_style_manager_get_default();
    remembering = true;
    window_open("");
    resize(1100, 720);
    WAIT_UNTIL(gtk_widget_get_width(GTK_WIDGET(window)) <= 1100);
    const int width = gtk_widget_get_width(GTK_WIDGET(window));
    activate("app.style::dark");
    activate("case.view.pressure-unit::kPa");
    window_close();
    adw_style_manager_set_color_scheme(styles, ADW_COLOR_SCHEME_DEFAULT);

    window_open("");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), ==, width);
    g_assert_true(adw_style_manager_get_dark(styles));
    activate("lesson.open::4");
    g_assert_cmpstr(pw_pressure_unit(settings()).name, ==, "kPa");
    g_assert_false(g_str_has_prefix(gtk_window_get_title(window), "•"));
    window_close();

    test_write(test_scratch("config/pulsewave/window.ini"),
               "[Window]\nWidth=-5\nHeight=x\nStyle=pink\nPressureUnit=psi\n");
    window_open("");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), >, width);
    g_assert_cmpstr(pw_pressure_unit(settings()).name, ==, "dyn/cm²");
    window_close();
}

/* GTK sets this direction as it starts, under a locale such as he_IL. */
static void right_to_left_locale_mirrors_nothing(void) {
    gtk_widget_set_default_direction(GTK_TEXT_DIR_RTL);
    window_open("");
    point_at(find("alpha/scale"), 0.1, 0.6);
    xdotool("click 1");
    assert_between(settings()->coupling.alpha, 1e-3, 0.1);
    window_close();
}

int main(int argc, char **argv) {
    (void)signal(SIGHUP, SIG_DFL); /* even under nohup */
    driver_init(&argc, &argv);
    TEST(faulty_case_is_shown_in_a_dialog);
    TEST(hangup_closes_the_window_in_good_order);
    TEST(waveform_opens_the_import_dialog);
    TEST(size_style_and_unit_are_remembered);
    TEST(right_to_left_locale_mirrors_nothing);
    return g_test_run();
}
