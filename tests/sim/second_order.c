/* time.order = 2: its order, its state, and the step with which it starts again. */
#include "io/checkpoint.h"
#include "sim/flow_warning.h"
#include "study/coupling_error.h"
#include "support/check.h"

#define SMOOTH                                                                                     \
    "time.order=2 mesh.axial=12 mesh.radial=2 inlet.quantity=flow inlet.peak=10 "                  \
    "inlet.period=0.04 inlet.duration=0.04 outlet.kind=windkessel outlet.r1=1000 outlet.r2=2000 "  \
    "outlet.compliance=2e-6 coupling.scheme=monolithic "

/* How far the wall under a step of 1 ms/parts is from that under half of it, once the start has
 * died away. */
static double change_on_halving(const char *assignments, int parts) {
    const PwCase c = test_case(SMOOTH "%s time.step=%.17g", assignments, 1e-3 / parts);
    const PwCase half = test_case_from(c, "time.step=%.17g", c.dt / 2);
    g_autoptr(PwSimulation) coarse = pw_simulation_new(&c);
    g_autoptr(PwSimulation) fine = pw_simulation_new(&half);
    PwErrorSums sums = {0};
    for (int ms = 1; ms <= 120; ms++) {
        test_advance(coarse, parts);
        test_advance(fine, 2 * parts);
        if (ms > 80)
            sums = pw_error_add(sums, pw_error_of_step(coarse->fields, fine->fields));
    }
    return pw_error_value(sums);
}

static void error_falls_as_the_square_of_the_step(void) {
    static const char *const variants[] = {"", "model=linear"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        double before = change_on_halving(variants[k], 1);
        for (int parts = 2; parts <= 4; parts *= 2) {
            const double now = change_on_halving(variants[k], parts);
            g_test_message("%s: order %.3f", variants[k], log2(before / now));
            assert_near(log2(before / now), 2, 0.1);
            before = now;
        }
    }
}

static const char *const COUPLINGS[] = {"coupling.alpha=0.003",
                                        "coupling.rule=mr",
                                        "coupling.rule=aitken",
                                        "coupling.rule=iqn-ils",
                                        "coupling.scheme=rn coupling.solves=0",
                                        "coupling.scheme=rn",
                                        "coupling.scheme=lc coupling.alpha=0.002",
                                        "coupling.scheme=monolithic"};
enum { ITERATING = 5 };

static void iterated_schemes_equal_monolithic(void) {
    static const char *const models[] = {
        "", "geometry.kind=tube inlet.shape=ramp",
        "model=benchmark inlet.quantity=pressure outlet.kind=free"};
    for (gsize k = 0; k < G_N_ELEMENTS(models) * ITERATING; k++) {
        const PwCase exact = test_case(SMOOTH "%s", models[k / ITERATING]);
        const PwCase c = test_case_from(
            exact, "coupling.scheme=sc coupling.tolerance=1e-9 coupling.max_iterations=99999 %s",
            COUPLINGS[k % ITERATING]);
        g_autoptr(PwSimulation) a = pw_simulation_new(&c);
        g_autoptr(PwSimulation) b = pw_simulation_new(&exact);
        test_advance(a, 4);
        test_advance(b, 4);
        assert_near(test_fields_distance(a->fields, b->fields), 0, 1e-6);
    }
}

static PwSimulation *through_a_checkpoint(const PwSimulation *sim) {
    g_autoptr(PwState) state = pw_simulation_save(sim);
    g_autoptr(GBytes) bytes = pw_checkpoint_encode(state);
    g_autoptr(PwState) read =
        pw_checkpoint_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), "a.pwc", NULL);
    return pw_simulation_restore(read, NULL);
}

