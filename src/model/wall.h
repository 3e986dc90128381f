/* A wall: M (η − ηⁿ − Δt vⁿ)/Δt² + K η = load. Its unknowns are the displacements off the
 * interface, then those on it. The state is ηⁿ and the velocity vⁿ, so that Δt can change without a
 * kick. */
#pragma once

#include "model/physics.h"
#include "model/system.h"

typedef struct PwWall PwWall;

struct PwWall {
    PwSystem system;
    PwGrid grid;
    PwDofs *displacement; /* by node */
    PwSparse *mass;       /* M, on the system's pattern */
    double dt;

    /* Adds M to `mass` and K to the system's matrix. */
    void (*add_mass_and_stiffness)(PwWall *wall, const PwPhysics *physics);
};

PwWall *pw_thick_wall_new(const PwPhysics *physics);
PwWall *pw_rings_new(const PwPhysics *physics);

/* For those constructors: the mesh, with no unknown numbered yet. */
PwWall *pw_wall_alloc(const PwPhysics *physics);
void pw_wall_free(PwWall *wall);

/* Builds the matrix M/Δt² + K. The geometry and the mesh must stay as they were. */
void pw_wall_configure(PwWall *wall, const PwPhysics *physics, double dt);

/* Builds the right-hand side M (ηⁿ + Δt vⁿ)/Δt², without the fluid's load. */
void pw_wall_assemble(PwWall *wall, const double *displacement, const double *velocity);

/* The displacement at every node. */
void pw_wall_unpack(const PwWall *wall, const double *x, PwVec2 *displacement);
