/* A nested dissection of a structured mesh: the order in which to eliminate its unknowns.
 *
 * Cuts follow the even grid lines, which are the edges of the pressure mesh. No pressure is then
 * eliminated before the velocities around it, so its pivot is never the matrix's own zero. */
#pragma once

#include "fem/grid.h"
#include "fem/sparse.h"

/* A cut or a leaf. Its unknowns are eliminated together, after those of its children. */
typedef struct {
    int first, count; /* its range in the order */
    int children[2];  /* earlier groups, or −1 */
    int depth;
} PwGroup;

typedef struct {
    int *order;     /* the unknowns, as they are eliminated */
    GArray *groups; /* of PwGroup, children before their parent */
} PwDissection;

/* For the leading n × n block of a matrix with a symmetric pattern off its diagonal. Unknowns with
 * no diagonal entry come last in their group. */
PwDissection pw_dissect(const PwSparse *a, int n, const PwSite *sites);

void pw_dissection_clear(PwDissection *dissection);
