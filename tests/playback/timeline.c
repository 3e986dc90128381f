/* The window's record of the past is bounded. */
#include "playback/offline_player.h"
#include "support/check.h"

static void timeline_is_bounded(void) {
    const PwCase c =
        test_case("mesh.axial=4 mesh.radial=1 inlet.period=0.03 coupling.scheme=monolithic");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    const PwTimeline *timeline = &offline->view_state->timeline;
    g_assert_true(pw_offline_player_advance(offline, 10));
    g_assert_cmpint(timeline->frames->len, ==, PW_TIMELINE_FRAMES);
    assert_between(timeline->samples->len, PW_TIMELINE_FRAMES, PW_TIMELINE_SAMPLES);
    g_assert_cmpint(pw_timeline_newest(timeline)->step, ==, 10000);
}

static void large_frames_are_kept_fewer(void) {
    const PwCase c = test_case("model=benchmark mesh.axial=120 mesh.radial=12 coupling.scheme=lc "
                               "coupling.alpha=0.02");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, 0.2));
    assert_between(offline->view_state->timeline.frames->len, 20, 199);
    assert_between((double)offline->view_state->timeline.bytes, 0.9 * PW_TIMELINE_BYTES,
                   PW_TIMELINE_BYTES);
}

static void timeline_holds_a_whole_heartbeat(void) {
    const PwCase c = test_builtin("carotid");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, 1.2));
    const PwFrame *oldest = offline->view_state->timeline.frames->pdata[0];
    assert_between(oldest->time, 0, 0.1);
    g_assert_cmpfloat(pw_slow_motion(&c), ==, 1);
    assert_between(offline->view_state->colours.pressure, 4e4, 7e4);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(timeline_is_bounded);
    TEST(large_frames_are_kept_fewer);
    TEST(timeline_holds_a_whole_heartbeat);
    return g_test_run();
}
