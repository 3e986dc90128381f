/* What the command line says of a Windkessel in the wrong units, or not yet filled. */
#include "support/check.h"
#include "support/program.h"
#include "support/table.h"

#define IN_MMHG "outlet.r1=1.87 outlet.r2=14 outlet.compliance=0.0234 "
#define IN_SI "outlet.r1=2.4875e8 outlet.r2=1.8697e9 outlet.compliance=1.7529e-10 "
#define BY_PRESSURE "inlet.quantity=pressure inlet.times=0,0.3,1 inlet.values=109330,165000,109330 "

static void wrong_units_are_named_with_the_mean_that_they_imply(void) {
    static const char *const rows[][3] = {
        {"", NULL, NULL},
        {BY_PRESSURE, NULL, NULL},
        {"outlet.r1=0 outlet.r2=1 outlet.venous_pressure=109330", NULL, NULL},
        {IN_MMHG, "pressure of 0.077 mmHg", "like mmHg·s/ml"},
        {IN_MMHG "wall.rest_pressure=0", "pressure of 0.077 mmHg", "by 1333"},
        {IN_MMHG "outlet.venous_pressure=6666", "pressure of 5.1 mmHg", "like mmHg·s/ml"},
        {IN_SI, "pressure of 1e7 mmHg", "like Pa·s/m³"},
        {"outlet.r1=0.24875 outlet.r2=1.8697", "pressure of 0.01 mmHg", "like kPa·s/ml"},
        {"outlet.r2=1e14", "pressure of", "Check that"},
        {IN_MMHG "inlet.shape=ramp inlet.peak=6.5", "pressure of 0.077 mmHg", "like mmHg·s/ml"},
        {IN_MMHG BY_PRESSURE, "flow of 8600 cm³/s", "like mmHg·s/ml"},
        {IN_SI BY_PRESSURE, "flow of", "like Pa·s/m³"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case_from(test_builtin("carotid"), "%s", rows[k][0]);
        g_auto(GStrv) warnings = pw_case_warnings(&c, pw_by_key);
        g_assert_cmpint(g_strv_length(warnings), ==, rows[k][1] != NULL);
        for (int part = 1; part < 3 && rows[k][1] != NULL; part++)
            assert_contains(warnings[0], rows[k][part]);
    }
}

static void absurd_load_is_not_blamed_on_the_tolerance(void) {
    g_auto(Output) run = shell("pulsewave run carotid --set outlet.r1=2.4875e8 "
                               "--set outlet.r2=1.8697e9 --set outlet.compliance=1.7529e-10");
    g_assert_cmpint(run.status, ==, 3);
    assert_contains(run.err, "like Pa·s/m³");
    g_assert_null(strstr(run.err, "coupling.tolerance"));
}

static Output beats(double compliance, double end) {
    return shell(
        "pulsewave run carotid --set mesh.axial=8 --set mesh.radial=2 --set time.step=0.01 "
        "--set coupling.scheme=monolithic --set outlet.compliance=%g --set time.end=%g",
        compliance, end);
}

static double last_pressure(const Output *run) {
    g_autoptr(Table) table = table_parse(run->out);
    return table_number(table, table->rows - 1, "p_mean") / PW_MMHG;
}

static void run_says_how_far_it_ends_from_repeating(void) {
    g_auto(Output) usual = beats(1.7529e-5, 4.4);
    g_auto(Output) early = beats(1.7529e-4, 4.4);
    g_auto(Output) late = beats(1.7529e-4, 33);
    g_auto(Output) first = beats(1.7529e-4, 1.1);
    g_assert_cmpstr(usual.err, ==, "");
    g_assert_cmpstr(late.err, ==, "");
    g_autofree char *shortfall = g_strdup_printf("has yet to rise by %.1f mmHg",
                                                 last_pressure(&late) - last_pressure(&early));
    assert_contains(early.err, shortfall);
    assert_contains(first.err, "over the last beat");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(wrong_units_are_named_with_the_mean_that_they_imply);
    TEST(absurd_load_is_not_blamed_on_the_tolerance);
    TEST(run_says_how_far_it_ends_from_repeating);
    return g_test_run();
}
