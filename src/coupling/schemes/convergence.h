/* When the sweeps of a step stop, and why. */
#pragma once

#include "coupling/coupler_private.h"

enum { PW_CONTRACTION_SPAN = 8 }; /* iterations over which the contraction is measured */

typedef struct {
    PwCoupler *coupler;
    PwStepReport report;
    int most;               /* iterations allowed */
    double first_residual;  /* ‖b − A Xⁿ‖ */
    double first_increment; /* ‖w* − w‖ in the first iteration */
    double velocity_floor;  /* the round-off in w = (η − ηⁿ)/Δt */
    double pressure_gain;   /* the most that a change of w has moved the pressure, per unit */
    double recent[PW_CONTRACTION_SPAN + 1]; /* the latest increments, as a ring */
} PwConvergence;

/* Starts counting. There will be `fixed` iterations, or with 0 as many as the settings allow. */
void pw_convergence_start(PwConvergence *convergence, PwCoupler *coupler, const double *previous,
                          int fixed);

/* The same for sweeps, which it also starts at X = Xⁿ. */
void pw_convergence_begin(PwConvergence *convergence, PwCoupler *coupler, const double *previous);

/* b − A X for the coupler's departure, in its first work vector. */
const double *pw_current_residual(PwCoupler *coupler);

/* The criterion on all four unknowns, for the updated iterate x and the coupler's increment. */
bool pw_fields_converged(const PwConvergence *convergence, const double *x);

/* Takes note of how far the pressure moved between two sweeps whose w were `dw` apart. */
void pw_convergence_note_pressure(PwConvergence *convergence, double dp, double dw);

/* The criterion for x = S(w), on the coupler's increment w* − w and on the pressure that would
 * answer it. */
bool pw_interface_converged(const PwConvergence *convergence, const double *x);

/* The criterion for a Robin iterate x: on the coupler's increment w − u_Σ, and on the change of the
 * load that this would bring. */
bool pw_robin_converged(const PwConvergence *convergence, const double *x, const double *change,
                        const double *load);

/* Counts an iteration. False when it was the last one; the report then says how they ended. */
bool pw_convergence_continues(PwConvergence *convergence, bool converged);
