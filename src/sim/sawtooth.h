/* Measures, from the interface's velocity alone, the part of the motion that changes sign every
 * step. The third difference in time keeps such a part and all but removes a resolved wave. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    double amplitude; /* of the displacement, cm */
    double growth;    /* per step; 0 unless the last steps alternate */
    bool growing;     /* it has alternated and grown for long enough to leave no doubt */
    bool reversing;   /* the last step threw the wall back harder than it came */
} PwSawtoothReading;

typedef struct PwSawtooth PwSawtooth;

PwSawtooth *pw_sawtooth_new(int n);
void pw_sawtooth_free(PwSawtooth *sawtooth);

/* Takes the velocity w after a step. `displacement` is the largest |η|, which sets the round-off.
 */
PwSawtoothReading pw_sawtooth_observe(PwSawtooth *sawtooth, const double *w, double dt,
                                      double displacement);

/* Forgets the trend, which a change of parameters has made meaningless. */
void pw_sawtooth_restart_trend(PwSawtooth *sawtooth);

/* Appends the monitor's memory to an array of doubles. */
void pw_sawtooth_save(const PwSawtooth *sawtooth, GArray *values);

/* The reverse. False if the number of values is wrong. */
bool pw_sawtooth_restore(PwSawtooth *sawtooth, const GArray *values);
