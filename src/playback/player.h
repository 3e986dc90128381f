/* Plays a simulation on a view state at the pace of a real clock. It is the window without its
 * widgets.
 */
#pragma once

#include "playback/limits_thread.h"
#include "playback/solver_thread.h"
#include "playback/view_state.h"

typedef enum {
    PW_CHANGED_INSTANT = 1 << 0, /* the fields on show */
    PW_CHANGED_FRAME = 1 << 1,   /* which step or sub-iterate they belong to */
    PW_CHANGED_SETTINGS = 1 << 2,
    PW_CHANGED_STABILITY = 1 << 3, /* the limits, the map or the observed outcomes */
    PW_CHANGED_PLAYING = 1 << 4,
    PW_CHANGED_ALL = (1 << 5) - 1,
} PwChange;

/* Read freely; change only through the functions below. */
typedef struct {
    PwViewState *view_state;
    bool playing;
    PwSolverThread *solver;
    PwLimitsThread *limits_thread;

    unsigned changes;   /* not yet reported */
    double clock;       /* the simulated time that should be on show */
    double held;        /* real seconds for which the run's last frame has been on show */
    double limits_wait; /* real seconds since the limits went out of date, or −1 */
    double map_wait;    /* likewise for the maps */
    PwStability answer; /* as far as it has come */
    bool steps_owed;    /* a step was asked for before the run's first frame came */
} PwPlayer;

PwPlayer *pw_player_new(const PwCase *settings);
void pw_player_free(PwPlayer *player);

/* Starts over with a valid case: from rest, or from a valid state, which it takes. */
void pw_player_load(PwPlayer *player, const PwCase *settings, PwState *state);

/* Applies valid settings from the next step on. It starts over if the mesh changes, or if the run
 * has failed and the change bears on the solution. */
void pw_player_configure(PwPlayer *player, const PwCase *settings);

/* Playing goes on from the newest frame, or starts over after a failure. */
void pw_player_set_playing(PwPlayer *player, bool playing);

/* These pause. Stepping moves by one frame, and solves a new step at the end of the timeline. */
void pw_player_step(PwPlayer *player, int direction);
void pw_player_scrub(PwPlayer *player, int index);
void pw_player_show_iterate(PwPlayer *player, int iterate);

/* Lets real seconds pass. */
void pw_player_tick(PwPlayer *player, double seconds);

/* The PwChange flags since the last call. */
unsigned pw_player_take_changes(PwPlayer *player);

/* False when ticks would change nothing until the next command. */
bool pw_player_active(PwPlayer *player);

bool pw_player_failed(const PwPlayer *player);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwPlayer, pw_player_free)
