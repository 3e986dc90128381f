#include "playback/player.h"

#include "case/comparison.h"
#include "case/parameters.h"
#include "view/replay.h"
#include "view/shown.h"
#include "view/turns.h"

#include <math.h>

/* In real seconds. */
static const double LOOK_AHEAD = 0.05;  /* how early a step is asked for */
static const double END_PAUSE = 0.8;    /* before a finished case starts over */
static const double REPLAY_TIME = 0.35; /* for each place of a replay */
static const double REPLAY_PAUSE = 1.5; /* more for its last, before it starts again */
static const double SETTLING = 0.7;     /* changes closer than this are one drag */

enum { MAX_FRAMES_A_TICK = 128 };

PwPlayer *pw_player_new(const PwCase *settings) {
    PwPlayer *player = g_new0(PwPlayer, 1);
    player->view_state = pw_view_state_new(settings);
    player->solver = pw_solver_thread_new();
    pw_analysis_init(&player->analysis);
    player->playing = true;
    pw_player_load(player, settings, NULL);
    return player;
}

void pw_player_free(PwPlayer *player) {
    if (player == NULL)
        return;
    pw_solver_thread_free(player->solver);
    pw_analysis_clear(&player->analysis);
    pw_view_state_free(player->view_state);
    g_free(player);
}

static void start_over(PwPlayer *player, const PwCase *settings, PwState *state) {
    const PwPressureUnit preferred = player->view_state->settings.view.preferred_unit;
    pw_solver_thread_start(player->solver, settings, state);
    pw_view_state_reset(player->view_state, settings);
    player->view_state->settings.view.preferred_unit = preferred;
    player->held = 0;
    player->steps_owed = false;
    player->turns_owed = 0;
    player->changes = PW_CHANGED_ALL;
}

/* The run on show becomes the ghost of the one that is about to replace it. */
static void keep_ghost(PwPlayer *player) {
    PwViewState *view_state = player->view_state;
    pw_ghost_free(view_state->ghost);
    view_state->ghost =
        pw_ghost_new(&view_state->settings, &view_state->timeline,
                     pw_analysis_has_modes(&player->analysis) ? view_state->modes : NULL);
}

void pw_player_load(PwPlayer *player, const PwCase *settings, PwState *state) {
    const PwCase *before = &player->view_state->settings;
    if (!g_str_equal(before->name, settings->name)) /* another case, or another lesson */
        g_clear_pointer(&player->view_state->ghost, pw_ghost_free);
    else if (pw_case_compare(before, settings) & PW_AFFECTS_SOLUTION)
        keep_ghost(player);
    player->settled = SETTLING;
    start_over(player, settings, state);
    player->view_state->editing = 0;
    pw_analysis_invalidate(&player->analysis, player->view_state);
}

bool pw_player_failed(const PwPlayer *player) {
    const PwFrame *newest = pw_timeline_newest(&player->view_state->timeline);
    return newest != NULL && newest->stopped;
}

static bool on_why_page(const PwPlayer *player) {
    return player->view_state->settings.view.page == PW_PAGE_WHY;
}

bool pw_player_moving(const PwPlayer *player) {
    PwReplay replay;
    return player->playing && (!pw_player_failed(player) || on_why_page(player) ||
                               pw_replay_find(player->view_state, &replay));
}

static void show(PwPlayer *player, int index) {
    player->view_state->replay_end = -1;
    pw_view_state_show(player->view_state, index);
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
}

void pw_player_configure(PwPlayer *player, const PwCase *settings) {
    const unsigned affected = pw_case_compare(&player->view_state->settings, settings);
    const bool again = pw_player_failed(player) && (affected & PW_AFFECTS_SOLUTION);
    /* Compared runs are always of one case from its start, so that each is as it would be alone. */
    const bool recompare = !pw_same_comparison(&player->view_state->settings, settings) ||
                           (pw_compared_count(settings) > 0 && (affected & PW_AFFECTS_SOLUTION));
    /* The run with shorter steps begins at rest too, or it would inherit the error so far. */
    const bool fine_toggled = settings->view.fine != player->view_state->settings.view.fine;
    if (settings->view.page != PW_PAGE_COMPARE)
        player->view_state->editing = 0;
    if ((affected & PW_AFFECTS_SOLUTION) && player->settled >= SETTLING)
        keep_ghost(player);
    if (affected & PW_AFFECTS_SOLUTION)
        player->settled = 0;
    if (again || recompare || (fine_toggled && settings->view.fine) ||
        (affected & PW_AFFECTS_MESH)) {
        player->playing |= again;
        start_over(player, settings, NULL);
    } else {
        if (fine_toggled || (affected & ~(unsigned)PW_AFFECTS_VIEW))
            pw_solver_thread_configure(player->solver, settings);
        const bool turned = settings->view.page != player->view_state->settings.view.page;
        pw_view_state_configure(player->view_state, settings);
        if (turned)
            show(player, player->playing ? G_MAXINT : player->view_state->index);
        if (turned || (on_why_page(player) && (affected & PW_AFFECTS_SOLUTION)))
            player->held = turned ? 0 : HUGE_VAL; /* new settings need not wait for the turns */
    }
    if (affected & PW_AFFECTS_LIMITS)
        pw_analysis_invalidate(&player->analysis, player->view_state);
    player->changes |= PW_CHANGED_SETTINGS | PW_CHANGED_INSTANT;
}

