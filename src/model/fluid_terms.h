/* The Navier-Stokes equations' integrals on a cell of the pressure mesh, which is eight triangles
 * of the velocity mesh. */
#pragma once

#include "model/fluid.h"

enum {
    PW_BATCH = 8, /* cells that are integrated side by side, in the lanes of a vector */
    PW_CELL_NODES = 9,
    PW_CELL_TRIANGLES = 8,
    PW_CELL_VELOCITIES = 2 * PW_CELL_NODES, /* z and r for each node; its four pressures follow */
    PW_CELL_ENTRIES = 224,                  /* in the velocities' rows */
};

typedef struct {
    int nodes[3];       /* among the cell's */
    double basis[3][3]; /* each of its three pressures' basis functions at each node */
    int momentum[6][6]; /* the cell's entry for a velocity row and a velocity column */
    int gradient[3][6]; /* and for a pressure column and a velocity row */
} PwCellTriangle;

/* What all the cells of a mesh have in common. Nodes are counted from the cell's first. */
typedef struct {
    int nodes[PW_CELL_NODES], pressure_nodes[4];
    PwCellTriangle triangles[PW_CELL_TRIANGLES];
    struct {
        int row, column; /* among the cell's unknowns */
    } entries[PW_CELL_ENTRIES];
} PwCellShape;

typedef struct {
    _Alignas(64) double matrix[PW_CELL_ENTRIES][PW_BATCH];
    double load[PW_CELL_VELOCITIES][PW_BATCH];
} PwCellTerms;

void pw_cell_shape_init(PwCellShape *shape, const PwGrid *grid);

/* Velocities by node: see time_difference.h. */
typedef struct {
    PwVec2 *start;      /* ũ */
    PwVec2 *ahead;      /* u*, which Temam's term takes */
    PwVec2 *convecting; /* a */
} PwKnownVelocities;

/* For the cells whose first nodes are `corners`. */
void pw_fluid_terms(const PwFluid *fluid, const PwCellShape *shape, const int corners[PW_BATCH],
                    const PwKnownVelocities *known, PwCellTerms *restrict terms);
