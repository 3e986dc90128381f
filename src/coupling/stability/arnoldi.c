/* A V = V H + h v eᵀ, with orthonormal columns in V. An eigenpair (θ, y) of the small matrix H
 * gives the pair (θ, V y) of A, with a residual of |h y_last|. */
#include "coupling/stability/arnoldi.h"

#include "base/threads/thread.h"
#include "fem/vector.h"

#include <lapacke.h>
#include <math.h>

/* Only a dense cluster on a fine mesh takes so many directions. The values found then lie within
 * the cluster, which is as good as any caller needs. */
enum { MAX_DIRECTIONS = 160 };

static const double RESIDUAL = 1e-10; /* of the largest eigenvalue's modulus */

typedef struct {
    int n, most, count;
    double *basis;      /* V, and v after it */
    double *hessenberg; /* H by columns, each most + 1 long */
    GRand *random;
} Krylov;

static double *direction(const Krylov *krylov, int k) {
    return krylov->basis + (ptrdiff_t)k * krylov->n;
}

static double *column(const Krylov *krylov, int k) {
    return krylov->hessenberg + (ptrdiff_t)k * (krylov->most + 1);
}

/* Two passes, since the first leaves a small remainder far from orthogonal. */
static double orthogonalise(const Krylov *krylov, double *x, double *coordinates) {
    pw_orthogonalise(krylov->n, krylov->count, krylov->basis, x, coordinates);
    return pw_orthogonalise(krylov->n, krylov->count, krylov->basis, x, coordinates);
}

/* Mostly smooth, as the leading modes are, with some of every other. */
static void start_afresh(const Krylov *krylov) {
    double *v = direction(krylov, krylov->count), unused[MAX_DIRECTIONS] = {0};
    for (int i = 0; i < krylov->n; i++)
        v[i] = g_rand_double_range(krylov->random, 0.5, 1.5);
    pw_scale(krylov->n, 1 / orthogonalise(krylov, v, unused), v);
}

static bool extend(Krylov *krylov, const PwOperator *map) {
    const int k = krylov->count++;
    double *v = direction(krylov, k + 1), *h = column(krylov, k);
    map->apply(direction(krylov, k), v, map->data);
    const double length = pw_norm(krylov->n, v);
    if (!isfinite(length))
        return false;
    const double rest = orthogonalise(krylov, v, h);
    if (rest > 1e-14 * length && rest > 1e-290) {
        h[k + 1] = rest;
        pw_scale(krylov->n, 1 / rest, v);
    } else if (krylov->count < krylov->most) { /* V spans an invariant subspace */
        start_afresh(krylov);
    }
    return true;
}

/* Writes the largest pairs that V holds. Returns their worst relative residual, or NaN. */
static double extract(const Krylov *krylov, int count, double *values, double *vectors) {
    const int m = krylov->count;
    g_autofree double *h = g_new(double, (gsize)m *(gsize)m);
    g_autofree double *pairs = g_new(double, (gsize)m *(gsize)m);
    double real[MAX_DIRECTIONS], imaginary[MAX_DIRECTIONS];
    for (int k = 0; k < m; k++)
        pw_copy(m, column(krylov, k), h + (ptrdiff_t)k * m);
    if (LAPACKE_dgeev(LAPACK_COL_MAJOR, 'N', 'V', m, h, m, real, imaginary, NULL, 1, pairs, m) != 0)
        return (double)NAN;
    const double scale = pw_max_abs(m, real);
    double worst = 0;
    for (int k = 0; k < count; k++) {
        int best = 0;
        for (int i = 1; i < m; i++)
            best = real[i] > real[best] ? i : best;
        const double *y = pairs + (ptrdiff_t)best * m;
        values[k] = real[best];
        real[best] = -HUGE_VAL;
        worst = fmax(worst, fabs(column(krylov, m - 1)[m] * y[m - 1]) + fabs(imaginary[best]));
        if (vectors == NULL)
            continue;
        double *vector = vectors + (ptrdiff_t)k * krylov->n;
        pw_zero(krylov->n, vector);
        for (int i = 0; i < m; i++)
            pw_axpy(krylov->n, y[i], direction(krylov, i), vector);
    }
    return scale > 0 ? worst / scale : 0;
}

bool pw_largest_eigenpairs(const PwOperator *map, int count, double *values, double *vectors) {
    const int most = MIN(map->size, MAX_DIRECTIONS);
    g_return_val_if_fail(count > 0 && count <= most, false);
    g_autofree double *basis = g_new(double, (gsize)(most + 1) * (gsize)map->size);
    g_autofree double *hessenberg = g_new0(double, (gsize)(most + 1) * (gsize)most);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Krylov krylov = {map->size, most, 0, basis, hessenberg, random};
    start_afresh(&krylov);
    for (int goal = 2 * count + 7;; goal += goal / 2) {
        while (krylov.count < MIN(goal, most))
            if (pw_flag_raised(map->cancel) || !extend(&krylov, map))
                return false;
        const double residual = extract(&krylov, count, values, vectors);
        if (!(residual > RESIDUAL) || krylov.count == most)
            return !isnan(residual);
    }
}
