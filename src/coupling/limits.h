/* The limits on α of the model that is actually solved, from the sweep's own operator.
 *
 * A sweep maps w to const − G w. If λ is the largest eigenvalue of G at rest, SC-DN-α multiplies
 * that mode by 1 − α (1 + λ) in each iteration, so it converges below 2/(1 + λ). LC-DN-α fails as a
 * sawtooth in time, for which every time difference doubles: the same expression holds at Δt/2. */
#pragma once

#include "coupling/problem.h"
#include "coupling/theory.h"

typedef struct {
    double sc_theory;   /* Proposition 1 */
    double lc_theory;   /* Proposition 2 */
    double lc_any_step; /* Proposition 3 */
    double sc_discrete;
    double lc_discrete;
} PwLimits;

/* The `count` largest eigenvalues of G at this Δt and, unless `vectors` is NULL, their w. `problem`
 * is scratch space with the model, geometry and mesh of `physics`, and is left ready to sweep.
 * `cancel` is atomic, or NULL. False if it was raised or a matrix is singular. */
bool pw_sweep_gains(PwProblem *problem, const PwPhysics *physics, double dt, bool alternating,
                    int count, double *gains, double *vectors, const gint *cancel);

/* All the limits, with the same conventions. */
bool pw_limits_compute_cancellable(PwProblem *problem, const PwPhysics *physics, double dt,
                                   PwLimits *limits, const gint *cancel);
bool pw_limits_compute(PwProblem *problem, const PwPhysics *physics, double dt, PwLimits *limits);

/* 2/(2 + λ), at which the slowest and the fastest mode of SC-DN-α contract equally. */
double pw_optimal_alpha(double lambda);

/* The λ that a limit 2/(1 + λ) stands for. */
double pw_limit_eigenvalue(double limit);

/* The factor by which SC-DN-α shrinks its slowest mode in an iteration; above 1 it diverges. */
double pw_sc_contraction(double alpha, double limit);

/* The characteristic cubic of the ring whose added mass gives a sawtooth this gain. It has the root
 * −1 at α = 2/(1 + gain). */
PwCubic pw_sawtooth_cubic(const PwRing *wall, double dt, double alpha, double gain);

/* The factor by which LC-DN-α multiplies a sawtooth in a step, or 0 if no mode alternates. It is
 * that of the ring whose added mass gives it this limit, so it is exact for the benchmark. */
double pw_lc_growth(const PwPhysics *physics, double dt, double alpha, double limit);
