/* SuiteSparse's KLU on the leading block of a sparse matrix. The pattern is analysed once. */
#pragma once

#include "fem/sparse.h"

#include <stdbool.h>

typedef struct PwKlu PwKlu;

/* `a` must outlive the result. */
PwKlu *pw_klu_new(const PwSparse *a, int n);
void pw_klu_free(PwKlu *klu);

/* Factors with a search for pivots. False if the block is singular or not finite. */
bool pw_klu_factor(PwKlu *klu);

/* Factors with the last search's pivots, however poor they have become. False if there are none. */
bool pw_klu_refactor(PwKlu *klu);

/* x ← A⁻¹ x */
void pw_klu_solve(PwKlu *klu, double *x);
