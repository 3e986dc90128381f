/* The wiggles that convection leaves on a coarse mesh without fluid.upwind, in a sustained flow or
 * behind a strong pulse. */
#pragma once

#include "model/fields.h"

/* Their size from column to column, as a share of the top speed, in fields solved up to `time`.
 * It is 0 unless they are plain to see and upwinding is the remedy. */
double pw_wiggles(const PwFields *fields, const PwPhysics *physics, double time);
