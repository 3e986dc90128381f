#include "fem/vector.h"

#include "fem/simd.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

/* Independent sums hide the latency of an addition. */
static inline double dot(int n, const double *x, const double *y) {
    const PwLanes *a = (const PwLanes *)x, *b = (const PwLanes *)y;
    const int vectors = n / PW_PAD;
    PwLanes sum[4] = {0};
    int v = 0;
    for (; v + 4 <= vectors; v += 4) {
        PW_UNROLLED for (int k = 0; k < 4; k++) {
            sum[k] += a[v + k] * b[v + k];
        }
    }
    for (; v < vectors; v++)
        sum[0] += a[v] * b[v];
    double rest = 0;
    for (int i = vectors * PW_PAD; i < n; i++)
        rest += x[i] * y[i];
    const PwLanes all = (sum[0] + sum[1]) + (sum[2] + sum[3]);
    return rest + PW_TOTAL(all);
}

PW_SIMD_CLONES double pw_dot(int n, const double *x, const double *y) {
    return dot(n, x, y);
}

double pw_max_abs(int n, const double *x) {
    double largest = 0;
    bool defined = true;
    for (int i = 0; i < n; i++) {
        largest = fabs(x[i]) > largest ? fabs(x[i]) : largest;
        defined &= !isnan(x[i]);
    }
    return defined ? largest : (double)NAN;
}

double pw_norm(int n, const double *x) {
    const double squares = pw_dot(n, x, x);
    if (squares > 1e-280 && isfinite(squares))
        return sqrt(squares);
    const double largest = pw_max_abs(n, x);
    if (largest == 0 || !isfinite(largest))
        return largest;
    double scaled = 0;
    for (int i = 0; i < n; i++)
        scaled += (x[i] / largest) * (x[i] / largest);
    return largest * sqrt(scaled);
}

PW_SIMD_CLONES void pw_axpy(int n, double a, const double *restrict x, double *restrict y) {
    for (int i = 0; i < n; i++)
        y[i] += a * x[i];
}

PW_SIMD_CLONES void pw_combine(int n, double a, const double *x, double b, const double *y,
                               double *out) {
    for (int i = 0; i < n; i++)
        out[i] = a * x[i] + b * y[i];
}

void pw_scale(int n, double a, double *x) {
    for (int i = 0; i < n; i++)
        x[i] *= a;
}

void pw_copy(int n, const double *from, double *to) {
    if (n > 0)
        memcpy(to, from, (size_t)n * sizeof *to);
}

void pw_zero(int n, double *x) {
    if (n > 0)
        memset(x, 0, (size_t)n * sizeof *x);
}

PW_SIMD_CLONES double pw_orthogonalise(int n, int count, const double *restrict basis,
                                       double *restrict x, double *restrict coordinates) {
    int k = 0;
    for (; k + 4 <= count; k += 4) { /* four at a time, so that no product waits for the last */
        const double *b0 = basis + (ptrdiff_t)k * n, *b1 = b0 + n, *b2 = b1 + n, *b3 = b2 + n;
        const double along[4] = {dot(n, b0, x), dot(n, b1, x), dot(n, b2, x), dot(n, b3, x)};
        for (int i = 0; i < n; i++)
            x[i] -= (along[0] * b0[i] + along[1] * b1[i]) + (along[2] * b2[i] + along[3] * b3[i]);
        for (int j = 0; j < 4; j++)
            coordinates[k + j] += along[j];
    }
    for (; k < count; k++) {
        const double *b = basis + (ptrdiff_t)k * n, along = dot(n, b, x);
        for (int i = 0; i < n; i++)
            x[i] -= along * b[i];
        coordinates[k] += along;
    }
    return pw_norm(n, x);
}

PW_SIMD_CLONES void pw_add_combination(int n, int count, const double *a,
                                       const double *restrict vectors, const double *restrict base,
                                       double *restrict out) {
    pw_copy(n, base, out);
    int k = 0;
    for (; k + 4 <= count; k += 4) { /* four at a time, to pass over `out` less often */
        const double *x0 = vectors + (ptrdiff_t)k * n, *x1 = x0 + n, *x2 = x1 + n, *x3 = x2 + n;
        const double a0 = a[k], a1 = a[k + 1], a2 = a[k + 2], a3 = a[k + 3];
        for (int i = 0; i < n; i++)
            out[i] += a0 * x0[i] + a1 * x1[i] + a2 * x2[i] + a3 * x3[i];
    }
    for (; k < count; k++)
        pw_axpy(n, a[k], vectors + (ptrdiff_t)k * n, out);
}
