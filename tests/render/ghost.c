/* A change leaves the run that it replaced as a ghost, and the plots draw that. */
#include "playback/player.h"
#include "render/charts/charts.h"
#include "support/check.h"
#include "view/shown.h"

static void play_to(PwPlayer *player, gint64 step) {
    const PwViewState *view_state = player->view_state;
    while (view_state->frame == NULL || view_state->frame->step < step ||
           view_state->modes == NULL || !pw_analysis_has_modes(&player->analysis)) {
        pw_player_tick(player, 0.02);
        g_usleep(100);
    }
}

static PwCase demo(const char *assignments) {
    return test_case_from(test_builtin("demo"),
                          "mesh.axial=10 view.panels=balance view.speed=20 %s", assignments);
}

static const PwCurve *ghost_in(const PwPlot *plot) {
    const PwCurve *first = plot->curves->pdata[0];
    return first->ink == PW_INK_GHOST ? first : NULL;
}

static void ghost_is_the_run_before(void) {
    const PwCase soft = demo(""), stiff = demo("wall.beta=2e7");
    g_autoptr(PwPlayer) player = pw_player_new(&soft);
    const PwViewState *view_state = player->view_state;
    play_to(player, 20);
    g_assert_null(view_state->ghost);
    const double gain = view_state->modes->mode[0].gain;
    pw_player_load(player, &stiff, NULL);
    play_to(player, 1);
    g_assert_cmpfloat(view_state->ghost->modes.mode[0].gain, ==, gain);
    g_assert_cmpfloat(view_state->modes->mode[0].gain, <, gain / 2);

    pw_player_scrub(player, 1);
    g_autoptr(GArray) history = test_run(&soft, true).history;
    g_autoptr(PwPlot) plot = pw_chart_history(view_state);
    for (guint k = 1; k <= 20; k++)
        assert_near(g_array_index(ghost_in(plot)->points, PwPoint, k).y,
                    g_array_index(history, PwProbeRow, k - 1).probe.p_mean, 1e-6);
    g_autoptr(PwPlot) wall = pw_chart_displacement(view_state);
    assert_relative(g_array_index(ghost_in(wall)->points, PwPoint, PW_WALL_POINTS / 2).y,
                    g_array_index(history, PwProbeRow, 0).probe.eta_r, 1e-6);

    const PwCase hidden = demo("wall.beta=2e7 view.ghost=false");
    pw_player_configure(player, &hidden);
    g_autoptr(PwPlot) plain = pw_chart_history(view_state);
    g_assert_null(ghost_in(plain));
}

static void drag_is_one_change_and_another_case_has_no_ghost(void) {
    const PwCase first = demo("");
    g_autoptr(PwPlayer) player = pw_player_new(&first);
    const PwViewState *view_state = player->view_state;
    play_to(player, 2);
    PwCase c = first;
    for (int k = 0; k < 5; k++) {
        c.coupling.alpha *= 0.9;
        pw_player_configure(player, &c);
        pw_player_tick(player, 0.02);
    }
    g_assert_cmpfloat(view_state->ghost->settings.coupling.alpha, ==, first.coupling.alpha);
    pw_player_load(player, &c, NULL); /* a restart */
    g_assert_cmpfloat(view_state->ghost->settings.coupling.alpha, ==, first.coupling.alpha);
    const PwCase other = test_builtin("benchmark");
    pw_player_load(player, &other, NULL);
    g_assert_null(view_state->ghost);
}

static void only_a_run_that_did_not_fail_repeats_its_last_period(void) {
    const PwCase c = demo("");
    g_autoptr(PwPlayer) player = pw_player_new(&c);
    play_to(player, 35);
    g_autoptr(PwGhost) ghost = pw_ghost_new(&c, &player->view_state->timeline, NULL);
    const PwSample *last = &g_array_index(ghost->samples, PwSample, ghost->samples->len - 1);
    const double later = last->time + 0.06 - 2.25 * c.dt;
    double share = 0;
    g_assert_true(pw_ghost_at(ghost, later, &share) == last - 3);
    assert_near(share, 0.75, 1e-6);
    ghost->failed = true;
    g_assert_null(pw_ghost_at(ghost, later, &share));
}

static void question_hides_the_ghost_and_leaves_one_for_its_answer(void) {
    const PwCase asked = demo("view.panels=vessel"), answer = demo("geometry.length=3");
    g_autoptr(PwPlayer) player = pw_player_new(&answer);
    pw_player_load(player, &asked, NULL);
    pw_player_conceal(player, true);
    play_to(player, 0);
    g_assert_null(pw_shown_ghost(player->view_state));
    pw_player_conceal(player, false);
    pw_player_load(player, &answer, NULL);
    assert_near(pw_shown_ghost(player->view_state)->modes.mode[0].gain, 11.6, 0.1);
}

static void modes_follow_the_robin_factor(void) {
    const PwCase usual = demo("coupling.scheme=rn"),
                 stiffer = demo("coupling.scheme=rn coupling.robin_factor=2");
    g_autoptr(PwPlayer) player = pw_player_new(&usual);
    play_to(player, 1);
    assert_between(player->view_state->modes->mode[0].measured_factor, 0, 0.05);
    pw_player_configure(player, &stiffer);
    pw_player_tick(player, 0.02);
    play_to(player, 2);
    assert_between(player->view_state->modes->mode[0].measured_factor, -1, -0.5);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(ghost_is_the_run_before);
    TEST(drag_is_one_change_and_another_case_has_no_ghost);
    TEST(only_a_run_that_did_not_fail_repeats_its_last_period);
    TEST(question_hides_the_ghost_and_leaves_one_for_its_answer);
    TEST(modes_follow_the_robin_factor);
    return g_test_run();
}
