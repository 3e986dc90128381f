/* The window's behaviour without its widgets, on a clock that the test winds. */
#include "playback/player.h"
#include "support/check.h"
#include "view/replay.h"
#include "view/shown.h"

#define PLAY_UNTIL(player, condition)                                                              \
    while (!(condition))                                                                           \
    tick(player)

static void tick(PwPlayer *player) {
    pw_player_tick(player, 0.02);
    pw_player_take_changes(player);
    g_usleep(100);
}

static gint64 shown_step(const PwPlayer *player) {
    return player->view_state->frame != NULL ? player->view_state->frame->step : -1;
}

static void change(PwPlayer *player, const char *assignments) {
    const PwCase c = test_case_from(player->view_state->settings, "%s", assignments);
    pw_player_configure(player, &c);
}

static PwPlayer *playing(const char *assignments, int steps) {
    const PwCase c = test_case_from(test_builtin("demo"), "%s", assignments);
    PwPlayer *player = pw_player_new(&c);
    PLAY_UNTIL(player, shown_step(player) >= steps);
    return player;
}

static void slow_motion_blends_between_steps(void) {
    g_autoptr(PwPlayer) player = playing("", 3);
    const PwViewState *view_state = player->view_state;
    const double pace = pw_slow_motion(&view_state->settings);
    assert_relative(2 * pace, 6 / pw_wave_speed(&view_state->settings.physics), 1e-12);
    int between = 0;
    while (shown_step(player) < 8) {
        const double before = view_state->time;
        tick(player);
        assert_between(view_state->time - before, -1e-15, 0.02 * pace + 1e-15);
        const PwFrame *earlier = view_state->timeline.frames->pdata[view_state->index - 1];
        const double from = pw_fields_column(pw_frame_main(earlier)->fields, 9).eta_r;
        const double to = pw_fields_column(pw_frame_main(view_state->frame)->fields, 9).eta_r;
        assert_near(pw_fields_column(view_state->fields, 9).eta_r,
                    from + view_state->share * (to - from), 1e-15);
        between += view_state->share > 0 && view_state->share < 1;
    }
    g_assert_cmpint(between, >, 20);
}

static void change_acts_without_a_restart_and_is_marked(void) {
    g_autoptr(PwPlayer) player = playing("", 4);
    change(player, "coupling.alpha=0.1");
    PLAY_UNTIL(player, pw_frame_settings(player->view_state->frame)->coupling.alpha == 0.1);
    const GArray *samples = player->view_state->timeline.samples;
    g_assert_cmpint(shown_step(player), >, 4);
    g_assert_cmpstr(g_array_index(samples, PwSample, samples->len - 1).change, ==, "α 0.1");
}

static void failure_stays_until_a_control_moves(void) {
    g_autoptr(PwPlayer) player = playing("coupling.scheme=lc", 0);
    PLAY_UNTIL(player, pw_player_failed(player));
    pw_player_scrub(player, G_MAXINT);
    assert_outcome(pw_frame_main(player->view_state->frame)->verdict, "unstable");
    g_assert_cmpint(shown_step(player), ==, test_run(&player->view_state->settings, false).steps);
    change(player, "view.mesh=true probe.z=1");
    g_assert_true(pw_player_failed(player));
    change(player, "coupling.alpha=0.05");
    PLAY_UNTIL(player, shown_step(player) >= 35);
    assert_outcome(pw_frame_main(player->view_state->frame)->verdict, "stable");
    const PwRunRecord *record = &player->view_state->record;
    g_assert_cmpint(record->rows->len, ==, 2);
    assert_outcome(pw_record_row(record, 1)->verdict, "unstable");
    assert_outcome(pw_record_row(record, 2)->verdict, "stable");
}

static double middle(const PwFields *fields) {
    return pw_fields_column(fields, 30).eta_r;
}

static void growth_is_replayed_while_the_wall_is_a_wall(void) {
    static const char *const failures[][2] = {
        {"coupling.alpha=0.18", "diverged"},
        {"coupling.scheme=lc coupling.alpha=0.08", "unstable"}};
    for (gsize k = 0; k < G_N_ELEMENTS(failures); k++) {
        g_autoptr(PwPlayer) player = playing(failures[k][0], 0);
        const PwViewState *view_state = player->view_state;
        PwReplay replay;
        PLAY_UNTIL(player, pw_replay_find(view_state, &replay));
        const int *place = replay.of_iterates ? &view_state->iterate : &view_state->index;
        g_assert_cmpint(replay.last - replay.first, >=, 8);
        for (int round = 0; round < 2; round++) {
            PLAY_UNTIL(player, *place == replay.first);
            PLAY_UNTIL(player, *place == replay.last);
        }
        assert_outcome(pw_shown_verdict(view_state), failures[k][1]);
        const PwScales largest = pw_largest_values(view_state->fields);
        assert_between(largest.displacement, 0.15, 0.3);
        assert_between(largest.pressure / view_state->colours.pressure, 0.5, 1.5);
        assert_between(1.1 * view_state->axes.displacement, largest.displacement, 0.44);
        const PwFields *outlines[PW_MAX_OUTLINES];
        g_assert_cmpint(pw_shown_outlines(view_state, outlines), ==, 3);
        g_assert_cmpfloat(middle(view_state->fields) * middle(outlines[0]), <, 0);

        pw_player_set_playing(player, false);
        PLAY_UNTIL(player, !pw_player_active(player));
        g_assert_cmpint(*place, ==, replay.last);
    }
}

