/* Every lesson does what it says. Each check quotes the words that it stands for. */
#include "case/comparison.h"
#include "coupling/stability/modes.h"
#include "io/lesson/lesson.h"
#include "playback/offline_player.h"
#include "render/charts/charts.h"
#include "study/whole_error.h"
#include "support/check.h"

static GPtrArray *lessons;

/* A trial of the lesson whose text has these words. */
static PwCase trial(const char *words, guint index) {
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        if (strstr(lesson->text, words) != NULL && index < lesson->trials->len)
            return g_array_index(lesson->trials, PwTrial, index).settings;
    }
    g_error("no lesson says \"%s\"", words);
}

/* One of the runs that a trial compares. */
static PwRun run_compared(const char *words, guint index, int run) {
    const PwCase all = trial(words, index), c = pw_compared_case(&all, run);
    g_assert_cmpint(run, <, pw_compared_count(&all));
    return pw_run(&c, &(PwRunOptions){.measure_error = true});
}

static PwRun run_trial(const char *words, guint index) {
    const PwCase c = trial(words, index);
    return test_run(&c, false);
}

/* Over ten pulses or a heartbeat, and without the warnings that would distract a class. */
static void assert_promise_kept(PwCase c, const char *expected) {
    if (pw_inlet_repeats(&c.physics.inlet))
        c.end = fmin(10 * pw_inlet_period(&c.physics.inlet), 1.1);
    const PwRun run = test_run(&c, false);
    assert_outcome(run.verdict, expected);
    if (run.prediction.basis != PW_BASIS_NONE)
        g_assert_cmpint(run.prediction.fails, ==, pw_outcome_failed(run.verdict.outcome));
    g_auto(GStrv) warnings = pw_case_warnings(&c, pw_by_key);
    g_assert_null(warnings[0]);
}

static void every_button_has_its_promised_outcome(void) {
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        for (guint t = 0; t < lesson->trials->len; t++) {
            const PwTrial *button = &g_array_index(lesson->trials, PwTrial, t);
            const int compared = pw_compared_count(&button->settings);
            g_test_message("%s: %s", lesson->name, button->label);
            g_assert_cmpint(g_strv_length(button->expected), ==, MAX(compared, 1));
            if (compared == 0)
                assert_promise_kept(button->settings, button->expected[0]);
            /* A lesson's later buttons repeat the runs of its first. */
            const PwCase *first = &g_array_index(lesson->trials, PwTrial, 0).settings;
            for (int run = 0; run < compared; run++)
                if (t == 0 || run >= first->view.compared.count ||
                    !pw_same_run(&first->view.compared.runs[run],
                                 &button->settings.view.compared.runs[run]))
                    assert_promise_kept(pw_compared_case(&button->settings, run),
                                        button->expected[run]);
        }
    }
}

static void variants_keep_one_clock_and_the_same_axes(void) {
    for (guint k = 0; k < lessons->len; k++) {
        const GArray *trials = ((const PwLesson *)lessons->pdata[k])->trials;
        g_autoptr(PwViewState) first =
            pw_view_state_new(&g_array_index(trials, PwTrial, 0).settings);
        for (guint t = 1; t < trials->len; t++) {
            g_autoptr(PwViewState) other =
                pw_view_state_new(&g_array_index(trials, PwTrial, t).settings);
            g_assert_cmpfloat(pw_slow_motion(&other->settings), ==,
                              pw_slow_motion(&first->settings));
            g_assert_cmpfloat(pw_recent_times(other).max, ==, pw_recent_times(first).max);
            g_assert_true(pw_scales_equal(&other->axes, &first->axes));
            const PwVec2 a = pw_held_extent(&other->settings), b = pw_held_extent(&first->settings);
            g_assert_true(a.z == b.z && a.r == b.r);
        }
    }
}

/* When the bulge passes z, from a parabola through the three highest steps, and its height. */
static PwProbeRow crest(PwCase c, double z) {
    c.probe = z;
    g_autoptr(GArray) history = test_run(&c, true).history;
    const PwProbeRow *top = &g_array_index(history, PwProbeRow, 1);
    for (guint k = 2; k + 1 < history->len; k++)
        if (g_array_index(history, PwProbeRow, k).probe.eta_r > top->probe.eta_r)
            top = &g_array_index(history, PwProbeRow, k);
    const double a = top[-1].probe.eta_r, b = top->probe.eta_r, d = top[1].probe.eta_r;
    return (PwProbeRow){top->time + c.dt * (a - d) / (2 * (a - 2 * b + d)), top->probe};
}

