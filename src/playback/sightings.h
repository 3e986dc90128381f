/* The outcomes observed so far, for the stability map. */
#pragma once

#include "playback/frame.h"

typedef struct {
    PwCase settings;
    bool failed;
} PwSighting;

typedef struct {
    GArray *list;   /* of PwSighting, oldest first; bounded */
    PwCase watched; /* the settings of the latest frames */
    int steps;      /* how many of those have gone well, with something moving */
} PwSightings;

void pw_sightings_init(PwSightings *sightings);
void pw_sightings_clear(PwSightings *sightings);

/* Notes a failure of the coupling at once, and a success when it has lasted. */
void pw_sightings_watch(PwSightings *sightings, const PwFrame *frame);
