/* What the load at the two ends can account for: the evidence without which it is not blamed. */
#pragma once

#include "case/case.h"

/* A share of the radius. The added mass changes by as much, which is the limits' accuracy. */
#define PW_LARGE_DEFORMATION 0.02

/* The displacement of the wall, cm, under the largest pressure that either end gives. */
double pw_load_deflection(const PwPhysics *physics);

/* Whether that is enough for the moving domain to differ from the linear model. */
bool pw_load_is_large(const PwPhysics *physics);

/* Whether the load explains a wall that has moved by `displacement`, cm, at `time`: it is strong
 * enough, and its wave is still in the channel. */
bool pw_load_explains(const PwCase *c, double time, double displacement);

/* The sentence that tells how to lessen it, as pw_phrase() takes it. */
const char *pw_load_remedy(const PwPhysics *physics);
