/* All that a simulation needs to go on from where it was. docs/formats.md defines each section. */
#pragma once

#include "case/case.h"

typedef enum {
    PW_STATE_CLOCK,
    PW_STATE_SOLUTION,
    PW_STATE_WALL_VELOCITY,
    PW_STATE_HEIGHTS,
    PW_STATE_SAWTOOTH,
    PW_STATE_QUASI_NEWTON,
    PW_STATE_SECTIONS,
} PwStateSection;

typedef struct {
    PwCase settings;
    GArray *sections[PW_STATE_SECTIONS]; /* of double */
} PwState;

/* With empty sections. */
PwState *pw_state_new(const PwCase *settings);
PwState *pw_state_copy(const PwState *state);
void pw_state_free(PwState *state);
gsize pw_state_bytes(const PwState *state);

/* The time, s, of a state that is known to restore. */
double pw_state_time(const PwState *state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwState, pw_state_free)
