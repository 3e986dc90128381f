/* Everything that a picture shows. The window fills a stage live, a snapshot fills one directly,
 * and the same drawing code reads both. */
#pragma once

#include "playback/sightings.h"
#include "playback/timeline.h"
#include "study/forecast.h"

/* A run of a frame's iterates, by their index in its trace. */
typedef struct {
    int first, last, stride;
} PwReplay;

typedef struct {
    PwCase settings; /* as the controls stand, which may be ahead of the frame's */
    PwTimeline timeline;
    PwForecast forecast;
    PwSightings sightings;

    /* The instant on show. Until there is a frame, it is the channel at rest. */
    const PwFrame *frame; /* or NULL */
    int index;            /* of that frame in the timeline */
    double share;         /* how far the instant is from the frame before towards it */
    int iterate;          /* the index of the sub-iterate that stands in for the wall, or −1 */
    double time;          /* s */
    PwFields *fields;
    PwSection *reference; /* by column; valid if the frame has one */
    PwScales colours;     /* these hold still, unless the user frees them */
    PwScales axes;        /* likewise, but they widen so that no curve is cut off */
    double headroom;      /* cm: how far the picture lets the wall bulge; it widens too */
} PwStage;

PwStage *pw_stage_new(const PwCase *settings);
void pw_stage_free(PwStage *stage);

/* Drops the run and shows these settings at rest. */
void pw_stage_reset(PwStage *stage, const PwCase *settings);

/* Takes new settings that have the same model, geometry and mesh. */
void pw_stage_configure(PwStage *stage, const PwCase *settings);

/* Takes a frame. Call one of the next two functions before the stage is drawn again. */
void pw_stage_append(PwStage *stage, PwFrame *frame);

/* Shows a frame of the timeline as it is. */
void pw_stage_show(PwStage *stage, int index);

/* Shows a time between the two newest frames. Blending is linear, so a sawtooth keeps its teeth. */
void pw_stage_show_time(PwStage *stage, double time);

/* Puts one of the shown frame's sub-iterates in the wall's place; −1 restores the wall. */
void pw_stage_show_iterate(PwStage *stage, int iterate);

/* The iterates of a diverged step that are worth watching: from when they can be seen to when they
 * leave the picture. False if the frame on show is no such step. */
bool pw_stage_replay(const PwStage *stage, PwReplay *replay);

/* The settings that the frame on show was computed with, or the controls' if there is none. */
const PwCase *pw_shown_settings(const PwStage *stage);

/* Simulated seconds that go by in a real one. */
double pw_slow_motion(const PwCase *c);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwStage, pw_stage_free)
