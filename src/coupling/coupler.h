/* Advances the coupled problem by one step, with the chosen scheme. */
#pragma once

#include "coupling/coupling.h"
#include "coupling/iqn_ils.h"
#include "coupling/monolithic.h"
#include "coupling/sweep_cache.h"

/* Sees each sub-iterate X with the norm of its interface increment. False cancels the step. */
typedef bool (*PwIterationHook)(int iteration, double increment, const double *x, void *data);

typedef struct {
    PwProblem *problem;
    PwCoupling settings;
    bool reuse_sweeps; /* see sweep cache.h; true unless a test or a benchmark clears it */
    PwIterationHook hook;
    void *hook_data;

    /* The schemes' memory. */
    double optimal_alpha; /* 0 until it is needed */
    PwSweepCache *cache;
    PwMonolithic *monolithic; /* NULL until it is needed */
    PwIqn *iqn;
    double *first_residual; /* b − A Xⁿ */
    double *departure;      /* X − Xⁿ */
    double *increment;      /* S(w) − X */
    double *work[2];        /* each as long as X, and free for any scheme's use */
} PwCoupler;

PwCoupler *pw_coupler_new(const PwPhysics *physics);
void pw_coupler_free(PwCoupler *coupler);

/* Sets the coefficients and Δt, and forgets whatever was learnt about the old ones. */
void pw_coupler_configure(PwCoupler *coupler, const PwPhysics *physics, double dt);

/* The monolithic solver, which is made when it is first needed. */
PwMonolithic *pw_coupler_monolithic(PwCoupler *coupler);

/* Solves the assembled step from Xⁿ = `previous`. `next` is valid only if the step is done. */
PwStepReport pw_coupler_solve(PwCoupler *coupler, const double *previous, double *next);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwCoupler, pw_coupler_free)
