/* Histories from an independent NumPy implementation, and the paper's tables. */
#include "io/source.h"
#include "support/check.h"
#include "support/table.h"

static void compare(const char *name, double tolerance) {
    g_autofree char *cfg = g_strdup_printf("reference/%s.cfg", name);
    g_autofree char *csv = g_strdup_printf("reference/%s.csv", name);
    g_autoptr(PwSource) source = pw_source_open(test_data(cfg), NULL);
    g_autoptr(Table) table = table_load(test_data(csv));
    g_autoptr(GArray) history = test_run(&source->settings, true).history;
    g_assert_cmpint(history->len, ==, table->rows);
    g_autofree double *ours = g_new(double, table->rows), *theirs = g_new(double, table->rows);
    static const char *const columns[] = {"t", "p_mean", "eta_r", "flow_rate"};
    for (gsize c = 0; c < G_N_ELEMENTS(columns); c++) {
        for (int row = 0; row < table->rows; row++) {
            const PwProbeRow r = g_array_index(history, PwProbeRow, row);
            ours[row] = (double[]){r.time, r.probe.p_mean, r.probe.eta_r, r.probe.flow_rate}[c];
            theirs[row] = table_number(table, row, columns[c]);
        }
        const double distance = test_distance(table->rows, ours, theirs);
        g_test_message("%s, %s: %.1e of the peak", name, columns[c], distance);
        assert_near(distance, 0, tolerance);
    }
}

static void lc_histories(void) {
    compare("pulse-lc", 1e-9);
    compare("pulse-linear-lc", 1e-9);
    compare("slow-pulse-lc", 1e-9);
    compare("tube-linear-lc", 1e-9);
}

static void monolithic_histories(void) {
    compare("pulse-monolithic", 1e-9);
    compare("ramp-implicit-outlet", 1e-9);
    compare("plane-windkessel", 1e-9);
    compare("tube-pulse", 1e-9);
    compare("carotid", 1e-9);
    compare("incompressible-wall", 1e-8); /* λ = 5000c magnifies both codes' round-off */
}

static void sc_history(void) {
    compare("pulse-sc", 2e-5);
}

static void robin_histories(void) {
    compare("pulse-rn", 1e-9);
    compare("tube-rn", 1e-9);
}

static void second_order_histories(void) {
    compare("second-order", 1e-9);
    compare("second-order-lc", 1e-9);
    compare("second-order-tube-rn", 1e-9);
    compare("second-order-windkessel", 1e-9);
}

static void histories_with_a_segment(void) {
    compare("stent", 1e-8);
    compare("bulge", 1e-8);
    compare("narrowed-carotid", 1e-8);
}

static void discrete_limits_of_more_cases(void) {
    g_autoptr(Table) table = table_load(test_data("reference/more-limits.csv"));
    g_assert_cmpint(table->rows, ==, 8);
    for (int row = 0; row < table->rows; row++) {
        g_autofree char *name = g_strdup_printf("reference/%s.cfg", table_text(table, row, "case"));
        g_autoptr(PwSource) source = pw_source_open(test_data(name), NULL);
        const PwLimits limits = test_limits(&source->settings);
        assert_relative(limits.sc_discrete, table_number(table, row, "sc_discrete"), 1e-6);
        assert_relative(limits.lc_discrete, table_number(table, row, "lc_discrete"), 1e-6);
    }
}

static void limits_of_every_case(void) {
    g_autoptr(Table) table = table_load(test_data("reference/limits.csv"));
    g_assert_cmpint(table->rows, ==, 12);
    for (int row = 0; row < table->rows; row++) {
        g_autofree char *name = g_strdup_printf("reference/%s.cfg", table_text(table, row, "case"));
        g_autoptr(PwSource) source = pw_source_open(test_data(name), NULL);
        const PwLimits limits = test_limits(&source->settings);
        assert_relative(limits.sc_theory, table_number(table, row, "sc_theory"), 1e-7);
        assert_relative(limits.lc_theory, table_number(table, row, "lc_theory"), 1e-7);
        assert_relative(limits.sc_discrete, table_number(table, row, "sc_discrete"), 1e-6);
        assert_relative(limits.lc_discrete, table_number(table, row, "lc_discrete"), 1e-6);
    }
}

static double iterations(PwCase c) {
    const PwRun run = test_run(&c, false);
    assert_outcome(run.verdict, "converged");
    g_assert_cmpint(run.steps, ==, 30);
    return run.mean_iterations;
}

