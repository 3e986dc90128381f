/* The limits on α of the model that is actually solved, from the sweep's own operator.
 *
 * A sweep maps w to const − G w. If λ is the largest eigenvalue of G at rest, SC-DN-α multiplies
 * that mode by 1 − α (1 + λ) in each iteration, so it converges below 2/(1 + λ). LC-DN-α fails as a
 * sawtooth in time, for which every time difference doubles: the same expression holds at Δt/2. */
#pragma once

#include "coupling/problem.h"

typedef struct {
    double sc_theory;   /* Proposition 1 */
    double lc_theory;   /* Proposition 2 */
    double lc_any_step; /* Proposition 3 */
    double sc_discrete;
    double lc_discrete;
} PwLimits;

/* λ at this Δt. `problem` is scratch space with the model, geometry and mesh of `physics`. False if
 * a matrix is singular. */
bool pw_sweep_eigenvalue(PwProblem *problem, const PwPhysics *physics, double dt, bool alternating,
                         double *lambda);

/* All five limits, with the same conventions. */
bool pw_limits_compute(PwProblem *problem, const PwPhysics *physics, double dt, PwLimits *limits);

/* 2/(2 + λ), at which the slowest and the fastest mode of SC-DN-α contract equally. */
double pw_optimal_alpha(double lambda);

/* The λ that a limit 2/(1 + λ) stands for. */
double pw_limit_eigenvalue(double limit);

/* The factor by which SC-DN-α shrinks its slowest mode in an iteration; above 1 it diverges. */
double pw_sc_contraction(double alpha, double limit);

/* The factor by which LC-DN-α multiplies a sawtooth in a step, or 0 if no mode alternates. It is
 * that of the ring whose added mass gives it this limit, so it is exact for the benchmark. */
double pw_lc_growth(const PwPhysics *physics, double dt, double alpha, double limit);
