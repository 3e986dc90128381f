/* The time loop: how many steps it takes, and what a change in mid-run does. */
#include "support/check.h"

static void step_counts(void) {
    static const double rows[][3] = {
        {0.01, 0.07, 7}, {0.1, 0.3, 3}, {0.75, 2, 3}, {5, 2, 1}, {1e3, 1e-9, 1}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case("time.step=%g time.end=%g outlet.kind=absorbing-implicit "
                                   "inlet.shape=ramp inlet.peak=100",
                                   rows[k][0], rows[k][1]);
        const PwRun run = test_run(&c, false);
        assert_outcome(run.verdict, "converged");
        g_assert_cmpfloat((double)run.steps, ==, rows[k][2]);
    }
}

static void clock_follows_a_new_step(void) {
    const PwCase c = test_case("coupling.scheme=monolithic time.end=0.01");
    const PwCase finer = test_case_from(c, "time.step=3e-4");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 4);
    pw_simulation_reconfigure(sim, &finer);
    test_advance(sim, 19);
    g_assert_false(pw_simulation_finished(sim));
    test_advance(sim, 1);
    g_assert_true(pw_simulation_finished(sim));
    assert_near(pw_simulation_time(sim), 0.01, 1e-17);
}

/* Half way up a slow pulse, pressure and displacement rise by about 4% a millisecond. A wall that
 * kept ηⁿ⁻¹, or a fluid left trailing the wall, would jump by far more in the steps that follow. */
static void changes_give_no_spike(void) {
    static const char *const changes[][2] = {
        {"coupling.scheme=monolithic", "time.step=1e-4"},
        {"coupling.scheme=monolithic", "time.step=5e-5"},
        {"coupling.scheme=monolithic time.step=1e-4", "time.step=1e-3"},
        {"coupling.scheme=monolithic", "wall.density=20"},
        {"coupling.alpha=0.02", "time.step=2e-4"},
        {"coupling.alpha=0.05", "wall.density=0.01"},
        {"coupling.alpha=0.05 outlet.kind=free", "fluid.density=2"},
        {"coupling.alpha=0.05", "coupling.scheme=lc"},
        {"coupling.scheme=lc coupling.alpha=0.05", "coupling.scheme=sc"},
        {"coupling.scheme=lc coupling.alpha=0.02", "coupling.scheme=monolithic"},
        {"coupling.scheme=lc coupling.alpha=0.02", "time.step=5e-4"},
        {"coupling.scheme=lc coupling.alpha=0.02", "time.step=1e-4"},
        {"coupling.scheme=lc coupling.alpha=0.02", "wall.density=5"},
        {"coupling.scheme=monolithic inlet.quantity=flow inlet.peak=30", "time.step=1e-4"},
        {"coupling.scheme=rn geometry.kind=tube outlet.kind=windkessel", "time.step=1e-4"},
        {"coupling.alpha=0.05", "coupling.scheme=rn"},
        {"coupling.scheme=lc coupling.alpha=0.02", "coupling.scheme=rn"},
        {"coupling.scheme=rn", "coupling.scheme=sc"},
        {"coupling.scheme=rn", "coupling.scheme=lc coupling.alpha=0.05"},
        {"coupling.scheme=rn", "coupling.scheme=monolithic time.step=5e-5"},
        {"coupling.scheme=rn", "coupling.solves=0"},
        {"coupling.scheme=rn", "time.step=5e-5"},
        {"coupling.scheme=rn time.step=1e-4", "time.step=1e-3"},
        {"coupling.scheme=rn", "wall.density=20"},
        {"coupling.scheme=lc coupling.alpha=0.01", "coupling.alpha=0.05"},
        {"coupling.scheme=monolithic", "time.order=2"},
        {"coupling.scheme=rn", "time.order=2"},
        {"coupling.scheme=lc coupling.alpha=0.02", "time.order=2"},
        {"time.order=2 coupling.alpha=0.05", "time.order=1"},
        {"time.order=2 coupling.scheme=lc coupling.alpha=0.02", "time.order=1"},
        {"time.order=2 coupling.scheme=monolithic", "time.step=5e-5"},
        {"time.order=2 coupling.scheme=monolithic time.step=1e-4", "time.step=1e-3"},
        {"time.order=2 coupling.scheme=monolithic", "wall.density=20"},
        {"time.order=2 coupling.scheme=monolithic inlet.quantity=flow inlet.peak=30",
         "time.step=1e-4"},
        {"time.order=2 coupling.scheme=rn geometry.kind=tube outlet.kind=windkessel",
         "time.step=1e-4"},
        {"time.order=2 coupling.alpha=0.03", "coupling.scheme=lc"},
        {"time.order=2 coupling.alpha=0.05", "coupling.scheme=rn"},
        {"time.order=2 coupling.scheme=lc coupling.alpha=0.02", "coupling.scheme=monolithic"},
        {"time.order=2 coupling.scheme=lc coupling.alpha=0.01", "coupling.alpha=0.03"},
        {"time.order=2 coupling.scheme=lc coupling.alpha=0.02", "time.step=2e-4"},
        {"time.order=2 coupling.scheme=rn", "coupling.scheme=sc coupling.alpha=0.05"}};
    for (gsize k = 0; k < G_N_ELEMENTS(changes); k++) {
        const PwCase c = test_case("inlet.peak=4e4 inlet.duration=0.1 %s", changes[k][0]);
        const PwCase changed = test_case_from(c, "%s", changes[k][1]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, (int)pw_steps_in(0.03, c.dt));
        pw_simulation_reconfigure(sim, &changed);
        const int nodes = pw_grid_nodes(&sim->fields->fluid);
        double worst = 0;
        for (int step = 0; step < 6; step++) {
            g_autoptr(PwFields) before = pw_fields_copy(sim->fields);
            test_advance(sim, 1);
            worst = fmax(worst, test_distance(nodes, sim->fields->pressure, before->pressure));
            assert_relative(pw_simulation_probe(sim).eta_r, pw_fields_section(before, 3).eta_r,
                            0.15);
        }
        g_test_message("%s, then %s: pressure moves by %.3f", changes[k][0], changes[k][1], worst);
        assert_near(worst, 0, 0.15);
    }
}

