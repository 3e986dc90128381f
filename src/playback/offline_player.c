#include "playback/offline_player.h"

#include "analysis/analysis.h"
#include "case/comparison.h"
#include "case/panel_list.h"
#include "view/replay.h"
#include "view/shown.h"
#include "view/turns.h"

PwOfflinePlayer *pw_offline_player_new(const PwCase *settings, const PwState *state,
                                       const gint *cancel) {
    PwOfflinePlayer *offline = g_new(PwOfflinePlayer, 1);
    PwViewState *view_state = pw_view_state_new(settings);
    view_state->stability.known = pw_case_limits(settings, &view_state->stability.limits, NULL);
    if (pw_comparison_is_due(settings) && view_state->stability.known)
        pw_comparison_choose(&view_state->settings, &view_state->stability.limits);
    *offline = (PwOfflinePlayer){view_state,
                                 pw_frame_source_new(&view_state->settings, state, cancel), cancel};
    pw_view_state_append(view_state, pw_frame_source_frame(offline->source));
    pw_view_state_show(view_state, 0);
    return offline;
}

void pw_offline_player_free(PwOfflinePlayer *offline) {
    if (offline == NULL)
        return;
    pw_view_state_free(offline->view_state);
    pw_frame_source_free(offline->source);
    g_free(offline);
}

bool pw_offline_player_advance(PwOfflinePlayer *offline, double time) {
    PwViewState *view_state = offline->view_state;
    const PwFrame *newest = pw_timeline_newest(&view_state->timeline);
    while (!newest->stopped && pw_steps_in(time - newest->time, view_state->settings.dt) > 0) {
        pw_view_state_append(view_state, pw_frame_source_step(offline->source));
        newest = pw_timeline_newest(&view_state->timeline);
    }
    pw_view_state_show_time(view_state, time);
    return !newest->stopped;
}

void pw_offline_player_pose(PwOfflinePlayer *offline) {
    PwViewState *view_state = offline->view_state;
    pw_analyse_now(view_state, pw_shown_verdict(view_state).outcome == PW_OUTCOME_DIVERGED,
                   offline->cancel);
    if (pw_panel_shown(&view_state->settings.view, PW_PANEL_MAP))
        pw_offline_player_complete_map(offline);
    PwReplay replay;
    if (pw_replay_find(view_state, &replay))
        pw_replay_show(&replay, view_state, replay.last);
    if (view_state->settings.view.page == PW_PAGE_WHY) {
        pw_analyse_now(view_state, true, offline->cancel);
        pw_turns_show_still(view_state);
    }
}

void pw_offline_player_complete_map(PwOfflinePlayer *offline) {
    PwStability *stability = &offline->view_state->stability;
    g_autoptr(PwProblem) problem = pw_problem_new(&offline->view_state->settings.physics);
    const PwMapAxis axis = offline->view_state->settings.view.map;
    pw_stability_aim(stability, &offline->view_state->settings);
    while (stability->maps[axis].count < PW_MAP_POINTS)
        pw_stability_extend(stability, axis, problem, NULL);
}
