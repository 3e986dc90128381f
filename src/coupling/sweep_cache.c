#include "coupling/sweep_cache.h"

#include "coupling/sweep.h"

enum { MAX_DIRECTIONS = 32 };

struct PwSweepCache {
    PwProblem *problem;
    double accuracy;
    int count;
    double *base;       /* S(wⁿ) − Xⁿ */
    double *directions; /* orthonormal, each as long as w, and room for a candidate */
    double *answers;    /* the linear part of S for each direction, each as long as X */
};

PwSweepCache *pw_sweep_cache_new(PwProblem *problem) {
    PwSweepCache *cache = g_new0(PwSweepCache, 1);
    cache->problem = problem;
    cache->base = g_new(double, (gsize)problem->at.size);
    cache->directions = g_new(double, (gsize)(MAX_DIRECTIONS + 1) * (gsize)problem->at.interface);
    cache->answers = g_new(double, (gsize)MAX_DIRECTIONS *(gsize)problem->at.size);
    return cache;
}

void pw_sweep_cache_free(PwSweepCache *cache) {
    if (cache == NULL)
        return;
    g_free(cache->base);
    g_free(cache->directions);
    g_free(cache->answers);
    g_free(cache);
}

void pw_sweep_cache_begin(PwSweepCache *cache, const double *residual, double accuracy) {
    cache->accuracy = accuracy;
    cache->count = 0;
    pw_sweep(cache->problem, residual, NULL, cache->base);
}

/* Finds dw's coordinates, sweeping one more direction if it has to. False if there is no room. */
static bool cover(PwSweepCache *cache, const double *dw, double *coordinates) {
    const PwLayout *at = &cache->problem->at;
    const int n = at->interface, count = cache->count;
    double *rest = cache->directions + (ptrdiff_t)count * n;
    pw_copy(n, dw, rest);
    const double negligible = cache->accuracy * pw_norm(n, dw);
    if (pw_orthogonalise(n, count, cache->directions, rest, coordinates) <= negligible)
        return true;
    /* What is left is small, so one pass has not made it orthogonal. */
    const double length = pw_orthogonalise(n, count, cache->directions, rest, coordinates);
    if (count == MIN(MAX_DIRECTIONS, n) || !(length > 1e-290))
        return false;
    pw_scale(n, 1 / length, rest);
    pw_sweep(cache->problem, NULL, rest, cache->answers + (ptrdiff_t)count * at->size);
    coordinates[cache->count++] = length;
    return true;
}

void pw_sweep_cache_sweep(PwSweepCache *cache, const double *dw, double *out) {
    const int size = cache->problem->at.size;
    double coordinates[MAX_DIRECTIONS] = {0};
    if (cache->accuracy > 0 && cover(cache, dw, coordinates)) {
        pw_add_combination(size, cache->count, coordinates, cache->answers, cache->base, out);
    } else {
        pw_sweep(cache->problem, NULL, dw, out);
        pw_axpy(size, 1, cache->base, out);
    }
}
