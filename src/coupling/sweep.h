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

/* The work done on the fluid's matrix so far. */
PwLuCounts pw_sweep_counts(const PwProblem *problem);

void pw_sweep_factors_free(PwSweepFactors *factors);
