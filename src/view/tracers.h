/* Specks that the computed velocity carries along. They depend on nothing but the steps taken, so
 * one instant of one run always has the same. */
#pragma once

#include "model/fields.h"

enum { PW_TRACERS = 260 };

/* Beyond each end they go on for this share of the length, at that end's velocity, so that there
 * are always some to be drawn in. One that leaves there comes back beyond the other end. */
#define PW_TRACER_MARGIN 0.1

typedef struct {
    double z;     /* cm */
    double share; /* of the way from the axis to the wall */
    guint life;   /* goes up whenever it is put somewhere else */
} PwTracer;

typedef struct {
    PwTracer at[PW_TRACERS];
} PwTracers;

/* Spreads them evenly. */
void pw_tracers_seed(PwTracers *tracers, double length);

/* Carries them through a step of `dt` seconds. */
void pw_tracers_carry(PwTracers *tracers, const PwFields *before, const PwFields *after, double dt);

/* Puts each back where it began once a period, at a phase of its own. That keeps an eddy stocked,
 * which few would enter by themselves. `from` and `to` are the step's ends, in periods. */
void pw_tracers_renew(PwTracers *tracers, double length, double from, double to);
