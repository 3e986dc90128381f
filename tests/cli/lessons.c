/* pulsewave lessons. */
#include "support/check.h"
#include "support/program.h"

static void lessons_are_listed_under_their_groups(void) {
    g_autofree char *builtin = shell_ok("pulsewave lessons");
    assert_contains(builtin, "\n  heavy-wall ");
    g_autofree char *own =
        shell_ok("pulsewave lessons '%s'", test_data("formats/lessons-1.lesson"));
    g_assert_cmpstr(own, ==,
                    "Stability\n"
                    "  heavy                    A heavier wall\n\n"
                    "  2                        A waveform of my own\n"
                    "  3                        Two schemes\n");
}

static void a_shown_lesson_is_a_file_to_start_from(void) {
    g_autofree char *text = shell_ok("pulsewave lessons --show 11 | tee mine.lesson");
    assert_contains(text, "inlet.values = [");
    g_autofree char *again = shell_ok("pulsewave lessons mine.lesson --show carotid");
    g_assert_cmpstr(again, ==, text);
    g_autofree char *second =
        shell_ok("pulsewave lessons '%s' --show 2", test_data("formats/lessons-1.lesson"));
    assert_contains(second, "Lesson: A waveform of my own\n");
}

static void the_check_runs_every_button(void) {
    const char *sample = test_data("formats/lessons-1.lesson");
    g_autofree char *good = shell_ok("pulsewave lessons --check '%s'", sample);
    g_assert_cmpstr(good, ==,
                    "ok     A heavier wall [Light]: unstable\n"
                    "ok     A heavier wall [Heavy]: stable\n"
                    "ran    A waveform of my own [Start]: converged\n"
                    "ok     Two schemes [Side by side]: converged, unstable\n");
    g_auto(Output) bad =
        shell("sed 's/= 50/= 2/' '%s' >bad.lesson && pulsewave lessons bad.lesson --check", sample);
    g_assert_cmpint(bad.status, ==, 3);
    assert_contains(bad.out, "FAILED A heavier wall [Heavy]: unstable; it expects stable\n");
    assert_contains(bad.err, "1 of 4 buttons");
}

static void faults_are_bad_input(void) {
    test_write(test_scratch("typo.lesson"), "Pulsewave lessons: 1\nLesson: A\ntime.stp = 1\n");
    test_write(test_scratch("good.txt"), "Pulsewave lessons: 1\nLesson: A\n");
    static const char *const faults[][2] = {
        {"lessons typo.lesson", "typo.lesson:3: unknown key time.stp; the nearest is time.step"},
        {"--lesson typo.lesson", "typo.lesson:3: "},
        {"typo.lesson", "typo.lesson:3: "},
        {"--lesson gone.lesson", "cannot read gone.lesson"},
        {"lessons --show nothing", "no such lesson"},
        {"lessons --show 1 --check", "either"},
        {"lessons --set time.end=1", "leave out --set"},
        {"good.txt --set time.end=1", "leave out"},
        {"run good.txt", "holds lessons"}};
    for (gsize k = 0; k < G_N_ELEMENTS(faults); k++) {
        g_auto(Output) output = shell("pulsewave %s", faults[k][0]);
        g_assert_cmpint(output.status, ==, 2);
        assert_contains(output.err, faults[k][1]);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(lessons_are_listed_under_their_groups);
    TEST(a_shown_lesson_is_a_file_to_start_from);
    TEST(the_check_runs_every_button);
    TEST(faults_are_bad_input);
    return g_test_run();
}
