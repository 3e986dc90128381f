/* Whether the beats of a run have come to repeat by its end, judged by the pressure at the probe.
 * A Windkessel fills slowly, so they may not have. */
#pragma once

#include "case/case.h"

typedef struct {
    double period, end;    /* s; the period is 0 if the case has no beats */
    double settled_from;   /* s: the end of the fade-in */
    double time, pressure; /* the latest sample */
    double back[3];        /* the pressure at the end, and one and two beats before; or NaN */
    double low, high;      /* over the last beat */
} PwBeats;

/* Starts watching at a run's first instant. */
PwBeats pw_beats_begin(const PwCase *c, double time, double pressure);
void pw_beats_add(PwBeats *beats, double time, double pressure);

/* NULL unless the run has reached its end, and its last beat ended elsewhere than it began. */
char *pw_beats_warning(const PwBeats *beats);
