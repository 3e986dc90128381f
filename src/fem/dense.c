#include "fem/dense.h"

#include "fem/simd.h"

#include <glib.h>
#include <math.h>

#define AT(pointer) (*(PwLanes *)(pointer))
#define READ(pointer) (*(const PwLanes *)(pointer))

double *pw_dense_alloc(size_t count) {
    return g_aligned_alloc0(count + PW_PAD, sizeof(double), 64);
}

/* C ← −Aᵀ B on four rows and `count` vectors of a type, summed in registers. */
#define TILE(Vector, count, depth, a, b, c)                                                        \
    do {                                                                                           \
        Vector sum[4][count] = {0};                                                                \
        for (ptrdiff_t k = 0; k < (depth); k++) {                                                  \
            const double *factors = (a).value + k * (a).stride;                                    \
            const Vector *in = (const Vector *)((b).value + k * (b).stride);                       \
            PW_UNROLLED for (int row = 0; row < 4; row++) {                                        \
                PW_UNROLLED for (int v = 0; v < (count); v++) {                                    \
                    sum[row][v] -= factors[row] * in[v];                                           \
                }                                                                                  \
            }                                                                                      \
        }                                                                                          \
        PW_UNROLLED for (int row = 0; row < 4; row++) {                                            \
            PW_UNROLLED for (int v = 0; v < (count); v++) {                                        \
                ((Vector *)((c).value + row * (c).stride))[v] = sum[row][v];                       \
            }                                                                                      \
        }                                                                                          \
    } while (0)

/* The whole product in tiles of up to three vectors, whose length divides `columns`. */
#define PRODUCT(Vector, rows, columns, depth, a, b, c)                                             \
    for (int i = 0, lanes = sizeof(Vector) / sizeof(double); i < (rows); i += 4) {                 \
        for (int j = 0; j < (columns); j += 3 * lanes) {                                           \
            const PwDense left = pw_dense_at(a, 0, i), right = pw_dense_at(b, 0, j);               \
            const PwDense out = pw_dense_at(c, i, j);                                              \
            if ((columns)-j >= 3 * lanes)                                                          \
                TILE(Vector, 3, depth, left, right, out);                                          \
            else if ((columns)-j == 2 * lanes)                                                     \
                TILE(Vector, 2, depth, left, right, out);                                          \
            else                                                                                   \
                TILE(Vector, 1, depth, left, right, out);                                          \
        }                                                                                          \
    }

#ifdef PW_SIMD_WIDE
typedef double Wide __attribute__((vector_size(8 * sizeof(double)), aligned(8), may_alias));

PW_SIMD_WIDE static void wide_product(int rows, int columns, int depth, PwDense a, PwDense b,
                                      PwDense c) {
    PRODUCT(Wide, rows, columns, depth, a, b, c);
}
#endif

PW_SIMD_CLONES
void pw_dense_product(int rows, int columns, int depth, PwDense a, PwDense b, PwDense c) {
#ifdef PW_SIMD_WIDE
    if (PW_SIMD_WIDE_AVAILABLE) { /* the same sums in the same order, so the same result */
        const int done = columns / 8 * 8;
        wide_product(rows, done, depth, a, b, c);
        b.value += done;
        c.value += done;
        columns -= done;
    }
#endif
    PRODUCT(PwLanes, rows, columns, depth, a, b, c);
}

enum { PANEL = 4 * PW_PAD };

/* Gauss-Jordan, with the identity's columns stored where the eliminated ones were. */
static inline bool invert(int n, int vectors, PwDense a) {
    static const PwLanes keep[PW_PAD + 1] = {
        {0, 1, 1, 1}, {1, 0, 1, 1}, {1, 1, 0, 1}, {1, 1, 1, 0}, {1, 1, 1, 1}};
    for (int k = 0; k < n; k++) {
        double *pivot_row = a.value + k * a.stride;
        const double inverse = 1 / pivot_row[k];
        if (!isfinite(inverse) || inverse == 0)
            return false;
        /* Whole vectors only: a scalar store between them would stall the next load. */
        PwLanes mask[PANEL / PW_PAD] = {0}, scaled[PANEL / PW_PAD] = {0};
        PW_UNROLLED for (ptrdiff_t v = 0; v < vectors; v++) {
            mask[v] = keep[k / PW_PAD == v ? k % PW_PAD : PW_PAD];
            scaled[v] = (READ(pivot_row + v * PW_PAD) * mask[v] + (1 - mask[v])) * inverse;
        }
        for (double *row = a.value; row < a.value + n * a.stride; row += a.stride) {
            const double factor = row[k];
            PW_UNROLLED for (ptrdiff_t v = 0; v < vectors; v++) {
                AT(row + v * PW_PAD) = READ(row + v * PW_PAD) * mask[v] - factor * scaled[v];
            }
        }
        PW_UNROLLED for (ptrdiff_t v = 0; v < vectors; v++) {
            AT(pivot_row + v * PW_PAD) = scaled[v];
        }
    }
    return true;
}

