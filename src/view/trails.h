/* Where the tracers are at the instant on show, and where they have just been. */
#pragma once

#include "view/view_state.h"

enum { PW_TRAIL_POINTS = 5 };

typedef struct {
    int count;                        /* 0 before the first frame; few if it has just been moved */
    PwTracer points[PW_TRAIL_POINTS]; /* at even times, from the instant on show backwards */
} PwTrail;

/* The time that a trail covers, s: in it, the top of the speed range goes a twelfth of the length.
 */
double pw_trail_time(const PwViewState *view_state);

/* PW_TRACERS of them, to be freed with g_free(). */
PwTrail *pw_trails_new(const PwViewState *view_state);
