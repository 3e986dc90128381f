/* Making lessons with the window alone, as a lecturer would. */
#include "io/lesson/lesson_file.h"
#include "support/program.h"
#include "window/asking.h"

static GtkWindow *editor;
static int actions; /* clicks, keys and fields typed in */

static PwShelf *shelf(void) {
    return pw_course_shelf(pw_window_course(PW_WINDOW(window)));
}

static const PwLesson *own(guint index) {
    g_assert_cmpuint(index, <, pw_shelf_sequence(shelf())->lessons->len);
    return pw_shelf_sequence(shelf())->lessons->pdata[index];
}

static void press(const char *path) {
    click(find_in(editor, path));
    actions++;
}

static void type(const char *text) {
    xdotool("type --delay 2 -- '%s'", text);
    actions++;
}

/* An item of the Lessons menu, by the key of its label. */
static void pick(const char *key) {
    GtkWidget *menu = GTK_WIDGET(gtk_menu_button_get_popover(find("lessons")));
    click(find("lessons"));
    WAIT_UNTIL(gtk_widget_get_mapped(menu));
    xdotool("key %s", key);
    WAIT_UNTIL(dialog() != NULL);
    editor = dialog();
    await_focus(editor);
    actions += 2;
}

static void back_to_the_window(void) {
    press("done");
    WAIT_UNTIL(dialog() == NULL);
    await_focus(window);
}

static void set_slider(const char *path, const char *value) {
    click(find(path));
    enter(value);
    actions += 2;
}

static void write_words(const char *title, const char *text) {
    type(title);
    press("form/text");
    type(text);
}

static void save_as(const char *path) {
    press("save");
    choose(path);
    WAIT_UNTIL(!pw_shelf_modified(shelf()));
    actions += 2;
}

static void answer_and_save_the_record(const char *path) {
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    g_autofree char *pdf = g_strconcat(path, ".pdf", NULL);
    window_open("");
    activate("file.open-uri::%s", uri);
    WAIT_UNTIL(label_has("lesson_bar/text", "Will a heavy wall <b>help?"));
    repaint();
    click(gtk_widget_get_first_child(find("choices")));
    WAIT_UNTIL(label_has("lesson_bar/text", "You were right: “Yes”. It outweighs the fluid."));
    g_assert_cmpfloat(settings()->physics.wall_density, ==, 50);
    click(gtk_widget_get_first_child(find("trials")));
    WAIT_UNTIL(label_has("observed", "Unstable"));
    activate("record.save::pdf");
    choose(pdf);
    WAIT_UNTIL(g_file_test(pdf, G_FILE_TEST_EXISTS));
    window_close();
}

static void three_lessons_are_made_in_forty_actions_and_set_to_a_class(void) {
    if (g_test_subprocess()) {
        answer_and_save_the_record(g_getenv("LESSONS"));
        return;
    }
    const char *path = test_scratch("week.lesson");
    window_open("");
    actions = 1;
    click(find("lc"));
    pick("a");
    write_words("Heavy walls", "It outweighs the fluid.");
    press("form/question");
    type("Will a heavy wall <b>help?");
    press("Choice 1/right");
    back_to_the_window();
    set_slider("ratio/entry", "50");
    pick("a");
    back_to_the_window();

    set_slider("alpha/entry", "0.9");
    pick("n");
    write_words("Near 1", "It still holds.");
    back_to_the_window();
    click(find("rn"));
    actions++;
    pick("n");
    write_words("Robin", "No limit.");
    save_as(path);
    g_test_message("%d actions", actions);
    g_assert_cmpint(actions, <, 40);
    gtk_window_close(window);
    WAIT_UNTIL(window == NULL);

    g_autoptr(PwSequence) saved = pw_sequence_open(path, NULL);
    g_assert_cmpuint(saved->lessons->len, ==, 3);
    const PwLesson *first = saved->lessons->pdata[0], *last = saved->lessons->pdata[2];
    g_assert_cmpstr(pw_lesson_trial(first, 0)->label, ==, "Ratio 1.1");
    g_assert_cmpstr(pw_lesson_trial(first, 1)->label, ==, "Ratio 50");
    g_assert_cmpstr(last->text, ==, "No limit.");
    g_assert_cmpint(pw_lesson_trial(last, 0)->settings.coupling.scheme, ==, PW_SCHEME_RN);

    g_setenv("LESSONS", path, TRUE);
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed();
    g_autofree char *record = shell_ok("pdftotext week.lesson.pdf - | tr '\\n' ' '");
    assert_contains(record, "Will a heavy wall <b>help?");
    assert_contains(record, "Your answer: “Yes”, which was right.");
    assert_contains(record, "Unstable");
}

