/* The paper's analysis of the benchmark problem, one Fourier mode of the wall at a time. */
#pragma once

#include "model/physics.h"

#include <complex.h>

/* A mode of the rings, per unit area. */
typedef struct {
    double mass;       /* m, g/cm²: ρ_s H in the plane */
    double stiffness;  /* k, dyn/cm³: β H in the plane. The propositions call this β */
    double added_mass; /* m_a = ρ_f μᵢ, g/cm² */
} PwRing;

/* Mode i = 1, 2, … The first has the most added mass, so it decides every limit. */
PwRing pw_ring(const PwPhysics *physics, int mode);

/* SC-DN-α converges if and only if α is below this. */
double pw_proposition_1(const PwRing *ring, double dt);

/* LC-DN-α is unstable if α is above this. */
double pw_proposition_2(const PwRing *ring, double dt);

/* LC-DN-α is stable at every Δt if α is below this. */
double pw_proposition_3(const PwRing *ring);

/* a[3] y³ + a[2] y² + a[1] y + a[0], with a[3] > 0 */
typedef struct {
    double a[4];
} PwCubic;

/* Δt² χ(y). A mode under LC-DN-α is a sum of yⁿ over its roots. */
PwCubic pw_characteristic_cubic(const PwRing *ring, double dt, double alpha);

double pw_cubic_value(const PwCubic *cubic, double y);
void pw_cubic_roots(const PwCubic *cubic, double complex roots[3]);

/* Jury's conditions: whether every root lies inside the unit circle. */
bool pw_jury_stable(const PwCubic *cubic);

/* The rest hold at either order in time. At first order they are the paper's results; at second
 * they are our extension of them. */

/* Propositions 1 and 2. */
double pw_sc_closed_form(const PwRing *ring, double dt, int order);
double pw_lc_closed_form(const PwRing *ring, double dt, int order);

enum { PW_MAX_FACTORS = 5 };

typedef struct {
    int count;
    double complex root[PW_MAX_FACTORS];
} PwRoots;

/* The factors by which a step of LC-DN-α multiplies the parts of a ring's motion: the roots of the
 * cubic, or at second order of a quintic. */
PwRoots pw_lc_roots(const PwRing *ring, double dt, int order, double alpha);

/* The largest modulus of a root: the growth per step in the long run. */
double pw_roots_growth(PwRoots roots);

/* The same among the roots with a negative real part, or 0 if there is none. */
double pw_roots_sawtooth_growth(PwRoots roots);
