/* What the wall and the fluid each resist a motion of the interface with, counted as masses. This
 * is the paper's m, kΔt² and m_a for the model that is solved: on the benchmark it tends to them.
 */
#pragma once

#include "coupling/problem.h"

/* g/cm² of wall. For a mode, added_mass/(mass + stiffness) is its gain. */
typedef struct {
    double mass;
    double stiffness;  /* times the square of `step` */
    double added_mass; /* with what viscosity and the outlet resist in that step */
    double step;       /* s: the length of the step that the motion sees */
} PwBalance;

/* For the interface velocity `w` on a problem that is ready to sweep. Unless it is NULL, `load`
 * gets the fluid's load on the wall under that velocity. */
PwBalance pw_balance_of(PwProblem *problem, const double *w, double *load);
