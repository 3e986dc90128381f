/* sweep and paper. */
#include "support/check.h"
#include "support/program.h"
#include "support/table.h"

static void sweep_gives_a_row_for_every_run(void) {
    g_auto(Output) output =
        shell("pulsewave sweep --vary coupling.scheme=sc,LC --vary coupling.alpha=0.05,0.1,0.2");
    g_assert_cmpint(output.status, ==, 0);
    g_assert_cmpstr(output.err, ==, "");
    g_autoptr(Table) table = table_parse(output.out);
    static const char *const rows[][4] = {
        {"sc", "0.05", "converges", "converged"}, {"sc", "0.1", "converges", "converged"},
        {"sc", "0.2", "diverges", "diverged"},    {"lc", "0.05", "stable", "stable"},
        {"lc", "0.1", "unstable", "unstable"},    {"lc", "0.2", "unstable", "unstable"}};
    static const char *const columns[] = {"coupling.scheme", "coupling.alpha", "prediction",
                                          "outcome"};
    g_assert_cmpint(table->rows, ==, G_N_ELEMENTS(rows));
    for (int row = 0; row < table->rows; row++)
        for (int k = 0; k < 4; k++)
            g_assert_cmpstr(table_text(table, row, columns[k]), ==, rows[row][k]);
    const PwCase c = test_case("coupling.alpha=0.1");
    g_assert_cmpfloat(table_number(table, 1, "mean_iterations"), ==,
                      test_run(&c, false).mean_iterations);
    assert_contains(table_text(table, 2, "reason"), "gap grew");
}

static void sweep_keeps_names_as_text(void) {
    g_autofree char *text =
        shell_ok("pulsewave sweep --set time.end=1e-3 --vary 'name=a \"b\"\n<c>,=2'");
    g_autoptr(Table) table = table_parse(text);
    g_assert_cmpstr(table_text(table, 0, "name"), ==, "a \"b\"\n<c>");
    g_assert_cmpstr(table_text(table, 1, "name"), ==, "'=2");
}

