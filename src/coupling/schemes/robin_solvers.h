/* The two factored matrices of Robin-Neumann coupling, and the load that it carries from step to
 * step. */
#pragma once

#include "coupling/scheme.h"

typedef struct PwRobinFactors PwRobinFactors;

/* The coupler's memory. Its vectors are on the interface unknowns. */
typedef struct {
    int size;
    bool load_known;    /* false until a step is committed or fⁿ is restored */
    double *load;       /* state: fⁿ, the fluid's nodal load on the wall */
    double *trial_load; /* f, in the step being tried */

    /* These are set by pw_robin_prepare(). */
    double *coefficient; /* the diagonal of K */
    PwLu *fluid;         /* the whole of the fluid's matrix, with K added on the interface */
    PwLu *wall;
    PwRobinFactors *factors;
} PwRobin;

/* Factors whatever has changed. For each component K is `factor` times the wall's impedance in its
 * softest mode. False if a matrix is singular or not finite. */
bool pw_robin_prepare(PwRobin *robin, const PwProblem *problem, double factor);
