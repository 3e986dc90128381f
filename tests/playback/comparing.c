/* Runs side by side are each what it would be alone. */
#include "case/comparison.h"
#include "playback/offline_player.h"
#include "playback/player.h"
#include "support/check.h"

static const char FOUR[] =
    "view.page=compare compare.count=4 coupling.scheme=lc run1.scheme=lc run2.rule=iqn-ils "
    "run3.scheme=rn run4.scheme=lc run4.alpha=0.05";

static void each_run_is_as_alone_and_a_failure_stops_alone(void) {
    const PwCase c = test_case("%s", FOUR);
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, c.end));
    const PwFrame *frame = offline->view_state->frame;
    g_assert_cmpint(frame->step, ==, 30);
    assert_outcome(frame->runs[PW_RUN_COMPARED].verdict, "unstable");
    assert_between(pw_largest_values(offline->view_state->compared[0]).displacement, 0.1, 0.3);
    for (int k = 1; k < 4; k++) {
        const PwCase own = pw_compared_case(&c, k);
        const PwFrameRun *run = &frame->runs[PW_RUN_COMPARED + k];
        g_autoptr(PwSimulation) alone = pw_simulation_new(&own);
        test_advance(alone, 30);
        g_assert_cmpfloat(test_fields_distance(run->fields, alone->fields), ==, 0);
        const PwRun whole = pw_run(&own, &(PwRunOptions){.measure_error = true});
        assert_relative(run->error, whole.error, 1e-12);
        assert_relative(run->solves, whole.mean_iterations, 1e-12);
    }
}

static void clock_stops_when_all_have_failed(void) {
    const PwCase c = test_case("view.page=compare compare.count=2 run1.alpha=1 run2.scheme=lc");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_false(pw_offline_player_advance(offline, c.end));
    const PwCase last = pw_compared_case(&c, 1);
    g_assert_cmpint(offline->view_state->frame->step, ==, test_run(&last, false).steps);
}

static void page_opens_on_three_schemes_and_fills_its_chart(void) {
    PwCase c = test_case("view.page=compare mesh.axial=10");
    g_autoptr(PwPlayer) player = pw_player_new(&c);
    const PwViewState *view_state = player->view_state;
    const PwCosts *costs = &view_state->costs;
    double errors[2];
    for (int round = 0; round < 2; round++) {
        do {
            pw_player_tick(player, 0.02);
            g_usleep(100);
        } while (costs->known == 0 || costs->known < costs->planned);
        PwCostPoint alone;
        g_assert_true(pw_cost_point(&c, &costs->points[costs->known - 1].coupling, NULL, &alone));
        errors[round] = costs->points[costs->known - 1].error;
        g_assert_cmpfloat(errors[round], ==, alone.error);
        c = test_case_from(view_state->settings, "wall.density=5");
        pw_player_configure(player, &c);
    }
    g_assert_cmpfloat(errors[0], !=, errors[1]);
    g_assert_cmpint(c.view.compared.count, ==, 3);
    const PwSchemeId expected[] = {PW_SCHEME_SC, PW_SCHEME_LC, PW_SCHEME_RN};
    for (int k = 0; k < 3; k++)
        g_assert_cmpint(c.view.compared.runs[k].scheme, ==, expected[k]);
}

static void each_ring_is_what_choosing_it_gives(void) {
    const PwCase c = test_case("view.page=compare mesh.axial=6 coupling.criterion=residual");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    pw_offline_player_pose(offline);
    const PwCosts *costs = &offline->view_state->costs;
    g_assert_cmpint(costs->known, >, 10);
    for (const PwCostPoint *point = costs->points; point < costs->points + costs->known; point++) {
        PwCase chosen = c;
        chosen.coupling = pw_coupling_as(&c.coupling, &point->coupling);
        g_assert_cmpfloat(point->solves, ==, test_run(&chosen, false).mean_iterations);
    }
}

static void runs_differ_in_just_what_their_scheme_uses(void) {
    static const struct {
        const char *base, *change;
        bool same;
    } rows[] = {{"", "coupling.alpha=0.1", false},
                {"", "coupling.rule=mr", false},
                {"", "coupling.scheme=lc", false},
                {"", "coupling.solves=2 coupling.robin_factor=2", true},
                {"coupling.scheme=lc", "coupling.alpha=0.1", false},
                {"coupling.scheme=lc", "coupling.rule=mr", true},
                {"coupling.rule=aitken", "coupling.alpha=0.1", true},
                {"coupling.scheme=rn", "coupling.alpha=0.1", true},
                {"coupling.scheme=rn", "coupling.solves=2", false},
                {"coupling.scheme=rn", "coupling.robin_factor=2", false}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase a = test_case("%s", rows[k].base), b = test_case_from(a, "%s", rows[k].change);
        g_assert_cmpint(pw_same_run(&a.coupling, &b.coupling), ==, rows[k].same);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(each_run_is_as_alone_and_a_failure_stops_alone);
    TEST(clock_stops_when_all_have_failed);
    TEST(page_opens_on_three_schemes_and_fills_its_chart);
    TEST(each_ring_is_what_choosing_it_gives);
    TEST(runs_differ_in_just_what_their_scheme_uses);
    return g_test_run();
}
