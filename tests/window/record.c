/* A student's record, from the first run to the file that is handed in. */
#include "window/asking.h"

static const PwRunRecord *record(void) {
    return &player->view_state->record;
}

static void show_record(void) {
    await_focus(window);
    xdotool("key d");
    WAIT_UNTIL(dialog() != NULL);
    await_focus(dialog());
}

static void drag_makes_one_row_and_a_click_brings_a_run_back(void) {
    window_open("coupling.scheme=lc coupling.alpha=0.2 view.speed=10");
    WAIT_UNTIL(pw_player_failed(player));
    point_at(find("alpha/scale"), 0.8, 0.6);
    xdotool("mousedown 1");
    for (int k = 1; k <= 3; k++) {
        point_at(find("alpha/scale"), 0.8 + 0.04 * k, 0.6);
        WAIT_UNTIL(pw_player_failed(player));
    }
    xdotool("mouseup 1");
    g_assert_cmpuint(record()->rows->len, ==, 2);
    g_assert_cmpfloat(pw_record_row(record(), 2)->settings.coupling.alpha, ==,
                      settings()->coupling.alpha);

    activate("lesson.open::pulse");
    show_record();
    assert_contains(gtk_label_get_text(find_in(dialog(), "run-2/story")), "with α = ");
    click(find_in(dialog(), "run-1/story"));
    WAIT_UNTIL(dialog() == NULL);
    g_assert_cmpfloat(settings()->coupling.alpha, ==, 0.2);
    g_assert_false(gtk_widget_is_visible(find("lesson_bar")));
    WAIT_UNTIL(pw_player_failed(player));
    window_close();
}

static void closing_asks_until_notes_and_figures_are_saved(void) {
    window_open("");
    activate("lesson.open::smaller-step");
    xdotool("key 1 k");
    show_record();
    click(find_in(dialog(), "run-1/note"));
    enter("sad & <slow>");
    xdotool("key Escape");
    await_focus(window);
    xdotool("key ctrl+q");
    answer("notes or figures", "c");

    activate("record.save::csv");
    choose(test_scratch("runs.csv"));
    g_autofree char *csv = test_read(test_scratch("runs.csv"));
    assert_contains(csv, ",sad & <slow>\n");
    const PwLesson *lesson = pw_course_lesson(pw_window_course(PW_WINDOW(window)));
    assert_contains(csv, lesson->question.choices[0]);
    assert_contains(csv, pw_lesson_trial(lesson, lesson->question.trial)->label);

    gtk_window_close(window); /* the figure is still not saved */
    answer("notes or figures", "s");
    choose(test_scratch("runs"));
    WAIT_UNTIL(window == NULL);
    g_autofree char *pdf = test_read(test_scratch("runs.pdf"));
    g_assert_true(g_str_has_prefix(pdf, "%PDF"));
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(drag_makes_one_row_and_a_click_brings_a_run_back);
    TEST(closing_asks_until_notes_and_figures_are_saved);
    return g_test_run();
}