static void replay_keeps_to_the_scheme_that_failed(void) {
    g_autoptr(PwPlayer) player = playing("", 3);
    const PwViewState *view_state = player->view_state;
    change(player, "coupling.scheme=lc coupling.alpha=0.2");
    PwReplay replay;
    PLAY_UNTIL(player, pw_replay_find(view_state, &replay));
    PLAY_UNTIL(player, view_state->index == replay.first);
    g_assert_cmpint(replay.first, >=, 3);
    while (view_state->index != replay.last) {
        assert_outcome(pw_shown_verdict(view_state), "unstable");
        g_assert_null(pw_shown_verdict(view_state).notice);
        g_assert_cmpuint(pw_case_compare(pw_shown_settings(view_state), &view_state->settings), ==,
                         0);
        tick(player);
    }
}

static void why_page_plays_the_turns_and_follows_the_sliders(void) {
    g_autoptr(PwPlayer) player = playing("view.page=why view.speed=10", 1);
    const PwViewState *view_state = player->view_state;
    PLAY_UNTIL(player, view_state->iterate == 1 && !view_state->answered);
    PLAY_UNTIL(player, view_state->iterate == 1 && view_state->answered);
    PLAY_UNTIL(player, shown_step(player) == 3);
    pw_player_set_playing(player, false);
    change(player, "coupling.alpha=1 wall.density=2");
    PLAY_UNTIL(player, !pw_player_active(player));
    assert_outcome(pw_view_state_exchange(view_state)->verdict, "diverged");
    assert_relative(2 / (1 + view_state->modes->mode[0].gain),
                    test_limits(&view_state->settings).sc_discrete, 1e-8);
}

static void pause_step_and_scrub(void) {
    g_autoptr(PwPlayer) player = playing("", 6);
    pw_player_set_playing(player, false);
    PLAY_UNTIL(player, !pw_player_active(player));
    const gint64 paused = shown_step(player);
    pw_player_step(player, 1);
    PLAY_UNTIL(player, !pw_player_active(player));
    g_assert_cmpint(shown_step(player), ==, paused + 1);
    pw_player_scrub(player, 3);
    pw_player_step(player, -1);
    g_assert_cmpint(shown_step(player), ==, 2);

    const PwViewState *view_state = player->view_state;
    const PwFrameRun *run = pw_frame_main(view_state->frame);
    pw_player_turn_iterate(player, -1);
    PLAY_UNTIL(player, !pw_player_active(player));
    g_assert_cmpint(view_state->exchange->sweep[view_state->iterate].number, ==,
                    run->verdict.iterations);
    assert_near(test_fields_distance(view_state->fields, run->fields), 0, 1e-3);
    pw_player_turn_iterate(player, 2);
    g_assert_cmpint(view_state->iterate, ==, 0);
    g_assert_cmpfloat(
        test_fields_distance(view_state->fields, view_state->exchange->sweep[0].fields), ==, 0);
    g_assert_cmpfloat(test_fields_distance(view_state->fields, run->fields), >, 0.1);

    pw_player_set_playing(player, true);
    g_assert_cmpint(shown_step(player), ==, paused + 1);
}

static void single_pulse_starts_over_and_a_repeated_one_goes_on(void) {
    g_autoptr(PwPlayer) player = playing("inlet.period=0 time.end=5e-3", 5);
    PLAY_UNTIL(player, shown_step(player) != 5);
    g_assert_cmpint(shown_step(player), <, 5);
    change(player, "inlet.period=0.01");
    PLAY_UNTIL(player, shown_step(player) > 12);
}

static void new_mesh_starts_over_with_new_limits(void) {
    g_autoptr(PwPlayer) player = playing("", 2);
    change(player, "model=benchmark mesh.axial=10");
    g_assert_cmpint(player->view_state->fields->fluid.columns, ==, 21);
    PLAY_UNTIL(player, pw_analysis_has_limits(&player->analysis));
    assert_relative(player->view_state->stability.limits.sc_discrete,
                    test_limits(&player->view_state->settings).sc_discrete, 1e-9);
}

static void ranges_hold_still_unless_freed(void) {
    g_autoptr(PwPlayer) player = playing("view.ranges=locked view.pressure_range=123", 1);
    const PwViewState *view_state = player->view_state;
    change(player, "inlet.peak=5e4");
    while (shown_step(player) < 12) {
        tick(player);
        g_assert_cmpfloat(view_state->colours.pressure, ==, 123);
        g_assert_cmpfloat(view_state->axes.pressure, ==, 123);
    }
    change(player, "view.ranges=inlet");
    g_assert_cmpfloat(view_state->colours.pressure, ==, 5e4);
    change(player, "view.ranges=free inlet.peak=1");
    assert_between(view_state->colours.pressure, 3e4, 1e5);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(slow_motion_blends_between_steps);
    TEST(change_acts_without_a_restart_and_is_marked);
    TEST(failure_stays_until_a_control_moves);
    TEST(growth_is_replayed_while_the_wall_is_a_wall);
    TEST(replay_keeps_to_the_scheme_that_failed);
    TEST(why_page_plays_the_turns_and_follows_the_sliders);
    TEST(pause_step_and_scrub);
    TEST(single_pulse_starts_over_and_a_repeated_one_goes_on);
    TEST(new_mesh_starts_over_with_new_limits);
    TEST(ranges_hold_still_unless_freed);
    return g_test_run();
}
