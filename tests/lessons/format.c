/* Lesson files: what is read, what is refused, and that writing loses nothing. */
#include "io/lesson/lesson_file.h"
#include "support/check.h"

#define HEAD "Pulsewave lessons: 1\n"
#define LESSON HEAD "Lesson: A\n"

static PwSequence *read_text(const char *text, gsize length) {
    g_autoptr(GError) error = NULL;
    PwSequence *sequence = pw_sequence_read(text, length, "x", &error);
    g_assert_no_error(error);
    return sequence;
}

static void assert_same_words(GStrv a, GStrv b) {
    g_assert_true(a == NULL || b == NULL
                      ? a == b
                      : g_strv_equal((const char *const *)a, (const char *const *)b));
}

static void assert_same_lesson(const PwLesson *a, const PwLesson *b) {
    g_assert_cmpstr(a->title, ==, b->title);
    g_assert_cmpstr(a->name, ==, b->name);
    assert_same_words(a->aliases, b->aliases);
    g_assert_cmpstr(a->group, ==, b->group);
    g_assert_cmpstr(a->text, ==, b->text);
    g_assert_cmpuint(a->controls, ==, b->controls);
    g_assert_cmpstr(a->question.text, ==, b->question.text);
    assert_same_words(a->question.choices, b->question.choices);
    g_assert_true(a->question.right == b->question.right &&
                  a->question.trial == b->question.trial && a->question.time == b->question.time);
    g_assert_cmpuint(a->trials->len, ==, b->trials->len);
    for (int k = 0; k < (int)a->trials->len; k++) {
        const PwTrial *x = pw_lesson_trial(a, k), *y = pw_lesson_trial(b, k);
        g_assert_cmpstr(x->label, ==, y->label);
        assert_same_words(x->expected, y->expected);
        g_assert_cmpuint(pw_case_compare(&x->settings, &y->settings), ==, 0);
    }
}

static void assert_reads_as(const char *text, gsize length, const PwSequence *expected) {
    g_autoptr(PwSequence) read = read_text(text, length);
    g_assert_cmpstr(read->title, ==, expected->title);
    g_assert_cmpuint(read->lessons->len, ==, expected->lessons->len);
    for (guint k = 0; k < read->lessons->len; k++)
        assert_same_lesson(read->lessons->pdata[k], expected->lessons->pdata[k]);
}

static void version_1_opens_whole(void) {
    g_autoptr(PwSequence) file = pw_sequence_open(test_data("formats/lessons-1.lesson"), NULL);
    g_assert_cmpstr(pw_sequence_title(file), ==, "Week 3: <added> mass & α");
    g_assert_cmpuint(file->lessons->len, ==, 3);
    const PwLesson *wall = file->lessons->pdata[0], *wave = file->lessons->pdata[1],
                   *two = file->lessons->pdata[2];
    g_assert_cmpint(pw_lessons_find(file->lessons, "3B"), ==, 0);
    g_assert_cmpstr(wall->group, ==, "Stability");
    g_assert_cmpstr(wall->question.text, ==,
                    "LC fails here. Will a wall 50 times as dense save it?");
    g_assert_cmpstr(wall->question.choices[0], ==, "No; never");
    g_assert_true(wall->question.right == 1 && wall->question.trial == 1);
    g_assert_cmpfloat(wall->question.time, ==, 0.01);
    g_assert_cmpstr(wall->text, ==,
                    "The added mass outweighs a light wall. # This is text: a = b.\n"
                    "壁が重いと安定する。 <b>Not bold</b>");
    PwCase heavy = test_case_from(test_builtin("demo"),
                                  "coupling.scheme=lc coupling.alpha=0.5 wall.density=50");
    g_strlcpy(heavy.name, "A heavier wall", sizeof heavy.name);
    g_assert_cmpuint(pw_case_compare(&heavy, &pw_lesson_trial(wall, 1)->settings), ==, 0);
    g_assert_cmpfloat(pw_lesson_trial(wall, 0)->settings.physics.wall_density, ==, 1.1);
    g_assert_cmpuint(wave->controls, ==, 1U << PW_CONTROL_TOOLS);
    g_assert_false(wall->controls & wave->controls);
    g_assert_cmpuint(two->controls, ==, 0);
    const PwTable *times = pw_lesson_trial(wave, 0)->settings.physics.inlet.times;
    g_assert_true(times->count == 4 && times->values[2] == 0.02);
    g_assert_cmpstr(pw_lesson_trial(two, 0)->expected[1], ==, "unstable");
}

