/* The functions that the rows of scheme_table.inc name. */
#pragma once

#include "coupling/coupler_private.h"

PwStepReport pw_strongly_coupled(PwCoupler *coupler, const double *previous, double *next);
int pw_sc_mode_factors(const PwCoupling *coupling, const PwModes *modes, int mode,
                       double complex *factors);
double pw_sc_limit(const PwLimits *limits);
int pw_sc_variants(const PwLimits *limits, PwCoupling *variants);
void pw_sc_predict(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                   const PwLimits *limits, PwPrediction *prediction);
extern const PwSchemeMemory pw_rule_memory;

PwStepReport pw_lc_dn_alpha(PwCoupler *coupler, const double *previous, double *next);
double pw_lc_lag(const PwCoupling *coupling, double dt);
int pw_lc_mode_factors(const PwCoupling *coupling, const PwModes *modes, int mode,
                       double complex *factors);
double pw_lc_limit(const PwLimits *limits);
int pw_lc_variants(const PwLimits *limits, PwCoupling *variants);
void pw_lc_predict(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                   const PwLimits *limits, PwPrediction *prediction);

PwStepReport pw_monolithic_step(PwCoupler *coupler, const double *previous, double *next);
void pw_monolithic_predict(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                           const PwLimits *limits, PwPrediction *prediction);

PwStepReport pw_robin_neumann(PwCoupler *coupler, const double *previous, double *next);
bool pw_robin_iterates(const PwCoupling *coupling);
bool pw_robin_overshoots(const PwCoupling *coupling);
void pw_robin_measure_modes(const PwCoupling *coupling, const PwProblem *problem, PwModes *modes);
int pw_robin_mode_factors(const PwCoupling *coupling, const PwModes *modes, int mode,
                          double complex *factors);
int pw_robin_variants(const PwLimits *limits, PwCoupling *variants);
void pw_robin_predict(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                      const PwLimits *limits, PwPrediction *prediction);
extern const PwSchemeMemory pw_robin_memory;

PwStepReport pw_own_step(PwCoupler *coupler, const double *previous, double *next);
int pw_own_variants(const PwLimits *limits, PwCoupling *variants);
GBytes *pw_own_calls(const PwCoupler *coupler);
extern const PwSchemeMemory pw_own_memory;
