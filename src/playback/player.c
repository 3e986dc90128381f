#include "playback/player.h"

#include "case/parameters.h"

#include <math.h>

/* In real seconds. */
static const double LOOK_AHEAD = 0.05;   /* how early a step is asked for */
static const double END_PAUSE = 0.8;     /* before a finished case starts over */
static const double ITERATE_TIME = 0.25; /* for each iterate of a diverged step */
static const double PATIENCE = 0.25; /* before a stability map that is out of date is taken down */

enum { MAX_FRAMES_A_TICK = 128 };

static void request_stability(PwPlayer *player) {
    pw_limits_thread_request(player->limits_thread, &player->view_state->settings);
    player->limits_wait = player->map_wait = 0;
}

PwPlayer *pw_player_new(const PwCase *settings) {
    PwPlayer *player = g_new0(PwPlayer, 1);
    player->view_state = pw_view_state_new(settings);
    player->solver = pw_solver_thread_new();
    player->limits_thread = pw_limits_thread_new();
    player->playing = true;
    pw_player_load(player, settings, NULL);
    return player;
}

void pw_player_free(PwPlayer *player) {
    if (player == NULL)
        return;
    pw_solver_thread_free(player->solver);
    pw_limits_thread_free(player->limits_thread);
    pw_view_state_free(player->view_state);
    g_free(player);
}

static void start_over(PwPlayer *player, const PwCase *settings, PwState *state) {
    pw_solver_thread_start(player->solver, settings, state);
    pw_view_state_reset(player->view_state, settings);
    player->held = 0;
    player->steps_owed = false;
    player->changes = PW_CHANGED_ALL;
}

void pw_player_load(PwPlayer *player, const PwCase *settings, PwState *state) {
    start_over(player, settings, state);
    request_stability(player);
}

bool pw_player_failed(const PwPlayer *player) {
    const PwFrame *newest = pw_timeline_newest(&player->view_state->timeline);
    return newest != NULL && pw_outcome_failed(pw_frame_main(newest)->verdict.outcome);
}

void pw_player_configure(PwPlayer *player, const PwCase *settings) {
    const unsigned affected = pw_case_compare(&player->view_state->settings, settings);
    const bool again = pw_player_failed(player) && (affected & PW_AFFECTS_SOLUTION);
    if (again || (affected & PW_AFFECTS_MESH)) {
        player->playing |= again;
        start_over(player, settings, NULL);
    } else {
        if (affected & ~(unsigned)PW_AFFECTS_VIEW)
            pw_solver_thread_configure(player->solver, settings);
        pw_view_state_configure(player->view_state, settings);
    }
    if (affected & PW_AFFECTS_LIMITS)
        request_stability(player);
    player->changes |= PW_CHANGED_SETTINGS | PW_CHANGED_INSTANT;
}

static void show(PwPlayer *player, int index) {
    pw_view_state_show(player->view_state, index);
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
}

void pw_player_set_playing(PwPlayer *player, bool playing) {
    if (playing && pw_player_failed(player)) {
        start_over(player, &player->view_state->settings, NULL);
    } else if (playing != player->playing) {
        pw_solver_thread_request(player->solver, 0);
        show(player, G_MAXINT);
        player->clock = player->view_state->time;
    }
    player->playing = playing;
    player->changes |= PW_CHANGED_PLAYING;
}

void pw_player_scrub(PwPlayer *player, int index) {
    pw_player_set_playing(player, false);
    show(player, index);
}

void pw_player_step(PwPlayer *player, int direction) {
    pw_player_set_playing(player, false);
    const int index = player->view_state->index + direction;
    if (player->view_state->frame == NULL)
        player->steps_owed = direction > 0;
    else if (index < (int)player->view_state->timeline.frames->len)
        show(player, index);
    else
        pw_solver_thread_request(player->solver, 1);
}

void pw_player_show_iterate(PwPlayer *player, int iterate) {
    pw_player_set_playing(player, false);
    pw_view_state_show_iterate(player->view_state, iterate);
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
}

/* Moves the next frame, if it has come, onto the view state. */
static bool take_frame(PwPlayer *player) {
    PwViewState *view_state = player->view_state;
    PwFrame *frame = pw_solver_thread_take(player->solver);
    if (frame == NULL)
        return false;
    if (pw_outcome_failed(pw_frame_main(frame)->verdict.outcome) &&
        (pw_case_compare(pw_frame_settings(frame), &view_state->settings) & PW_AFFECTS_SOLUTION)) {
        /* The controls moved while this failure was on its way, so they run again. */
        pw_frame_unref(frame);
        start_over(player, &view_state->settings, NULL);
        return false;
    }
    if (view_state->timeline.frames->len == 0)
        player->clock = frame->time;
    const guint observed = view_state->observed.list->len;
    const PwOutcome outcome = pw_frame_main(frame)->verdict.outcome;
    pw_view_state_append(view_state, frame);
    player->held = 0;
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
    if (view_state->observed.list->len != observed || outcome >= PW_OUTCOME_GROWING)
        player->changes |= PW_CHANGED_STABILITY;
    if (pw_outcome_failed(outcome))
        player->changes |= PW_CHANGED_PLAYING;
    return true;
}

