/* The modes of the sweep w ↦ const − G w at rest, and what each of the paper's schemes does to
 * them. A mode is a motion of the wall that the sweep throws back in its own shape. */
#pragma once

#include "coupling/stability/balance.h"
#include "coupling/theory/theory.h"
#include "model/fields.h"

enum { PW_MAX_MODES = 12 };

typedef struct {
    double gain;          /* λ, an eigenvalue of G: the wall answers w with −λ w */
    double sawtooth_gain; /* that of the same rank for a motion that changes sign every step */
    PwBalance balance, sawtooth_balance; /* what each of those is the ratio of */
    double measured_factor;              /* of a sweep, under a scheme that has no formula for it */

    /* On the interface's unknowns: w, whose largest value is 1 in size, and the fluid's load under
     * it, scaled so that load·motion = 1. Any other mode's motion gives 0 there. */
    double *motion, *load;

    /* The wall's displacement, whose largest component on the interface is 1 cm and whose first
     * lobe is positive; the pressure and velocity with which the fluid at rest answers a move to
     * that shape in one step. All three are departures from rest: scale them alike. */
    PwFields *shape;
} PwMode;

typedef struct {
    PwRing ring;   /* the paper's, for the first mode */
    double dt;     /* s */
    int order;     /* of the time difference */
    int count;     /* fewer than PW_MAX_MODES only if the mesh has no more with any gain */
    int size;      /* of a motion */
    bool measured; /* whether the modes have a `measured_factor` */
    PwMode mode[PW_MAX_MODES]; /* largest gain first */
} PwModes;

/* `problem` is scratch space with the model, geometry and mesh of `physics`. `cancel` is atomic, or
 * NULL. Returns NULL if it was raised or a matrix is singular. */
PwModes *pw_modes_compute(PwProblem *problem, const PwPhysics *physics, double dt,
                          const gint *cancel);
void pw_modes_free(PwModes *modes);

/* The rest cost next to nothing, and count the modes from 0. */

/* The size of the mode, in cm/s, in the error of a w whose sweep leaves this w* − w. */
double pw_mode_error(const PwModes *modes, int mode, const double *gap);

/* 1 − α (1 + λ), by which a sweep of SC-DN-α multiplies the mode. */
double pw_mode_sc_factor(const PwModes *modes, int mode, double alpha);

/* The factors by which a step of LC-DN-α multiplies the parts of the mode: those of the ring that
 * has its sawtooth gain. */
PwRoots pw_mode_lc_roots(const PwModes *modes, int mode, double alpha);

/* The largest modulus among those. */
double pw_mode_lc_growth(const PwModes *modes, int mode, double alpha);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwModes, pw_modes_free)
