#include "fem/lu.h"

#include "base/threads/cores.h"
#include "fem/frontal.h"
#include "fem/klu_block.h"
#include "fem/simd.h"

#include <math.h>

/* Sound pivots leave a residual near 1e-15 of the terms that make it up. */
static const double POOR_RESIDUAL = 1e-12;

enum { LARGE_TO_CHECK = 200000 }; /* entries, from which a second core pays */

typedef enum { BY_FRONTAL, BY_KLU, FAILED } Factors;

struct PwLu {
    const PwSparse *a;
    int n;
    PwFrontal *frontal; /* or NULL */
    PwKlu *klu;         /* NULL until it is needed */
    Factors factors;
    bool unchecked;
    double *rhs;
    PwLuCounts counts;
};

PwLu *pw_lu_new(const PwSparse *a, int n, const PwSite *sites) {
    PwLu *lu = g_new(PwLu, 1);
    *lu = (PwLu){.a = a,
                 .n = n,
                 .frontal = sites != NULL && pw_sparse_pattern_is_symmetric(a)
                                ? pw_frontal_new(a, n, sites)
                                : NULL,
                 .factors = FAILED,
                 .rhs = g_new(double, (gsize)n)};
    return lu;
}

void pw_lu_free(PwLu *lu) {
    if (lu == NULL)
        return;
    pw_frontal_free(lu->frontal);
    pw_klu_free(lu->klu);
    g_free(lu->rhs);
    g_free(lu);
}

static void search_for_pivots(PwLu *lu) {
    if (lu->klu == NULL)
        lu->klu = pw_klu_new(lu->a, lu->n);
    lu->counts.pivot_searches++;
    lu->factors = pw_klu_factor(lu->klu) ? BY_KLU : FAILED;
    lu->unchecked = false;
}

bool pw_lu_factor(PwLu *lu) {
    lu->counts.factorisations++;
    lu->unchecked = true;
    if (lu->frontal != NULL && pw_frontal_factor(lu->frontal))
        lu->factors = BY_FRONTAL;
    else
        search_for_pivots(lu);
    return lu->factors != FAILED;
}

static void substitute(PwLu *lu, double *x) {
    if (lu->factors == BY_FRONTAL)
        pw_frontal_solve(lu->frontal, x);
    else if (lu->factors == BY_KLU)
        pw_klu_solve(lu->klu, x);
    else
        pw_scale(lu->n, (double)NAN, x);
}

typedef struct {
    const PwLu *lu;
    const double *x;
    double residual[2], size[2]; /* Σ |b − A x| and Σ |A||x|, over each half of the rows */
} Check;

static void check_half(void *data, int half) {
    Check *check = data;
    const PwSparse *a = check->lu->a;
    const int n = check->lu->n;
    double residual = 0, size = 0;
    for (int i = half * (n / 2); i < (half == 0 ? n / 2 : n); i++) {
        double sum = check->lu->rhs[i], terms = 0;
        int end = a->start[i + 1];
        while (end > a->start[i] && a->column[end - 1] >= n)
            end--;
        PW_UNROLLED for (int k = a->start[i]; k < end; k++) {
            const double term = a->value[k] * check->x[a->column[k]];
            sum -= term;
            terms += fabs(term);
        }
        residual += fabs(sum);
        size += terms;
    }
    check->residual[half] = residual;
    check->size[half] = size;
}

static bool residual_is_small(const PwLu *lu, const double *x) {
    Check check = {.lu = lu, .x = x};
    pw_both_halves(check_half, &check, lu->a->entries >= LARGE_TO_CHECK);
    return check.residual[0] + check.residual[1] <= POOR_RESIDUAL * (check.size[0] + check.size[1]);
}

void pw_lu_solve(PwLu *lu, double *x) {
    lu->counts.solves++;
    /* A right-hand side of zeros, or nearly, says nothing about the pivots. */
    const bool check = lu->unchecked && pw_norm(lu->n, x) > 1e-250;
    if (check)
        pw_copy(lu->n, x, lu->rhs);
    substitute(lu, x);
    if (!check)
        return;
    lu->unchecked = false;
    if (!residual_is_small(lu, x)) {
        search_for_pivots(lu);
        pw_copy(lu->n, lu->rhs, x);
        substitute(lu, x);
    }
}

PwLuCounts pw_lu_counts(const PwLu *lu) {
    return lu->counts;
}
