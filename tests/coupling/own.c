/* Scripts against the built-in schemes, and the life of a script's process within a run. */
#include "coupling/own/script.h"
#include "support/check.h"

#include <signal.h>

static const char *const SETTINGS[] = {"", "time.order=2",
                                       "geometry.kind=tube time.order=2 model=linear",
                                       "model=benchmark geometry.kind=tube"};

static PwCase own_case(const char *settings) {
    return test_case("mesh.axial=10 coupling.alpha=0.01 %s coupling.scheme=own", settings);
}

static void choose_text(const char *text) {
    g_assert_true(pw_script_choose(test_write(test_scratch("mine.py"), text), NULL));
}

/* The largest distance over some steps. */
static double distance(const PwCase *own, const char *rival, int steps, const char *outcome) {
    const PwCase other = test_case_from(*own, "%s", rival);
    g_autoptr(PwSimulation) a = pw_simulation_new(own), b = pw_simulation_new(&other);
    double largest = 0;
    for (int k = 0; k < steps; k++) {
        test_advance(a, 1);
        test_advance(b, 1);
        largest = fmax(largest, test_fields_distance(a->fields, b->fields));
    }
    assert_outcome(a->verdict, outcome);
    return largest;
}

static void one_sweep_scripts_equal_the_built_in_schemes(void) {
    static const char *const rows[][2] = {{"lc_dn_alpha", "coupling.scheme=lc"},
                                          {"robin_neumann", "coupling.scheme=rn"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        test_choose_example(rows[k][0]);
        for (gsize s = 0; s < G_N_ELEMENTS(SETTINGS); s++) {
            const PwCase c = own_case(SETTINGS[s]);
            assert_near(distance(&c, rows[k][1], 20, "stable"), 0, 1e-10);
        }
    }
}

/* The scripts bound the gap in the velocity, and the added mass magnifies that in the pressure. */
static void assert_monolithic(void) {
    for (int order = 1; order <= 2; order++) {
        const PwCase c = test_case_from(own_case("coupling.alpha=0.05 coupling.tolerance=1e-9"),
                                        "time.order=%d", order);
        assert_near(distance(&c, "coupling.scheme=monolithic", 4, "converged"), 0, 1e-8);
    }
}

static void iterated_scripts_equal_monolithic(void) {
    static const char *const examples[] = {"sc_dn_alpha", "aitken", "alpha_per_mode"};
    for (gsize k = 0; k < G_N_ELEMENTS(examples); k++) {
        test_choose_example(examples[k]);
        assert_monolithic();
    }
    choose_text("def step(fsi):\n"
                "    load = fsi.load\n"
                "    w = fsi.wall(load)\n"
                "    for _ in range(60):\n"
                "        load = fsi.robin(w, load, factor=0.8)\n"
                "        w = fsi.wall(load)\n");
    assert_monolithic();
}

/* After the first step, on the default case. */
static double sweeps_a_step(const char *example) {
    test_choose_example(example);
    const PwCase c = test_case("coupling.scheme=own");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 1);
    int sweeps = 0;
    for (int k = 0; k < 29; k++) {
        test_advance(sim, 1);
        sweeps += sim->verdict.iterations;
    }
    g_test_message("%s: %g sweeps a step", example, sweeps / 29.0);
    return sweeps / 29.0;
}

static void better_relaxation_needs_fewer_sweeps(void) {
    assert_between(sweeps_a_step("aitken"), 5, sweeps_a_step("sc_dn_alpha") / 2);
    assert_near(sweeps_a_step("alpha_per_mode"), 4.2, 0.2); /* an independent implementation's */
}

