#include "fem/vector.h"

#include "fem/simd.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

PW_SIMD_CLONES double pw_dot(int n, const double *x, const double *y) {
    enum { LANES = 16 }; /* independent sums hide the latency of an addition */
    double lane[LANES] = {0};
    int i = 0;
    for (; i + LANES <= n; i += LANES)
        for (int k = 0; k < LANES; k++)
            lane[k] += x[i + k] * y[i + k];
    double sum = 0;
    for (; i < n; i++)
        sum += x[i] * y[i];
    for (int k = 0; k < LANES / 4; k++)
        sum += (lane[k] + lane[k + 4]) + (lane[k + 8] + lane[k + 12]);
    return sum;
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

double pw_orthogonalise(int n, int count, const double *basis, double *x, double *coordinates) {
    for (int k = 0; k < count; k++, basis += n) {
        const double along = pw_dot(n, basis, x);
        pw_axpy(n, -along, basis, x);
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
