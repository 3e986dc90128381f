/* What a run is seen to do. It is measured from the solution alone: nothing here knows a limit. */
#pragma once

#include "case/phrase.h"
#include "sim/sawtooth.h"

typedef enum {
    PW_OUTCOME_AT_REST,   /* no step has been taken */
    PW_OUTCOME_CONVERGED, /* under a scheme that iterates */
    PW_OUTCOME_STABLE,    /* under any other, with no growing sawtooth */
    PW_OUTCOME_GROWING,   /* the step is valid, but a sawtooth is clearly growing */
    /* The rest are failures: the step was not taken. */
    PW_OUTCOME_UNSTABLE, /* a growing sawtooth broke the mesh */
    PW_OUTCOME_DIVERGED,
    PW_OUTCOME_EXHAUSTED,
    PW_OUTCOME_STALLED,
    PW_OUTCOME_COLLAPSED, /* the channel closed, with no growing sawtooth */
    PW_OUTCOME_FOLDED,    /* the mesh folded, with none */
    PW_OUTCOME_SINGULAR,
    PW_OUTCOME_OVERFLOW,
    PW_OUTCOME_CANCELLED,
    PW_OUTCOME_NO_SCRIPT, /* none is chosen, or it cannot be started */
    PW_OUTCOME_SCRIPT_FAILED,
} PwOutcome;

typedef struct {
    PwOutcome outcome;
    gint64 step; /* the one that was taken or tried */
    double time; /* at its end, s */
    int iterations;
    double contraction; /* per iteration; 0 if unknown */
    PwSawtoothReading sawtooth;
    double wiggles;     /* after a failure: pw_wiggles() of the last valid step */
    const char *notice; /* a static sentence on a transient that a change has set off, or NULL */
    char words[320];    /* a script's mistake, or else its last printed line */
} PwVerdict;

static inline bool pw_outcome_failed(PwOutcome outcome) {
    return outcome >= PW_OUTCOME_UNSTABLE;
}

/* Whether the words say why the step failed. */
static inline bool pw_verdict_blames_script(const PwVerdict *verdict) {
    return verdict->words[0] != '\0' &&
           (verdict->outcome >= PW_OUTCOME_NO_SCRIPT || verdict->outcome == PW_OUTCOME_EXHAUSTED);
}

/* Whether the step is one of sweeps that repeat. Of a script, only the step itself can tell. */
static inline bool pw_verdict_iterated(const PwVerdict *verdict, const PwCase *c) {
    return pw_scheme(&c->coupling)->scripted ? verdict->iterations > 1
                                             : pw_coupling_iterates(&c->coupling);
}

/* One word for CSV and lesson files. */
const char *pw_outcome_key(PwOutcome outcome);

/* The contraction per iteration if the scheme iterates, else the sawtooth's growth per step; 0 if
 * unknown. */
double pw_verdict_rate(const PwVerdict *verdict, const PwCase *c);

/* Whether a step that counts as stable shows a rising sawtooth that is too young to judge. */
static inline bool pw_verdict_undecided(const PwVerdict *verdict) {
    return verdict->outcome == PW_OUTCOME_STABLE && verdict->sawtooth.suspect;
}

/* A word or two, as in "Unstable". */
const char *pw_verdict_title(const PwVerdict *verdict);

/* A sentence with the measurements and, for a failure, the cause if they show one. */
char *pw_verdict_describe(const PwVerdict *verdict, const PwCase *c, PwNaming naming);

/* Whether the run broke in a way that the size and the timing of its load account for. */
bool pw_verdict_blames_load(const PwVerdict *verdict, const PwCase *c);
