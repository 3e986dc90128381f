/* The window speaks of controls and their units, not of keys. */
#include "render/words/controls.h"
#include "study/prediction.h"
#include "support/check.h"

static void parameters_are_named_by_key_or_by_control(void) {
    static const char *const rows[][3] = {
        {"Shorten {time.step}.", "Shorten time.step.", "Shorten Δt."},
        {"{time.step=} is", "time.step = 0.0005 is", "Δt = 0.5 ms is"},
        {"at {mesh.axial=}", "at mesh.axial = 30", "at Mesh\u00a0›\u00a0Cells along = 30"},
        {"time.step, 1.5", "time.step, 1.5", "time.step, 1.5"}};
    const PwCase c = test_case("time.step=5e-4");
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *keys = pw_phrase(&c, pw_by_key, "%s", rows[k][0]);
        g_autofree char *controls = pw_phrase(&c, pw_by_control, "%s", rows[k][0]);
        g_assert_cmpstr(keys, ==, rows[k][1]);
        g_assert_cmpstr(controls, ==, rows[k][2]);
    }
}

static void a_scripts_own_words_are_left_alone(void) {
    const PwCase c = test_case("coupling.scheme=own");
    const PwVerdict verdict = {.outcome = PW_OUTCOME_SCRIPT_FAILED,
                               .words = "NameError: time.step in f'{time.end}'"};
    g_autofree char *reason = pw_reason(NULL, &verdict, &c, pw_by_control);
    g_assert_cmpstr(reason, ==, verdict.words);
}

static void ranges_are_given_in_the_controls_unit(void) {
    PwCase c = pw_case_defaults();
    const PwParameter *step = pw_parameter_find("time.step", NULL);
    g_autoptr(GError) error = NULL;
    g_assert_true(pw_control_set(step, "Δt", pw_control_unit(step, &c), 0.3, &c, NULL));
    g_assert_false(pw_control_set(step, "Δt", pw_control_unit(step, &c), -1, &c, &error));
    g_assert_cmpfloat(c.dt, ==, 3e-4);
    g_assert_cmpstr(error->message, ==, "Δt must be a number from 1e-9 to 1e9 ms.");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(parameters_are_named_by_key_or_by_control);
    TEST(a_scripts_own_words_are_left_alone);
    TEST(ranges_are_given_in_the_controls_unit);
    return g_test_run();
}
