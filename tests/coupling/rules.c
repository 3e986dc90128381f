/* Every way of iterating reaches the monolithic solution, or says why it does not. */
#include "coupling/coupler_private.h"
#include "coupling/sweep.h"
#include "support/check.h"

static const char *const RULES[] = {"constant", "optimal", "mr", "aitken", "iqn-ils"};
static const char *const CRITERIA[] = {"increment", "residual"};
enum { PAIRS = G_N_ELEMENTS(RULES) * G_N_ELEMENTS(CRITERIA) };

static PwCase pair(int k, const char *more) {
    g_test_message("%s, %s", RULES[k / 2], CRITERIA[k % 2]);
    return test_case("coupling.rule=%s coupling.criterion=%s %s", RULES[k / 2], CRITERIA[k % 2],
                     more);
}

/* The largest error of each probed quantity over the run, against its peak. */
static double error_against_monolithic(const PwCase *c) {
    const PwCase exact = test_case_from(*c, "coupling.scheme=monolithic");
    g_autoptr(PwSimulation) a = pw_simulation_new(c);
    g_autoptr(PwSimulation) b = pw_simulation_new(&exact);
    double values[2][3][30];
    for (int step = 0; step < 30; step++) {
        for (int k = 0; k < 2; k++) {
            test_advance(k == 0 ? a : b, 1);
            const PwCrossSection probe = pw_simulation_probe(k == 0 ? a : b);
            values[k][0][step] = probe.p_mean;
            values[k][1][step] = probe.eta_r;
            values[k][2][step] = probe.flow_rate;
        }
    }
    double errors[3];
    for (int q = 0; q < 3; q++)
        errors[q] = test_distance(30, values[0][q], values[1][q]);
    return pw_max_abs(3, errors);
}

static void converged_sc_is_monolithic_whatever_alpha(void) {
    static const char *const variants[] = {"coupling.alpha=0.03", "coupling.alpha=0.15",
                                           "model=benchmark",
                                           "model=linear coupling.criterion=residual"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case("coupling.tolerance=1e-10 %s", variants[k]);
        assert_near(error_against_monolithic(&c), 0, 1e-7);
    }
}

static void every_rule_agrees_with_monolithic(void) {
    for (int k = 0; k < PAIRS; k += 2) {
        const PwCase c = pair(k, "");
        assert_near(error_against_monolithic(&c), 0, 1e-3);
    }
}

static void accelerators_need_few_sweeps(void) {
    const PwCase aitken = test_case("coupling.rule=aitken"),
                 iqn = test_case("coupling.rule=iqn-ils");
    assert_between(test_run(&aitken, false).mean_iterations, 1, 22);
    assert_between(test_run(&iqn, false).mean_iterations, 1, 7);
}

static void rules_ignore_alpha(void) {
    for (int k = 2; k < PAIRS; k += 2) {
        const PwCase low = pair(k, "time.end=5e-3"), high = test_case_from(low, "coupling.alpha=1");
        const PwRun run = test_run(&high, false);
        assert_outcome(run.verdict, "converged");
        g_assert_cmpfloat(run.mean_iterations, ==, test_run(&low, false).mean_iterations);
        g_assert_false(run.prediction.applies);
        g_autofree char *words = pw_prediction_describe(&run.prediction, &high, pw_by_key);
        assert_contains(words, "irrelevant");
    }
}

static void reused_sweeps_change_nothing_but_the_cost(void) {
    for (int k = 0; k < 4; k++) {
        const PwCase c = pair(k, "");
        g_autoptr(PwSimulation) quick = pw_simulation_new(&c);
        g_autoptr(PwSimulation) plain = pw_simulation_new(&c);
        plain->coupler->reuse_sweeps = false;
        for (int step = 0; step < 30; step++) {
            test_advance(quick, 1);
            test_advance(plain, 1);
            g_assert_cmpint(quick->verdict.iterations, ==, plain->verdict.iterations);
        }
        assert_near(test_fields_distance(quick->fields, plain->fields), 0, 1e-7);
        g_assert_cmpint(2 * pw_sweep_counts(quick->coupler->problem).solves, <,
                        pw_sweep_counts(plain->coupler->problem).solves);
    }
}

static void zero_load_converges_to_zeros(void) {
    for (int k = 0; k < PAIRS; k++) {
        const PwCase c = pair(k, "inlet.peak=0");
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 12);
        assert_outcome(sim->verdict, "converged");
        g_assert_cmpint(sim->verdict.iterations, ==, 1);
        g_assert_cmpfloat(pw_max_abs(sim->coupler->problem->at.size, sim->coupler->solution), ==,
                          0);
    }
}

static void steady_state_keeps_converging(void) {
    for (int k = 0; k < PAIRS; k++) {
        const PwCase c = pair(k, "inlet.shape=ramp inlet.peak=1e4 time.step=4e-3 mesh.axial=12 "
                                 "mesh.radial=2 fluid.viscosity=3");
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 500);
        g_autoptr(PwFields) before = pw_fields_copy(sim->fields);
        test_advance(sim, 100);
        assert_outcome(sim->verdict, "converged");
        assert_near(test_fields_distance(sim->fields, before), 0, 1e-9);
    }
}

