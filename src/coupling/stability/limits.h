/* The limits on α of the model that is actually solved, from the sweep's own operator.
 *
 * A sweep maps w to const − G w. If λ is the largest eigenvalue of G at rest, SC-DN-α multiplies
 * that mode by 1 − α (1 + λ) in each iteration, so it converges below 2/(1 + λ). LC-DN-α fails as a
 * sawtooth in time, which sees a shorter step: the same expression holds for that step. */
#pragma once

#include "coupling/problem.h"
#include "coupling/theory/theory.h"

typedef struct {
    double sc_theory;   /* Proposition 1, or at second order our extension of it */
    double lc_theory;   /* likewise Proposition 2 */
    double lc_any_step; /* Proposition 3 */
    double sc_discrete;
    double lc_discrete;

    /* The lagged outlet's own instability: see outlet_gain.h. Both are 0 for any other outlet. */
    double outlet_gain; /* with the wall coupled; unstable above 1 */
    double lc_floor;    /* LC all but holds the wall still, and is unstable for α below this */
} PwLimits;

/* The `count` largest eigenvalues of G at this Δt and, unless `vectors` is NULL, their w. `problem`
 * is scratch space with the model, geometry and mesh of `physics`, and is left ready to sweep.
 * `cancel` is atomic, or NULL. False if it was raised or a matrix is singular. */
bool pw_sweep_gains(PwProblem *problem, const PwPhysics *physics, double dt, int count,
                    double *gains, double *vectors, const gint *cancel);

/* The same for a sawtooth. An outlet that is unstable even at a
 * rigid wall adds one more eigenvalue above these, which goes to `outlet`; otherwise that is 0. */
bool pw_sawtooth_gains(PwProblem *problem, const PwPhysics *physics, double dt, int count,
                       double *gains, double *vectors, double *outlet, const gint *cancel);

/* Every limit but `outlet_gain`, which takes a factorisation of its own. */
bool pw_limits_on_alpha(PwProblem *problem, const PwPhysics *physics, double dt, PwLimits *limits,
                        const gint *cancel);

/* All the limits, with the same conventions. */
bool pw_limits_compute(PwProblem *problem, const PwPhysics *physics, double dt, PwLimits *limits,
                       const gint *cancel);

/* 2/(2 + λ), at which the slowest and the fastest mode of SC-DN-α contract equally. */
double pw_optimal_alpha(double lambda);

/* The λ that a limit 2/(1 + λ) stands for. */
double pw_limit_eigenvalue(double limit);

/* The factor by which SC-DN-α shrinks its slowest mode in an iteration; above 1 it diverges. */
double pw_sc_contraction(double alpha, double limit);

/* pw_lc_roots() of the ring whose added mass gives a sawtooth this gain. One of them is
 * −1 at α = 2/(1 + gain). */
PwRoots pw_sawtooth_roots(const PwRing *wall, double dt, int order, double alpha, double gain);

/* The factor by which LC-DN-α multiplies a sawtooth in a step, or 0 if no mode alternates. It is
 * that of the ring whose added mass gives it this limit, so it is exact for the benchmark. */
double pw_lc_growth(const PwPhysics *physics, double dt, double alpha, double limit);
