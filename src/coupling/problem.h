/* The coupled system A X = b of one time step, and the sweep that both of the paper's schemes use.
 *
 *     X = [ p, u, u_Σ | η, η_Σ | w ]      rows:  fluid off the interface
 *                                                s (u_Σ − w) = 0
 *                                                wall, with the fluid's reaction on the interface
 *                                                s (w − (η_Σ − η̃_Σ)/h) = 0
 *
 * s, the spacing of the interface's nodes, stands for the paper's interface mass matrix. The
 * preconditioner P is A without the w in the second row. */
#pragma once

#include "model/fluid.h"
#include "model/wall.h"

/* Where each part of X starts. */
typedef struct {
    int velocity;      /* u; the pressures start at 0 */
    int fluid_side;    /* u_Σ */
    int displacement;  /* η */
    int wall_side;     /* η_Σ */
    int wall_velocity; /* w */
    int size;          /* of X */
    int interface;     /* the length of u_Σ, η_Σ and w */
} PwLayout;

typedef struct PwSweepFactors PwSweepFactors;

typedef struct {
    PwFluid *fluid;
    PwWall *wall;
    PwLayout at;
    PwTimeDifference step;
    double spacing;  /* s, cm */
    double *earlier; /* state: Xⁿ⁻¹ */
    double *ahead;   /* X* */
    double *start;   /* X̃, from which the assembled step's differences are taken */
    double *rhs;     /* b */
    PwSweepFactors *factors;
} PwProblem;

PwProblem *pw_problem_new(const PwPhysics *physics);
void pw_problem_free(PwProblem *problem);

/* Sets the coefficients; the model, the geometry and the mesh must be those it was made with. */
void pw_problem_configure(PwProblem *problem, const PwPhysics *physics, PwTimeDifference step);

/* Builds A and b for the step that ends at `time`, from Xⁿ and the models' own state. */
void pw_problem_assemble(PwProblem *problem, double time, const double *previous);

/* Makes the assembled step, from `previous` to `next`, the one that the models go on from. */
void pw_problem_commit(PwProblem *problem, const double *previous, const double *next);

/* The state of the step before last, which only a second-order step uses. Restoring is false if it
 * is malformed; `found` tells whether it was there at all. */
void pw_problem_save_earlier(const PwProblem *problem, PwSections *sections);
bool pw_problem_restore_earlier(PwProblem *problem, const PwSections *sections, bool *found);

/* y ← y + factor · A x */
void pw_problem_multiply(const PwProblem *problem, double factor, const double *x, double *y);

/* residual ← b − A x */
void pw_problem_residual(const PwProblem *problem, const double *x, double *residual);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwProblem, pw_problem_free)
