/* One side's linear system A x = b in a time step. This is all that the coupling sees of a fluid or
 * a wall. The interface unknowns come last, in the same order on both sides. */
#pragma once

#include "fem/lu.h"

/* The unknowns of a vector field at a node, or PW_FIXED. */
typedef struct {
    int z, r;
} PwDofs;

typedef struct {
    int size;
    int interface; /* how many unknowns lie on the interface */
    PwSite *sites; /* of each unknown, counting rows from the axis through the wall */
    PwSparse *matrix;
    double *rhs;
    bool moving;     /* the mesh moves, so the matrix changes in every step */
    gint64 revision; /* goes up whenever the matrix's values change */
} PwSystem;

/* Numbers one more unknown, which lives at `site`. */
int pw_system_add_unknown(PwSystem *system, PwSite site);

/* Gives the numbered system its matrix and right-hand side. Takes the pattern. */
void pw_system_allocate(PwSystem *system, PwPattern *pattern);

void pw_system_clear(PwSystem *system);

static inline PwVec2 pw_dofs_read(PwDofs dofs, const double *x) {
    return (PwVec2){dofs.z == PW_FIXED ? 0 : x[dofs.z], dofs.r == PW_FIXED ? 0 : x[dofs.r]};
}

/* Lists a triangle's vector unknowns as z, r, z, r, z, r. */
void pw_dofs_gather(const PwDofs *dofs, const int nodes[3], int unknowns[6]);

/* `count` nodes with both components fixed. Free with g_free(). */
PwDofs *pw_dofs_new(int count);
