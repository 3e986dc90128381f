/* The recent past of a run, in bounded memory: whole frames, and a longer record of the probe. */
#pragma once

#include "view/frame.h"

enum { PW_TIMELINE_BYTES = 96 << 20, PW_TIMELINE_FRAMES = 1200, PW_TIMELINE_SAMPLES = 8192 };
enum { PW_WALL_POINTS = 61 };

typedef struct {
    gint64 step;
    double time;
    double z;                          /* where the probe was */
    PwCrossSection probe[PW_MAX_RUNS]; /* by the frame's runs */
    bool alive[PW_MAX_RUNS];           /* whether each has taken this step */
    double sawtooth;                   /* amplitude, cm */
    double drop;      /* dyn/cm²: the mean pressure at the inlet, less that at the outlet */
    double top_speed; /* cm/s */
    double least_shear, most_shear; /* dyn/cm², along the wall */
    PwScales largest;               /* magnitudes anywhere in the channel */
    float wall[PW_WALL_POINTS];     /* η_r, cm, at even distances from the inlet to the outlet */
    char change[48];                /* the setting that this step was the first to use, or "" */
} PwSample;

typedef struct {
    GPtrArray *frames; /* of PwFrame, oldest first. Only the last can be a failure */
    GArray *samples;   /* of PwSample, one for each valid step */
    gsize bytes;
} PwTimeline;

/* The largest departure from the pressure at rest, speed, and radial displacement of the interface.
 */
PwScales pw_largest_values(const PwFields *fields);

void pw_timeline_init(PwTimeline *timeline);
void pw_timeline_clear(PwTimeline *timeline);
void pw_timeline_empty(PwTimeline *timeline);

/* Takes the frame, and drops the oldest ones if need be. `probe` is a z. */
void pw_timeline_append(PwTimeline *timeline, PwFrame *frame, double probe);

/* Measures the frames that are still held again, at another z. */
void pw_timeline_move_probe(PwTimeline *timeline, double probe);

/* NULL if there is none. */
const PwFrame *pw_timeline_newest(const PwTimeline *timeline);

/* How many samples there are up to and including a step. */
guint pw_timeline_samples_until(const PwTimeline *timeline, gint64 step);
