/* One cycle of flow or pressure, made from a file's samples. */
#pragma once

#include "case/case.h"
#include "io/waveform/roles.h"

/* What the user says. Zero or NULL leaves it to the file. */
typedef struct {
    int column; /* from 1 */
    const PwFileUnit *unit, *time_unit;
    double period; /* s */
    double mean;   /* in the unit */
    bool keep_sign;
} PwCycleOptions;

typedef enum {
    PW_NEEDS_COLUMN = 1 << 0,
    PW_NEEDS_UNIT = 1 << 1,
    PW_NEEDS_TIME_UNIT = 1 << 2,
    PW_NEEDS_PERIOD = 1 << 3,
} PwNeeds;

typedef struct {
    const PwFileUnit *unit; /* that the values came in */
    int count;
    double *times, *values;    /* s; cm³/s or dyn/cm² */
    double period, mean, peak; /* likewise. The mean is over time */
    GPtrArray *notes;          /* sentences on what was done to the numbers */
    GPtrArray *warnings;       /* and on what may be wrong with them */
} PwCycle;

/* Refuses what no option can mend: times that are no numbers or do not rise, and a lack of signal.
 */
bool pw_cycle_check(const PwSamples *samples, GError **error);

/* Fills in what the file states, and returns the PwNeeds that are left. */
unsigned pw_cycle_complete(const PwSamples *samples, PwCycleOptions *options);

/* The samples have passed the check, and the options are complete. */
PwCycle *pw_cycle_new(const PwSamples *samples, const PwCycleOptions *options, GError **error);
void pw_cycle_free(PwCycle *cycle);

/* The unit for its figures: ml/s for a flow, and a pressure's own. */
const PwFileUnit *pw_cycle_shown_unit(const PwCycle *cycle);

/* Makes it the case's inlet. The case is yet to be validated. */
bool pw_cycle_apply(const PwCycle *cycle, PwCase *c, GError **error);

/* A static sentence on why it suits the case badly, or NULL. */
const char *pw_cycle_misfit(const PwCycle *cycle, const PwCase *c);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwCycle, pw_cycle_free)
