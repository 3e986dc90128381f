/* What is recorded of a step is what its fluid and its wall handed each other. */
#include "sim/exchange.h"

#include "coupling/coupler_private.h"
#include "coupling/sweep.h"
#include "support/check.h"

static PwState *state_after(const PwCase *c, int steps) {
    g_autoptr(PwSimulation) sim = pw_simulation_new(c);
    test_advance(sim, steps);
    return pw_simulation_save(sim);
}

/* The benchmark's interface has only the radial unknowns, so a record holds all of its w. */
static void each_record_is_the_sweep_of_its_own_w(void) {
    static const char *const variants[] = {"",
                                           "coupling.alpha=1",
                                           "coupling.rule=mr",
                                           "coupling.rule=aitken",
                                           "coupling.rule=iqn-ils",
                                           "coupling.scheme=lc coupling.alpha=0.05"};
    const PwCase start = test_case("model=benchmark");
    g_autoptr(PwState) state = state_after(&start, 3);
    for (gsize v = 0; v < G_N_ELEMENTS(variants); v++) {
        const PwCase c = test_case_from(start, "%s", variants[v]);
        g_autoptr(PwExchange) exchange = pw_exchange_record(&c, state, NULL, NULL);
        g_assert_cmpint(exchange->sweep[exchange->count - 1].number, ==,
                        exchange->verdict.iterations);
        g_autoptr(PwSimulation) sim = pw_simulation_start(&c, state);
        PwProblem *problem = sim->coupler->problem;
        const PwLayout *at = &problem->at;
        pw_problem_assemble(problem, exchange->verdict.time, sim->coupler->solution);
        g_assert_true(pw_sweep_prepare(problem));
        g_autofree double *x = g_new(double, at->size);
        for (int k = 0; k < exchange->count; k++) {
            const PwSweepRecord *record = &exchange->sweep[k];
            pw_sweep(problem, problem->rhs, record->imposed, x);
            assert_near(test_distance(at->velocity, record->fields->pressure, x), 0, 1e-7);
            assert_near(test_distance(at->interface, record->answer, x + at->wall_velocity), 0,
                        1e-7);
        }
    }
}

static void next_w_is_the_blend_of_the_last_and_its_answer(void) {
    const PwCase c = pw_case_defaults();
    g_autoptr(PwState) state = state_after(&c, 4);
    g_autoptr(PwExchange) exchange = pw_exchange_record(&c, state, NULL, NULL);
    g_assert_cmpint(exchange->count, ==, exchange->verdict.iterations);
    for (int k = 1; k < exchange->count; k++) {
        const PwSweepRecord *last = &exchange->sweep[k - 1];
        assert_relative(exchange->sweep[k].imposed[20],
                        0.88 * last->imposed[20] + 0.12 * last->answer[20], 1e-8);
        const double moved =
            pw_fields_interface(last->fields, 20).r - pw_fields_interface(exchange->before, 20).r;
        assert_relative(moved, c.dt * last->answer[20], 1e-8);
    }
}

static void last_sweep_of_every_scheme_is_its_step(void) {
    test_choose_example("aitken");
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++) {
        const PwCase c = test_case("coupling.scheme=%s coupling.alpha=0.05 coupling.tolerance=1e-8",
                                   pw_schemes[id].key);
        g_autoptr(PwState) state = state_after(&c, 3);
        g_autoptr(PwExchange) exchange = pw_exchange_record(&c, state, NULL, NULL);
        g_assert_cmpint(exchange->count == 0, ==, pw_schemes[id].unsplit);
        g_autoptr(PwSimulation) sim = pw_simulation_start(&c, state);
        test_advance(sim, 1);
        if (exchange->count > 0)
            assert_near(
                test_fields_distance(exchange->sweep[exchange->count - 1].fields, sim->fields), 0,
                1e-6);
    }
}

static void diverging_step_throws_the_pressure_to_and_fro(void) {
    const PwCase c = test_case("coupling.alpha=1");
    g_autoptr(PwExchange) exchange = pw_exchange_record(&c, NULL, NULL, NULL);
    assert_outcome(exchange->verdict, "diverged");
    const PwSweepRecord *last = &exchange->sweep[exchange->count - 1];
    assert_relative(pw_fields_column(last->fields, 30).p_mean,
                    -11.566 * pw_fields_column(last[-1].fields, 30).p_mean, 1e-3);
    assert_relative(last->increment, 11.566 * last[-1].increment, 1e-3);
}

static void long_step_is_thinned_by_an_odd_stride(void) {
    const PwCase c = test_case("coupling.alpha=0.001 mesh.axial=6");
    g_autoptr(PwExchange) exchange = pw_exchange_record(&c, NULL, NULL, NULL);
    assert_outcome(exchange->verdict, "out-of-iterations");
    g_assert_cmpint(exchange->stride, ==, 27);
    g_assert_cmpint(exchange->sweep[exchange->count - 1].number, ==, 2000);
    for (int k = 1; k + 1 < exchange->count; k++)
        g_assert_cmpint(exchange->sweep[k].number - exchange->sweep[k - 1].number, ==,
                        k < PW_EXCHANGE_HEAD ? 1 : 27);
}

static void cancelled_recording_gives_nothing(void) {
    const PwCase c = pw_case_defaults();
    g_assert_null(pw_exchange_record(&c, NULL, NULL, &(gint){1}));
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(each_record_is_the_sweep_of_its_own_w);
    TEST(next_w_is_the_blend_of_the_last_and_its_answer);
    TEST(last_sweep_of_every_scheme_is_its_step);
    TEST(diverging_step_throws_the_pressure_to_and_fro);
    TEST(long_step_is_thinned_by_an_odd_stride);
    TEST(cancelled_recording_gives_nothing);
    return g_test_run();
}
