/* A lecturer's file of lessons in the window: opening it, turning it, and following it on disk. */
#include "app/widgets.h"
#include "window/asking.h"

#include <glib/gstdio.h>

#define HEAD "Pulsewave lessons: 1\nTitle: Week_3 <b>\n"
#define FIRST "Lesson: One & <i>only_one\nText: <b>α</b> &amp; 壁\nButton: _A <u>\n"

static const char *open_week(const char *text) {
    const char *path = test_write(test_scratch("week.lesson"), text);
    window_open("");
    open_file(path);
    WAIT_UNTIL(gtk_widget_is_visible(find("lesson_bar")));
    return path;
}

static void find_words(GtkWidget *widget, void *words) {
    if (GTK_IS_LABEL(widget) && gtk_widget_get_mapped(widget))
        g_string_append_printf(words, "[%s]", gtk_label_get_text(GTK_LABEL(widget)));
}

static bool shows(void *root, const char *words) {
    g_autoptr(GString) all = g_string_new(NULL);
    pw_widget_for_each(root, find_words, all);
    return strstr(all->str, words) != NULL;
}

static void it_is_listed_and_turned_and_its_text_stays_text(void) {
    open_week(HEAD FIRST "Lesson: Two\ncoupling.alpha = 0.03\n");
    g_assert_true(shows(find("lesson_bar"), "[One & <i>only_one][_A <u>]"));
    g_assert_true(label_has("lesson_bar/text", "<b>α</b> &amp; 壁"));
    xdotool("key Next Next");
    g_assert_true(label_has("lesson_bar/title", "Two") && settings()->coupling.alpha == 0.03);
    xdotool("key Prior Prior");
    g_assert_true(label_has("lesson_bar/title", "One"));
    activate("win.undo");
    g_assert_true(label_has("lesson_bar/title", "Two"));
    click(find("lessons"));
    WAIT_UNTIL(shows(find("lessons"), "[Week_3 <b>][One & <i>only_one][Two]"));
    window_close();
}

static void a_dropped_file_is_known_by_its_first_line(void) {
    window_open("");
    g_autoptr(GFile) file = g_file_new_for_path(test_write(test_scratch("mail.txt"), HEAD FIRST));
    g_auto(GValue) value = G_VALUE_INIT;
    g_value_set_object(g_value_init(&value, G_TYPE_FILE), file);
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(window));
    for (guint k = 0; k < g_list_model_get_n_items(controllers); k++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, k);
        if (GTK_IS_DROP_TARGET(controller))
            g_signal_emit_by_name(controller, "drop", &value, 0.0, 0.0, &(gboolean){FALSE});
    }
    g_clear_object(&controllers);
    WAIT_UNTIL(label_has("lesson_bar/title", "One"));
    window_close();
}

static void it_follows_the_file_on_disk(void) {
    const char *path = open_week(HEAD FIRST);
    const guint run = player->view_state->run;
    test_write(path, HEAD "Lesson: Before\n" FIRST "Button: B\n");
    WAIT_UNTIL(shows(find("trials"), "[B]"));
    g_assert_true(label_has("lesson_bar/title", "One") && player->view_state->run == run);

    test_write(path, HEAD FIRST "coupling.alfa = 0.05\n");
    WAIT_UNTIL(shows(window, "week.lesson:6: unknown key coupling.alfa; the nearest is"));
    g_assert_true(shows(find("trials"), "[B]") && player->view_state->run == run);

    g_unlink(path);
    test_write(path, HEAD FIRST "coupling.alpha = 0.05\n");
    WAIT_UNTIL(settings()->coupling.alpha == 0.05 && !shows(window, "week.lesson:6"));
    window_close();
}

static void a_faulty_file_leaves_the_window_as_it_was(void) {
    open_week(HEAD FIRST);
    const guint run = player->view_state->run;
    open_file(test_write(test_scratch("bad.lesson"), HEAD "Lesson: Bad\nControls: alpha, beta\n"));
    WAIT_UNTIL(dialog() != NULL);
    assert_contains(adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(dialog())),
                    "bad.lesson:4: Controls: \"beta\" is not known; choose from");
    g_assert_true(label_has("lesson_bar/title", "One") && player->view_state->run == run);
    window_close();
}

static void it_opens_from_the_command_line(void) {
    const char *path = test_write(test_scratch("week.lesson"), HEAD "Lesson: From a file\n");
    static const char *const flags[] = {"--lesson", "--"};
    for (gsize k = 0; k < G_N_ELEMENTS(flags); k++) {
        g_autoptr(GSubprocess) process =
            g_subprocess_new(0, NULL, PROGRAM_FOLDER "/pulsewave", flags[k], path, NULL);
        xdotool("search --sync --onlyvisible --name 'From a file' windowactivate --sync");
        g_subprocess_send_signal(process, SIGTERM);
        g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
    }
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(it_is_listed_and_turned_and_its_text_stays_text);
    TEST(a_dropped_file_is_known_by_its_first_line);
    TEST(it_follows_the_file_on_disk);
    TEST(a_faulty_file_leaves_the_window_as_it_was);
    TEST(it_opens_from_the_command_line);
    return g_test_run();
}
