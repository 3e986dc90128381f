/* The lessons on a segment show what their texts say. */
#include "io/lesson/lesson.h"
#include "playback/offline_player.h"
#include "render/charts/charts.h"
#include "support/check.h"

static GPtrArray *lessons;

/* A button of the lesson whose text has these words. */
static PwCase button(const char *words, guint index) {
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        if (strstr(lesson->text, words) != NULL)
            return g_array_index(lesson->trials, PwTrial, index).settings;
    }
    g_error("no lesson says \"%s\"", words);
}

/* At z = 16 cm, the most that the wall moves once the pulse has gone by, against the pulse. */
static double echo(guint index) {
    const PwCase c = test_case_from(button("With no stent there is no echo", index), "probe.z=16");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, c.end));
    const GArray *samples = offline->view_state->timeline.samples;
    double most[2] = {0, 0};
    for (guint k = 0; k < samples->len; k++) {
        const PwSample *sample = &g_array_index(samples, PwSample, k);
        const bool late = sample->time > 0.07;
        most[late] = fmax(most[late], fabs(sample->probe[PW_RUN_MAIN].eta_r));
    }
    return most[1] / most[0];
}

static void only_the_stent_sends_an_echo(void) {
    assert_between(echo(0), 0.4, 1);
    assert_between(echo(1), 0, 0.05);
}

static void jet_has_its_speed_and_its_eddy(void) {
    const PwCase c = button("a jet of about 200 cm/s", 0);
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, 0.2));
    g_autoptr(PwPlot) speed = pw_chart_top_speed(offline->view_state);
    assert_relative(pw_plot_extent(speed).max, 200, 0.05);
    g_assert_cmpfloat(pw_fields_section(offline->view_state->fields, 2).wall_shear, >, 0);
    g_assert_cmpfloat(pw_fields_section(offline->view_state->fields, 5.5).wall_shear, <, 0);
}

static void stent_doubles_the_limit(void) {
    const PwCase uniform = button("the limit rises to 0.314", 0),
                 stent = button("the limit rises to 0.314", 1),
                 soft = button("the limit falls to 0.085", 2);
    assert_near(test_limits(&uniform).sc_discrete, 0.159, 5e-4);
    assert_near(test_limits(&stent).sc_discrete, 0.314, 5e-4);
    assert_near(test_limits(&soft).sc_discrete, 0.085, 5e-4);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    lessons = pw_lessons_load();
    TEST(only_the_stent_sends_an_echo);
    TEST(jet_has_its_speed_and_its_eddy);
    TEST(stent_doubles_the_limit);
    const int status = g_test_run();
    g_ptr_array_unref(lessons);
    return status;
}
