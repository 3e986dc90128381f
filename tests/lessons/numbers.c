/* Every lesson does what it says. Each check quotes the words that it stands for. */
#include "io/lesson.h"
#include "playback/offline_player.h"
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

static PwRun run_trial(const char *words, guint index) {
    const PwCase c = trial(words, index);
    return pw_run(&c, false);
}

/* Over ten pulses, and without the warnings that would distract a class. */
static void every_button_has_its_promised_outcome(void) {
    g_assert_cmpint(lessons->len, >=, 9);
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        for (guint t = 0; t < lesson->trials->len; t++) {
            const PwTrial *button = &g_array_index(lesson->trials, PwTrial, t);
            PwCase c = button->settings;
            g_test_message("%s: %s", lesson->id, button->label);
            if (pw_inlet_repeats(&c.physics.inlet))
                c.end = 10 * c.physics.inlet.period;
            const PwRun run = pw_run(&c, false);
            assert_outcome(run.verdict, button->expected);
            g_assert_cmpint(run.prediction.fails, ==, pw_outcome_failed(run.verdict.outcome));
            g_auto(GStrv) warnings = pw_case_warnings(&c);
            g_assert_null(warnings[0]);
        }
    }
}

/* When the bulge passes z, from a parabola through the three highest steps, and its height. */
static PwRecord crest(PwCase c, double z) {
    c.probe = z;
    g_autoptr(GArray) history = pw_run(&c, true).history;
    const PwRecord *top = &g_array_index(history, PwRecord, 1);
    for (guint k = 2; k + 1 < history->len; k++)
        if (g_array_index(history, PwRecord, k).probe.eta_r > top->probe.eta_r)
            top = &g_array_index(history, PwRecord, k);
    const double a = top[-1].probe.eta_r, b = top->probe.eta_r, d = top[1].probe.eta_r;
    return (PwRecord){top->time + c.dt * (a - d) / (2 * (a - 2 * b + d)), top->probe};
}

static void travelling_pulse(void) {
    const PwCase soft = trial("travels to the outlet in about 11 ms", 0);
    const PwCase stiff = trial("about twice as fast and bulges less", 1);
    const PwRecord near = crest(soft, 1), far = crest(soft, 5);
    assert_relative(1.5 * (far.time - near.time), 11e-3, 0.1);
    g_assert_cmpfloat(far.probe.eta_r, <, near.probe.eta_r);
    assert_relative((far.time - near.time) / (crest(stiff, 5).time - crest(stiff, 1).time), 2,
                    0.15);
    g_assert_cmpfloat(crest(stiff, 3).probe.eta_r, <, crest(soft, 3).probe.eta_r);
}

static void plain_dirichlet_neumann(void) {
    assert_relative(run_trial("about 11 times as hard", 0).verdict.contraction, 11, 0.1);
}

static void best_alpha(void) {
    const PwRun best = run_trial("about 60 iterations at 0.147", 1);
    assert_relative(best.mean_iterations, 60, 0.05);
    assert_relative(run_trial("against 170 at 0.05", 0).mean_iterations, 170, 0.05);
    const PwRun edge = run_trial("just under the limit of 0.159", 2);
    assert_near(edge.prediction.limit, 0.159, 5e-4);
    g_assert_cmpfloat(edge.mean_iterations, >, 1.2 * best.mean_iterations);
}

static void lc_threshold(void) {
    assert_near(run_trial("Below α = 0.067", 0).prediction.limit, 0.067, 5e-4);
}

static void heavy_wall(void) {
    assert_between((double)run_trial("fails at α = 0.5 within a few steps", 0).verdict.step, 2, 5);
    const PwCase heavy = trial("50 times as dense", 1);
    g_assert_cmpfloat(pw_case_density_ratio(&heavy), ==, 50);
}

static void smaller_step(void) {
    assert_near(run_trial("from 0.067 to 0.038", 0).prediction.limit, 0.067, 5e-4);
    assert_near(run_trial("from 0.067 to 0.038", 1).prediction.limit, 0.038, 5e-4);
}

static double error_of(PwCase c) {
    return pw_run_with(&c, &(PwRunOptions){.measure_error = true}).error;
}

static void stable_but_inaccurate(void) {
    const PwCase fast = trial("Δt/α, here 20 ms", 0);
    assert_relative(fast.dt / fast.coupling.alpha, 0.02, 1e-12);
    assert_between(error_of(fast), 0.5, 10);
    assert_near(crest(trial("no wave travels at all", 0), 4).time, crest(fast, 2).time, fast.dt);
    assert_between(error_of(trial("within a tenth over the pulse", 1)), 0.03, 0.1);
}

static void benchmark(void) {
    const PwRun run = run_trial("the paper's 0.0655", 0);
    assert_near(run.prediction.theory, 0.0655, 5e-5);
    assert_near(run.prediction.limit, 0.0655, 5e-5);
    assert_near(run_trial("a growth of 1.21 a step", 0).verdict.sawtooth.growth, 1.21, 5e-3);
}

static void five_rules(void) {
    static const double counts[] = {70, 60, 35, 20};
    for (guint k = 0; k < G_N_ELEMENTS(counts); k++) {
        const PwRun run = run_trial("about 70 iterations a step, the optimal one 60, minimum "
                                    "residual 35, Aitken 20",
                                    k);
        assert_relative(run.mean_iterations, counts[k], 0.05);
    }
    assert_between(run_trial("IQN-ILS under 6", 4).mean_iterations, 1, 6);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    lessons = pw_lessons_load();
    TEST(every_button_has_its_promised_outcome);
    TEST(travelling_pulse);
    TEST(plain_dirichlet_neumann);
    TEST(best_alpha);
    TEST(lc_threshold);
    TEST(heavy_wall);
    TEST(smaller_step);
    TEST(stable_but_inaccurate);
    TEST(benchmark);
    TEST(five_rules);
    return g_test_run();
}
