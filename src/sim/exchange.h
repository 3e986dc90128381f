/* The sweeps of one step, solved again and kept: what the fluid and the wall handed each other. */
#pragma once

#include "model/fields.h"
#include "sim/state.h"
#include "sim/verdict.h"

/* A step with more sweeps than fit keeps its first PW_EXCHANGE_HEAD, its last, and in between one
 * in every `stride`. That is odd, so an iterate that flips is still seen to flip. A fine mesh keeps
 * fewer than PW_EXCHANGE_MOST. */
enum { PW_EXCHANGE_HEAD = 8, PW_EXCHANGE_MOST = 128 };

typedef struct {
    int number;       /* from 1 */
    double *imposed;  /* w, cm/s: the fluid's radial velocity on the interface, by column */
    double *answer;   /* w*, cm/s: the wall's, under this sweep's load */
    double *gap;      /* w* − w, cm/s, on the interface's unknowns */
    double increment; /* its norm */
    PwFields *fields; /* S(w): the pressure and velocity for w, and where they throw the wall */
} PwSweepRecord;

typedef struct {
    PwVerdict verdict; /* of the step, whether it could be taken or not */
    double dt;         /* s */
    PwFields *before;  /* the solution that the step starts from */
    int size;          /* of the interface's unknowns */
    int stride;
    int count; /* 0 if nothing is split, or no sweep was finite */
    PwSweepRecord sweep[PW_EXCHANGE_MOST];
} PwExchange;

/* Solves the step after `state`, which is as for pw_simulation_start(): NULL stands for rest.
 * `calls`, unless NULL, are pw_coupler_calls() of that step, and stand in for a script. `cancel` is
 * atomic, or NULL. Returns NULL only if it was raised. */
PwExchange *pw_exchange_record(const PwCase *settings, const PwState *state, GBytes *calls,
                               const gint *cancel);
void pw_exchange_free(PwExchange *exchange);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwExchange, pw_exchange_free)
