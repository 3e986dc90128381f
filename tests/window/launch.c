/* The program as a desktop starts and ends it. */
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
    WAIT_UNTIL(
        (xdotool("key Return"), idle_for(0.1), g_subprocess_get_identifier(process) == NULL));
    g_autofree char *complaint = NULL;
    g_assert_true(g_subprocess_communicate_utf8(process, NULL, NULL, NULL, &complaint, NULL));
    assert_contains(complaint, "modle");
    g_assert_cmpint(g_subprocess_get_exit_status(process), ==, 2);
}

static void hangup_closes_the_window_in_good_order(void) {
    g_autoptr(GSubprocess) process = launch("demo");
    xdotool("search --sync --onlyvisible --name 'Pressure pulse' windowactivate --sync");
    g_subprocess_send_signal(process, SIGHUP);
    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
}

static void waveform_opens_the_import_dialog(void) {
    g_autoptr(GSubprocess) process =
        launch(test_write(test_scratch("beat.csv"), "t (s),Q (ml/s)\n0,1\n0.5,3\n1,1\n"));
    xdotool("search --sync --onlyvisible --name 'Waveform'");
    g_subprocess_send_signal(process, SIGTERM);
    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
}

int main(int argc, char **argv) {
    (void)signal(SIGHUP, SIG_DFL); /* even under nohup */
    driver_init(&argc, &argv);
    TEST(faulty_case_is_shown_in_a_dialog);
    TEST(hangup_closes_the_window_in_good_order);
    TEST(waveform_opens_the_import_dialog);
    return g_test_run();
}
