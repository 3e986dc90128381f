/* A prediction covers every known cause, and a reason names only one for which there is evidence.
 */
#include "support/check.h"

static char *reason_for(const char *assignments, const char *predicted, const char *outcome) {
    const PwCase c = test_case("%s", assignments);
    const PwRun run = test_run(&c, false);
    char *reason = pw_reason(&run.prediction, &run.verdict, &c, pw_by_key);
    g_test_message("%s: %s", assignments, reason != NULL ? reason : "");
    g_assert_cmpstr(pw_prediction_key(&run.prediction, &c), ==, predicted);
    if (outcome != NULL)
        assert_outcome(run.verdict, outcome);
    return reason;
}

static void failures_are_set_beside_the_prediction(void) {
    static const char *const rows[][4] = {
        {"coupling.scheme=lc", "unstable", "unstable", "below 0.0674"},
        {"geometry.kind=tube coupling.rule=optimal", "converges", "diverged", "limit at rest"},
        {"wall.density=0.005 time.step=1e-4 coupling.rule=mr", "converges", "out-of-iterations",
         "not sure to converge"},
        {"coupling.alpha=0.2", "diverges", "diverged", "below 0.159"},
        {"coupling.scheme=lc wall.density=0.005 time.step=5e-5 coupling.alpha=4e-5", "stable", NULL,
         "large deformation"},
        {"inlet.peak=-3e5 inlet.shape=ramp inlet.duration=0.02", "converges", NULL,
         "large deformation"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *reason = reason_for(rows[k][0], rows[k][1], rows[k][2]);
        assert_contains(reason, rows[k][3]);
    }
}

static void survival_against_the_prediction_has_a_reason(void) {
    static const char *const rows[][4] = {
        {"coupling.scheme=lc coupling.alpha=0.068", "unstable", "stable", "Lengthen time.end"},
        {"coupling.alpha=1 inlet.peak=0", "diverges", "converged", "nothing has moved"},
        {"coupling.scheme=monolithic time.step=0.017 inlet.shape=ramp inlet.peak=1", "unstable",
         "stable", "lagged outlet"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *reason = reason_for(rows[k][0], rows[k][1], rows[k][2]);
        assert_contains(reason, rows[k][3]);
    }
    g_assert_null(reason_for("time.end=2e-3", "converges", "converged"));
}

static void lagged_outlet_is_named_first_under_every_scheme(void) {
    for (int k = 0; k < 2 * PW_SCHEME_COUNT; k++) {
        if (pw_schemes[k / 2].scripted) /* nothing is predicted for it */
            continue;
        g_autofree char *assignments = g_strdup_printf(
            "coupling.scheme=%s coupling.alpha=0.3 inlet.duration=0.3 inlet.peak=1 time.end=9 "
            "mesh.axial=10 time.step=%s",
            pw_schemes[k / 2].key, k % 2 ? "0.03" : "0.2");
        g_autofree char *reason = reason_for(assignments, "unstable", NULL);
        g_assert_true(g_str_has_prefix(reason, "At this time step the lagged outlet"));
        g_assert_null(strstr(reason, "inlet.peak"));
        g_assert_null(strstr(reason, "large deformation"));
    }
}

/* Between the steps 13 and 26 ms lie the outlet's thresholds with the wall coupled and held still;
 * past the second, LC is stable only above some α. */
static void outlet_prediction_is_what_runs_do(void) {
    static const double steps[] = {0.013, 0.017, 0.023, 0.026, 0.03};
    static const char *const couplings[] = {"monolithic", "sc coupling.rule=iqn-ils",
                                            "lc coupling.alpha=0.05", "lc coupling.alpha=0.6"};
    int failures = 0;
    for (gsize s = 0; s < G_N_ELEMENTS(steps); s++) {
        for (gsize k = 0; k < G_N_ELEMENTS(couplings); k++) {
            const PwCase c = test_case("model=linear mesh.axial=15 mesh.radial=2 inlet.peak=1 "
                                       "inlet.duration=0.3 time.end=8 time.step=%g "
                                       "coupling.scheme=%s",
                                       steps[s], couplings[k]);
            const PwRun run = test_run(&c, false);
            g_assert_false(run.prediction.past_limit);
            g_assert_cmpint(run.verdict.outcome >= PW_OUTCOME_GROWING, ==, run.prediction.fails);
            failures += run.prediction.fails;
        }
    }
    g_assert_cmpint(failures, ==, 11);
}

static void load_is_blamed_only_if_it_is_strong_and_present(void) {
    static const struct {
        const char *assignments;
        double time;
        bool blamed;
    } rows[] = {{"inlet.peak=1e6", 0.004, true},
                {"inlet.peak=1", 0.004, false},
                {"inlet.peak=1e6", 0.271, false},
                {"inlet.peak=1e6 inlet.shape=ramp", 0.271, true}};
    static const PwOutcome broken[] = {PW_OUTCOME_FOLDED, PW_OUTCOME_COLLAPSED};
    for (gsize k = 0; k < 2 * G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case("%s", rows[k / 2].assignments);
        const PwVerdict verdict = {broken[k % 2], .time = rows[k / 2].time, .sawtooth.reach = 0.6};
        g_autofree char *reason = pw_reason(NULL, &verdict, &c, pw_by_key);
        g_assert_cmpint(strstr(reason, "load") != NULL, ==, rows[k / 2].blamed);
    }
}

static void remedy_names_the_keys_that_make_the_load(void) {
    static const char *const rows[][2] = {
        {"inlet.times=0,0.01,0.02 inlet.values=0,-2e6,0 inlet.shape=waveform",
         "inlet.values nearer"},
        {"inlet.times=0,0.01,0.02 inlet.values=0,-2e3,0 inlet.shape=waveform inlet.quantity=flow",
         "Reduce inlet.values."},
        {"inlet.quantity=flow inlet.peak=-2e3 geometry.kind=tube", "Reduce inlet.peak."},
        {"inlet.quantity=flow inlet.peak=0 outlet.kind=windkessel outlet.r2=100 "
         "wall.rest_pressure=2e6",
         "outlet.venous_pressure"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *assignments = g_strconcat("coupling.scheme=monolithic ", rows[k][0], NULL);
        g_autofree char *reason = reason_for(assignments, "stable", NULL);
        assert_contains(reason, rows[k][1]);
    }
}

static void fold_after_wiggles_names_upwinding_and_not_a_gentle_load(void) {
    const PwCase c = test_case("inlet.shape=ramp inlet.peak=1e4");
    const PwVerdict verdict = {PW_OUTCOME_FOLDED, .time = 1, .sawtooth.reach = 0.02,
                               .wiggles = 0.1};
    g_autofree char *reason = pw_reason(&(PwPrediction){0}, &verdict, &c, pw_by_key);
    assert_contains(reason, "fluid.upwind");
    g_assert_null(strstr(reason, "load"));
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(failures_are_set_beside_the_prediction);
    TEST(survival_against_the_prediction_has_a_reason);
    TEST(lagged_outlet_is_named_first_under_every_scheme);
    TEST(outlet_prediction_is_what_runs_do);
    TEST(load_is_blamed_only_if_it_is_strong_and_present);
    TEST(remedy_names_the_keys_that_make_the_load);
    TEST(fold_after_wiggles_names_upwinding_and_not_a_gentle_load);
    return g_test_run();
}