/* Steps that were under way at the pause still arrive. A user who has scrubbed back stays there. */
static void tick_paused(PwPlayer *player) {
    PwViewState *view_state = player->view_state;
    const PwFrame *newest = pw_timeline_newest(&view_state->timeline);
    if (view_state->frame != newest || view_state->iterate >= 0)
        return;
    while (take_frame(player))
        show(player, G_MAXINT);
    if (player->steps_owed && view_state->frame != NULL) {
        player->steps_owed = false;
        pw_solver_thread_request(player->solver, 1);
    }
}

/* The iterate of a diverged step that is due, or −1 once they have all been shown. */
static int due_iterate(const PwPlayer *player) {
    PwReplay replay;
    if (!pw_view_state_replay(player->view_state, &replay))
        return -1;
    const int count = (replay.last - replay.first) / replay.stride + 1;
    const double each = fmax(ITERATE_TIME, 8 * ITERATE_TIME / count); /* a few are shown longer */
    const double position = player->held / each;
    return position < count ? replay.first + (int)position * replay.stride : -1;
}

static void tick_failed(PwPlayer *player, double seconds) {
    player->held += seconds;
    const int iterate = due_iterate(player);
    if (iterate != player->view_state->iterate) {
        pw_view_state_show_iterate(player->view_state, iterate);
        player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
    }
}

/* The solver thread's idea of the end may be older than the controls'. */
static bool at_end(const PwPlayer *player) {
    const PwFrame *newest = pw_timeline_newest(&player->view_state->timeline);
    const PwCase *settings = &player->view_state->settings;
    return newest != NULL && newest->finished && !pw_inlet_repeats(&settings->physics.inlet) &&
           settings->end <= pw_frame_settings(newest)->end;
}

static void tick_playing(PwPlayer *player, double seconds) {
    PwViewState *view_state = player->view_state;
    const PwCase *settings = &view_state->settings;
    const double pace = settings->view.flat_out ? 1e30 : pw_slow_motion(settings);
    const PwFrame *newest = pw_timeline_newest(&view_state->timeline);
    player->clock += pace * seconds;
    for (int taken = 0; taken < MAX_FRAMES_A_TICK; taken++) {
        const bool due = newest == NULL || (player->clock > newest->time && !at_end(player));
        if (!due || !take_frame(player))
            break;
        newest = pw_timeline_newest(&view_state->timeline);
    }
    newest = pw_timeline_newest(&view_state->timeline);
    if (newest == NULL)
        return;
    player->clock = fmin(player->clock, newest->time); /* a slow solver slows the picture */
    if (view_state->frame != newest || view_state->share < 1) {
        pw_view_state_show_time(view_state, player->clock);
        player->changes |= PW_CHANGED_INSTANT;
    }
    if (at_end(player)) {
        player->held += view_state->share < 1 ? 0 : seconds;
        if (player->held > END_PAUSE)
            start_over(player, settings, NULL);
        return;
    }
    const double lead =
        pace * (LOOK_AHEAD + seconds + pw_solver_thread_step_seconds(player->solver));
    const double steps = ceil((player->clock + lead - newest->time) / settings->dt);
    pw_solver_thread_request(player->solver, (int)fmin(fmax(steps, 0), MAX_FRAMES_A_TICK));
}

/* A stability map that is about to be replaced stays up, so that nothing flickers under a slider.
 */
static void tick_stability(PwPlayer *player, double seconds) {
    PwStability *shown = &player->view_state->stability;
    if (player->map_wait < 0)
        return;
    player->map_wait += seconds;
    if (pw_limits_thread_take(player->limits_thread, &player->answer)) {
        const bool whole = pw_stability_complete(&player->answer);
        shown->known = player->answer.known;
        shown->limits = player->answer.limits;
        if (whole || player->map_wait > PATIENCE)
            *shown = player->answer;
        player->limits_wait = -1;
        player->map_wait = whole ? -1 : player->map_wait;
        player->changes |= PW_CHANGED_STABILITY;
    } else if (player->limits_wait >= 0) {
        player->limits_wait += seconds;
        if (player->limits_wait > PATIENCE && shown->known) {
            *shown = (PwStability){0};
            player->changes |= PW_CHANGED_STABILITY;
        }
    }
}

void pw_player_tick(PwPlayer *player, double seconds) {
    tick_stability(player, seconds);
    if (!player->playing)
        tick_paused(player);
    else if (pw_player_failed(player))
        tick_failed(player, seconds);
    else
        tick_playing(player, seconds);
}

unsigned pw_player_take_changes(PwPlayer *player) {
    const unsigned changes = player->changes;
    player->changes = 0;
    return changes;
}

bool pw_player_active(PwPlayer *player) {
    const PwViewState *view_state = player->view_state;
    if (player->changes != 0 || pw_limits_thread_busy(player->limits_thread))
        return true;
    if (player->playing)
        return !pw_player_failed(player) || due_iterate(player) >= 0;
    return view_state->frame == pw_timeline_newest(&view_state->timeline) &&
           view_state->iterate < 0 && pw_solver_thread_busy(player->solver);
}
