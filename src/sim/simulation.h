/* The time loop. A simulation always holds a valid solution: a step that fails changes nothing. */
#pragma once

#include "coupling/coupler.h"
#include "model/fields.h"
#include "sim/state.h"
#include "sim/verdict.h"

/* Read freely; change only through the functions below. */
typedef struct {
    PwCase settings;
    PwClock clock;
    PwVerdict verdict; /* of the last step, taken or not */
    PwFields *fields;
    const char *notice; /* the one that the next step's verdict will carry, or NULL */

    /* For this module alone. */
    gint64 notice_until; /* the last step to carry it */
    PwCoupler *coupler;
    PwSawtooth *sawtooth;
    PwFields *next_fields; /* of the step being tried */
    PwVec2 *points;        /* room for either mesh */
} PwSimulation;

/* At rest, at t = 0. The case must be valid. */
PwSimulation *pw_simulation_new(const PwCase *settings);
void pw_simulation_free(PwSimulation *sim);

/* Takes new settings from the next step on. The model, geometry and mesh must be the same. */
void pw_simulation_reconfigure(PwSimulation *sim, const PwCase *settings);

/* Lets `hook` see, and cancel, the sweeps of each step. */
void pw_simulation_watch(PwSimulation *sim, PwIterationHook hook, void *data);

/* A hook whose data is the address of a `const gint *`: an atomic flag, or NULL. */
bool pw_until_cancelled(int iteration, double increment, void *cancel);

/* Tries a step. If that fails, the verdict says why, and the simulation stays failed. */
bool pw_simulation_step(PwSimulation *sim);

double pw_simulation_time(const PwSimulation *sim);

/* Whether time.end has been reached. A run from rest takes at least one step. */
bool pw_simulation_finished(const PwSimulation *sim);

PwCrossSection pw_simulation_probe(const PwSimulation *sim);

PwState *pw_simulation_save(const PwSimulation *sim);

/* NULL, with an error, if the sections do not make a valid solution of the state's case. */
PwSimulation *pw_simulation_restore(const PwState *state, GError **error);

/* From rest if `state` is NULL; else from that state, which is known to restore, with new settings.
 */
PwSimulation *pw_simulation_start(const PwCase *settings, const PwState *state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSimulation, pw_simulation_free)
