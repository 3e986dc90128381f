/* The solves of one step of a script, in whatever order it asks for them, and what is seen of them.
 * A wall solve that follows a fluid solve completes a sweep. Vectors are on the interface. */
#pragma once

#include "coupling/schemes/convergence.h"
#include "coupling/schemes/robin_solvers.h"

typedef struct {
    PwCoupler *coupler;
    PwRobin *robin;
    const double *previous;
    double *next;
    int fluids, walls, sweeps;
    bool fluid_is_new;                    /* since the last wall solve */
    double gaps[PW_CONTRACTION_SPAN + 1]; /* ‖w* − u_Σ‖ of the latest sweeps, as a ring */
    int rises;                            /* of the gap, without a break */
    double risen_from;
} PwSolves;

PwSolves pw_solves_begin(PwCoupler *coupler, PwRobin *robin, const double *previous, double *next);

/* The doubles that a step begins with: see link.h. NULL if a matrix is singular. */
GArray *pw_solves_describe_start(PwSolves *solves);

/* Each is PW_STEP_DONE, or else says why the step must end. */
PwStepStatus pw_solves_fluid(PwSolves *solves, const double *w, double *load);
PwStepStatus pw_solves_wall(PwSolves *solves, const double *load, double *w);
PwStepStatus pw_solves_robin(PwSolves *solves, const double *w, const double *load, double factor,
                             double *new_load);

/* Of the latest sweep, or 0. */
double pw_solves_gap(const PwSolves *solves);

/* All but the status and the words. */
PwStepReport pw_solves_report(const PwSolves *solves);
