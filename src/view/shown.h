/* What a view state has on show, where that is not simply one of its fields. */
#pragma once

#include "view/view_state.h"

enum { PW_MAX_OUTLINES = 3 };

/* The walls that came just before the one on show, newest first, where it is a sweep or a
 * sawtooth is growing. Returns how many. */
int pw_shown_outlines(const PwViewState *view_state, const PwFields *outlines[PW_MAX_OUTLINES]);

/* That of the frame on show or, while a failure is replayed, the failure's. */
PwVerdict pw_shown_verdict(const PwViewState *view_state);

/* The settings that the frame on show was computed with, or the controls' if there is none. */
const PwCase *pw_shown_settings(const PwViewState *view_state);

/* NULL if there is none, or the view hides it, or it might give away an answer. */
static inline const PwGhost *pw_shown_ghost(const PwViewState *view_state) {
    return view_state->settings.view.ghost && !view_state->concealed ? view_state->ghost : NULL;
}