static void writing_loses_nothing(void) {
    g_autoptr(PwSequence) all = pw_sequence_open(test_data("formats/lessons-1.lesson"), NULL);
    g_autoptr(GPtrArray) builtin = pw_lessons_load();
    for (guint k = 0; k < builtin->len; k++)
        g_ptr_array_add(all->lessons, pw_lesson_copy(builtin->pdata[k]));
    g_autofree char *text = pw_sequence_write(all);
    g_assert_null(strstr(text, "\nCase:"));
    assert_reads_as(text, strlen(text), all);
}

static void it_is_read_as_people_save_it(void) {
    g_autofree char *plain = test_read(test_data("formats/lessons-1.lesson"));
    g_autoptr(PwSequence) expected = read_text(plain, strlen(plain));
    static const char *const edits[][2] = {{"\n", "\r\n"},
                                           {"\n", "\r"},
                                           {"\n", " \t\n"},
                                           {"\n", "\n  "},
                                           {"    ", "\u00a0\u00a0"},
                                           {"Pulsewave lessons:", "\ufeffPULSEWAVE  LESSONS ="},
                                           {"Answer at:", "answerat\u00a0:"},
                                           {"Expect: stable", "EXPECT=Stable"},
                                           {"Case: demo", "case = \"Demo\";"},
                                           {"coupling.scheme = lc", "Coupling.Scheme: LC"}};
    for (gsize k = 0; k < G_N_ELEMENTS(edits); k++) {
        g_autoptr(GString) text = g_string_new(plain);
        g_assert_cmpuint(g_string_replace(text, edits[k][0], edits[k][1], 0), >, 0);
        assert_reads_as(text->str, text->len, expected);
        g_assert_true(pw_is_lesson_file(test_write(test_scratch("mailed.txt"), text->str)));
    }
    gsize length = 0;
    g_autofree char *wide = g_convert(plain, -1, "UTF-16", "UTF-8", NULL, &length, NULL);
    assert_reads_as(wide, length, expected);
    static const char latin[] = HEAD "Lesson: Pouls art\xe9riel";
    g_autoptr(PwSequence) french = read_text(latin, strlen(latin));
    g_assert_cmpstr(pw_sequence_title(french), ==, "Pouls artériel");
    g_assert_false(pw_is_lesson_file(test_data("formats/case-1.cfg")));
}

static void assert_refused(const char *text, int line, const char *remedy) {
    g_autoptr(GError) error = NULL;
    g_autofree char *place = g_strdup_printf("week.lesson:%d: ", line);
    g_assert_null(pw_sequence_read(text, strlen(text), "week.lesson", &error));
    g_assert_error(error, PW_ERROR, PW_ERROR_INPUT);
    assert_contains(error->message, place);
    assert_contains(error->message, remedy);
}

