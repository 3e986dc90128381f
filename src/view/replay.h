/* A failure as an exhibit: the last steps of a sawtooth, or the sweeps of a step that
 * diverged, for as long as the wall still looks like a wall. */
#pragma once

#include "view/view_state.h"

typedef struct {
    bool of_iterates; /* else of frames */
    int first, last;  /* indices in the exchange, or in the timeline */
} PwReplay;

/* False if the run has not failed in either way, or its sweeps have yet to come. */
bool pw_replay_find(const PwViewState *view_state, PwReplay *replay);

/* Shows one of its places, from `first` to `last`. */
void pw_replay_show(const PwReplay *replay, PwViewState *view_state, int place);
