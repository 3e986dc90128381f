/* The Dirichlet-Neumann sweep S(w): the fluid with the interface velocity w, then the wall under
 * the fluid's load, then the wall's new velocity w*. */
#pragma once

#include "coupling/problem.h"

/* Factors whichever of the two matrices has changed. False if one is singular or not finite. */
bool pw_sweep_prepare(PwProblem *problem);

/* One sweep with the right-hand side `rhs`; NULL stands for zero, here and for `w`.
 *
 *     rhs = b          gives S(w)
 *     rhs = b − A Xⁿ   gives S(wⁿ + w) − Xⁿ
 *     rhs = 0          gives the linear part of S, whose w* is −G w */
void pw_sweep(PwProblem *problem, const double *rhs, const double *w, double *out);

/* The halves of S(w) on their own. Each factors its matrix if need be, and is false if that fails.
 * It writes only its own part of x: the fluid's, or η and w*. */
bool pw_sweep_fluid(PwProblem *problem, const double *w, double *x);
bool pw_sweep_wall(PwProblem *problem, const double *load, double *x);

/* What passes between them: f = (b − A U)|Σ, for the fluid's part U of x. */
void pw_fluid_load(const PwProblem *problem, const double *x, double *load);

/* The work done on the fluid's matrix so far. */
PwLuCounts pw_sweep_counts(const PwProblem *problem);

void pw_sweep_factors_free(PwSweepFactors *factors);
