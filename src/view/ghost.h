/* The ghost: what is kept of a run when its settings change, so that pictures can show the change
 * against what it replaced. */
#pragma once

#include "coupling/stability/modes.h"
#include "view/timeline.h"

typedef struct {
    PwCase settings;
    GArray *samples; /* of PwSample */
    bool failed;
    PwTrace trace; /* of its last step */
    PwModes modes; /* their numbers, without shapes or vectors; the count is 0 if there were none */
} PwGhost;

/* `modes` may be NULL. */
PwGhost *pw_ghost_new(const PwCase *settings, const PwTimeline *timeline, const PwModes *modes);
void pw_ghost_free(PwGhost *ghost);

/* Its state at a time, as a share of the way from the sample that is returned to the next. A run
 * that did not fail repeats its last period. NULL if it does not reach that time. */
const PwSample *pw_ghost_at(const PwGhost *ghost, double time, double *share);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwGhost, pw_ghost_free)