static void travelling_pulse(void) {
    const PwCase soft = trial("to the outlet in about 11 ms", 0);
    const PwCase stiff = trial("about twice as fast and bulges less", 1);
    const PwProbeRow near = crest(soft, 1), far = crest(soft, 5);
    assert_relative(1.5 * (far.time - near.time), 11e-3, 0.1);
    g_assert_cmpfloat(far.probe.eta_r, <, near.probe.eta_r);
    assert_relative((far.time - near.time) / (crest(stiff, 5).time - crest(stiff, 1).time), 2,
                    0.15);
    g_assert_cmpfloat(crest(stiff, 3).probe.eta_r, <, crest(soft, 3).probe.eta_r);
}

static PwModes *modes_of(const char *words, guint index) {
    const PwCase c = trial(words, index);
    return pw_coupling_modes(&c.coupling, &c.physics, c.dt, NULL);
}

/* Its numbers alone. */
static PwMode first_mode(const char *words, guint index) {
    g_autoptr(PwModes) modes = modes_of(words, index);
    return (PwMode){.gain = modes->mode[0].gain,
                    .balance = modes->mode[0].balance,
                    .sawtooth_balance = modes->mode[0].sawtooth_balance};
}

static double added_mass(const char *words, guint index) {
    return first_mode(words, index).balance.added_mass;
}

/* Of the fluid at the inlet, for a bulge of 1 cm. */
static double inflow_speed(const char *words, guint index) {
    g_autoptr(PwModes) modes = modes_of(words, index);
    const PwFields *shape = modes->mode[0].shape;
    return pw_fields_column(shape, 0).flow_rate / shape->fluid.height;
}

static void assert_limits(const char *words, double first, double second) {
    for (guint k = 0; k < 2; k++) {
        const PwCase c = trial(words, k);
        const PwLimits limits = test_limits(&c);
        assert_near(pw_predict(&c, &limits).limit, k == 0 ? first : second, 5e-4);
    }
}

static double factor_of(const char *words, guint index, int mode) {
    const PwCase c = trial(words, index);
    g_autoptr(PwModes) modes = modes_of(words, index);
    double complex factors[PW_MAX_FACTORS];
    g_assert_cmpint(pw_coupling_factors(&c.coupling, modes, mode, factors), ==, 1);
    return creal(factors[0]);
}

static void blood_and_air(void) {
    const PwBalance blood = first_mode("over 70 times its own", 0).balance;
    assert_between(blood.added_mass / blood.mass, 70, 75);
    assert_relative(run_trial("about 60 sweeps in every time step", 0).mean_iterations, 60, 0.05);
    assert_near(run_trial("with air about 3", 1).mean_iterations, 3, 0.5);
}

/* As the window measures it. */
static double total_error(PwCase c) {
    c.end = pw_measured_span(&c);
    PwRung *rungs[PW_RUNGS] = {[PW_RUNG_CASE] = pw_rung_run(&c, PW_RUNG_CASE, &(PwRungWatch){0}),
                               [PW_RUNG_FINE_MESH] =
                                   pw_rung_run(&c, PW_RUNG_FINE_MESH, &(PwRungWatch){0})};
    const double total = pw_whole_error_of(rungs).part[PW_PART_TOTAL].value;
    pw_rungs_clear(rungs);
    return total;
}

static void pulse_is_right_to_15_per_cent(void) {
    for (guint k = 0; k < 2; k++)
        assert_between(total_error(trial("so the bulge travels", k)), 0, 0.15);
    assert_between(total_error(trial("bring it under 10%", 2)), 0, 0.1);
}

static void converged_is_not_correct(void) {
    const PwCase c = trial("rises over twice as high", 0),
                 fine = pw_rung_case(&c, PW_RUNG_FINE_STEP);
    assert_between(crest(fine, 3).probe.eta_r / crest(c, 3).probe.eta_r, 2, 3);
    assert_near(total_error(trial("The total error is 63%", 0)), 0.63, 0.005);
    assert_near(total_error(trial("a tighter tolerance changes nothing", 1)), 0.63, 0.005);
}

