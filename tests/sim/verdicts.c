/* What is observed is true, names the right cause, and raises no false alarm. */
#include "support/check.h"

static void sawtooth_monitor_measures_a_known_signal(void) {
    static const double rates[] = {0.9, 1.05, 1.5};
    for (gsize k = 0; k < G_N_ELEMENTS(rates); k++) {
        PwSawtooth *monitor = pw_sawtooth_new(2);
        PwSawtoothReading reading = {0};
        for (int step = 0; step < 30; step++) {
            const double tooth = pow(-rates[k], step), wave = 5 * sin(0.02 * step);
            reading =
                pw_sawtooth_observe(monitor, (double[]){tooth + wave, 2 * tooth - wave}, 1, 1);
            pw_sawtooth_commit(monitor);
        }
        assert_relative(reading.growth, rates[k], 1e-3);
        g_assert_cmpint(reading.growing, ==, rates[k] > 1);
        pw_sawtooth_free(monitor);
    }
}

/* At 1% a step, a sawtooth takes 41 steps to gain a half. */
static void slight_gain_is_no_verdict(void) {
    PwSawtooth *monitor = pw_sawtooth_new(1);
    for (int step = 0; step < 60; step++) {
        const PwSawtoothReading reading =
            pw_sawtooth_observe(monitor, &(double){pow(-1.01, step)}, 1, 1);
        pw_sawtooth_commit(monitor);
        if (step == 3) /* the differences are full */
            pw_sawtooth_restart_trend(monitor);
        if (step > 3)
            g_assert_cmpint(reading.growing, ==, step - 3 >= 41);
    }
    pw_sawtooth_free(monitor);
}

/* The corners of its waveform each lift the sawtooth for a step or three. */
static void heartbeat_raises_no_doubt_once_it_has_lasted(void) {
    const PwCase c = test_case_from(test_builtin("carotid"),
                                    "coupling.scheme=lc coupling.alpha=0.016 time.step=2.5e-3");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 10);
    int rises = 0;
    for (int step = 0; step < 60; step++) {
        test_advance(sim, 1);
        rises += sim->verdict.sawtooth.growth > 1;
        g_assert_cmpstr(pw_verdict_title(&sim->verdict), ==, "Stable");
    }
    g_assert_cmpint(rises, >, 5);
}

static void slow_growth_is_doubted_before_it_is_sure(void) {
    const PwCase c = test_case("coupling.scheme=lc coupling.alpha=0.069");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 25);
    g_assert_cmpstr(pw_verdict_title(&sim->verdict), ==, "Too early to say");
}