/* At rest, under way, just after a change of Δt, and one step after that. */
static void resumed_run_equals_an_unbroken_one(void) {
    for (gsize k = 0; k < 4 * G_N_ELEMENTS(COUPLINGS); k++) {
        const PwCase c = test_case(SMOOTH "coupling.scheme=sc coupling.max_iterations=99999 %s",
                                   COUPLINGS[k / 4]);
        const PwCase longer = test_case_from(c, "time.step=1.5e-3");
        g_autoptr(PwSimulation) whole = pw_simulation_new(&c);
        test_advance(whole, k % 4 > 0 ? 5 : 0);
        if (k % 4 > 1)
            pw_simulation_reconfigure(whole, &longer);
        test_advance(whole, k % 4 > 2);
        g_autoptr(PwSimulation) resumed = through_a_checkpoint(whole);
        test_advance(whole, 4);
        test_advance(resumed, 4);
        g_autoptr(PwState) end = pw_simulation_save(whole);
        assert_same_state(resumed, end);
    }
}

static void step_without_an_earlier_state_is_of_first_order(void) {
    const PwCase second = test_case(SMOOTH), first = test_case_from(second, "time.order=1");
    g_autoptr(PwSimulation) kept = pw_simulation_new(&first);
    test_advance(kept, 8);
    g_autoptr(PwState) state = pw_simulation_save(kept);
    g_assert_null(pw_sections_find(state->sections, "earlier_solution"));
    g_autoptr(PwSimulation) raised = pw_simulation_start(&second, state);
    state->settings = second;
    g_autoptr(PwSimulation) stripped = pw_simulation_restore(state, NULL);
    for (int step = 1; step <= 2; step++) {
        test_advance(kept, 1);
        test_advance(raised, 1);
        test_advance(stripped, 1);
        g_assert_cmpint(test_fields_distance(raised->fields, kept->fields) > 0, ==, step == 2);
        g_assert_cmpfloat(test_fields_distance(raised->fields, stripped->fields), ==, 0);
    }
    pw_sections_put(state->sections, "earlier_solution", 1, (double[]){0});
    g_assert_null(pw_simulation_restore(state, NULL));
}

static void order_chosen_at_rest_is_that_of_the_first_step(void) {
    const PwCase second = test_case(SMOOTH);
    const PwCase other = test_case_from(second, "time.order=1 time.step=4e-3");
    g_autoptr(PwSimulation) fresh = pw_simulation_new(&second);
    g_autoptr(PwSimulation) changed = pw_simulation_new(&other);
    pw_simulation_reconfigure(changed, &second);
    test_advance(fresh, 3);
    test_advance(changed, 3);
    g_assert_cmpfloat(test_fields_distance(changed->fields, fresh->fields), ==, 0);
}

/* Just past the limit the wall is a sawtooth and little else, so its size can be read off. */
static void sawtooth_is_measured_at_its_true_size(void) {
    for (int order = 1; order <= 2; order++) {
        PwCase c =
            test_case("model=benchmark coupling.scheme=lc inlet.peak=1e-3 time.order=%d", order);
        c.coupling.alpha = 1.01 * test_limits(&c).lc_discrete;
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        while (sim->verdict.sawtooth.amplitude < 1e-4)
            test_advance(sim, 1);
        assert_outcome(sim->verdict, "growing");
        assert_relative(sim->verdict.sawtooth.amplitude, fabs(pw_simulation_probe(sim).eta_r),
                        0.03);
    }
}

/* 20 cm²/s through the channel is at least 40 cm/s, and a velocity cell is 0.25 cm long. */
static void fast_flow_draws_a_warning_at_second_order(void) {
    static const char *const rows[] = {"time.step=0.06", "time.step=0.02",
                                       "time.step=0.06 time.order=1"};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c =
            test_case(SMOOTH "inlet.shape=ramp inlet.peak=20 fluid.upwind=true %s", rows[k]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 10);
        g_autofree char *warning =
            pw_flow_warning(sim->fields, &c, pw_simulation_time(sim), pw_by_key);
        g_assert_cmpint(warning != NULL, ==, k == 0);
        if (k == 0)
            assert_contains(warning, "Shorten time.step");
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(error_falls_as_the_square_of_the_step);
    TEST(iterated_schemes_equal_monolithic);
    TEST(resumed_run_equals_an_unbroken_one);
    TEST(step_without_an_earlier_state_is_of_first_order);
    TEST(order_chosen_at_rest_is_that_of_the_first_step);
    TEST(sawtooth_is_measured_at_its_true_size);
    TEST(fast_flow_draws_a_warning_at_second_order);
    return g_test_run();
}