static void price_of_second_order(void) {
    const PwCase first = trial("from 0.159 to 0.080", 0), second = trial("The gain doubles", 1);
    const double before = test_limits(&first).sc_discrete, after = test_limits(&second).sc_discrete;
    assert_near(before, 0.159, 5e-4);
    assert_near(after, 0.080, 5e-4);
    assert_relative((2 / after - 1) / (2 / before - 1), 2, 0.05);
    assert_relative(test_run(&first, false).mean_iterations, 70, 0.05);
}

static void plain_dirichlet_neumann(void) {
    assert_between(run_trial("over 11 times as fast", 0).verdict.contraction, 11, 12);
    assert_limits("Below α = 0.159", 0.159, 0.159);
}

static void longer_channel(void) {
    assert_relative(inflow_speed("twice the fluid, moving twice as fast", 1),
                    2 * inflow_speed("twice the fluid, moving twice as fast", 0), 0.02);
    assert_between(added_mass("nearly four times", 1) / added_mass("nearly four times", 0), 3.8, 4);
    assert_limits("from 0.159 to 0.043", 0.159, 0.043);
}

static void wider_channel(void) {
    assert_relative(inflow_speed("half as fast", 1), inflow_speed("half as fast", 0) / 2, 0.02);
    assert_near(added_mass("from 7.9 to 4.2", 0), 7.9, 0.05);
    assert_near(added_mass("from 7.9 to 4.2", 1), 4.2, 0.05);
    assert_limits("from 0.159 to 0.279", 0.159, 0.279);
}

static void stiffer_wall(void) {
    const PwMode soft = first_mode("from 11.6 to 3.3", 0), stiff = first_mode("so it stays", 1);
    assert_relative(stiff.balance.added_mass, soft.balance.added_mass, 0.01);
    assert_relative(stiff.balance.stiffness, 4 * soft.balance.stiffness, 0.02);
    assert_near(soft.gain, 11.6, 0.05);
    assert_near(stiff.gain, 3.3, 0.05);
    assert_limits("from 0.159 to 0.463", 0.159, 0.463);
}

static void best_alpha(void) {
    const PwRun best = run_trial("about 60 sweeps at 0.147", 1);
    assert_relative(best.mean_iterations, 60, 0.05);
    assert_relative(run_trial("about 170 sweeps a step at 0.05", 0).mean_iterations, 170, 0.05);
    const PwRun edge = run_trial("Just under the limit of 0.159", 2);
    assert_near(edge.prediction.limit, 0.159, 5e-4);
    g_assert_cmpfloat(edge.mean_iterations, >, 1.2 * best.mean_iterations);
    assert_near(factor_of("makes the two equal", 1, 0),
                -factor_of("makes the two equal", 1, PW_MAX_MODES - 1), 0.03);
}

static void few_modes_overshoot(void) {
    g_autoptr(PwModes) modes = modes_of("Only the three longest modes", 0);
    g_assert_true(modes->mode[2].gain > 1 && modes->mode[3].gain < 1);
    PwCase first = trial("The first step takes 10 sweeps", 1);
    first.end = first.dt;
    assert_near(test_run(&first, false).mean_iterations, 10, 0);
    assert_near(run_trial("and take about 5", 1).mean_iterations, 5, 0.5);
}

static void lc_threshold(void) {
    assert_limits("Below α = 0.067", 0.067, 0.067);
}

static void heavy_wall(void) {
    assert_between((double)run_trial("fails at α = 0.5 within a few steps", 0).verdict.step, 2, 5);
    const PwCase heavy = trial("50 times as dense", 1);
    g_assert_cmpfloat(pw_case_density_ratio(&heavy), ==, 50);
    const PwBalance balance = first_mode("over half the added mass", 1).sawtooth_balance;
    assert_between(balance.mass / balance.added_mass, 0.5, 0.7);
    assert_near(run_trial("rises to 0.8", 1).prediction.limit, 0.8, 5e-3);
}

