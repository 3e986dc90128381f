/* What the user says about a file's samples, and what is still to be asked. */
#pragma once

#include "io/waveform/samples.h"

enum { PW_NO_TIMES = -1, PW_LONGEST_BEAT = 10 /* s */ };

/* Zero or NULL leaves it to the file. */
typedef struct {
    int column, time_column; /* from 1. The second may be PW_NO_TIMES */
    const PwFileUnit *unit, *time_unit;
    const double *from, *to; /* s, on the file's own clock */
    double period;           /* s */
    double mean;             /* in the unit */
    double area;             /* of the section, which makes a flow of a velocity */
    bool keep_sign, sort;
} PwCycleOptions;

typedef enum {
    PW_NEEDS_COLUMN = 1 << 0,
    PW_NEEDS_UNIT = 1 << 1,
    PW_NEEDS_TIME_UNIT = 1 << 2,
    PW_NEEDS_PERIOD = 1 << 3,
    PW_NEEDS_TIMES = 1 << 4, /* pw_cycle_order() says what is wrong with them */
} PwNeeds;

/* Fills in what the file states, and returns the PwNeeds that are left. */
unsigned pw_cycle_complete(const PwSampleSet *samples, PwCycleOptions *options);

/* Whether a column, from 0, could be the signal. */
bool pw_cycle_may_take(const PwSampleSet *samples, const PwCycleOptions *options, int column);

/* The column, from 0, of the signal's times or frame numbers, or −1. Left to the file, it is the
 * nearest column of times on the signal's left. */
int pw_cycle_clock(const PwSampleSet *samples, const PwCycleOptions *options);
bool pw_cycle_has_times(const PwSampleSet *samples, const PwCycleOptions *options);

typedef struct {
    double time; /* as in the file; without a clock, the row's number */
    int row;
} PwTimedRow;

/* The signal's rows, of PwTimedRow. There are at least two, and their times rise. */
GArray *pw_cycle_order(const PwSampleSet *samples, const PwCycleOptions *options, GError **error);