static void a_fault_gives_the_line_and_the_remedy(void) {
    static const struct {
        const char *text;
        int line;
        const char *remedy;
    } faults[] = {
        {"", 1, "must start with the line"},
        {"\nLesson: A", 2, "must start with the line"},
        {"Pulsewave lessons: 2\nNovelty: 1", 1, "needs a newer Pulsewave"},
        {HEAD, 1, "start one with"},
        {HEAD "Text: a", 2, "put it under a line such as"},
        {HEAD "time.step = 1", 2, "put it under a line such as"},
        {HEAD "Lesson:", 2, "after the colon"},
        {LESSON "Title: a", 3, "above the first Lesson"},
        {LESSON "Buton: a", 3, "the nearest is Button"},
        {LESSON "coupling.alfa = 1", 3, "the nearest is coupling.alpha"},
        {LESSON "coupling.alpha = 0,5", 3, "write a decimal point"},
        {LESSON "coupling.scheme = ./mine.py", 3, "no such choice"},
        {LESSON "Text: a\nand more", 4, "indent the line"},
        {LESSON "Text: a\nand so: more", 4, "indent it"},
        {LESSON "time.step = 1\nTime.Step = 2", 4, "already given on line 3"},
        {LESSON "time.step = 1\nCase: demo", 4, "move it above"},
        {LESSON "Case: ../mine.cfg", 3, "choose from aneurysm, benchmark"},
        {LESSON "Controls: alpha, beta", 3, "choose from scheme"},
        {LESSON "Expect: stable", 3, "under the Button line"},
        {LESSON "Button: b\nExpect: fine", 4, "choose from converged"},
        {LESSON "Button: b\nText: a", 4, "above the lesson's first Button"},
        {LESSON "Right: Yes", 3, "put a Question line above"},
        {LESSON "Question: q\nWrong: a\nWrong: b\nLesson: B", 3, "Right: No"},
        {LESSON "Question: q\nRight: a", 3, "Wrong: Yes"},
        {LESSON "Button: b\nAnswer at: 1", 4, "add a Question"},
        {LESSON "Question: q\nRight: a\nWrong: b\nButton: b\nAnswer at: soon", 7, "in seconds"},
        {LESSON "Name: a\nLesson: B\nName: b, A", 5, "choose another"},
        {LESSON "probe.z = 9\nButton: b\nButton: c", 3, "probe.z"},
        {LESSON "inlet.times = [0, 1\nButton: b", 3, "a list such as"},
    };
    for (gsize k = 0; k < G_N_ELEMENTS(faults); k++)
        assert_refused(faults[k].text, faults[k].line, faults[k].remedy);
}

static void the_limits_are_as_stated(void) {
    static const struct {
        const char *start, *piece;
        int most, line;
        const char *remedy;
    } limits[] = {{HEAD, "Lesson: A\n", 100, 102, "at most 100 lessons"},
                  {LESSON, "Button: b\n", 6, 9, "at most 6 buttons"},
                  {LESSON "Question: q\nRight: a\n", "Wrong: b\n", 5, 10, "at most 6 choices"},
                  {LESSON "Text: ", "α", 1000, 3, "shorten it to 1000"},
                  {HEAD "Lesson: ", "𝛼", 100, 2, "shorten it to 100"},
                  {LESSON "Button: ", "α", 40, 3, "shorten it to 40"}};
    for (gsize k = 0; k < G_N_ELEMENTS(limits); k++) {
        g_autoptr(GString) text = g_string_new(limits[k].start);
        for (int n = 0; n < limits[k].most; n++)
            g_string_append(text, limits[k].piece);
        pw_sequence_free(read_text(text->str, text->len));
        assert_refused(g_string_append(text, limits[k].piece)->str, limits[k].line,
                       limits[k].remedy);
    }
}

static void released_names_and_numbers_open_the_same_lessons(void) {
    static const char *const released[][3] = {{"1", "01", "pulse"},
                                              {"1a", "01A", "added-mass"},
                                              {"2", "02", "dirichlet-neumann"},
                                              {"2a", "2A", "mode"},
                                              {"3", "03", "best-alpha"},
                                              {"4", "004", "lc-threshold"},
                                              {"5", "Heavy-Wall", "heavy-wall"},
                                              {"6", "06", "smaller-step"},
                                              {"7", "07", "stable-but-inaccurate"},
                                              {"7a", "07a", "robin"},
                                              {"8", "08", "benchmark"},
                                              {"9", "09", "rules"},
                                              {"10", "010", "tube"},
                                              {"11", "CAROTID", "carotid"}};
    g_autoptr(GPtrArray) lessons = pw_lessons_load();
    for (gsize k = 0; k < G_N_ELEMENTS(released); k++) {
        for (int form = 0; form < 3; form++) {
            const int index = pw_lessons_find(lessons, released[k][form]);
            g_assert_cmpint(index, >=, 0);
            g_assert_cmpstr(((const PwLesson *)lessons->pdata[index])->name, ==, released[k][2]);
        }
    }
    for (int k = 0; k < (int)lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        g_assert_true(lesson->name != NULL && lesson->group != NULL);
        g_assert_cmpint(pw_lessons_find(lessons, lesson->name), ==, k);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(version_1_opens_whole);
    TEST(writing_loses_nothing);
    TEST(it_is_read_as_people_save_it);
    TEST(a_fault_gives_the_line_and_the_remedy);
    TEST(the_limits_are_as_stated);
    TEST(released_names_and_numbers_open_the_same_lessons);
    return g_test_run();
}