static void changes_before_the_first_step_leave_no_trace(void) {
    const PwCase other =
        test_case("time.step=4e-3 wall.density=9 outlet.kind=free coupling.scheme=lc");
    const PwCase c = pw_case_defaults();
    g_autoptr(PwSimulation) changed = pw_simulation_new(&other);
    g_autoptr(PwSimulation) fresh = pw_simulation_new(&c);
    pw_simulation_reconfigure(changed, &c);
    test_advance(changed, 5);
    test_advance(fresh, 5);
    g_assert_cmpfloat(test_fields_distance(changed->fields, fresh->fields), ==, 0);
}

static void probe_interpolates_between_columns(void) {
    const PwCase c = test_case("probe.z=2.025");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 6);
    const PwCrossSection left = pw_fields_column(sim->fields, 20),
                         right = pw_fields_column(sim->fields, 21);
    assert_relative(pw_simulation_probe(sim).p_mean, 0.75 * left.p_mean + 0.25 * right.p_mean,
                    1e-12);
    g_assert_cmpfloat(pw_fields_section(sim->fields, 6).eta_r, ==, 0);
    const PwCase longer = test_case("geometry.length=10");
    g_assert_cmpfloat(pw_case_probe(&longer), ==, 5);
}

static void surprises_are_warned_of(void) {
    static const char *const rows[][2] = {
        {"time.step=5e-3", "fewer than four steps"},
        {"time.step=6e-3 inlet.duration=1", "absorbing-implicit"},
        {"coupling.rule=mr coupling.criterion=residual", "units"},
        {"inlet.times=0,3e-3 inlet.values=0,1 inlet.shape=waveform", "period"},
        {"inlet.times=0,1 inlet.values=0,1 inlet.shape=waveform time.step=5e-3", NULL},
        {"time.step=1.25e-3", NULL}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case("%s", rows[k][0]);
        g_auto(GStrv) warnings = pw_case_warnings(&c, pw_by_key);
        g_assert_cmpint(g_strv_length(warnings), ==, rows[k][1] != NULL);
        if (rows[k][1] != NULL)
            assert_contains(warnings[0], rows[k][1]);
    }
}

/* In these 0.3 ms the wall's thickness could vibrate twice, and the pulse barely moves. */
static void far_shorter_step_sets_nothing_ringing(void) {
    static const char *const starts[] = {"coupling.scheme=lc coupling.alpha=0.05", ""};
    for (gsize k = 0; k < G_N_ELEMENTS(starts); k++) {
        const PwCase c = test_case("%s", starts[k]);
        const PwCase fine = test_case_from(c, "coupling.scheme=monolithic time.step=2e-6");
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 7);
        const double before = pw_simulation_probe(sim).p_mean;
        pw_simulation_reconfigure(sim, &fine);
        g_assert_null(sim->notice);
        for (int step = 0; step < 150; step++) {
            test_advance(sim, 1);
            assert_relative(pw_simulation_probe(sim).p_mean, before, 0.04);
        }
    }
}

static void transient_of_a_new_lag_is_announced_while_it_lasts(void) {
    const PwCase sc = test_case("coupling.alpha=0.05"),
                 lc = test_case_from(sc, "coupling.scheme=lc");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&sc);
    pw_simulation_reconfigure(sim, &lc);
    g_assert_null(sim->notice);
    pw_simulation_reconfigure(sim, &sc);
    test_advance(sim, 7);
    pw_simulation_reconfigure(sim, &lc);
    assert_contains(sim->notice, "own transient");
    test_advance(sim, 3);
    const double swing = sim->verdict.sawtooth.amplitude;
    assert_contains(sim->verdict.notice, "own transient");
    test_advance(sim, 38);
    g_assert_null(sim->verdict.notice);
    assert_between(sim->verdict.sawtooth.amplitude, 0, 0.01 * swing);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(step_counts);
    TEST(clock_follows_a_new_step);
    TEST(changes_give_no_spike);
    TEST(changes_before_the_first_step_leave_no_trace);
    TEST(probe_interpolates_between_columns);
    TEST(surprises_are_warned_of);
    TEST(far_shorter_step_sets_nothing_ringing);
    TEST(transient_of_a_new_lag_is_announced_while_it_lasts);
    return g_test_run();
}