static void table_1(void) {
    static const double rows[][2] = {{0.05, 181}, {0.10, 89}, {0.13, 68}, {0.14, 63}, {0.15, 58}};
    const PwCase base = test_builtin("test-1");
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const double mean = iterations(test_case_from(base, "coupling.alpha=%g", rows[k][0]));
        assert_near(mean, rows[k][1], 1.001);
    }
    for (int k = 0; k < 2; k++) {
        const PwCase c = test_case_from(base, "coupling.alpha=%s", k == 0 ? "0.16" : "1");
        assert_outcome(test_run(&c, false).verdict, "diverged");
    }
}

/* Here and below the counts are the independent implementation's, to the digits that it gives.
 * Two of Table 2's are missed, by the amounts in the last column: see docs/verification.md. */
static void table_2(void) {
    static const double rows[][5] = {{1.1, 0.15, 0.1592, 57, 0},
                                     {0.5, 0.145, 0.1462, 72, 0.9},
                                     {0.1, 0.135, 0.1374, 65, 0},
                                     {0.01, 0.1345, 0.1355, 82, 0.5},
                                     {0.005, 0.1335, 0.1353, 69, 0}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case_from(test_builtin("test-2"), "wall.density=%g coupling.alpha=%g",
                                        rows[k][0], rows[k][1]);
        assert_near(test_limits(&c).sc_discrete, rows[k][2], 5e-5);
        assert_near(iterations(c) - rows[k][3], rows[k][4], 0.5);
    }
}

static void table_3(void) {
    static const struct {
        const char *scenario;
        double optimal, mr;
    } rows[] = {{"", 50.4, 35.1},
                {"wall.density=0.01", 57.8, 38.5},
                {"time.step=5e-4 time.end=0.015", 119.4, 83.8},
                {"wall.shear_modulus=2.5e6 wall.lame_lambda=3.75e7", 51.6, 31.5},
                {"wall.shear_modulus=1e5 wall.lame_lambda=1.5e6", 50.0, 37.9},
                {"geometry.thickness=0.15", 38.4, 26.1},
                {"geometry.thickness=0.05", 83.3, 61.6}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case_from(test_builtin("test-3"), "%s", rows[k].scenario);
        const double optimal = iterations(test_case_from(c, "coupling.rule=optimal"));
        const double mr = iterations(test_case_from(c, "coupling.rule=mr"));
        assert_near(optimal, rows[k].optimal, 0.1);
        /* The minimum residual's path depends on round-off, and so on the processor. */
        assert_relative(mr, rows[k].mr, 0.02);
    }
}

/* The paper calls this run stable, although its own Proposition 2 does not. */
static void test_4_fails_where_the_proposition_says(void) {
    const PwCase c = test_case_from(test_builtin("test-4"),
                                    "wall.density=1 fluid.density=1.5 coupling.alpha=0.11");
    const PwRun run = test_run(&c, false);
    assert_near(run.prediction.theory, 0.042, 5e-4);
    assert_near(run.prediction.limit, 0.043, 5e-4);
    assert_outcome(run.verdict, "unstable");
    g_assert_cmpint(run.verdict.step, ==, 15);
}

static void test_5_errors(void) {
    static const double errors[] = {0.078, 0.070, 0.055, 0.037, 0.022};
    for (int k = 0; k < 5; k++) {
        const PwCase lc =
            test_case_from(test_builtin("test-5"), "time.step=%.17g", ldexp(1e-3, -k));
        const PwCase exact = test_case_from(lc, "coupling.scheme=monolithic");
        const PwRun runs[] = {test_run(&lc, true), test_run(&exact, true)};
        assert_outcome(runs[0].verdict, "stable");
        assert_near(pw_run_error(&runs[0], &runs[1]), errors[k], 5e-4);
        g_array_unref(runs[0].history);
        g_array_unref(runs[1].history);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(lc_histories);
    TEST(monolithic_histories);
    TEST(sc_history);
    TEST(robin_histories);
    TEST(second_order_histories);
    TEST(histories_with_a_segment);
    TEST(limits_of_every_case);
    TEST(discrete_limits_of_more_cases);
    TEST(table_1);
    TEST(table_2);
    TEST(table_3);
    TEST(test_4_fails_where_the_proposition_says);
    TEST(test_5_errors);
    return g_test_run();
}
