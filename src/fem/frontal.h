/* Multifrontal elimination in an order fixed by the mesh, for a matrix that changes every step.
 * It works on dense blocks and never searches for a pivot, so its answers have to be checked. */
#pragma once

#include "fem/grid.h"
#include "fem/sparse.h"

typedef struct PwFrontal PwFrontal;

/* For the leading n × n block of `a`, which must outlive the result and have a symmetric pattern.
 */
PwFrontal *pw_frontal_new(const PwSparse *a, int n, const PwSite *sites);
void pw_frontal_free(PwFrontal *self);

/* False at a zero or non-finite pivot. */
bool pw_frontal_factor(PwFrontal *self);

/* x ← A⁻¹ x */
void pw_frontal_solve(PwFrontal *self, double *x);