static void a_built_in_lesson_is_reworded_reordered_and_cut(void) {
    window_open("");
    activate("lesson.open::dirichlet-neumann");
    const PwLesson *builtin = pw_course_lesson(pw_window_course(PW_WINDOW(window)));
    g_autofree char *answering = g_strdup(pw_lesson_trial(builtin, builtin->question.trial)->label);
    const guint buttons = builtin->trials->len;
    pick("e");
    type("Mine");
    g_assert_true(label_has("lesson_bar/title", "Mine"));
    gtk_widget_activate_action(find_in(editor, "form"), "form.swap", "i", 0);
    g_assert_cmpstr(pw_lesson_trial(own(0), own(0)->question.trial)->label, ==, answering);
    gtk_widget_activate_action(find_in(editor, "form"), "form.remove", "i", 0);
    g_assert_cmpuint(own(0)->trials->len, ==, buttons - 1);
    gtk_widget_activate_action(GTK_WIDGET(editor), "editor.undo", NULL);
    g_assert_cmpuint(own(0)->trials->len, ==, buttons);

    press("add_lesson");
    type("Second");
    press("up");
    g_assert_cmpstr(own(0)->title, ==, "Second");
    press("remove");
    g_assert_cmpstr(own(0)->title, ==, "Mine");
    gtk_widget_activate_action(GTK_WIDGET(editor), "editor.undo", NULL);
    g_assert_cmpstr(own(0)->title, ==, "Second");
    press("try");
    WAIT_UNTIL(label_has("lesson_bar/title", "Second"));
    window_close();
}

static void nothing_that_was_typed_is_lost(void) {
    static const char by_hand[] = "Pulsewave lessons: 1\n# mine\nLesson: By hand\n";
    const char *path = test_write(test_scratch("hand.lesson"), by_hand);
    window_open("");
    gtk_widget_activate_action(GTK_WIDGET(window), "shelf.open", "^ay", path);
    pick("e");
    g_autofree char *essay = g_strnfill(PW_MAX_TEXT + 1, 'a');
    GtkTextBuffer *text = gtk_text_view_get_buffer(find_in(editor, "form/text"));
    gtk_text_buffer_set_text(text, essay, -1);
    press("save");
    answer("comments", "o");
    answer("Shorten it to 1000", "c");
    g_autofree char *kept = test_read(path);
    g_assert_cmpstr(kept, ==, by_hand);

    gtk_text_buffer_set_text(text, "Typed", -1);
    gtk_window_close(editor);
    test_write(path, "Pulsewave lessons: 1\nLesson: Changed outside\n");
    WAIT_UNTIL(shows_text("changed on disk"));
    gtk_widget_activate_action(GTK_WIDGET(window), "shelf.open", "^ay", path);
    answer("not saved", "c");
    gtk_window_close(window);
    answer("not saved", "s");
    answer("changed outside", "o");
    WAIT_UNTIL(window == NULL);
    g_autofree char *saved = test_read(path);
    assert_contains(saved, "Lesson: By hand\nText: Typed\n");
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(three_lessons_are_made_in_forty_actions_and_set_to_a_class);
    TEST(a_built_in_lesson_is_reworded_reordered_and_cut);
    TEST(nothing_that_was_typed_is_lost);
    return g_test_run();
}
