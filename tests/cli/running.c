/* run, show and limits, as a script uses them. */
#include "support/check.h"
#include "support/program.h"
#include "support/table.h"

#include <signal.h>

static void run_prints_exact_rows(void) {
    g_auto(Output) output =
        shell("pulsewave run \"$TESTS/reference/pulse-lc.cfg\" --set probe.z=2");
    g_assert_cmpint(output.status, ==, 0);
    g_assert_cmpstr(output.err, ==, "");
    g_assert_true(g_str_has_prefix(output.out, "step,t,p_mean,eta_r,flow_rate,iterations,"));
    g_autoptr(Table) table = table_parse(output.out);
    const PwCase c = test_case("coupling.scheme=lc coupling.alpha=0.05 probe.z=2");
    g_autoptr(GArray) history = test_run(&c, true).history;
    g_assert_cmpint(table->rows, ==, 30);
    for (int row = 0; row < table->rows; row++) {
        const PwCrossSection probe = g_array_index(history, PwProbeRow, row).probe;
        g_assert_cmpfloat(table_number(table, row, "step"), ==, row + 1);
        g_assert_cmpfloat(table_number(table, row, "p_mean"), ==, probe.p_mean);
        g_assert_cmpfloat(table_number(table, row, "eta_r"), ==, probe.eta_r);
        g_assert_cmpfloat(table_number(table, row, "flow_rate"), ==, probe.flow_rate);
        g_assert_cmpfloat(table_number(table, row, "eta_z"), ==, probe.eta_z);
        g_assert_cmpfloat(table_number(table, row, "wall_shear"), ==, probe.wall_shear);
    }
}

