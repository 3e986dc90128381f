/* Robin-Neumann coupling: its accuracy, its cost, and what may be said of its stability. */
#include "coupling/coupler_private.h"
#include "coupling/schemes/robin_solvers.h"
#include "study/stability_map.h"
#include "support/check.h"

#define robin_case(...) test_case_from(test_case("coupling.scheme=rn"), __VA_ARGS__)

static const PwRobin *memory_of(const PwSimulation *sim) {
    return sim->coupler->memory;
}

/* The values in this test and the next are those of the independent implementation. */
static void coefficient_is_the_impedance_of_the_softest_mode(void) {
    const PwCase c = robin_case("coupling.robin_factor=0.5");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 1);
    for (int i = 0; i < memory_of(sim)->size; i++)
        assert_near(2 * memory_of(sim)->coefficient[i], i % 2 ? 67.8298 : 70.2133, 1e-4);
}

static void errors_and_counts_match_the_reference(void) {
    static const struct {
        const char *assignments;
        double error, solves;
    } rows[] = {{"", 0.0327, 4.8},
                {"time.step=2e-4", 0.0067, 5.5},
                {"geometry.kind=tube", 0.0889, 6.3},
                {"wall.density=0.005 time.step=5e-5", 0.162, 62}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = robin_case("%s", rows[k].assignments);
        const PwRun run = pw_run(&c, &(PwRunOptions){.measure_error = true});
        assert_outcome(run.verdict, "stable");
        assert_relative(run.error, rows[k].error, 0.01);
        const PwCase iterated = test_case_from(c, "coupling.solves=0 time.end=%g", 30 * c.dt);
        assert_relative(test_run(&iterated, false).mean_iterations, rows[k].solves, 0.01);
    }
}

static void factor_matters(void) {
    static const double rows[][2] = {{0.5, 0.49}, {2, 0.38}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = robin_case("model=linear coupling.robin_factor=%g", rows[k][0]);
        assert_near(pw_run(&c, &(PwRunOptions){.measure_error = true}).error, rows[k][1], 0.005);
    }
}

static void iterated_it_is_monolithic(void) {
    static const char *const variants[] = {
        "", "model=linear coupling.robin_factor=1.5", "model=benchmark",
        "model=benchmark geometry.kind=tube",
        "geometry.kind=tube inlet.quantity=flow inlet.peak=5 outlet.kind=windkessel"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = robin_case("coupling.solves=0 coupling.tolerance=1e-10 %s", variants[k]);
        const PwCase exact = test_case_from(c, "coupling.scheme=monolithic");
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        g_autoptr(PwSimulation) reference = pw_simulation_new(&exact);
        test_advance(sim, 12);
        test_advance(reference, 12);
        assert_outcome(sim->verdict, "converged");
        assert_near(test_fields_distance(sim->fields, reference->fields), 0, 1e-8);
    }
}

static void iterations_settle_at_rest_and_in_a_steady_state(void) {
    for (int peak = 0; peak <= 10000; peak += 10000) {
        const PwCase c = robin_case("coupling.solves=0 inlet.shape=ramp inlet.peak=%d time.end=2.4 "
                                    "time.step=4e-3 mesh.axial=12 mesh.radial=2 fluid.viscosity=3",
                                    peak);
        const PwRun run = test_run(&c, false);
        assert_outcome(run.verdict, "converged");
        assert_between(run.mean_iterations, 1, 10);
    }
}

static void step_factors_the_fluid_once(void) {
    const PwCase c = robin_case("coupling.solves=3 coupling.max_iterations=2");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 10);
    const PwLuCounts fluid = pw_lu_counts(memory_of(sim)->fluid);
    g_assert_cmpint(fluid.factorisations, ==, 10);
    g_assert_cmpint(fluid.pivot_searches, ==, 0);
    g_assert_cmpint(fluid.solves, ==, 30);
    g_assert_cmpint(sim->verdict.iterations, ==, 3);
    g_assert_cmpint(pw_lu_counts(memory_of(sim)->wall).factorisations, ==, 1);
}

