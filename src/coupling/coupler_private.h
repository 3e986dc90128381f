/* The inside of a coupler, for the schemes and their tests. No other layer may include it. */
#pragma once

#include "coupling/coupler.h"
#include "coupling/schemes/monolithic.h"
#include "coupling/sweep_cache.h"

struct PwCoupler {
    PwProblem *problem;
    PwCoupling settings;
    bool reuse_sweeps; /* see sweep_cache.h; true unless a test or a benchmark clears it */
    PwIterationHook hook;
    void *hook_data;
    PwSweepHook sweep_hook;
    void *sweep_data;

    GBytes *calls; /* that stand in for the script in the next step, or NULL */
    double time;   /* at the end of the step being tried */

    double *solution; /* Xⁿ */
    double *trial;    /* the step being tried */
    void *memory;     /* the scheme's own, or NULL */

    /* Scratch space, which means nothing from one step to the next. */
    PwSweepCache *cache;
    PwMonolithic *monolithic; /* NULL until it is needed */
    double *first_residual;   /* b − A Xⁿ */
    double *departure;        /* X − Xⁿ */
    double *increment;        /* S(w) − X */
    double *work[2];          /* each as long as X, and free for any scheme's use */
};

/* Every scheme that splits shows each sweep here: S(w) is `swept`, plus `base` unless that is NULL.
 */
void pw_coupler_show_sweep(const PwCoupler *coupler, const double *base, const double *swept);

/* The monolithic solver, which is made when it is first needed. */
PwMonolithic *pw_coupler_monolithic(PwCoupler *coupler);
