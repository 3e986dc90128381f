/* All that a simulation needs to go on from where it was. src/io/README.md defines each section. */
#pragma once

#include "case/case.h"

/* Time is counted from the last change of Δt, so that no rounding error piles up. */
typedef struct {
    gint64 step;
    gint64 origin_step;
    double origin; /* s */
} PwClock;

typedef struct {
    PwCase settings;
    PwSections *sections;
} PwState;

/* The time at the end of a step, s. */
double pw_clock_time(const PwClock *clock, gint64 step, double dt);

/* Restoring is false if the section is missing or malformed. */
void pw_clock_save(const PwClock *clock, PwSections *sections);
bool pw_clock_restore(PwClock *clock, const PwSections *sections);

/* With no section. */
PwState *pw_state_new(const PwCase *settings);
PwState *pw_state_copy(const PwState *state);
void pw_state_free(PwState *state);
gsize pw_state_bytes(const PwState *state);

/* The time, s, of a state that is known to restore. */
double pw_state_time(const PwState *state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwState, pw_state_free)
