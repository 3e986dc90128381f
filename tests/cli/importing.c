/* import, from a user's file to a run. */
#include "io/source.h"
#include "support/check.h"
#include "support/program.h"
#include "support/table.h"

static void write_scan(void) {
    test_write(test_scratch("scan.csv"),
               ",Flow,Pressure (mmHg)\n0,-240,80\n1,-720,120\n2,-300,100\n");
}

static void imported_case_stands_alone_and_carries_the_flow(void) {
    write_scan();
    g_auto(Output) made =
        shell("pulsewave import scan.csv --column flow --unit mL/min --period 0.6 "
              "--set inlet.fade_in=0 --set probe.z=0 >made.cfg && rm scan.csv");
    g_assert_cmpint(made.status, ==, 0);
    assert_contains(made.err, "period 0.6 s, mean 7 ml/s, peak 12 ml/s");
    assert_contains(made.err, "flipped");
    g_auto(Output) run = shell("pulsewave run made.cfg --set time.end=0.05");
    g_assert_cmpstr(run.err, ==, "");
    g_autoptr(Table) history = table_parse(run.out);
    g_assert_cmpint(history->rows, ==, 20);
    for (int row = 0; row < history->rows; row++)
        assert_relative(table_number(history, row, "flow_rate"),
                        4 + 40 * table_number(history, row, "t"), 1e-9);
}

static void pressure_replaces_only_the_inlet(void) {
    write_scan();
    g_free(shell_ok("pulsewave import scan.csv test-3 --column 3 --period 1 >pressed.cfg"));
    g_autoptr(PwSource) source = pw_source_open(test_scratch("pressed.cfg"), NULL);
    const PwInlet inlet = source->settings.physics.inlet;
    g_assert_true(inlet.quantity == PW_INLET_PRESSURE && inlet.shape == PW_INLET_WAVEFORM);
    assert_relative(inlet.values->max, 120 * 1333.224, 1e-6);
    PwCase expected = test_builtin("test-3");
    expected.physics.inlet = inlet;
    g_assert_cmpuint(pw_case_compare(&source->settings, &expected), ==, 0);
}

static void messages_name_what_to_do(void) {
    write_scan();
    test_write(test_scratch("back.csv"), "0,3\n0.6,3\n0.4,3\n");
    test_write(test_scratch("long.cfg"), "inlet = { times = [\n0,\n1,\n2\n]; oops = 1; };\n");
    static const struct {
        const char *arguments;
        int status;
        const char *message;
    } rows[] = {
        {"import", 2, "needs a FILE"},
        {"import nothing.csv", 2, "No such file"},
        {"import scan.csv", 2, "--column (2 \"Flow\", 3 \"Pressure (mmHg)\")"},
        {"import scan.csv --column 2 --period 1", 2, "give --unit"},
        {"import scan.csv --column pressure", 2, "give --period"},
        {"import scan.csv --column 1", 2, "holds no flow"},
        {"import scan.csv --column Q", 2, "is not there"},
        {"import scan.csv --unit s", 2, "expected one of ml/s"},
        {"import scan.csv --time-unit day", 2, "expected one of s, ms"},
        {"import scan.csv --period 0", 2, "positive"},
        {"import scan.csv --mean nan", 2, "--mean"},
        {"import scan.csv benchmark --column 2 --unit ml/s --period 1", 2, "benchmark"},
        {"import scan.csv demo --column 2 --unit ml/s --period 1", 0, "plane channel"},
        {"import scan.csv --column 2 --unit ml/s --period 1", 0, "300 mmHg"},
        {"import scan.csv --column 3 --unit Pa --period 1", 0, "in mmHg, not Pa"},
        {"import back.csv", 2, "back.csv:3: the times in column 1 do not rise"},
        {"import back.csv", 2, "--sort; no known unit is stated, so give --unit"},
        {"import back.csv --sort --unit ml/s --from 0.2 --to 0.5", 0, "period 0.3 s, mean 3 ml/s"},
        {"import back.csv --time-column none --column 1 --unit ml/s --period 1", 0,
         "peak 0.6 ml/s"},
        {"import back.csv --time-column 3", 2, "is not there"},
        {"import back.csv --from x", 2, "--from x"},
        {"import back.csv --sort --unit m/s --set geometry.radius=0.1", 0, "peak 9.425 ml/s"},
        {"import scan.csv --column 3 --time-column 1", 0, "period 2 s"},
        {"import scan.csv --column 3 --time-column none --period 1 --to 1", 2, "no times to cut"},
        {"run scan.csv", 2, "pulsewave import"},
        {"run long.cfg", 2, "long.cfg:5: inlet.oops"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_auto(Output) output = shell("pulsewave %s", rows[k].arguments);
        assert_contains(output.err, rows[k].message);
        g_assert_cmpint(output.status, ==, rows[k].status);
        g_assert_cmpint(*output.out == '\0', ==, output.status != 0);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(imported_case_stands_alone_and_carries_the_flow);
    TEST(pressure_replaces_only_the_inlet);
    TEST(messages_name_what_to_do);
    return g_test_run();
}
