/* The lagged outlet answers the flow Qⁿ with the traction Z Qⁿ, which drives the flow −g Qⁿ in a
 * solution that changes sign every step. With g above 1 that sawtooth grows by itself. */
#pragma once

#include "coupling/problem.h"
#include "model/outlet.h"

/* Both take a problem that is assembled at rest, alternating, at half the step, and spoil its
 * right-hand side. They are 0 unless the outlet lags. */

/* g with the wall held still. The sweep must be prepared. */
double pw_outlet_gain_rigid(PwProblem *problem);

/* g with the wall giving way, which is larger. NaN if the coupled matrix is singular. */
double pw_outlet_gain_coupled(PwProblem *problem);
