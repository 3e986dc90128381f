/* The whole error as the window measures and shows it. */
#include "playback/offline_player.h"
#include "playback/player.h"
#include "render/compare/compare.h"
#include "render/words/verdict_rows.h"
#include "support/check.h"

static const char SMALL[] = "mesh.axial=6 mesh.radial=1 inlet.period=8e-3 time.end=1";

static void measure(PwPlayer *player) {
    do {
        pw_player_tick(player, 0.05);
        g_usleep(100);
    } while (pw_whole_error_pending(&player->view_state->whole_error));
}

static void assert_row(const PwPlayer *player, PwMood mood, const char *headline,
                       const char *details) {
    g_auto(PwVerdictRows) rows = pw_verdict_rows(player->view_state, false);
    g_assert_cmpint(rows.row[PW_ROW_ACCURACY].mood, ==, mood);
    assert_contains(rows.row[PW_ROW_ACCURACY].headline, headline);
    assert_contains(rows.row[PW_ROW_ACCURACY].details, details);
}

static void assert_as_from_scratch(const PwViewState *view_state, double span) {
    PwCase c = view_state->settings;
    c.end = span;
    PwRung *rungs[PW_RUNGS];
    pw_rungs_run(&c, &(PwRungWatch){0}, rungs);
    const PwWholeError whole = pw_whole_error_of(rungs);
    pw_rungs_clear(rungs);
    for (PwPart part = 0; part < PW_PARTS; part++)
        g_assert_cmpfloat(view_state->whole_error.part[part].value, ==, whole.part[part].value);
}

static PwPlayer *paused_player(const PwCase *c) {
    PwPlayer *player = pw_player_new(c);
    pw_player_set_playing(player, false);
    return player;
}

static void moving_alpha_keeps_what_does_not_depend_on_it(void) {
    PwCase c = test_case("%s", SMALL);
    g_autoptr(PwPlayer) player = paused_player(&c);
    const PwErrorPart *part = player->view_state->whole_error.part;
    assert_row(player, PW_MOOD_NEUTRAL, "Measuring", "over 8 ms");
    measure(player);
    assert_as_from_scratch(player->view_state, 8e-3);
    assert_between(part[PW_PART_COUPLING].value, 0, 1e-3);
    assert_row(player, PW_MOOD_BAD, "Total error", "smaller Δt. Then lower α too.");

    c = test_case_from(c, "coupling.scheme=lc");
    for (int move = 0; move < 10; move++) { /* nothing is run under a moving slider */
        c.coupling.alpha = 0.02 + 0.001 * move;
        pw_player_configure(player, &c);
        pw_player_tick(player, 0.05);
        g_assert_false(pw_task_thread_busy(player->analysis.error.thread));
        g_assert_true(part[PW_PART_COUPLING].pending && part[PW_PART_TOTAL].pending);
        g_assert_false(part[PW_PART_TIME_STEP].pending || part[PW_PART_MESH].pending);
    }
    assert_row(player, PW_MOOD_NEUTRAL, "Measuring", "Time-step error");
    measure(player);
    assert_as_from_scratch(player->view_state, 8e-3);
}

static void change_in_mid_measurement_leaves_nothing_stale(void) {
    PwCase c = test_case("%s", SMALL);
    g_autoptr(PwPlayer) player = paused_player(&c);
    while (player->analysis.error.asked != PW_RUNG_FINE_STEP) {
        pw_player_tick(player, 0.05);
        g_usleep(100);
    }
    c = test_case_from(c, "wall.density=3 time.end=5e-3");
    pw_player_configure(player, &c);
    measure(player);
    assert_as_from_scratch(player->view_state, 5e-3);
}

static void unknown_total_gets_no_tick(void) {
    const PwCase c = test_case("%s mesh.wall=101 time.end=1e-3", SMALL);
    g_autoptr(PwPlayer) player = paused_player(&c);
    measure(player);
    assert_between(player->view_state->whole_error.part[PW_PART_COUPLING].value, 0, 1e-3);
    assert_row(player, PW_MOOD_NEUTRAL, "Total error unknown", "size limit");
}

static void chart_of_cost_marks_the_time_step_error(void) {
    const PwCase c = test_case("%s view.panels=costs", SMALL);
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    pw_offline_player_pose(offline);
    g_autoptr(PwPlot) plot = pw_chart_costs(offline->view_state);
    const PwCurve *line = plot->curves->pdata[plot->curves->len - 1];
    g_assert_cmpstr(line->name, ==, "time-step error");
    g_autoptr(PwPlayer) player = paused_player(&c);
    measure(player);
    assert_relative(g_array_index(line->points, PwPoint, 0).y,
                    100 * player->view_state->whole_error.part[PW_PART_TIME_STEP].value, 1e-12);
}

static void play_to(PwPlayer *player, gint64 step) {
    while (player->view_state->frame == NULL || player->view_state->frame->step < step) {
        pw_player_tick(player, 0.02);
        g_usleep(100);
    }
    pw_player_set_playing(player, false);
}

static void overlay_is_the_second_order_run_from_rest(void) {
    PwCase c = test_case("%s coupling.scheme=rn", SMALL);
    g_autoptr(PwPlayer) player = pw_player_new(&c);
    const PwViewState *view_state = player->view_state;
    play_to(player, 3);
    g_assert_null(view_state->fine);
    c.view.fine = true;
    pw_player_configure(player, &c);
    pw_player_set_playing(player, true);
    play_to(player, 5);
    pw_player_scrub(player, 5);
    const PwCase fine =
        test_case_from(c, "coupling.scheme=monolithic time.order=2 time.step=1.25e-4");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&fine);
    test_advance(sim, 40);
    g_assert_cmpfloat(test_fields_distance(view_state->fine, sim->fields), ==, 0);
    g_autoptr(PwPlot) plot = pw_chart_history(view_state);
    const PwCurve *curve = plot->curves->pdata[plot->curves->len - 1];
    g_assert_cmpfloat(g_array_index(curve->points, PwPoint, 5).y, ==,
                      pw_simulation_probe(sim).p_mean);

    c.view.fine = false;
    const guint run = view_state->run;
    pw_player_configure(player, &c);
    pw_player_set_playing(player, true);
    play_to(player, 20);
    g_assert_true(view_state->run == run && view_state->fine == NULL);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(moving_alpha_keeps_what_does_not_depend_on_it);
    TEST(change_in_mid_measurement_leaves_nothing_stale);
    TEST(unknown_total_gets_no_tick);
    TEST(chart_of_cost_marks_the_time_step_error);
    TEST(overlay_is_the_second_order_run_from_rest);
    return g_test_run();
}
