/* A student's script in the window, from New Scheme to the Compare page. */
#include "coupling/own/script.h"
#include "view/shown.h"
#include "window/asking.h"

#include <signal.h>
#include <stdio.h>

static void save(const char *from, const char *to) {
    g_autofree char *text = test_read(from);
    test_write(to, text);
}

/* The editor is a stand-in that copies the file. */
static void new_scheme_opens_in_the_editor_and_runs_at_each_save(void) {
    const char *path = test_scratch("mine.py");
    g_autofree char *command =
        g_strdup_printf("sh %s", test_write(test_scratch("editor"), "cp \"$1\" \"$1.seen\""));
    g_autoptr(GAppInfo) editor = g_app_info_create_from_commandline(command, "Editor", 0, NULL);
    g_assert_true(g_app_info_set_as_default_for_type(editor, "text/plain", NULL));
    window_open("mesh.axial=10");
    g_assert_false(gtk_widget_is_visible(find("own")));
    activate("scheme.new");
    choose(path);
    WAIT_UNTIL(label_has("observed", "Diverged") &&
               g_file_test(test_scratch("mine.py.seen"), G_FILE_TEST_EXISTS));
    g_assert_true(gtk_toggle_button_get_active(find("own")));
    g_assert_cmpstr(gtk_label_get_text(GTK_LABEL(gtk_button_get_child(find("own")))), ==,
                    "mine.py");
    WAIT_UNTIL(label_has("predicted", "Unknown"));

    test_write(path, "def step(fsi):\n    oops\n");
    WAIT_UNTIL(label_has("observed_detail", "mine.py, line 2: NameError"));
    save(test_data("../data/schemes/alpha_per_mode.py"), path);
    WAIT_UNTIL(shown_step() > 2 && label_has("observed", "Converges"));

    /* The first version's failure does not stand for this one. */
    const GPtrArray *rows = player->view_state->record.rows;
    WAIT_UNTIL(((const PwRecordRow *)rows->pdata[rows->len - 1])->verdict.outcome ==
               PW_OUTCOME_CONVERGED);
    assert_contains(((const PwRecordRow *)rows->pdata[rows->len - 1])->scheme, "mine.py (");

    /* The exchange is that of the step as it was taken, with no measuring in it. */
    activate("case.view.page::why");
    xdotool("key space");
    WAIT_UNTIL(!player->playing && pw_view_state_exchange(player->view_state) != NULL);
    g_assert_cmpint(player->view_state->exchange->count, ==,
                    pw_shown_verdict(player->view_state).iterations);

    activate("case.view.page::compare");
    const PwCosts *costs = &player->view_state->costs;
    WAIT_UNTIL(costs->planned > 0 && costs->known == costs->planned);
    g_assert_true(pw_scheme(&settings()->view.compared.runs[3])->scripted);
    g_assert_true(pw_scheme(&costs->points[costs->known - 1].coupling)->scripted);
    assert_between(costs->points[costs->known - 1].solves, 2, 10);
    save(test_data("../data/schemes/robin_neumann.py"), path);
    WAIT_UNTIL(costs->known > 0 && costs->known == costs->planned &&
               costs->points[costs->known - 1].solves == 1);
    window_close();
    pw_script_forget();
}

static pid_t process_in(const char *path) {
    WAIT_UNTIL(g_file_test(path, G_FILE_TEST_IS_SYMLINK));
    g_autofree char *number = g_file_read_link(path, NULL);
    g_assert_cmpint(remove(path), ==, 0);
    return (pid_t)g_ascii_strtoll(number, NULL, 10);
}

/* The script says that it has started, and then hangs. */
static void only_the_user_starts_a_script_and_none_outlives_its_run(void) {
    const char *mark = test_scratch("hang.py.started");
    const char *script =
        test_write(test_scratch("hang.py"), "import os, time\n"
                                            "os.symlink(str(os.getpid()), __file__ + '.started')\n"
                                            "time.sleep(600)\n");
    const char *own = test_write(test_scratch("own.cfg"), "coupling = { scheme = \"own\"; };\n");
    window_open("");
    open_file(script);
    answer("only if you trust it", "c");
    open_file(own);
    answer("script of your own", "c");
    WAIT_UNTIL(label_has("observed_detail", "No script"));
    g_assert_false(gtk_widget_is_visible(find("own")));

    open_file(script);
    answer("only if you trust it", "r");
    pid_t process = process_in(mark);
    repaint();
    open_file(own);
    answer("Run hang.py?", "c");
    WAIT_UNTIL(kill(process, 0) != 0 && label_has("observed_detail", "No script"));
    g_assert_cmpuint(pw_script_version(), ==, 0);
    /* The run that measures the error may have started the script too. */
    if (g_file_test(mark, G_FILE_TEST_IS_SYMLINK)) {
        process = process_in(mark);
        WAIT_UNTIL(kill(process, 0) != 0);
    }

    click(find("own"));
    process = process_in(mark);
    activate("lesson.open::1");
    WAIT_UNTIL(kill(process, 0) != 0);
    g_assert_cmpuint(pw_script_version(), ==, 0);
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(new_scheme_opens_in_the_editor_and_runs_at_each_save);
    TEST(only_the_user_starts_a_script_and_none_outlives_its_run);
    return g_test_run();
}