static void tolerance_near_round_off_converges_or_is_named(void) {
    for (int k = 0; k < 2 * PAIRS; k++) {
        const char *tolerance = k < PAIRS ? "2e-14" : "1e-16";
        const PwCase c =
            test_case_from(pair(k % PAIRS, "time.end=4e-3"), "coupling.tolerance=%s", tolerance);
        const PwRun run = test_run(&c, false);
        g_autofree char *reason = pw_verdict_describe(&run.verdict, &c, pw_by_key);
        g_autofree char *named = g_strconcat("coupling.tolerance = ", tolerance, NULL);
        if (run.verdict.outcome != PW_OUTCOME_CONVERGED)
            assert_contains(reason, named);
    }
}

static void rules_survive_slider_moves(void) {
    static const char *const moves[] = {"time.step=2e-4", "wall.density=0.005", "time.step=3e-3",
                                        "wall.density=200", "time.step=1e-3 wall.density=1.1"};
    for (int k = 2; k < PAIRS; k += 2) {
        PwCase c = pair(k, "inlet.period=0.02 coupling.max_iterations=20000");
        PwCase exact = test_case_from(c, "coupling.scheme=monolithic");
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        g_autoptr(PwSimulation) reference = pw_simulation_new(&exact);
        for (gsize m = 0; m < G_N_ELEMENTS(moves); m++) {
            test_advance(sim, 4);
            test_advance(reference, 4);
            c = test_case_from(c, "%s", moves[m]);
            exact = test_case_from(exact, "%s", moves[m]);
            pw_simulation_reconfigure(sim, &c);
            pw_simulation_reconfigure(reference, &exact);
        }
        test_advance(sim, 4);
        test_advance(reference, 4);
        assert_near(test_fields_distance(sim->fields, reference->fields), 0, 5e-3);
    }
}

static void three_outcomes_are_kept_apart(void) {
    static const char *const rows[][2] = {
        {"coupling.alpha=0.12", "converged"},
        {"coupling.alpha=0.2", "diverged"},
        {"coupling.alpha=0.165 coupling.max_iterations=40", "diverged"},
        {"coupling.alpha=0.001", "out-of-iterations"},
        {"coupling.alpha=0.12 coupling.max_iterations=20", "out-of-iterations"},
        {"coupling.rule=aitken coupling.max_iterations=3", "out-of-iterations"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case("%s", rows[k][0]);
        assert_outcome(test_run(&c, false).verdict, rows[k][1]);
    }
}

/* At so small a step w barely changes, and the pressure is all in that change. */
static void convergence_bounds_the_pressure(void) {
    const PwCase exact = test_case("coupling.scheme=monolithic time.end=1e-3 mesh.axial=10");
    const PwCase fine = test_case_from(exact, "time.step=1e-6");
    g_autoptr(PwSimulation) start = pw_simulation_new(&exact);
    test_advance(start, 2);
    g_autoptr(PwState) state = pw_simulation_save(start);
    static const double bounds[] = {3e-4, 1e-3}; /* by criterion */
    for (int k = 6; k < PAIRS; k++) {
        const PwCase c = pair(k, "mesh.axial=10 time.step=1e-6");
        g_autoptr(PwSimulation) sim = pw_simulation_start(&c, state);
        g_autoptr(PwSimulation) reference = pw_simulation_start(&fine, state);
        for (int step = 0; step < 100; step++) {
            test_advance(sim, 1);
            test_advance(reference, 1);
            assert_near(test_fields_distance(sim->fields, reference->fields), 0, bounds[k % 2]);
        }
    }
}

/* The residual adds rows of unlike units, and MR minimises whichever are largest. */
static void mr_with_residual_depends_on_the_units_as_its_warning_says(void) {
    static const char si[] = "geometry.length=0.06 geometry.radius=0.005 geometry.thickness=0.001 "
                             "fluid.density=1000 wall.density=1100 fluid.viscosity=0.0035 "
                             "wall.shear_modulus=5e4 wall.lame_lambda=7.5e5 wall.beta=5.7e9 "
                             "inlet.peak=8e3";
    const PwRunOptions options = {.measure_error = true};
    const PwCase cases[] = {pair(5, ""), pair(5, si), pair(4, si)};
    assert_near(pw_run(&cases[0], &options).error, 0.013, 0.005);
    assert_near(pw_run(&cases[1], &options).error, 0.15, 0.05);
    assert_near(pw_run(&cases[2], &options).error, 0, 1e-4);
}

/* Here a residual soon lies at right angles to its own image. */
static void searching_rules_do_not_stand_still_on_the_carotid(void) {
    for (int k = 2; k <= 3; k++) {
        const PwCase c =
            test_case_from(test_builtin("carotid"), "time.end=0.03 coupling.rule=%s", RULES[k]);
        assert_outcome(test_run(&c, false).verdict, "converged");
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(converged_sc_is_monolithic_whatever_alpha);
    TEST(every_rule_agrees_with_monolithic);
    TEST(accelerators_need_few_sweeps);
    TEST(rules_ignore_alpha);
    TEST(reused_sweeps_change_nothing_but_the_cost);
    TEST(zero_load_converges_to_zeros);
    TEST(steady_state_keeps_converging);
    TEST(tolerance_near_round_off_converges_or_is_named);
    TEST(rules_survive_slider_moves);
    TEST(three_outcomes_are_kept_apart);
    TEST(convergence_bounds_the_pressure);
    TEST(mr_with_residual_depends_on_the_units_as_its_warning_says);
    TEST(searching_rules_do_not_stand_still_on_the_carotid);
    return g_test_run();
}