void pw_player_set_playing(PwPlayer *player, bool playing) {
    playing &= !player->view_state->concealed;
    if (playing && pw_player_failed(player)) {
        start_over(player, &player->view_state->settings, NULL);
    } else if (playing != player->playing && !pw_player_failed(player)) {
        pw_solver_thread_request(player->solver, 0);
        if (playing || !on_why_page(player))
            show(player, G_MAXINT);
        player->clock = player->view_state->time;
    }
    player->playing = playing;
    player->turns_owed = playing ? 0 : player->turns_owed;
    player->changes |= PW_CHANGED_PLAYING;
}

void pw_player_conceal(PwPlayer *player, bool concealed) {
    if (concealed == player->view_state->concealed)
        return;
    player->view_state->concealed = concealed;
    player->changes = PW_CHANGED_ALL;
    if (concealed)
        pw_player_set_playing(player, false);
}

void pw_player_scrub(PwPlayer *player, int index) {
    pw_player_set_playing(player, false);
    show(player, index);
}

void pw_player_step(PwPlayer *player, int direction) {
    if (player->view_state->concealed)
        return;
    pw_player_set_playing(player, false);
    const int index = player->view_state->index + direction;
    if (player->view_state->frame == NULL)
        player->steps_owed = direction > 0;
    else if (index < (int)player->view_state->timeline.frames->len)
        show(player, index);
    else
        pw_solver_thread_request(player->solver, 1);
}

static void pay_turns(PwPlayer *player) {
    if (player->turns_owed == 0 || pw_view_state_exchange(player->view_state) == NULL)
        return;
    pw_turns_move(player->view_state, player->turns_owed);
    player->turns_owed = 0;
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
}

void pw_player_turn_iterate(PwPlayer *player, int direction) {
    pw_player_set_playing(player, false);
    if (player->view_state->settings.view.page != PW_PAGE_COMPARE && !player->view_state->concealed)
        player->turns_owed += direction;
    pay_turns(player);
}

/* Moves the next frame, if it has come, onto the view state. */
static bool take_frame(PwPlayer *player) {
    PwViewState *view_state = player->view_state;
    PwFrame *frame = pw_solver_thread_take(player->solver);
    if (frame == NULL)
        return false;
    if (frame->stopped &&
        (pw_case_compare(pw_frame_settings(frame), &view_state->settings) & PW_AFFECTS_SOLUTION)) {
        /* The controls moved while this failure was on its way, so they run again. */
        pw_frame_unref(frame);
        start_over(player, &view_state->settings, NULL);
        return false;
    }
    if (view_state->timeline.frames->len == 0)
        player->clock = frame->time;
    const int numbered = view_state->record.numbered;
    const PwOutcome outcome = pw_frame_main(frame)->verdict.outcome;
    pw_view_state_append(view_state, frame);
    view_state->answered = false;
    player->held = 0;
    player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
    if (view_state->record.numbered != numbered || outcome >= PW_OUTCOME_GROWING)
        player->changes |= PW_CHANGED_STABILITY;
    if (pw_player_failed(player))
        player->changes |= PW_CHANGED_PLAYING;
    return true;
}

/* Whether a paused player shows steps as they come. A user who has scrubbed back stays there. */
static bool follows_solver(const PwPlayer *player) {
    const PwViewState *view_state = player->view_state;
    return view_state->frame == pw_timeline_newest(&view_state->timeline) &&
           (view_state->iterate < 0 || on_why_page(player));
}

/* Steps that were under way at the pause still arrive. */
static void tick_paused(PwPlayer *player) {
    pay_turns(player);
    if (!follows_solver(player))
        return;
    while (take_frame(player))
        show(player, G_MAXINT);
    if (player->steps_owed && player->view_state->frame != NULL) {
        player->steps_owed = false;
        pw_solver_thread_request(player->solver, 1);
    }
}