/* For n ≤ PANEL. A constant width keeps the pivot's row in registers. */
PW_SIMD_CLONES static bool invert_small(int n, PwDense a) {
    switch (pw_padded(n) / PW_PAD) {
    case 1:
        return invert(n, 1, a);
    case 2:
        return invert(n, 2, a);
    case 3:
        return invert(n, 3, a);
    default:
        return invert(n, 4, a);
    }
}

/* The same elimination, a panel K of pivots at a time. With D = A_KK⁻¹ and the identity put in K's
 * columns, K's rows become R = D A_K*, and every other row loses its old A_iK R. */
PW_SIMD_CLONES static bool invert_by_panels(int n, PwDense a, double *scratch) {
    const int width = pw_padded(n);
    const PwDense columns = {scratch, width}, rows = pw_dense_at(columns, PANEL, 0);
    const PwDense change = pw_dense_at(rows, PANEL, 0);
    for (int first = 0; first < n; first += PANEL) {
        const int count = MIN(PANEL, n - first);
        const PwDense own = pw_dense_at(a, first, 0), inverse = pw_dense_at(columns, 0, first);
        for (int i = 0; i < width; i++) { /* takes K's columns out, transposed */
            for (int k = 0; k < count; k++) {
                double *entry = pw_dense_at(a, i, first + k).value;
                scratch[k * width + i] = *entry;
                *entry = i == first + k;
            }
        }
        if (!invert_small(count, inverse))
            return false;
        pw_dense_product(pw_padded(count), width, count, inverse, own, rows); /* −R */
        pw_dense_product(width, width, count, columns, rows, change);
        pw_dense_add(n, width, -1, change, a);
        for (int k = 0; k < count; k++)
            for (int j = 0; j < width; j++)
                *pw_dense_at(own, k, j).value = -*pw_dense_at(rows, k, j).value;
    }
    return true;
}

bool pw_dense_invert(int n, PwDense a, double *scratch) {
    return n <= PANEL ? invert_small(n, a) : invert_by_panels(n, a, scratch);
}

PW_SIMD_CLONES void pw_dense_transposed_times(int rows, int columns, PwDense a, const double *x,
                                              double *y) {
    int j = 0;
    for (; j + 4 * PW_PAD <= columns; j += 4 * PW_PAD) {
        PwLanes sum[4] = {0};
        for (int k = 0; k < rows; k++)
            for (ptrdiff_t v = 0; v < 4; v++)
                sum[v] += x[k] * READ(a.value + k * a.stride + j + v * PW_PAD);
        for (ptrdiff_t v = 0; v < 4; v++)
            AT(y + j + v * PW_PAD) = sum[v];
    }
    for (; j < columns; j += PW_PAD) {
        PwLanes sum = {0};
        for (int k = 0; k < rows; k++)
            sum += x[k] * READ(a.value + k * a.stride + j);
        AT(y + j) = sum;
    }
}

PW_SIMD_CLONES void pw_dense_add_times(int rows, int columns, PwDense a, const double *x,
                                       double *y) {
    for (int i = 0; i < rows; i += 4) {
        PwLanes sum[4] = {0};
        for (int j = 0; j < columns; j += PW_PAD)
            for (int v = 0; v < 4; v++)
                sum[v] += READ(a.value + (i + v) * a.stride + j) * READ(x + j);
        for (int v = 0; v < 4; v++)
            y[i + v] += (sum[v][0] + sum[v][1]) + (sum[v][2] + sum[v][3]);
    }
}
