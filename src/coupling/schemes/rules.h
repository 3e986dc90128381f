/* How a strongly coupled step chooses its relaxation. */
#pragma once

#include "coupling/coupler_private.h"
#include "coupling/schemes/iqn_ils.h"

/* The coupler's memory under SC. */
typedef struct {
    double gain;      /* λ at rest; 0 until it is needed */
    PwIqn *iqn;       /* as of the last step that was committed */
    PwIqn *trial_iqn; /* as of the step being tried */
} PwRuleMemory;

/* These two expect a prepared sweep. The second serves aitken and iqn-ils, which iterate on w. */
PwStepReport pw_sc_dn_alpha(PwCoupler *coupler, const double *previous, double *next);
PwStepReport pw_accelerated_dn(PwCoupler *coupler, const double *previous, double *next);

/* The α of SC-DN-α's next iteration, from the coupler's departure and increment. */
double pw_rule_alpha(PwCoupler *coupler);

/* Aitken's next relaxation factor, from the last one and the last two residuals w* − w. */
double pw_aitken_factor(int n, double factor, const double *before, const double *residual);
