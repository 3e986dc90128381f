/* The window speaks of controls and their units, not of keys. */
#include "render/words/controls.h"
#include "support/check.h"

static void keys_become_controls(void) {
    static const char *const rows[][2] = {
        {"Shorten time.step.", "Shorten Δt."},
        {"with time.step = 0.0005 this is", "with Δt = 0.5 ms this is"},
        {"inlet.period = 1e-3: must", "Inlet\u00a0›\u00a0Period = 1 ms: must"},
        {"at mesh.axial = 30.", "at Mesh\u00a0›\u00a0Cells along = 30."},
        {"see notes.txt, 1.5 e.g. this", "see notes.txt, 1.5 e.g. this"}};
    const PwCase c = pw_case_defaults();
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *words = pw_control_words(rows[k][0], &c);
        g_assert_cmpstr(words, ==, rows[k][1]);
    }
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        g_autofree char *words = pw_control_words(p->key, &c);
        g_assert_true(pw_parameter_group_length(p) == 0 || strstr(words, p->key) == NULL);
    }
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
    TEST(keys_become_controls);
    TEST(ranges_are_given_in_the_controls_unit);
    return g_test_run();
}
