/* The solvers' turns in an exchange: for each sweep the fluid's, then the wall's. */
#pragma once

#include "view/view_state.h"

/* Real seconds for which a turn is shown at speed 1. */
double pw_turn_seconds(const PwViewState *view_state);

/* How many turns are played before the next step: those of the first few sweeps, and of the last.
 */
int pw_turns_played(const PwViewState *view_state);

/* Shows one of those. False if it was on show already. */
bool pw_turns_play(PwViewState *view_state, int turn);

/* Moves round the ring of all the turns; on the Flow page, of the sweeps and the step's solution.
 */
void pw_turns_move(PwViewState *view_state, int count);

/* The turn that a still picture shows: the wall's answer to the first motion that it was given. */
void pw_turns_show_still(PwViewState *view_state);
