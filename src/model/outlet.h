/* The outlet's law: the normal traction on it, from the flow rate through it. */
#pragma once

#include "model/physics.h"

/* The traction, measured from the pressure at rest, is implicit · Qⁿ⁺¹ + lagged · Qⁿ + offset. */
typedef struct {
    double implicit, lagged, offset;
} PwOutletLaw;

/* A lag is an error of first order, so at second order no outlet has one. */
bool pw_outlet_lags(const PwPhysics *physics);

/* `stored` is the Windkessel's pressure P̃, measured from rest, and h the time difference's length.
 */
PwOutletLaw pw_outlet_law(const PwPhysics *physics, double h, double stored);

/* Pⁿ⁺¹, after a step with this flow rate. Any other outlet stores nothing, and gives 0. */
double pw_outlet_store(const PwPhysics *physics, double h, double stored, double flow);
