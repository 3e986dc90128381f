/* --scheme: a beginner's mistakes, finding Python, and what may start a process. */
#include "support/check.h"
#include "support/program.h"
#include "support/table.h"

#include <signal.h>

#define EXAMPLES "\"$TESTS/../data/schemes\""
#define STEP "import numpy as np\ndef step(fsi):\n"
#define SWEEP "    fsi.wall(fsi.fluid(0.01 * fsi.velocity))\n"

static void mistakes_are_told_with_their_line(void) {
    static const struct {
        const char *script;
        int status;
        const char *message;
    } rows[] = {
        {STEP SWEEP "    1 / 0\n", 3, "in step 1 (t = 0.001 s). a.py, line 4: ZeroDivisionError"},
        {STEP "    np.linalg.inv(np.zeros((2, 2)))\n", 3, "a.py, line 3: LinAlgError"},
        {STEP "    if fsi\n", 2, "a.py, line 3: SyntaxError"},
        {"import nothing\n", 2, "a.py, line 1: ModuleNotFoundError"},
        {"def stpe(fsi):\n    pass\n", 2, "a.py: there is no function called step"},
        {"\ndef step():\n    pass\n", 3, "a.py, line 2: TypeError: step() takes 0"},
        {STEP "    fsi.fluid(fsi.velocity[1:])\n", 3,
         "line 3: fsi.fluid needs a velocity of 118 numbers, but got 117."},
        {STEP "    fsi.wall(None)\n", 3,
         "line 3: fsi.wall needs a load of real numbers, but got None"},
        {STEP "    fsi.fluid(fsi.velocity * np.nan)\n", 3, "line 3: fsi.fluid got NaN"},
        {STEP "    fsi.alhpa\n", 3, "line 3: there is no fsi.alhpa. Did you mean fsi.alpha?"},
        {STEP "    fsi.fluid(fsi.velocity)\n", 3, "line 2: step ended without solving the wall"},
        {STEP "    fsi.wall(fsi.load)\n", 3, "line 2: step ended without solving the fluid"},
        {STEP "    while True:\n    " SWEEP, 3,
         "line 4: the loop is still going after coupling.max_iterations = 50"},
        {STEP "    while True:\n        fsi.wall(fsi.load)\n", 3,
         "line 4: the loop is still going"},
        {STEP "    raise SystemExit\n", 3, "line 3: the script called exit"},
        {"import os\n" STEP SWEEP "    os.kill(os.getpid(), 9)\n", 3,
         "a.py: Python was ended by signal 9 (Killed), after line 4."}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        test_write(test_scratch("a.py"), rows[k].script);
        g_auto(Output) output =
            shell("pulsewave run --scheme a.py --set coupling.max_iterations=50");
        assert_contains(output.err, rows[k].message);
        g_assert_cmpint(output.status, ==, rows[k].status);
        g_assert_null(strstr(output.err, "Traceback"));
    }
}

static void starting_file_is_plain_dirichlet_neumann(void) {
    static const char run[] = "pulsewave run --scheme \"$TESTS/../data/python/new_scheme.py\"";
    g_auto(Output) light = shell("%s", run);
    assert_contains(light.err, "diverged in step 1");
    g_free(shell_ok("%s --set wall.density=200", run));
}

static void print_stays_out_of_the_csv(void) {
    test_write(test_scratch("a.py"), STEP SWEEP "    print('α =', fsi.alpha)\n");
    g_auto(Output) output = shell("LC_ALL=C pulsewave run --scheme a.py --set time.end=0.002");
    g_assert_cmpstr(output.err, ==, "α = 0.12\nα = 0.12\n");
    g_autoptr(Table) table = table_parse(output.out);
    g_assert_cmpint(table->rows, ==, 2);
}

/* The stand-in for Python leaves a mark if it is started. */
static void no_file_names_or_starts_a_script(void) {
    test_write(test_scratch("python"), "#!/bin/sh\ntouch started\n");
    g_auto(Output) made =
        shell("chmod +x python; cp " EXAMPLES "/robin_neumann.py secret.py && "
              "pulsewave run --scheme secret.py --out run --checkpoint a.pwc >/dev/null && "
              "pulsewave snapshot --scheme secret.py --size 320x200 --out a.png && "
              "pulsewave show a.png >shown && ! grep -r secret run a.pwc a.png shown");
    g_assert_cmpint(made.status, ==, 0);
    assert_contains(made.err, "checkpoint does not hold the script's variables");
    static const char *const commands[] = {
        "run run/case.cfg",
        "run a.pwc",
        "run a.png",
        "record a.png --out film",
        "sweep --vary coupling.scheme=sc,own",
        "snapshot --out b.png --set view.page=compare --set compare.count=1 --set run1.scheme=own"};
    for (gsize k = 0; k < G_N_ELEMENTS(commands); k++) {
        g_auto(Output) output = shell("PULSEWAVE_PYTHON=./python pulsewave %s", commands[k]);
        assert_contains(output.err, "--scheme FILE.py");
        g_assert_cmpint(output.status, ==, 2);
    }
    g_free(shell_ok("export PULSEWAVE_PYTHON=./python; pulsewave limits a.png && pulsewave run && "
                    "test ! -e started"));
}

static void python_without_numpy_is_passed_over_or_named(void) {
    static const char run[] = "pulsewave run --set time.end=1e-3 --scheme " EXAMPLES "/aitken.py";
    g_free(shell_ok("mkdir bare && printf '#!/bin/sh\\nexit 1\\n' >bare/python3 && "
                    "chmod +x bare/python3 && PATH=$PWD/bare:$PATH %s",
                    run));
    g_auto(Output) named = shell("PULSEWAVE_PYTHON=bare/python3 %s", run);
    assert_contains(named.err, "bare/python3, which is not a Python 3 with NumPy");
    g_assert_cmpint(named.status, ==, 1);
    g_auto(Output) slip = shell("pulsewave run --scheme lc");
    assert_contains(slip.err, "--set coupling.scheme=lc");
    g_assert_cmpint(slip.status, ==, 2);
}

/* The script holds a pipe open, so its reader ends only when the script has. */
static void hung_script_ends_with_the_program(void) {
    test_write(test_scratch("a.py"), STEP SWEEP "    if fsi.time > 0.0025:\n"
                                                "        pipe = open('hung', 'w')\n"
                                                "        print(file=pipe, flush=True)\n"
                                                "        while True: pass\n");
    static const int signals[] = {SIGTERM, SIGKILL};
    for (gsize k = 0; k < G_N_ELEMENTS(signals); k++) {
        g_auto(Output) output = shell("rm -f hung; mkfifo hung; pulsewave run --scheme a.py & "
                                      "{ read -r line; kill -%d $!; cat; } <hung; wait $!",
                                      signals[k]);
        g_assert_cmpint(output.status, ==, 128 + signals[k]);
        g_assert_true(signals[k] == SIGKILL || strstr(output.out, "\n2,") != NULL);
    }
}

static void examples_are_short(void) {
    g_autofree char *long_ones = shell_ok("awk 'FNR == 30 { print FILENAME }' " EXAMPLES "/*.py");
    g_assert_cmpstr(long_ones, ==, "");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(mistakes_are_told_with_their_line);
    TEST(starting_file_is_plain_dirichlet_neumann);
    TEST(print_stays_out_of_the_csv);
    TEST(no_file_names_or_starts_a_script);
    TEST(python_without_numpy_is_passed_over_or_named);
    TEST(hung_script_ends_with_the_program);
    TEST(examples_are_short);
    return g_test_run();
}
