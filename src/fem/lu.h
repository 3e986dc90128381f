/* LU factors of the leading block of a sparse matrix whose values change and whose pattern stays.
 */
#pragma once

#include "fem/grid.h"
#include "fem/sparse.h"

typedef struct PwLu PwLu;

typedef struct {
    gint64 factorisations; /* of any kind */
    gint64 pivot_searches; /* those that chose their pivots afresh */
    gint64 solves;
} PwLuCounts;

/* Analyses the leading n × n block of `a`, which must outlive the result. KLU factors it, unless
 * `sites` gives the mesh node of each unknown and the pattern is symmetric: then the quicker
 * pw_frontal_factor() is tried first. */
PwLu *pw_lu_new(const PwSparse *a, int n, const PwSite *sites);
void pw_lu_free(PwLu *lu);

/* Factors the matrix's present values. False if they are singular or not finite. */
bool pw_lu_factor(PwLu *lu);

/* x ← A⁻¹ x, after a factorisation that succeeded. The first answer from frontal factors is
 * checked by its residual, and redone by KLU if it is poor. */
void pw_lu_solve(PwLu *lu, double *x);

PwLuCounts pw_lu_counts(const PwLu *lu);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwLu, pw_lu_free)
