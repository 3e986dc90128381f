/* A wall: M (v − ṽ)/h + K η = load, with v = (η − η̃)/h. Its unknowns are the displacements off the
 * interface, then those on it. The state is ηⁿ and the velocity vⁿ, so that Δt can change without a
 * kick. */
#pragma once

#include "base/sections.h"
#include "model/physics.h"
#include "model/system.h"
#include "model/time_difference.h"

typedef struct PwWall PwWall;

struct PwWall {
    PwSystem system;
    PwGrid grid;
    PwDofs *displacement;     /* by node */
    PwSparse *mass;           /* M, on the system's pattern */
    double *velocity;         /* state, cm/s by unknown: vⁿ */
    double *earlier_velocity; /* state: vⁿ⁻¹ */
    double *start_velocity;   /* ṽ */
    PwTimeDifference step;

    /* Adds M to `mass` and K to the system's matrix. */
    void (*add_mass_and_stiffness)(PwWall *wall, const PwPhysics *physics);
};

PwWall *pw_thick_wall_new(const PwPhysics *physics);
PwWall *pw_rings_new(const PwPhysics *physics);

/* For those constructors: the mesh, with no unknown numbered yet. */
PwWall *pw_wall_alloc(const PwPhysics *physics);
void pw_wall_free(PwWall *wall);

/* Builds the matrix M/h² + K. The geometry and the mesh must stay as they were. */
void pw_wall_configure(PwWall *wall, const PwPhysics *physics, PwTimeDifference step);

/* Builds the right-hand side M (η̃ + h ṽ)/h², without the fluid's load. `start` is η̃. */
void pw_wall_assemble(PwWall *wall, const double *start);

/* Takes the step from η̃ to the displacement `after`. */
void pw_wall_commit(PwWall *wall, const double *start, const double *after);

/* The state that the wall has besides its unknowns. Restoring is false if it is malformed. */
void pw_wall_save(const PwWall *wall, PwSections *sections);
bool pw_wall_restore(PwWall *wall, const PwSections *sections);

/* The displacement at every node. */
void pw_wall_unpack(const PwWall *wall, const double *x, PwVec2 *displacement);
