/* What a coupling's accuracy costs on a case: a point of the chart of error against sweeps.
 * pw_coupling_variants() lists the couplings to try. */
#pragma once

#include "coupling/variants.h"
#include "sim/verdict.h"

typedef struct {
    PwCoupling coupling;
    PwOutcome outcome;
    double solves; /* of the fluid, a step on average */
    double error;  /* see coupling_error.h; NaN if the run or its reference went wrong */
} PwCostPoint;

/* For how long the window measures a case, s: one period or to time.end, whichever is shorter. */
double pw_measured_span(const PwCase *c);

/* Runs the case under the coupling from rest, for that long. `cancel` is atomic, or NULL. False if
 * it was raised. */
bool pw_cost_point(const PwCase *c, const PwCoupling *coupling, const gint *cancel,
                   PwCostPoint *point);
