/* Everything that a picture shows. The window fills a view state live, a snapshot fills one
 * directly, and the same drawing code reads both. */
#pragma once

#include "playback/observed_outcomes.h"
#include "playback/timeline.h"
#include "study/stability_map.h"

/* A run of a frame's iterates, by their index in its trace. */
typedef struct {
    int first, last, stride;
} PwReplay;

typedef struct {
    PwCase settings; /* as the controls stand, which may be ahead of the frame's */
    PwTimeline timeline;
    PwStability stability;
    PwObservedOutcomes observed;

    /* The instant on show. Until there is a frame, it is the channel at rest. */
    const PwFrame *frame; /* or NULL */
    int index;            /* of that frame in the timeline */
    double share;         /* how far the instant is from the frame before towards it */
    int iterate;          /* the index of the sub-iterate that stands in for the wall, or −1 */
    double time;          /* s */
    PwFields *fields;
    PwFields *reference; /* valid if the frame has one */
    PwScales colours;    /* these hold still, unless the user frees them */
    PwScales axes;       /* likewise, but they widen so that no curve is cut off */
    double headroom;     /* cm: how far the picture lets the wall bulge; it widens too */
} PwViewState;

PwViewState *pw_view_state_new(const PwCase *settings);
void pw_view_state_free(PwViewState *view_state);

/* Drops the run and shows these settings at rest. */
void pw_view_state_reset(PwViewState *view_state, const PwCase *settings);

/* Takes new settings that have the same model, geometry and mesh. */
void pw_view_state_configure(PwViewState *view_state, const PwCase *settings);

/* Takes a frame. Call one of the next two functions before the view state is drawn again. */
void pw_view_state_append(PwViewState *view_state, PwFrame *frame);

/* Shows a frame of the timeline as it is. */
void pw_view_state_show(PwViewState *view_state, int index);

/* Shows a time between the two newest frames. Blending is linear, so a sawtooth keeps its teeth. */
void pw_view_state_show_time(PwViewState *view_state, double time);

/* Puts one of the shown frame's sub-iterates in the wall's place; −1 restores the wall. */
void pw_view_state_show_iterate(PwViewState *view_state, int iterate);

/* The iterates of a diverged step that are worth watching: from when they can be seen to when they
 * leave the picture. False if the frame on show is no such step. */
bool pw_view_state_replay(const PwViewState *view_state, PwReplay *replay);

/* The settings that the frame on show was computed with, or the controls' if there is none. */
const PwCase *pw_shown_settings(const PwViewState *view_state);

/* Simulated seconds that go by in a real one. */
double pw_slow_motion(const PwCase *c);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwViewState, pw_view_state_free)
