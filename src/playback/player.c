#include "playback/player.h"

#include "case/parameters.h"

#include <math.h>

/* In real seconds. */
static const double LOOK_AHEAD = 0.05;   /* how early a step is asked for */
static const double END_PAUSE = 0.8;     /* before a finished case starts over */
static const double ITERATE_TIME = 0.25; /* for each iterate of a diverged step */
static const double PATIENCE = 0.25;     /* before a forecast that is out of date is taken down */

enum { MAX_FRAMES_A_TICK = 128 };

static void request_forecast(PwPlayer *player) {
    pw_forecaster_request(player->forecaster, &player->stage->settings);
    player->limits_wait = player->map_wait = 0;
}

PwPlayer *pw_player_new(const PwCase *settings) {
    PwPlayer *player = g_new0(PwPlayer, 1);
    player->stage = pw_stage_new(settings);
    player->worker = pw_worker_new();
    player->forecaster = pw_forecaster_new();
    player->playing = true;
    pw_player_load(player, settings, NULL);
    return player;
}

void pw_player_free(PwPlayer *player) {
    if (player == NULL)
        return;
    pw_worker_free(player->worker);
    pw_forecaster_free(player->forecaster);
    pw_stage_free(player->stage);
    g_free(player);
}

static void start_over(PwPlayer *player, const PwCase *settings, PwState *state) {
    pw_worker_start(player->worker, settings, state);
    pw_stage_reset(player->stage, settings);
    player->held = 0;
    player->steps_owed = false;
    player->changes = PW_CHANGED_ALL;
}

void pw_player_load(PwPlayer *player, const PwCase *settings, PwState *state) {
    start_over(player, settings, state);
    request_forecast(player);
}

bool pw_player_failed(const PwPlayer *player) {
    const PwFrame *newest = pw_timeline_newest(&player->stage->timeline);
    return newest != NULL && pw_outcome_failed(newest->verdict.outcome);
}

void pw_player_configure(PwPlayer *player, const PwCase *settings) {
    const unsigned affected = pw_case_compare(&player->stage->settings, settings);
    const bool again = pw_player_failed(player) && (affected & PW_AFFECTS_SOLUTION);
    if (again || (affected & PW_AFFECTS_MESH)) {
        player->playing |= again;
        start_over(player, settings, NULL);
    } else {
        if (affected & ~(unsigned)PW_AFFECTS_VIEW)
            pw_worker_configure(player->worker, settings);
        pw_stage_configure(player->stage, settings);
    }
    if (affected & PW_AFFECTS_LIMITS)
        request_forecast(player);
    player->changes |= PW_CHANGED_SETTINGS | PW_CHANGED_INSTANT;
}

static void show(PwPlayer *player, int index) {
    pw_stage_show(player->stage, index);
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
}

