/* Holds the coupled solution and advances it with the chosen scheme. A step is first tried, which
 * changes no state, and then committed whole or left. */
#pragma once

#include "coupling/scheme.h"
#include "model/fields.h"

/* Sees each sweep's iterate with the norm of its interface increment. False cancels the step.
 * While a script is waited for, it is also asked with the iteration 0. */
typedef bool (*PwIterationHook)(int iteration, double increment, void *data);

/* Sees each sweep's result S(w), for pw_coupler_read_sweep(). */
typedef void (*PwSweepHook)(const PwCoupler *coupler, const double *swept, void *data);

/* The interface's motion, on its unknowns. It is valid until the next call that changes the
 * coupler. */
typedef struct {
    int size;
    const double *displacement; /* cm */
    const double *velocity;     /* cm/s */
} PwInterface;

/* At rest. */
PwCoupler *pw_coupler_new(const PwPhysics *physics, double dt, const PwCoupling *settings);
void pw_coupler_free(PwCoupler *coupler);

/* Sets the coefficients and Δt, and forgets whatever was learnt about the old ones. The model, the
 * geometry and the mesh must stay as they were. */
void pw_coupler_set_physics(PwCoupler *coupler, const PwPhysics *physics, double dt);
void pw_coupler_set_settings(PwCoupler *coupler, const PwCoupling *settings);
void pw_coupler_set_hook(PwCoupler *coupler, PwIterationHook hook, void *data);
void pw_coupler_set_sweep_hook(PwCoupler *coupler, PwSweepHook hook, void *data);

/* Applies the impulse that removes these shares of the solution's u_Σ − w, and of its divergence on
 * the present mesh. */
void pw_coupler_reconcile(PwCoupler *coupler, double time, double mismatch, double divergence);

/* Solves the step that ends at `time`. Its result is the trial. */
PwStepReport pw_coupler_try_step(PwCoupler *coupler, double time);

/* What a script asked for in the step last tried. NULL under other schemes, or if it is too much to
 * keep. */
GBytes *pw_coupler_calls(const PwCoupler *coupler);

/* The next step answers these calls, if they are not NULL, and starts no script. It must be the
 * same step of the same case. */
void pw_coupler_replay(PwCoupler *coupler, GBytes *calls);

/* Makes the trial of a step that is done the solution. */
void pw_coupler_commit(PwCoupler *coupler);

void pw_coupler_read_solution(const PwCoupler *coupler, PwFields *fields);

/* These read the trial; from within the hook, that is the iterate. */
void pw_coupler_read_trial(const PwCoupler *coupler, PwFields *fields);
PwInterface pw_coupler_trial_interface(const PwCoupler *coupler);

/* From within the sweep's hook: its fields, and by column the radial velocities w of the fluid and
 * w* of the wall on the interface. `gap` gets a new array of w* − w on the interface's unknowns.
 * Returns its norm, or NaN if any value is not finite. */
double pw_coupler_read_sweep(const PwCoupler *coupler, const double *swept, PwFields *fields,
                             double *imposed, double *answer, double **gap);

/* The solution, and the sections of the fluid, the wall and the scheme. Restoring is false if one
 * is missing or malformed, and the coupler is then only fit to be freed. */
void pw_coupler_save(const PwCoupler *coupler, PwSections *sections);
bool pw_coupler_restore(PwCoupler *coupler, const PwSections *sections);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwCoupler, pw_coupler_free)