static void exit_status_and_message(void) {
    static const struct {
        const char *arguments;
        int status;
        const char *message;
    } rows[] = {{"run test-1 --set coupling.alpha=0.16", 3, "diverged"},
                {"run test-1 --set coupling.alpha=1", 3, "Lower α below 0.159"},
                {"run --set coupling.scheme=lc", 3, "unstable in step 11"},
                {"run --set coupling.scheme=lc --set coupling.alpha=0.075 --set inlet.peak=9", 0,
                 "is growing"},
                {"run --set time.step=5e-3", 0, "fewer than four steps"},
                {"run carotid --set fluid.upwind=false --set time.end=0.6", 0, "Set fluid.upwind"},
                {"run --set coupling.alpha=0,1", 2, "decimal point"},
                {"run --set coupling.alpha", 2, "key=value"},
                {"run --set cupling.alpha=1", 2, "nearest is coupling.alpha"},
                {"run --set mesh.axial=5000 --set mesh.radial=200", 2, "at most 50000"},
                {"run --vary a=1", 2, "pulsewave run --help"},
                {"run test-1 test-2", 2, "unexpected argument"},
                {"run nothing.cfg", 2, "nothing.cfg"},
                {"rnu", 2, "rnu"},
                {"--lesson 99", 2, "from 1 to"},
                {"run --out /dev/null/results", 1, "/dev/null/results"},
                {"run --checkpoint nowhere/a.pwc", 1, "nowhere/a.pwc"},
                {"run >/dev/full", 1, "standard output"},
                {"demo", 1, "display"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_auto(Output) output = shell("pulsewave %s", rows[k].arguments);
        assert_contains(output.err, rows[k].message);
        g_assert_cmpint(output.status, ==, rows[k].status);
        if (output.status == 1 || output.status == 2)
            g_assert_cmpstr(output.out, ==, "");
    }
}

static void violent_loads_leave_only_finite_numbers(void) {
    static const char *const rows[][2] = {
        {"inlet.peak=3e6 --set inlet.shape=ramp --set inlet.duration=0.02", "large deformation"},
        {"inlet.peak=1e8", "mesh folds"},
        {"inlet.peak=1e308", "inlet.peak"},
        {"inlet.peak=-4e5 --set inlet.shape=ramp --set inlet.duration=0.02 --set "
         "coupling.rule=aitken",
         "collapse"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_auto(Output) output = shell("pulsewave run --out violent --set %s", rows[k][0]);
        g_assert_cmpint(output.status, ==, 3);
        assert_contains(output.err, rows[k][1]);
        g_autofree char *history = test_read(test_scratch("violent/history.csv"));
        g_assert_cmpstr(history, ==, output.out);
    }
    g_auto(Output) found = shell("grep -rwiE 'nan|inf' violent");
    g_assert_cmpint(found.status, ==, 1);
}

static void show_output_is_the_same_case(void) {
    g_autofree char *first =
        shell_ok("pulsewave show test-3 --set 'name=a \"<b>\" \\' | tee shown.cfg");
    g_autofree char *second = shell_ok("pulsewave show shown.cfg");
    g_assert_cmpstr(first, ==, second);
    assert_contains(first, "name = \"a \\\"<b>\\\" \\\\\";");
    g_autofree char *piped = shell_ok("cat shown.cfg | pulsewave run /dev/stdin");
    g_autofree char *direct = shell_ok("pulsewave run test-3");
    g_assert_cmpstr(piped, ==, direct);
}

static void limits_prints_its_lines(void) {
    g_autofree char *text = shell_ok("pulsewave limits");
    g_assert_true(g_regex_match_simple(
        "^sc_theory = 0.167054\\d+\nlc_theory = 0.065469\\d+\nlc_any_step = 0.029058\\d+\n"
        "sc_discrete = 0.159159\\d+\nlc_discrete = 0.067430\\d+\n"
        "wall_mass = 0.11\\d*\nwall_stiffness = 570000(\\.\\d+)?\nadded_mass = 7.46\\d+\n$",
        text, 0, 0));
}

static void checkpoint_resumes_the_history(void) {
    g_autofree char *whole =
        shell_ok("pulsewave run --set coupling.rule=iqn-ils --set time.end=0.02");
    g_autofree char *parts = shell_ok(
        "pulsewave run --set coupling.rule=iqn-ils --set time.end=0.007 --checkpoint a.pwc && "
        "pulsewave run a.pwc --set time.end=0.02 --checkpoint a.pwc | tail -n +2");
    g_assert_cmpstr(parts, ==, whole);
    g_auto(Output) switched = shell("pulsewave run a.pwc --set time.end=0.025 --set "
                                    "coupling.scheme=lc --set coupling.alpha=0.05");
    assert_contains(switched.err, "pulsewave: note: ");
    g_auto(Output) remeshed = shell("pulsewave run a.pwc --set mesh.axial=10");
    g_assert_cmpint(remeshed.status, ==, 2);
}

static void series_opens_in_a_real_reader_and_runs_never_mix(void) {
    g_free(shell_ok("pulsewave run --out 'a <&> b' --set time.end=0.012 && touch 'a <&> b/notes'"));
    g_free(shell_ok("pulsewave run --out 'a <&> b' --set time.end=0.004 --set inlet.peak=-1e4"));
    g_auto(Output) reader = shell("/usr/bin/python3 -c 'import meshio'");
    if (reader.status != 0) {
        g_test_skip("needs python3-meshio");
        return;
    }
    g_autofree char *counts =
        shell_ok("cd a\\ *b && test -e notes && ls fluid_* | wc -l && "
                 "for run in . earlier-1; do "
                 "/usr/bin/python3 \"$TESTS/cli/read_series.py\" $run || exit; done");
    g_assert_cmpstr(counts, ==, "5\n4\n12\n");
    g_autofree char *steps =
        shell_ok("pulsewave run --out tube --set geometry.kind=tube --set wall.rest_pressure=1e5 "
                 "--set coupling.scheme=monolithic --set time.end=0.005 >/dev/null && "
                 "/usr/bin/python3 \"$TESTS/cli/read_series.py\" tube --tube --rest 1e5");
    g_assert_cmpstr(steps, ==, "5\n");
}

/* head closes the pipe, which interrupts the run as Ctrl+C would. */
static void interrupted_run_completes_its_files(void) {
    g_free(shell_ok(
        "pulsewave run demo --set time.end=1e3 --out cut --checkpoint cut.pwc | head -n 3"));
    g_autoptr(Table) history = table_load(test_scratch("cut/history.csv"));
    g_autofree char *next = shell_ok("pulsewave run cut.pwc | head -n 2");
    g_autoptr(Table) resumed = table_parse(next);
    g_assert_cmpfloat(table_number(resumed, 0, "step"), ==, history->rows + 1);
}

static void help_has_examples_that_work(void) {
    g_autofree char *version = shell_ok("pulsewave --version"),
                    *help = shell_ok("pulsewave --help");
    g_assert_true(g_regex_match_simple("^pulsewave \\d+\\.\\d+\\.\\d+\n$", version, 0, 0));
    assert_contains(help, "Examples:");
    g_auto(GStrv) lines = g_strsplit(strstr(help, "Examples:"), "\n", -1);
    test_write(test_scratch("flow.csv"), "0,4\n0.2,12\n0.9,4\n");
    int tried = 0;
    for (char **line = lines; *line != NULL; line++) {
        if (!g_regex_match_simple("pulsewave (run|limits|modes|show|import|sweep|snapshot)", *line,
                                  0, 0))
            continue;
        g_free(shell_ok("%s", *line));
        tried++;
    }
    g_assert_cmpint(tried, ==, 7);
}

/* The signal is sent once a row has come through the pipe, and the pipe is then drained. */
static Output hang_up(const char *before, const char *arguments) {
    return shell("rm -f rows; mkfifo rows; %s pulsewave %s >rows & "
                 "{ read -r header; kill -HUP $!; wc -l; } <rows; wait $!",
                 before, arguments);
}

static void hang_up_completes_the_files_unless_it_is_ignored(void) {
    (void)signal(SIGHUP, SIG_DFL); /* in case the tests run under nohup */
    g_auto(Output) cut =
        hang_up("", "run demo --set time.end=1e3 --out hup --checkpoint hup/a.pwc");
    g_assert_cmpint(cut.status, ==, 128 + SIGHUP);
    g_autofree char *names = shell_ok("LC_ALL=C ls -A hup | grep -v vtu | xargs");
    g_assert_cmpstr(names, ==,
                    ".pulsewave-run.list a.pwc case.cfg fluid.pvd history.csv wall.pvd\n");
    g_autoptr(Table) history = table_load(test_scratch("hup/history.csv"));
    g_assert_cmpint(history->rows, ==, g_ascii_strtoll(cut.out, NULL, 10));

    g_auto(Output) whole = hang_up("trap '' HUP;", "run demo --set time.end=1 --set mesh.axial=4");
    g_assert_cmpint(whole.status, ==, 0);
    g_assert_cmpstr(whole.out, ==, "1000\n");
}

static void descriptors_are_written_to_and_not_replaced(void) {
    g_free(shell_ok("pulsewave run --checkpoint d.pwc >d.csv && echo old | tee log >log3 && "
                    "pulsewave run --checkpoint /dev/stdout >>log && "
                    "pulsewave run --checkpoint /dev/fd/3 3>>log3 && "
                    "echo old | cat - d.csv d.pwc | cmp - log && "
                    "echo old | cat - d.pwc | cmp - log3"));
    g_auto(Output) closed = shell("pulsewave run --out own --checkpoint /dev/fd/3 3>&-");
    g_assert_cmpint(closed.status, ==, 1);
    g_auto(Output) input = shell("pulsewave run --checkpoint /dev/stdin <d.csv");
    assert_contains(input.err, "Bad file descriptor");
}

static void idle_keys_and_empty_files_run_with_a_warning(void) {
    test_write(test_scratch("idle.cfg"), "inlet = { shape = \"ramp\"; period = 0.5; };");
    test_write(test_scratch("empty.cfg"), "# nothing yet\n");
    static const char *const rows[][2] = {
        {"run idle.cfg", "inlet.period has no effect: a ramp"},
        {"limits --set inlet.shape=ramp --set inlet.period=0", "inlet.period has no effect"},
        {"run empty.cfg", "empty.cfg is empty"},
        {"sweep empty.cfg --vary coupling.alpha=0.1", "empty.cfg is empty"},
        {"sweep --set coupling.scheme=monolithic --vary coupling.alpha=0.1", "alpha has no effect"},
        {"sweep idle.cfg --vary inlet.shape=ramp,pulse", NULL},
        {"run idle.cfg --set inlet.shape=pulse", NULL},
        {"run demo --set inlet.shape=ramp --set time.end=0.001", NULL},
        {"show --set coupling.scheme=monolithic | pulsewave run /dev/stdin", NULL}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_auto(Output) output = shell("pulsewave %s", rows[k][0]);
        g_assert_cmpint(output.status, ==, 0);
        if (rows[k][1] != NULL)
            assert_contains(output.err, rows[k][1]);
        else
            g_assert_cmpstr(output.err, ==, "");
    }
}

static void first_mode_reaches_the_circle_at_the_limits(void) {
    const PwCase c = pw_case_defaults();
    const PwLimits limits = test_limits(&c);
    g_autofree char *at_sc =
        shell_ok("pulsewave modes --set coupling.alpha=%.12f", limits.sc_discrete);
    g_autofree char *at_lc =
        shell_ok("pulsewave modes --set coupling.alpha=%.12f", limits.lc_discrete);
    g_assert_true(g_str_has_prefix(at_sc, "mode,gain,sc_factor,lc_growth\n1,"));
    g_autoptr(Table) sc = table_parse(at_sc);
    g_autoptr(Table) lc = table_parse(at_lc);
    g_assert_cmpint(sc->rows, >=, 10);
    assert_near(table_number(sc, 0, "sc_factor"), -1, 1e-6);
    assert_near(table_number(lc, 0, "lc_growth"), 1, 1e-6);
    for (int row = 1; row < sc->rows; row++)
        g_assert_cmpfloat(table_number(sc, row, "gain"), <, table_number(sc, row - 1, "gain"));
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(run_prints_exact_rows);
    TEST(exit_status_and_message);
    TEST(violent_loads_leave_only_finite_numbers);
    TEST(show_output_is_the_same_case);
    TEST(limits_prints_its_lines);
    TEST(checkpoint_resumes_the_history);
    TEST(series_opens_in_a_real_reader_and_runs_never_mix);
    TEST(interrupted_run_completes_its_files);
    TEST(help_has_examples_that_work);
    TEST(hang_up_completes_the_files_unless_it_is_ignored);
    TEST(descriptors_are_written_to_and_not_replaced);
    TEST(idle_keys_and_empty_files_run_with_a_warning);
    TEST(first_mode_reaches_the_circle_at_the_limits);
    return g_test_run();
}
