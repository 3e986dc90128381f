/* A linear or logarithmic axis, and its ticks. */
#pragma once

#include "base/text.h"
#include "study/stability_map.h"

enum { PW_MAX_TICKS = 24 };

typedef struct {
    PwSpan span; /* min < max, and positive if the axis is logarithmic */
    bool log;
    bool downwards; /* its minimum is at the top, or on the right */
    bool whole;     /* it counts, so no tick falls between two integers */
    double least;   /* on a logarithmic axis, a smaller value is drawn at this one */
} PwAxis;

typedef struct {
    int count;
    double value[PW_MAX_TICKS];
    PwNumber label[PW_MAX_TICKS]; /* Pango markup */
} PwTicks;

/* 0 at the axis's minimum and 1 at its maximum; bounded, so that it can always be drawn. */
double pw_axis_share(const PwAxis *axis, double value);
double pw_axis_value(const PwAxis *axis, double share);

/* Round values that cut the axis into at most `intervals` parts. */
PwTicks pw_axis_ticks(const PwAxis *axis, double intervals);

/* A unit, or a title such as "t (ms)", with the factor that the ticks leave out before the unit. */
char *pw_axis_unit(const PwAxis *axis, const char *unit);
char *pw_axis_title(const PwAxis *axis, const char *title);

/* A rounded number with a real minus sign. */
PwNumber pw_typeset(double value, int digits);