static void settings_reach_one_process_until_the_run_ends(void) {
    choose_text("import os\n"
                "steps = 0\n"
                "def step(fsi):\n"
                "    global steps\n"
                "    steps += 1\n"
                "    fsi.wall(fsi.robin(fsi.wall(fsi.load), fsi.load))\n"
                "    print(os.getpid(), steps, fsi.alpha, fsi.dt, fsi.time, fsi.tolerance,\n"
                "          fsi.z[fsi.radial][1], fsi.radial.sum(), len(fsi.z))\n");
    const PwCase c = own_case("time.order=2");
    PwSimulation *sim = pw_simulation_new(&c);
    test_advance(sim, 1);
    const PwCase changed = test_case_from(c, "coupling.alpha=0.5 wall.density=3");
    pw_simulation_reconfigure(sim, &changed);
    test_advance(sim, 1);
    char *rest = NULL;
    const pid_t process = (pid_t)g_ascii_strtoll(sim->verdict.words, &rest, 10);
    g_assert_cmpstr(rest, ==, " 2 0.5 0.001 0.002 0.0001 0.6 19 38");
    g_assert_cmpint(kill(process, 0), ==, 0);
    pw_simulation_free(sim);
    g_assert_cmpint(kill(process, 0), ==, -1);
}

/* With no load at all in its place, the first step would be far out. */
static void script_takes_over_from_another_scheme_without_a_kick(void) {
    test_choose_example("robin_neumann");
    const PwCase own = own_case(""), exact = test_case_from(own, "coupling.scheme=monolithic");
    g_autoptr(PwSimulation) a = pw_simulation_new(&exact), b = pw_simulation_new(&exact);
    test_advance(a, 5);
    pw_simulation_reconfigure(a, &own);
    test_advance(a, 1);
    test_advance(b, 6);
    assert_near(test_fields_distance(a->fields, b->fields), 0, 1e-9);
}

static void step_is_solved_again_without_the_script(void) {
    test_choose_example("alpha_per_mode");
    const PwCase c = own_case("");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 2);
    g_autoptr(PwState) before = pw_simulation_save(sim);
    test_advance(sim, 1);
    g_autoptr(GBytes) calls = pw_coupler_calls(sim->coupler);
    pw_script_forget();
    g_autoptr(PwSimulation) again = pw_simulation_start(&c, before);
    pw_coupler_replay(again->coupler, calls);
    test_advance(again, 1);
    g_assert_cmpint(again->verdict.iterations, ==, sim->verdict.iterations);
    assert_near(test_fields_distance(again->fields, sim->fields), 0, 1e-12);
}

static bool until_it_hangs(G_GNUC_UNUSED int iteration, G_GNUC_UNUSED double increment,
                           G_GNUC_UNUSED void *data) {
    return !g_file_test(test_scratch("mine.py.hung"), G_FILE_TEST_EXISTS);
}

static void failure_keeps_the_last_valid_step(void) {
    static const char *const rows[][2] = {
        {"os._exit(1)", "script-failed"},
        {"open(__file__ + '.hung', 'w').close(); time.sleep(600)", "cancelled"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *text = g_strdup_printf("import os, time\n"
                                                "def step(fsi):\n"
                                                "    fsi.wall(fsi.fluid(0.01 * fsi.velocity))\n"
                                                "    print(os.getpid())\n"
                                                "    if fsi.time > 0.0025: %s\n",
                                                rows[k][0]);
        choose_text(text);
        const PwCase c = own_case("");
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        pw_simulation_watch(sim, until_it_hangs, NULL);
        test_advance(sim, 2);
        const pid_t process = (pid_t)g_ascii_strtoll(sim->verdict.words, NULL, 10);
        g_autoptr(PwState) valid = pw_simulation_save(sim);
        g_assert_false(pw_simulation_step(sim));
        assert_outcome(sim->verdict, rows[k][1]);
        assert_same_state(sim, valid);
        g_assert_cmpint(kill(process, 0), ==, -1);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(one_sweep_scripts_equal_the_built_in_schemes);
    TEST(iterated_scripts_equal_monolithic);
    TEST(better_relaxation_needs_fewer_sweeps);
    TEST(settings_reach_one_process_until_the_run_ends);
    TEST(script_takes_over_from_another_scheme_without_a_kick);
    TEST(step_is_solved_again_without_the_script);
    TEST(failure_keeps_the_last_valid_step);
    return g_test_run();
}
