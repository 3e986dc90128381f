/* The schemes behind pw_coupler_solve(). All but the monolithic one expect a prepared sweep. */
#pragma once

#include "coupling/coupler.h"

PwStepReport pw_sc_dn_alpha(PwCoupler *coupler, const double *previous, double *next);
PwStepReport pw_lc_dn_alpha(PwCoupler *coupler, const double *previous, double *next);

/* SC with the rule aitken or iqn-ils, which iterate on w alone. */
PwStepReport pw_accelerated_dn(PwCoupler *coupler, const double *previous, double *next);

/* The α of SC-DN-α's next iteration, from the coupler's departure and increment. */
double pw_rule_alpha(PwCoupler *coupler);

/* Aitken's next relaxation factor, from the last one and the last two residuals w* − w. */
double pw_aitken_factor(int n, double factor, const double *before, const double *residual);
