/* Parameters that are lists of numbers, and the keys that depend on one another. */
#include "io/case/case_file.h"
#include "support/check.h"

static PwCase read_text(const char *text) {
    g_autoptr(GError) error = NULL;
    PwCase c = {0};
    pw_case_read(text, strlen(text), "a.cfg", &c, &error);
    g_assert_no_error(error);
    return c;
}

static void equal_lists_are_one_table(void) {
    static const char *const texts[] = {"inlet.times = [0, 0.5, 2];",
                                        "inlet = { times = (0.0,5e-1,2,) }",
                                        "inlet.times = [ # ]\n 0 /* ; */ ,\r\n .5, // \"\n 2L\n ]"};
    const PwTable *table = pw_table(3, (double[]){0, 0.5, 2});
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++)
        g_assert_true(read_text(texts[k]).physics.inlet.times == table);
    const PwCase same = test_case("inlet.times=0,0.5,2"),
                 other = test_case("inlet.times=[0,0.5,3]");
    g_assert_true(same.physics.inlet.times == table);
    g_assert_cmpuint(pw_case_compare(&same, &other), ==, PW_AFFECTS_LOAD);
    g_assert_null(read_text("inlet.times = [ ];").physics.inlet.times);
}

static void longest_table_survives_saving(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree double *values = g_new(double, PW_MAX_TABLE_ROWS + 1);
    for (int i = 0; i <= PW_MAX_TABLE_ROWS; i++)
        values[i] = i % 8 == 0 ? -test_log_uniform(random, 1e-300, 1e18) : i;
    const PwParameter *p = pw_parameter_find("inlet.values", NULL);
    PwCase c = pw_case_defaults();
    g_assert_true(pw_parameter_set_table(p, &c, PW_MAX_TABLE_ROWS, values, NULL));
    g_assert_false(pw_parameter_set_table(p, &c, PW_MAX_TABLE_ROWS + 1, values, NULL));
    g_autofree char *text = pw_case_write(&c);
    g_assert_true(read_text(text).physics.inlet.values == c.physics.inlet.values);
    g_assert_cmpint(c.physics.inlet.values->count, ==, PW_MAX_TABLE_ROWS);
}

static void faults_are_refused_with_their_reason(void) {
    static const char *const rows[][2] = {
        {"inlet.times = [0,\n 1 s];",
         "a.cfg:1: inlet.times = [ … ]: item 2, \"1 s\", is not a number"},
        {"inlet.times = [0,5 1,5];", "item 2, \"5 1\""},
        {"inlet.times = [0,, 1];", "item 2, \"\""},
        {"inlet.values = [0, nan];", "not a finite number"},
        {"inlet.times = [0, 1e13];", "item 2, \"10000000000000\", is out of range"},
        {"inlet.times = 1;", "wrong type; expected a list"},
        {"inlet.times = [\"1\"];", "wrong type; expected a list"},
        {"inlet.peak = [1];", "inlet.peak = [ … ]: wrong type"},
        {"inlet.times = [0, 1;\n time.end = 1;", "a.cfg:1: syntax error"},
        {"inlet.times = [0,\n 1];\n time.ende = 1;", "a.cfg:3: time.ende"},
        {"inlet.shape = \"waveform\";", "inlet.shape = waveform: a waveform needs at least two"},
        {"inlet = { shape = \"waveform\"; times = [0, 1];\n values = [1]; };",
         "a.cfg:2: inlet.values = [ … ]: needs one number for each of the 2"},
        {"inlet = { shape = \"waveform\"; times = [0, 1, 1]; values = [1, 2, 3]; };",
         "item 3 is 1 and follows 1"},
        {"model = \"benchmark\"; inlet.quantity = \"flow\";",
         "inlet.quantity = flow: the benchmark"},
        {"model = \"benchmark\"; outlet.kind = \"windkessel\";",
         "outlet.kind = windkessel: the benchmark"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autoptr(GError) error = NULL;
        PwCase c;
        g_assert_false(pw_case_read(rows[k][0], strlen(rows[k][0]), "a.cfg", &c, &error));
        assert_contains(error->message, rows[k][1]);
    }
}

static void units_follow_the_inlet_and_the_geometry(void) {
    const PwCase plane = test_case("inlet.quantity=flow"), tube = test_case("geometry.kind=tube");
    const PwParameter *peak = pw_parameter_find("inlet.peak", NULL),
                      *r2 = pw_parameter_find("outlet.r2", NULL);
    g_assert_cmpstr(pw_parameter_unit(peak, &plane), ==, "cm²/s");
    g_assert_cmpstr(pw_parameter_unit(peak, &tube), ==, "dyn/cm²");
    g_assert_cmpstr(pw_parameter_unit(r2, &plane), ==, "dyn·s/cm⁴");
    g_assert_cmpstr(pw_parameter_unit(r2, &tube), ==, "dyn·s/cm⁵");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(equal_lists_are_one_table);
    TEST(longest_table_survives_saving);
    TEST(faults_are_refused_with_their_reason);
    TEST(units_follow_the_inlet_and_the_geometry);
    return g_test_run();
}
