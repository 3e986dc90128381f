/* The sweeps of one time step, measured from where the step started.
 *
 * Working with the departure from Xⁿ keeps round-off in proportion to the step's own change, so a
 * steady state converges like any other.
 *
 * Within a step the sweep is affine, and the iterates stay in a space of a dozen or so dimensions.
 * So each new direction is swept once, and later sweeps are combinations of those answers. */
#pragma once

#include "coupling/problem.h"

typedef struct PwSweepCache PwSweepCache;

PwSweepCache *pw_sweep_cache_new(PwProblem *problem);
void pw_sweep_cache_free(PwSweepCache *cache);

/* Starts a step from its first residual b − A Xⁿ. A part of dw that no earlier sweep covers is
 * neglected while it is below accuracy · ‖dw‖; with 0, every sweep is solved. */
void pw_sweep_cache_begin(PwSweepCache *cache, const double *residual, double accuracy);

/* out ← S(wⁿ + dw) − Xⁿ */
void pw_sweep_cache_sweep(PwSweepCache *cache, const double *dw, double *out);
