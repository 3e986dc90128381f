/* The outcomes observed so far, for the stability map. */
#pragma once

#include "playback/frame.h"

typedef struct {
    PwCase settings;
    bool failed;
} PwObservedOutcome;

typedef struct {
    GArray *list;   /* of PwObservedOutcome, oldest first; bounded */
    PwCase watched; /* the settings of the latest frames */
    int steps;      /* how many of those have gone well, with something moving */
} PwObservedOutcomes;

void pw_observed_outcomes_init(PwObservedOutcomes *observed);
void pw_observed_outcomes_clear(PwObservedOutcomes *observed);

/* Notes a failure of the coupling at once, and a success when it has lasted. */
void pw_observed_outcomes_watch(PwObservedOutcomes *observed, const PwFrame *frame);