void pw_player_set_playing(PwPlayer *player, bool playing) {
    if (playing && pw_player_failed(player)) {
        start_over(player, &player->stage->settings, NULL);
    } else if (playing != player->playing) {
        pw_worker_request(player->worker, 0);
        show(player, G_MAXINT);
        player->clock = player->stage->time;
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
    const int index = player->stage->index + direction;
    if (player->stage->frame == NULL)
        player->steps_owed = direction > 0;
    else if (index < (int)player->stage->timeline.frames->len)
        show(player, index);
    else
        pw_worker_request(player->worker, 1);
}

void pw_player_show_iterate(PwPlayer *player, int iterate) {
    pw_player_set_playing(player, false);
    pw_stage_show_iterate(player->stage, iterate);
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
}

/* Moves the next frame, if it has come, onto the stage. */
static bool take_frame(PwPlayer *player) {
    PwStage *stage = player->stage;
    PwFrame *frame = pw_worker_take(player->worker);
    if (frame == NULL)
        return false;
    if (pw_outcome_failed(frame->verdict.outcome) &&
        (pw_case_compare(pw_frame_settings(frame), &stage->settings) & PW_AFFECTS_SOLUTION)) {
        /* The controls moved while this failure was on its way, so they run again. */
        pw_frame_unref(frame);
        start_over(player, &stage->settings, NULL);
        return false;
    }
    if (stage->timeline.frames->len == 0)
        player->clock = frame->time;
    const guint sightings = stage->sightings.list->len;
    const PwOutcome outcome = frame->verdict.outcome;
    pw_stage_append(stage, frame);
    player->held = 0;
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
    if (stage->sightings.list->len != sightings || outcome >= PW_OUTCOME_GROWING)
        player->changes |= PW_CHANGED_FORECAST;
    if (pw_outcome_failed(outcome))
        player->changes |= PW_CHANGED_PLAYING;
    return true;
}

/* Steps that were under way at the pause still arrive. A user who has scrubbed back stays there. */
static void tick_paused(PwPlayer *player) {
    PwStage *stage = player->stage;
    const PwFrame *newest = pw_timeline_newest(&stage->timeline);
    if (stage->frame != newest || stage->iterate >= 0)
        return;
    while (take_frame(player))
        show(player, G_MAXINT);
    if (player->steps_owed && stage->frame != NULL) {
        player->steps_owed = false;
        pw_worker_request(player->worker, 1);
    }
}

/* The iterate of a diverged step that is due, or −1 once they have all been shown. */
static int due_iterate(const PwPlayer *player) {
    PwReplay replay;
    if (!pw_stage_replay(player->stage, &replay))
        return -1;
    const int count = (replay.last - replay.first) / replay.stride + 1;
    const double each = fmax(ITERATE_TIME, 8 * ITERATE_TIME / count); /* a few are shown longer */
    const double position = player->held / each;
    return position < count ? replay.first + (int)position * replay.stride : -1;
}

static void tick_failed(PwPlayer *player, double seconds) {
    player->held += seconds;
    const int iterate = due_iterate(player);
    if (iterate != player->stage->iterate) {
        pw_stage_show_iterate(player->stage, iterate);
        player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
    }
}

/* The worker's idea of the end may be older than the controls'. */
static bool at_end(const PwPlayer *player) {
    const PwFrame *newest = pw_timeline_newest(&player->stage->timeline);
    const PwCase *settings = &player->stage->settings;
    return newest != NULL && newest->finished && !pw_inlet_repeats(&settings->physics.inlet) &&
           settings->end <= pw_frame_settings(newest)->end;
}

static void tick_playing(PwPlayer *player, double seconds) {
    PwStage *stage = player->stage;
    const PwCase *settings = &stage->settings;
    const double pace = settings->view.flat_out ? 1e30 : pw_slow_motion(settings);
    const PwFrame *newest = pw_timeline_newest(&stage->timeline);
    player->clock += pace * seconds;
    for (int taken = 0; taken < MAX_FRAMES_A_TICK; taken++) {
        const bool due = newest == NULL || (player->clock > newest->time && !at_end(player));
        if (!due || !take_frame(player))
            break;
        newest = pw_timeline_newest(&stage->timeline);
    }
    newest = pw_timeline_newest(&stage->timeline);
    if (newest == NULL)
        return;
    player->clock = fmin(player->clock, newest->time); /* a slow solver slows the picture */
    if (stage->frame != newest || stage->share < 1) {
        pw_stage_show_time(stage, player->clock);
        player->changes |= PW_CHANGED_INSTANT;
    }
    if (at_end(player)) {
        player->held += stage->share < 1 ? 0 : seconds;
        if (player->held > END_PAUSE)
            start_over(player, settings, NULL);
        return;
    }
    const double lead = pace * (LOOK_AHEAD + seconds + pw_worker_step_seconds(player->worker));
    const double steps = ceil((player->clock + lead - newest->time) / settings->dt);
    pw_worker_request(player->worker, (int)fmin(fmax(steps, 0), MAX_FRAMES_A_TICK));
}

/* A forecast that is about to be replaced stays up, so that nothing flickers under a slider. */
static void tick_forecast(PwPlayer *player, double seconds) {
    PwForecast *shown = &player->stage->forecast;
    if (player->map_wait < 0)
        return;
    player->map_wait += seconds;
    if (pw_forecaster_take(player->forecaster, &player->answer)) {
        const bool whole = pw_forecast_complete(&player->answer);
        shown->known = player->answer.known;
        shown->limits = player->answer.limits;
        if (whole || player->map_wait > PATIENCE)
            *shown = player->answer;
        player->limits_wait = -1;
        player->map_wait = whole ? -1 : player->map_wait;
        player->changes |= PW_CHANGED_FORECAST;
    } else if (player->limits_wait >= 0) {
        player->limits_wait += seconds;
        if (player->limits_wait > PATIENCE && shown->known) {
            *shown = (PwForecast){0};
            player->changes |= PW_CHANGED_FORECAST;
        }
    }
}

void pw_player_tick(PwPlayer *player, double seconds) {
    tick_forecast(player, seconds);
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
    const PwStage *stage = player->stage;
    if (player->changes != 0 || pw_forecaster_busy(player->forecaster))
        return true;
    if (player->playing)
        return !pw_player_failed(player) || due_iterate(player) >= 0;
    return stage->frame == pw_timeline_newest(&stage->timeline) && stage->iterate < 0 &&
           pw_worker_busy(player->worker);
}
