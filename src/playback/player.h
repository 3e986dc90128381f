/* Plays a simulation on a view state at the pace of a real clock. It is the window without its
 * widgets.
 */
#pragma once

#include "analysis/analysis.h"
#include "playback/solver_thread.h"

/* Read freely; change only through the functions below. */
typedef struct {
    PwViewState *view_state;
    bool playing;
    PwSolverThread *solver;
    PwAnalysis analysis;

    unsigned changes; /* not yet reported */
    double clock;     /* the simulated time that should be on show */
    double held;      /* real seconds for which the newest frame has been on show */
    double settled;   /* real seconds since the controls last changed the solution */
    bool steps_owed;  /* a step was asked for before the run's first frame came */
    int turns_owed;   /* likewise sweeps, before the exchange came */
} PwPlayer;

PwPlayer *pw_player_new(const PwCase *settings);
void pw_player_free(PwPlayer *player);

/* Starts over with a valid case: from rest, or from a valid state, which it takes. */
void pw_player_load(PwPlayer *player, const PwCase *settings, PwState *state);

/* Applies valid settings from the next step on. It starts over if the mesh changes, or if the run
 * has failed and the change bears on the solution. */
void pw_player_configure(PwPlayer *player, const PwCase *settings);

/* Playing goes on from the newest frame, or starts over after a failure. Pausing holds a replay
 * where it is. */
void pw_player_set_playing(PwPlayer *player, bool playing);

/* Hides the outcome, and holds the run where it is, until it is called again with false. */
void pw_player_conceal(PwPlayer *player, bool concealed);

/* These pause. Stepping moves by one frame, and solves a new step at the end of the timeline. */
void pw_player_step(PwPlayer *player, int direction);
void pw_player_scrub(PwPlayer *player, int index);

/* This pauses too. It moves by one sweep; on the Why page, by one solver's turn. */
void pw_player_turn_iterate(PwPlayer *player, int direction);

/* Lets real seconds pass. */
void pw_player_tick(PwPlayer *player, double seconds);

/* The PwChange flags since the last call. */
unsigned pw_player_take_changes(PwPlayer *player);

/* False when ticks would change nothing until the next command, but for the whole error. That can
 * take minutes, and is on its way while the view state has it pending. */
bool pw_player_active(PwPlayer *player);

bool pw_player_failed(const PwPlayer *player);

/* Whether the picture moves by itself: the run goes on, or its failure is being replayed. */
bool pw_player_moving(const PwPlayer *player);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwPlayer, pw_player_free)
