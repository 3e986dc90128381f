/* Measures, from the interface's velocity alone, the part of the motion that changes sign every
 * step. The third difference in time keeps such a part and all but removes a resolved wave. */
#pragma once

#include "base/sections.h"

typedef struct {
    double amplitude; /* of the displacement, cm */
    double growth;    /* per step; 0 unless the last steps alternate */
    bool growing;     /* it has alternated and grown for long enough to leave no doubt */
    bool reversing;   /* the last step threw the wall back harder than it came */
} PwSawtoothReading;

typedef struct PwSawtooth PwSawtooth;

PwSawtooth *pw_sawtooth_new(int n);
void pw_sawtooth_free(PwSawtooth *sawtooth);

/* Reads the velocity w after a step, and remembers nothing of it yet. `displacement` is the largest
 * |η|, which sets the round-off.
 */
PwSawtoothReading pw_sawtooth_observe(PwSawtooth *sawtooth, const double *w, double dt,
                                      double displacement);

/* Adds the step that was last observed to the history. */
void pw_sawtooth_commit(PwSawtooth *sawtooth);

/* Forgets the trend, which a change of parameters has made meaningless. */
void pw_sawtooth_restart_trend(PwSawtooth *sawtooth);

/* Restoring is false if the section is missing or malformed. */
void pw_sawtooth_save(const PwSawtooth *sawtooth, PwSections *sections);
bool pw_sawtooth_restore(PwSawtooth *sawtooth, const PwSections *sections);