static void bad_sweep_is_refused_before_it_starts(void) {
    static const char *const rows[][2] = {
        {"", "needs --vary"},
        {"--vary coupling.alpha=0.1,2", "out of range"},
        {"--vary coupling.alpha=0.1,", "not a number"},
        {"--vary coupling.alpha=0.1:0.2", "expected a:b:n"},
        {"--vary coupling.alpha=0.1:0.2:3:lin", "expected a:b:n"},
        {"--vary coupling.alpha=0.1:0.2:0.05", "how many values"},
        {"--vary inlet.peak=0:1:3:log", "cross 0"},
        {"--vary inlet.peak=0:1:1e12", "100000 runs"},
        {"--vary coupling.alpha=0.5:2:3", "out of range"},
        {"--vary inlet.times=0,1", "cannot be varied"},
        {"--vary probe.z=1,9", "geometry.length"},
        {"--vary time.end=1 --vary TIME.END=2", "twice"},
        {"--vary mesh.axial=$(seq -s, 2 500) --vary inlet.peak=$(seq -s, 500)", "100000 runs"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_auto(Output) output = shell("pulsewave sweep %s", rows[k][0]);
        g_assert_cmpint(output.status, ==, 2);
        g_assert_cmpstr(output.out, ==, "");
        assert_contains(output.err, rows[k][1]);
    }
}

static void sweep_shows_progress_on_a_terminal(void) {
    g_autofree char *screen =
        shell_ok("script -qec 'pulsewave sweep --vary time.end=1e-3,2e-3' /dev/null");
    assert_contains(screen, "sweep: 50%");
}

static void paper_writes_tables_and_figures(void) {
    g_autofree char *text = shell_ok("pulsewave paper --out paper");
    assert_contains(text, "We disagree");
    assert_contains(text, "agree in trend only");
    g_autoptr(Table) first = table_load(test_scratch("paper/table-1.csv"));
    for (int row = 0; row < 5; row++)
        assert_near(table_number(first, row, "pulsewave"), table_number(first, row, "paper"), 2);
    g_assert_cmpstr(table_text(first, 5, "pulsewave"), ==, "diverged");

    g_autoptr(Table) fourth = table_load(test_scratch("paper/test-4-outcomes.csv"));
    for (int row = 0; row < fourth->rows; row++) {
        const bool past = table_number(fourth, row, "alpha") > table_number(fourth, row, "limit");
        g_assert_cmpstr(table_text(fourth, row, "outcome"), ==, past ? "unstable" : "stable");
    }
    for (const char *test = "145"; *test != '\0'; test++) {
        g_free(shell_ok("test -s paper/test-%c.png && grep -q '</svg>' paper/test-%c.svg", *test,
                        *test));
        g_autoptr(Table) points = table_load(test_scratch("paper/test-%c.csv", *test));
        g_assert_cmpint(points->rows, >, 300);
        for (int row = 0; row < points->rows; row++)
            assert_between(table_number(points, row, "x"), 0, 150);
    }
}

static void ranges_give_round_values(void) {
    static const char *const rows[][2] = {{"coupling.alpha=0.1:0.4:4", "0.1 0.2 0.3 0.4\n"},
                                          {"inlet.peak=0.1:-0.3:5,7", "0.1 0 -0.1 -0.2 -0.3 7\n"},
                                          {"wall.density=0.1:100:4:log", "0.1 1 10 100\n"},
                                          {"mesh.axial=4:9:4", "4 6 7 9\n"},
                                          {"name=1:2:3", "1:2:3\n"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *values = shell_ok(
            "pulsewave sweep --set time.end=1e-3 --vary %s | tail -n +2 | cut -d, -f1 | xargs",
            rows[k][0]);
        g_assert_cmpstr(values, ==, rows[k][1]);
    }
}

/* The error is summed here from the two runs' own displacements. */
static void run_and_sweep_report_the_same_error(void) {
    g_autofree char *text = shell_ok(
        "pulsewave run --error --set coupling.scheme=lc --set coupling.alpha=0.05 --out measured");
    g_autofree char *saved = test_read(test_scratch("measured/history.csv"));
    g_assert_cmpstr(saved, ==, text);
    assert_contains(text, ",error\n");
    g_autoptr(Table) run = table_parse(text);
    const PwCase lc = test_case("coupling.scheme=lc coupling.alpha=0.05"),
                 mono = test_case("coupling.scheme=monolithic");
    g_autoptr(PwSimulation) a = pw_simulation_new(&lc);
    g_autoptr(PwSimulation) b = pw_simulation_new(&mono);
    double difference = 0, size = 0;
    for (int row = 0; row < run->rows; row++) {
        test_advance(a, 1);
        test_advance(b, 1);
        for (int i = 0; i < a->fields->wall.columns; i++) {
            const double exact = pw_fields_interface(b->fields, i).r;
            difference += pow(pw_fields_interface(a->fields, i).r - exact, 2);
            size += exact * exact;
        }
        assert_relative(table_number(run, row, "error"), sqrt(difference / size), 1e-9);
    }
    g_autofree char *swept = shell_ok(
        "pulsewave sweep --error --vary coupling.scheme=lc,sc --vary coupling.alpha=0.05,1");
    g_autoptr(Table) sweep = table_parse(swept);
    g_assert_cmpfloat(table_number(sweep, 0, "error"), ==,
                      table_number(run, run->rows - 1, "error"));
    assert_between(table_number(sweep, 2, "error"), 0, 1e-2);
    g_assert_cmpstr(table_text(sweep, 3, "error"), ==, "");
}

static void lagged_outlet_is_named_as_the_cause(void) {
    static const char set[] = "--set inlet.duration=0.3 --set inlet.peak=1 --set time.step=0.021 "
                              "--set time.end=2 --set coupling.scheme=monolithic";
    g_autofree char *text = shell_ok("pulsewave sweep %s --vary outlet.kind=absorbing,free", set);
    g_autoptr(Table) table = table_parse(text);
    g_assert_cmpstr(table_text(table, 0, "prediction"), ==, "unstable");
    assert_contains(table_text(table, 0, "reason"), "outlet");
    g_assert_cmpstr(table_text(table, 1, "reason"), ==, "");
    g_auto(Output) run = shell("pulsewave run %s", set);
    assert_contains(run.err, table_text(table, 0, "reason"));
    g_autofree char *limits = shell_ok("pulsewave limits %s", set);
    assert_contains(limits, "\noutlet_gain = 1.");
}

static void accuracy_prints_what_it_can_measure(void) {
    static const char small[] = "--set mesh.axial=4 --set mesh.radial=1 --set time.end=3e-3";
    g_autofree char *names = shell_ok("pulsewave accuracy %s | cut -d= -f1 | xargs", small);
    g_assert_cmpstr(names, ==, "coupling time_step mesh total\n");
    g_auto(Output) large = shell("pulsewave accuracy %s --set mesh.wall=101", small);
    g_assert_cmpint(large.status, ==, 0);
    assert_contains(large.out, "time_step = 0.");
    g_assert_null(strstr(large.out, "mesh"));
    assert_contains(large.err, "total is missing: the run on a mesh twice as fine would pass");
    g_auto(Output) failed = shell("pulsewave accuracy %s --set coupling.alpha=1", small);
    g_assert_cmpint(failed.status, ==, 3);
    assert_contains(failed.out, "mesh = 0.");
    assert_contains(failed.err, "coupling is missing: the run itself fails");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(sweep_gives_a_row_for_every_run);
    TEST(sweep_keeps_names_as_text);
    TEST(bad_sweep_is_refused_before_it_starts);
    TEST(sweep_shows_progress_on_a_terminal);
    TEST(paper_writes_tables_and_figures);
    TEST(ranges_give_round_values);
    TEST(run_and_sweep_report_the_same_error);
    TEST(lagged_outlet_is_named_as_the_cause);
    TEST(accuracy_prints_what_it_can_measure);
    return g_test_run();
}