/* The sliders' four corners, then random places, with every kind of end; at each order. */
static void one_solve_is_stable_across_the_sliders(void) {
    static const char *const ends[] = {"", "outlet.kind=free", "outlet.kind=absorbing-implicit",
                                       "inlet.quantity=flow inlet.peak=1e-3 outlet.kind=windkessel",
                                       "model=benchmark"};
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    const PwSpan ratios = PW_RATIO_SPAN, steps = PW_STEP_SPAN;
    for (int trial = 0; trial < 64; trial++) {
        double ratio = test_log_uniform(random, ratios.min, ratios.max);
        double dt = test_log_uniform(random, steps.min, steps.max);
        if (trial % 40 < 4) {
            ratio = trial % 2 ? ratios.max : ratios.min;
            dt = trial % 4 / 2 ? steps.max : steps.min;
        }
        const PwCase c = robin_case(
            "model=linear mesh.axial=10 mesh.radial=2 wall.density=%g time.step=%g time.end=%g "
            "inlet.duration=%g inlet.peak=100 fluid.viscosity=%g geometry.kind=%s %s "
            "time.order=%d",
            ratio, dt, 1000 * dt, 8 * dt, g_rand_boolean(random) ? 0 : 0.035,
            g_rand_boolean(random) ? "plane" : "tube", ends[trial < 4 ? 0 : trial % 5],
            trial < 40 ? 1 : 2);
        const PwRun run = test_run(&c, false);
        g_assert_cmpint(run.prediction.basis, ==, PW_BASIS_EVIDENCE);
        g_assert_false(run.prediction.fails);
        assert_outcome(run.verdict, "stable");
        assert_between(run.verdict.sawtooth.reach, 0, 1e-3);
    }
}

static void nothing_is_predicted_where_it_may_fail(void) {
    static const char *const rows[][3] = {
        {"coupling.robin_factor=2", "stable", NULL},
        {"coupling.robin_factor=4 time.end=0.1", "unstable", "Lower coupling.robin_factor"},
        {"coupling.robin_factor=1e6", "unstable", "Lower coupling.robin_factor"},
        {"coupling.robin_factor=4 coupling.solves=0", "diverged", "Lower coupling.robin_factor"},
        {"coupling.robin_factor=0.1 time.step=2e-3 time.end=1", "unstable", "lagged outlet"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = robin_case("model=linear %s", rows[k][0]);
        const PwRun run = test_run(&c, false);
        g_assert_cmpstr(pw_prediction_key(&run.prediction, &c), ==, "unknown");
        assert_outcome(run.verdict, rows[k][1]);
        g_autofree char *reason = pw_reason(&run.prediction, &run.verdict, &c, pw_by_key);
        if (rows[k][2] != NULL)
            assert_contains(reason, rows[k][2]);
        else
            g_assert_null(reason);
    }
}

static void resumed_run_equals_an_unbroken_one(void) {
    const PwCase c = robin_case("%s", "");
    g_autoptr(PwSimulation) whole = pw_simulation_new(&c);
    test_advance(whole, 7);
    g_autoptr(PwState) part = pw_simulation_save(whole);
    g_autoptr(PwSimulation) resumed = pw_simulation_start(&c, part);
    test_advance(whole, 13);
    test_advance(resumed, 13);
    g_autoptr(PwState) expected = pw_simulation_save(whole);
    assert_same_state(resumed, expected);
}

static void state_without_the_load_has_its_first_step_iterated(void) {
    const PwCase exact = test_case("coupling.scheme=monolithic");
    const PwCase c = robin_case("coupling.robin_factor=4");
    g_autoptr(PwSimulation) reference = pw_simulation_new(&exact);
    test_advance(reference, 5);
    g_autoptr(PwState) state = pw_simulation_save(reference);
    state->settings = c;
    g_autoptr(PwSimulation) sim = pw_simulation_restore(state, NULL);
    test_advance(sim, 1);
    test_advance(reference, 1);
    g_assert_cmpint(sim->verdict.iterations, >, 1);
    assert_near(test_fields_distance(sim->fields, reference->fields), 0, 1e-4);
    test_advance(sim, 1);
    g_assert_cmpint(sim->verdict.iterations, ==, 1);
}

/* The linear model's matrix never changes, so only the factor can call for new factors. */
static void changed_factor_acts_from_the_next_step(void) {
    const PwCase c = robin_case("model=linear"),
                 softer = test_case_from(c, "coupling.robin_factor=0.5");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 4);
    const double before = memory_of(sim)->coefficient[0];
    g_autoptr(PwState) state = pw_simulation_save(sim);
    g_autoptr(PwSimulation) afresh = pw_simulation_start(&softer, state);
    pw_simulation_reconfigure(sim, &softer);
    test_advance(sim, 3);
    test_advance(afresh, 3);
    assert_relative(memory_of(sim)->coefficient[0], before / 2, 1e-12);
    assert_near(test_fields_distance(sim->fields, afresh->fields), 0, 1e-12);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(coefficient_is_the_impedance_of_the_softest_mode);
    TEST(errors_and_counts_match_the_reference);
    TEST(factor_matters);
    TEST(iterated_it_is_monolithic);
    TEST(iterations_settle_at_rest_and_in_a_steady_state);
    TEST(step_factors_the_fluid_once);
    TEST(one_solve_is_stable_across_the_sliders);
    TEST(nothing_is_predicted_where_it_may_fail);
    TEST(resumed_run_equals_an_unbroken_one);
    TEST(state_without_the_load_has_its_first_step_iterated);
    TEST(changed_factor_acts_from_the_next_step);
    return g_test_run();
}
