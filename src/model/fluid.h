/* A fluid: its unknowns are the pressures, the inner velocities, then the interface's velocities.
 */
#pragma once

#include "base/sections.h"
#include "model/fields.h"
#include "model/system.h"
#include "model/time_difference.h"

typedef struct PwFluid PwFluid;

/* What a step n → n + 1 starts from. */
typedef struct {
    double time;                /* tⁿ⁺¹, s */
    double stored;              /* the Windkessel's P̃ */
    const double *unknowns;     /* the fluid's x̃: see time_difference.h */
    const double *ahead;        /* and its x* */
    const double *displacement; /* η*, on the interface unknowns */
    const double *velocity;     /* w*, on the interface unknowns */
} PwFluidStart;

/* A node's pressure is the mean of two unknowns, which are the same one where it has its own. */
typedef struct {
    int first, second;
} PwParents;

/* Under P1-isoP2/P1, with the pressures numbered column by column. Rounding down and up finds the
 * ends of the coarse edge on which a node lies. */
static inline PwParents pw_parents(const PwGrid *grid, PwSite site) {
    const int rows = (grid->rows + 1) / 2;
    return (PwParents){site.column / 2 * rows + site.row / 2,
                       (site.column + 1) / 2 * rows + (site.row + 1) / 2};
}

struct PwFluid {
    PwSystem system;
    int pressures; /* how many of the unknowns are pressures */
    int traction;  /* the last of them under a flow inlet, which it drives; else PW_FIXED */
    PwGrid grid;
    PwDofs *velocity;   /* by node */
    PwParents *parents; /* by node */
    PwVec2 *points;     /* the mesh on which the latest step was assembled */
    double *heights; /* state, cm by column: of the mesh on which the last step taken was solved */
    double stored;   /* state, dyn/cm² from rest: the Windkessel's pressure Pⁿ */
    double earlier_stored; /* state: Pⁿ⁻¹ */

    PwPhysics physics;
    PwTimeDifference step;
    bool stale; /* the two fields above changed after the matrix was built */

    void (*assemble)(PwFluid *fluid, const PwFluidStart *start);
    void (*free_model)(PwFluid *fluid); /* may be NULL */
};

PwFluid *pw_navier_stokes_new(const PwPhysics *physics);
PwFluid *pw_inviscid_fluid_new(const PwPhysics *physics);

/* For those constructors: the mesh at rest, with no unknown numbered yet. */
void pw_fluid_init(PwFluid *fluid, const PwPhysics *physics);
void pw_fluid_free(PwFluid *fluid);

/* Takes new coefficients. The model, geometry, mesh and inlet's quantity must stay as they were. */
void pw_fluid_configure(PwFluid *fluid, const PwPhysics *physics, PwTimeDifference step);

/* Builds the step's right-hand side, and its matrix if that has changed. */
void pw_fluid_assemble(PwFluid *fluid, const PwFluidStart *start);

/* Makes the assembled step, whose unknowns are `x`, the one that the next starts from. */
void pw_fluid_commit(PwFluid *fluid, const double *x);

/* P̃ */
double pw_fluid_stored_start(const PwFluid *fluid);

/* The state that the fluid has besides its unknowns. Restoring is false if it is malformed. */
void pw_fluid_save(const PwFluid *fluid, PwSections *sections);
bool pw_fluid_restore(PwFluid *fluid, const PwSections *sections);

/* The height of each column of the mesh on which the latest step was assembled. */
void pw_fluid_assembled_heights(const PwFluid *fluid, double *heights);

/* The vector at the top of a column, from values on the interface unknowns. */
PwVec2 pw_fluid_interface_value(const PwFluid *fluid, const double *values, int column);

/* Sets the fluid's part of the fields, all but the heights, from its unknowns. The pressure
 * includes that at rest. */
void pw_fluid_read(const PwFluid *fluid, const double *x, PwFields *fields);