static void failures_name_their_cause_and_keep_a_valid_frame(void) {
    static const char *const rows[][3] = {
        {"coupling.scheme=lc", "unstable", "sawtooth"},
        {"coupling.scheme=lc coupling.alpha=1", "unstable", "sawtooth"},
        {"coupling.alpha=1", "diverged", "gap grew"},
        {"inlet.peak=-1e6 coupling.scheme=monolithic", "collapsed", "inlet.peak"},
        {"inlet.peak=-4e5 inlet.shape=ramp inlet.duration=0.02 coupling.rule=iqn-ils", "collapsed",
         "axis"},
        {"inlet.peak=-3e5 inlet.shape=ramp inlet.duration=0.02 coupling.scheme=monolithic",
         "collapsed", "axis"},
        {"inlet.peak=1e12", "folded", "inlet.peak"},
        {"inlet.peak=1e12 coupling.scheme=lc coupling.alpha=0.01", "folded", "inlet.peak"},
        {"inlet.peak=1e150 model=benchmark coupling.rule=aitken", "folded", "inlet.peak"},
        {"inlet.peak=1e300 coupling.rule=mr", "folded", "inlet.peak"},
        {"inlet.peak=1.7e308 inlet.shape=ramp inlet.duration=1e-3 wall.beta=0 time.step=1 "
         "wall.shear_modulus=1e-6 coupling.scheme=monolithic",
         "overflow", "inlet.peak"},
        {"coupling.max_iterations=5", "out-of-iterations", "coupling.max_iterations = 5"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case("%s", rows[k][0]);
        g_test_message("%s", rows[k][0]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        g_autoptr(PwFields) valid = NULL;
        do {
            pw_fields_free(valid);
            valid = pw_fields_copy(sim->fields);
        } while (sim->clock.step < 100 && pw_simulation_step(sim));
        assert_outcome(sim->verdict, rows[k][1]);
        g_autofree char *reason = pw_verdict_describe(&sim->verdict, &c, pw_by_key);
        assert_contains(reason, rows[k][2]);
        g_assert_cmpint(sim->verdict.step, ==, sim->clock.step + 1);
        g_assert_cmpfloat(test_fields_distance(sim->fields, valid), ==, 0);
        pw_fields_fluid_points(sim->fields, 1, sim->points);
        g_assert_true(pw_grid_is_unfolded(&sim->fields->fluid, sim->points));
        g_assert_false(pw_simulation_step(sim));
    }
}

static void run_that_ends_early_says_the_sawtooth_grows(void) {
    const PwCase c = test_case("coupling.scheme=lc coupling.alpha=0.075 inlet.peak=100");
    const PwRun run = test_run(&c, false);
    assert_outcome(run.verdict, "growing");
    assert_relative(run.verdict.sawtooth.growth, run.prediction.rate, 0.02);
}

static void assert_no_alarm(const PwCase *c, int steps) {
    g_autoptr(PwSimulation) sim = pw_simulation_new(c);
    for (int step = 0; step < steps; step++) {
        test_advance(sim, 1);
        g_assert_cmpint(sim->verdict.outcome, !=, PW_OUTCOME_GROWING);
    }
}

static void opening_scene_runs_20000_steps_without_alarm(void) {
    const PwCase c = test_builtin("demo");
    assert_no_alarm(&c, 20000);
}

static void stable_runs_raise_no_alarm(void) {
    static const char *const variants[] = {"coupling.scheme=lc coupling.alpha=0.06",
                                           "coupling.scheme=lc coupling.alpha=0.001",
                                           "coupling.scheme=lc coupling.alpha=0.06 inlet.period=0",
                                           "coupling.rule=iqn-ils inlet.period=0",
                                           "coupling.scheme=lc coupling.alpha=0.5 wall.density=50",
                                           "coupling.scheme=monolithic time.step=5e-5",
                                           "coupling.scheme=monolithic time.step=2.5e-3"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case_from(test_builtin("demo"), "%s", variants[k]);
        assert_no_alarm(&c, 700);
    }
}

/* Whatever the table allows ends in a verdict, with every number finite. */
static void extreme_cases_never_give_nan(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    int ran = 0;
    for (int trial = 0; trial < 1200; trial++) {
        PwCase c = test_case("mesh.axial=4 mesh.radial=1 coupling.max_iterations=60");
        for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
            if (p->kind == PW_KIND_CHOICE)
                pw_parameter_set(p, &c, g_rand_int_range(random, 0, 5), NULL);
            else if (p->kind == PW_KIND_REAL && g_rand_int_range(random, 0, 7) == 0)
                pw_parameter_set(p, &c, g_rand_boolean(random) ? p->min : p->max, NULL);
        }
        c.end = 6 * c.dt;
        if (!pw_case_validate(&c, NULL, NULL))
            continue;
        const PwRun run = test_run(&c, true);
        const double numbers[] = {run.prediction.limit, run.prediction.theory, run.prediction.rate,
                                  run.verdict.contraction, run.verdict.sawtooth.growth};
        g_assert_true(isfinite(pw_max_abs(G_N_ELEMENTS(numbers), numbers)));
        g_assert_true(
            isfinite(pw_max_abs(4 * (int)run.history->len, (const void *)run.history->data)));
        g_array_unref(run.history);
        ran++;
    }
    g_assert_cmpint(ran, >, 400);
}

/* An inviscid fluid keeps a trace of flow for ever, whose round-off jiggles the wall. */
static void round_off_raises_no_alarm(void) {
    const PwCase c = test_case(
        "model=linear geometry.length=3.67 geometry.radius=1.49 geometry.thickness=0.247 "
        "wall.density=0.106 fluid.viscosity=0 wall.beta=1.75e6 wall.shear_modulus=8.12e4 "
        "mesh.axial=3 mesh.radial=1 inlet.peak=1e-3 time.step=0.00185 inlet.duration=0.00925 "
        "coupling.scheme=lc coupling.alpha=0.1451");
    assert_no_alarm(&c, 5000);
}

/* Convection stops the outlet's sawtooth at a tenth of a centimetre, under a load of 1 dyn/cm². The
 * motion is then chaotic: from about step 70, round-off decides whether the mesh folds. */
static void sawtooth_that_levels_off_is_not_stable(void) {
    const PwCase c = test_case("coupling.scheme=monolithic inlet.duration=0.3 inlet.peak=1 "
                               "time.step=0.03 mesh.axial=10");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 30);
    int shrinking = 0;
    while (sim->clock.step < 65) {
        test_advance(sim, 1);
        shrinking += sim->verdict.sawtooth.growth < 1;
        assert_outcome(sim->verdict, "growing");
    }
    g_assert_cmpint(shrinking, >, 10);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(sawtooth_monitor_measures_a_known_signal);
    TEST(slight_gain_is_no_verdict);
    TEST(heartbeat_raises_no_doubt_once_it_has_lasted);
    TEST(slow_growth_is_doubted_before_it_is_sure);
    TEST(failures_name_their_cause_and_keep_a_valid_frame);
    TEST(run_that_ends_early_says_the_sawtooth_grows);
    LONG_TEST(opening_scene_runs_20000_steps_without_alarm);
    TEST(stable_runs_raise_no_alarm);
    TEST(extreme_cases_never_give_nan);
    TEST(round_off_raises_no_alarm);
    TEST(sawtooth_that_levels_off_is_not_stable);
    return g_test_run();
}
