/* A change in mid-run reaches the solver. */
#include "playback/player.h"
#include "support/check.h"

static const PwFrame *step_to(PwPlayer *player, gint64 step) {
    const PwViewState *view_state = player->view_state;
    while (view_state->frame == NULL || view_state->frame->step < step) {
        g_assert_false(pw_player_failed(player));
        if (view_state->frame != NULL && !pw_solver_thread_busy(player->solver))
            pw_player_step(player, 1);
        pw_player_tick(player, 0);
        g_usleep(100);
    }
    return view_state->frame;
}

/* The first period has no load, so the second must be a fresh run's first. */
static void new_inlet_drives_the_next_step(void) {
    static const char *const rows[][2] = {
        {"", "inlet.peak=1e4"},
        {"model=linear coupling.scheme=monolithic", "inlet.peak=1e4 inlet.duration=3e-3"},
        {"model=benchmark coupling.scheme=rn", "inlet.peak=1e4"},
        {"inlet.quantity=flow coupling.scheme=rn", "inlet.peak=5"},
        {"coupling.scheme=rn",
         "inlet.times=0,2e-3,6e-3 inlet.values=0,1e4,0 inlet.shape=waveform"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase quiet =
            test_case("mesh.axial=6 inlet.peak=0 inlet.period=6e-3 %s", rows[k][0]);
        const PwCase loaded = test_case_from(quiet, "%s", rows[k][1]);
        g_autoptr(PwPlayer) player = pw_player_new(&quiet);
        pw_player_set_playing(player, false);
        step_to(player, 6);
        const guint run = player->view_state->run;
        pw_player_configure(player, &loaded);
        const PwFrame *frame = step_to(player, 9);
        g_autoptr(PwSimulation) fresh = pw_simulation_new(&loaded);
        test_advance(fresh, 3);
        g_assert_cmpuint(player->view_state->run, ==, run);
        assert_near(test_fields_distance(pw_frame_main(frame)->fields, fresh->fields), 0, 1e-9);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(new_inlet_drives_the_next_step);
    return g_test_run();
}
