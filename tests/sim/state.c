/* A step commits all of its state or none, and only a valid state is restored. */
#include "coupling/coupler_private.h"
#include "support/check.h"

static void failed_step_changes_no_section(void) {
    static const char *const failures[] = {
        "coupling.scheme=lc",
        "coupling.alpha=1",
        "coupling.scheme=rn coupling.robin_factor=10",
        "inlet.peak=1e160",
        "inlet.peak=1e160 coupling.scheme=monolithic",
        "inlet.peak=-4e5 inlet.shape=ramp inlet.duration=0.02 coupling.rule=iqn-ils",
        "coupling.rule=iqn-ils coupling.max_iterations=3",
        "model=benchmark coupling.scheme=lc"};
    for (gsize k = 0; k < G_N_ELEMENTS(failures); k++) {
        const PwCase c = test_case("%s", failures[k]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        g_autoptr(PwState) before = NULL;
        do {
            pw_state_free(before);
            before = pw_simulation_save(sim);
        } while (sim->clock.step < 100 && pw_simulation_step(sim));
        g_assert_true(pw_outcome_failed(sim->verdict.outcome));
        assert_same_state(sim, before);
        g_autoptr(PwSimulation) restored = pw_simulation_restore(before, NULL);
        g_assert_nonnull(restored);
    }
}

static bool cancel_third(int iteration, G_GNUC_UNUSED double increment, G_GNUC_UNUSED void *data) {
    return iteration < 3;
}

static void cancelled_step_leaves_no_trace(void) {
    const PwCase c = test_case("coupling.rule=iqn-ils");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    g_autoptr(PwSimulation) undisturbed = pw_simulation_new(&c);
    test_advance(sim, 2);
    pw_simulation_watch(sim, cancel_third, NULL);
    g_assert_false(pw_simulation_step(sim));
    assert_outcome(sim->verdict, "cancelled");
    pw_simulation_watch(sim, NULL, NULL);
    test_advance(sim, 3);
    test_advance(undisturbed, 5);
    g_autoptr(PwState) expected = pw_simulation_save(undisturbed);
    assert_same_state(sim, expected);
}

/* Whether a channel restores that is at rest, but for the wall's nodes from one row to another,
 * which are moved outwards. */
static bool restores_with_rows_moved(int first, int last, double eta_r) {
    const PwCase c = pw_case_defaults();
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    const PwProblem *problem = sim->coupler->problem;
    for (int row = first; row <= last; row++) {
        const PwDofs dofs = problem->wall->displacement[pw_grid_node(&problem->wall->grid, 9, row)];
        sim->coupler->solution[problem->at.displacement + dofs.r] = eta_r;
    }
    g_autoptr(PwState) state = pw_simulation_save(sim);
    g_autoptr(PwSimulation) restored = pw_simulation_restore(state, NULL);
    return restored != NULL;
}

/* A layer of the wall is 0.05 cm thick, and the radius is 0.5 cm. */
static void folded_wall_or_closed_channel_is_not_restored(void) {
    g_assert_true(restores_with_rows_moved(2, 2, -0.04));
    g_assert_false(restores_with_rows_moved(2, 2, -0.06));
    g_assert_true(restores_with_rows_moved(0, 2, -0.4));
    g_assert_false(restores_with_rows_moved(0, 2, -0.6));
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(failed_step_changes_no_section);
    TEST(cancelled_step_leaves_no_trace);
    TEST(folded_wall_or_closed_channel_is_not_restored);
    return g_test_run();
}