static void smaller_step(void) {
    const PwBalance before = first_mode("about a quarter, while", 0).sawtooth_balance,
                    after = first_mode("the added mass hardly changes", 1).sawtooth_balance;
    assert_relative(after.stiffness, before.stiffness / 4, 0.05);
    assert_relative(after.added_mass, before.added_mass, 0.05);
    assert_limits("from 0.067 to 0.038", 0.067, 0.038);
}

static double error_of(PwCase c) {
    return pw_run(&c, &(PwRunOptions){.measure_error = true}).error;
}

static void stable_but_inaccurate(void) {
    PwCase fast = trial("Δt/α, here 20 ms", 0);
    assert_relative(fast.dt / fast.coupling.alpha, 0.02, 1e-12);
    assert_between(error_of(trial("about 80% from", 0)), 0.75, 0.85);
    fast = trial("no wave travels", 0);
    fast.end = fast.physics.inlet.period;
    assert_near(crest(fast, 4).time, crest(fast, 2).time, fast.dt);
    assert_between(error_of(trial("about a tenth out", 1)), 0.08, 0.12);
}

static void benchmark(void) {
    const PwRun run = run_trial("here 0.0655", 0);
    assert_near(run.prediction.theory, 0.0655, 5e-5);
    assert_near(run.prediction.limit, 0.0655, 5e-5);
    assert_near(run_trial("a growth of 1.21 a step", 0).verdict.sawtooth.growth, 1.21, 5e-3);
}

static void four_rules(void) {
    static const char words[] = "about 70 sweeps a step, minimum residual 35, Aitken 20";
    const PwCase c = trial("All four rules", 0);
    g_assert_cmpint(pw_compared_count(&c), ==, 4);
    assert_relative(run_compared(words, 0, 0).mean_iterations, 70, 0.05);
    assert_relative(run_compared(words, 0, 1).mean_iterations, 35, 0.05);
    assert_relative(run_compared(words, 0, 2).mean_iterations, 20, 0.05);
    assert_near(run_compared("IQN-ILS about 6", 0, 3).mean_iterations, 6, 0.5);
}

static void robin(void) {
    assert_near(run_compared("where LC’s is over 80%", 0, 0).error, 0.81, 0.005);
    assert_near(run_compared("a coupling error of 3%", 0, 1).error, 0.03, 0.005);
    assert_between(factor_of("no mode overshoots", 0, 0), 0, 0.01);
    assert_between(factor_of("the overshoot returns", 1, 0), -1, -0.5);
    assert_between(factor_of("the overshoot returns", 2, 0), -3, -1);
}

static void tube(void) {
    assert_near(added_mass("from 7.9 to 15.6", 0), 7.9, 0.05);
    assert_near(added_mass("from 7.9 to 15.6", 1), 15.6, 0.05);
    assert_near(run_trial("from 0.159 to 0.081", 1).prediction.limit, 0.081, 5e-4);
}

static void carotid(void) {
    static const double errors[][2] = {{0.07, 0.09}, {0.13, 0.15}, {0.2, 0.25}, {0, 1e-4}};
    for (guint k = 0; k < G_N_ELEMENTS(errors); k++) {
        PwCase c = trial("about 8% at 10 ms, 14% at 2.5 ms and over 20% at 1 ms", k);
        c.end = pw_inlet_period(&c.physics.inlet);
        assert_between(error_of(c), errors[k][0], errors[k][1]);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    lessons = pw_lessons_load();
    LONG_TEST(every_button_has_its_promised_outcome);
    TEST(travelling_pulse);
    LONG_TEST(pulse_is_right_to_15_per_cent);
    TEST(converged_is_not_correct);
    TEST(price_of_second_order);
    TEST(plain_dirichlet_neumann);
    TEST(best_alpha);
    TEST(lc_threshold);
    TEST(heavy_wall);
    TEST(smaller_step);
    TEST(stable_but_inaccurate);
    TEST(benchmark);
    TEST(four_rules);
    TEST(few_modes_overshoot);
    TEST(blood_and_air);
    TEST(longer_channel);
    TEST(wider_channel);
    TEST(stiffer_wall);
    TEST(robin);
    TEST(tube);
    TEST(carotid);
    TEST(variants_keep_one_clock_and_the_same_axes);
    return g_test_run();
}
