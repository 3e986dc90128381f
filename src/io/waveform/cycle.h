/* One cycle of flow or pressure, made from a file's samples. */
#pragma once

#include "case/case.h"
#include "io/waveform/options.h"

typedef struct {
    const PwFileUnit *unit;  /* that the values came in */
    const PwFileUnit *shown; /* for its figures: ml/s, or a pressure's own */
    bool flow;               /* or else a pressure */
    int count;
    double *times, *values;    /* s; cm³/s or dyn/cm² */
    double period, mean, peak; /* likewise. The mean is over time */
    GPtrArray *notes;          /* sentences on what was done to the numbers */
    GPtrArray *warnings;       /* and on what may be wrong with them */
} PwCycle;

/* The options are complete. */
PwCycle *pw_cycle_new(const PwSampleSet *samples, const PwCycleOptions *options, GError **error);
void pw_cycle_free(PwCycle *cycle);

/* Makes it the case's inlet. The case is yet to be validated. */
bool pw_cycle_apply(const PwCycle *cycle, PwCase *c, GError **error);

/* A static sentence on why it suits the case badly, or NULL. */
const char *pw_cycle_misfit(const PwCycle *cycle, const PwCase *c);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwCycle, pw_cycle_free)
