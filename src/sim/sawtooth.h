/* Measures, from the interface's velocity alone, the part of the motion that changes sign every
 * step. The third difference in time keeps such a part and all but removes a resolved wave. */
#pragma once

#include "base/sections.h"

typedef struct {
    double amplitude; /* of the displacement, cm */
    double growth;    /* per step; 0 unless the last steps alternate */
    double reach;     /* the largest |η| of the run so far, cm */
    bool growing;     /* it grew for long enough to leave no doubt, and has not fallen back */
    bool suspect;     /* it is rising, and that may be the start of such growth */
    bool reversing;   /* the last step threw the wall back harder than it came */
} PwSawtoothReading;

typedef struct PwSawtooth PwSawtooth;

PwSawtooth *pw_sawtooth_new(int n);
void pw_sawtooth_free(PwSawtooth *sawtooth);

/* Reads the velocity w after a step, and remembers nothing of it yet. `h` is that of
 * pw_sawtooth_difference(), and `displacement` the largest |η|. Round-off is judged by the largest
 * so far, since its traces outlast a pulse that dies. */
PwSawtoothReading pw_sawtooth_observe(PwSawtooth *sawtooth, const double *w, double h,
                                      double displacement);

/* Adds the step that was last observed to the history. */
void pw_sawtooth_commit(PwSawtooth *sawtooth);

/* The largest |η| of the steps that were committed, cm. */
double pw_sawtooth_reach(const PwSawtooth *sawtooth);

/* Forgets the trend, which a change of parameters has made meaningless. */
void pw_sawtooth_restart_trend(PwSawtooth *sawtooth);

/* Restoring is false if the history is missing or a section is malformed. */
void pw_sawtooth_save(const PwSawtooth *sawtooth, PwSections *sections);
bool pw_sawtooth_restore(PwSawtooth *sawtooth, const PwSections *sections);
