/* SuiteSparse's KLU on the leading block of a sparse matrix. The pattern is analysed once. */
#pragma once

#include "fem/sparse.h"

#include <stdbool.h>

typedef struct PwKlu PwKlu;

/* `a` must outlive the result. */
PwKlu *pw_klu_new(const PwSparse *a, int n);
void pw_klu_free(PwKlu *klu);

/* False if the block is singular or not finite. It always searches for pivots: old ones can go
 * stale, and would make the result depend on the run's past. */
bool pw_klu_factor(PwKlu *klu);

/* x ← A⁻¹ x */
void pw_klu_solve(PwKlu *klu, double *x);