static void play_turn(PwPlayer *player, int turn) {
    if (pw_turns_play(player->view_state, turn))
        player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME;
}

static void tick_failed(PwPlayer *player, double seconds) {
    PwViewState *view_state = player->view_state;
    const double turn = pw_turn_seconds(view_state) / view_state->settings.view.speed;
    PwReplay replay;
    const bool found = pw_replay_find(view_state, &replay);
    player->held += seconds;
    if (on_why_page(player) && (!found || replay.of_iterates)) {
        play_turn(player, (int)fmod(player->held / turn, pw_turns_played(view_state)));
        return;
    }
    if (!found)
        return;
    const double each = on_why_page(player) ? 2 * turn : REPLAY_TIME;
    const double into =
        fmod(player->held, (replay.last - replay.first + 1) * each + REPLAY_PAUSE) / each;
    const int place = MIN(replay.first + (int)into, replay.last);
    if (place != (replay.of_iterates ? view_state->iterate : view_state->index)) {
        pw_replay_show(&replay, view_state, place);
        player->changes |= PW_CHANGED_INSTANT | PW_CHANGED_FRAME | PW_CHANGED_PLAYING;
    }
    if (on_why_page(player) && pw_view_state_exchange(view_state) != NULL)
        play_turn(player, into - (place - replay.first) >= 0.5);
}

/* The solver thread's idea of the end may be older than the controls'. */
static bool at_end(const PwPlayer *player) {
    const PwFrame *newest = pw_timeline_newest(&player->view_state->timeline);
    const PwCase *settings = &player->view_state->settings;
    return newest != NULL && newest->finished && !pw_plays_on(settings) &&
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

/* On the Why page a step lasts for as long as its turns take. */
static void tick_turns(PwPlayer *player, double seconds) {
    PwViewState *view_state = player->view_state;
    const PwViewSettings *view = &view_state->settings.view;
    if (view_state->index > 0 && !view->flat_out && isfinite(player->held)) {
        if (pw_view_state_exchange(view_state) == NULL)
            return;
        player->held += seconds * view->speed;
        const double turn = player->held / pw_turn_seconds(view_state);
        if (turn < pw_turns_played(view_state)) {
            play_turn(player, (int)turn);
            return;
        }
    }
    if (at_end(player)) {
        start_over(player, &view_state->settings, NULL);
    } else if (take_frame(player)) {
        pw_solver_thread_request(player->solver, 0);
        show(player, G_MAXINT);
        player->clock = view_state->time;
    } else {
        pw_solver_thread_request(player->solver, 1);
    }
}

static bool needs_exchange(const PwPlayer *player) {
    if (player->view_state->settings.view.page == PW_PAGE_COMPARE)
        return false;
    return on_why_page(player) || player->turns_owed != 0 ||
           pw_shown_verdict(player->view_state).outcome == PW_OUTCOME_DIVERGED;
}

void pw_player_tick(PwPlayer *player, double seconds) {
    player->settled += seconds;
    if (!player->playing)
        tick_paused(player);
    else if (pw_player_failed(player))
        tick_failed(player, seconds);
    else if (on_why_page(player))
        tick_turns(player, seconds);
    else
        tick_playing(player, seconds);
    player->changes |=
        pw_analysis_tick(&player->analysis, player->view_state, needs_exchange(player), seconds);
    if (player->changes & (PW_CHANGED_STABILITY | PW_CHANGED_FRAME))
        pw_analysis_complete_record(&player->analysis, player->view_state);
    const PwViewState *view_state = player->view_state;
    if (pw_comparison_is_due(&view_state->settings) && pw_analysis_has_limits(&player->analysis) &&
        view_state->stability.known) {
        PwCase c = view_state->settings;
        pw_comparison_choose(&c, &view_state->stability.limits);
        pw_player_configure(player, &c);
    }
}

unsigned pw_player_take_changes(PwPlayer *player) {
    const unsigned changes = player->changes;
    player->changes = 0;
    return changes;
}

bool pw_player_active(PwPlayer *player) {
    if (player->changes != 0 || pw_analysis_busy(&player->analysis))
        return true;
    if (player->playing)
        return pw_player_moving(player);
    const bool awaits_exchange = needs_exchange(player) && player->view_state->frame != NULL &&
                                 pw_view_state_exchange(player->view_state) == NULL;
    return awaits_exchange || player->turns_owed != 0 ||
           (follows_solver(player) && pw_solver_thread_busy(player->solver));
}
