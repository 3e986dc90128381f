#include "fem/dense.h"

#include "fem/simd.h"

#include <glib.h>
#include <math.h>

#define AT(pointer) (*(PwLanes *)(pointer))
#define READ(pointer) (*(const PwLanes *)(pointer))

double *pw_dense_alloc(size_t count) {
    return g_aligned_alloc0(count + PW_PAD, sizeof(double), 64);
}

/* C ← −Aᵀ B on four rows and `count` vectors of a type, summed in registers. The last vector starts
 * `back` columns early, and so works some of its neighbour's entries out again. */
#define TILE(Vector, count, back, depth, a, b, c)                                                  \
    do {                                                                                           \
        Vector sum[4][count] = {0};                                                                \
        ptrdiff_t start[count];                                                                    \
        PW_UNROLLED for (int v = 0; v < (count); v++) {                                            \
            start[v] = v * lanes - (v == (count)-1 ? (back) : 0);                                  \
        }                                                                                          \
        for (ptrdiff_t k = 0; k < (depth); k++) {                                                  \
            const double *factors = (a).value + k * (a).stride, *in = (b).value + k * (b).stride;  \
            PW_UNROLLED for (int row = 0; row < 4; row++) {                                        \
                PW_UNROLLED for (int v = 0; v < (count); v++) {                                    \
                    sum[row][v] -= factors[row] * *(const Vector *)(in + start[v]);                \
                }                                                                                  \
            }                                                                                      \
        }                                                                                          \
        PW_UNROLLED for (int row = 0; row < 4; row++) {                                            \
            PW_UNROLLED for (int v = 0; v < (count); v++) {                                        \
                *(Vector *)((c).value + row * (c).stride + start[v]) = sum[row][v];                \
            }                                                                                      \
        }                                                                                          \
    } while (0)

/* The whole product, in strips of up to `most` vectors. `columns` is at least one vector. */
#define PRODUCT(Vector, most, rows, columns, depth, a, b, c)                                       \
    for (int j = 0, lanes = sizeof(Vector) / sizeof(double); j < (columns); j += (most)*lanes) {   \
        const int vectors = MIN(((columns)-j + lanes - 1) / lanes, most);                          \
        const int back = MAX(j + vectors * lanes - (columns), 0);                                  \
        for (int i = 0; i < (rows); i += 4) {                                                      \
            const PwDense left = pw_dense_at(a, 0, i), right = pw_dense_at(b, 0, j);               \
            const PwDense out = pw_dense_at(c, i, j);                                              \
            if (vectors == 4)                                                                      \
                TILE(Vector, 4, back, depth, left, right, out);                                    \
            else if (vectors == 3)                                                                 \
                TILE(Vector, 3, back, depth, left, right, out);                                    \
            else if (vectors == 2)                                                                 \
                TILE(Vector, 2, back, depth, left, right, out);                                    \
            else                                                                                   \
                TILE(Vector, 1, back, depth, left, right, out);                                    \
        }                                                                                          \
    }

#ifdef PW_SIMD_WIDE
typedef double Wide __attribute__((vector_size(8 * sizeof(double)), aligned(8), may_alias));

PW_SIMD_WIDE static void wide_product(int rows, int columns, int depth, PwDense a, PwDense b,
                                      PwDense c) {
    PRODUCT(Wide, 4, rows, columns, depth, a, b, c);
}
#endif

PW_SIMD_CLONES
void pw_dense_product(int rows, int columns, int depth, PwDense a, PwDense b, PwDense c) {
#ifdef PW_SIMD_WIDE
    if (PW_SIMD_WIDE_AVAILABLE && columns >= 8) { /* the same sums in the same order */
        wide_product(rows, columns, depth, a, b, c);
        return;
    }
#endif
    PRODUCT(PwLanes, 3, rows, columns, depth, a, b, c);
}

enum { PANEL = 4 * PW_PAD, SMALL = 6 * PW_PAD };

/* Gauss-Jordan, with the identity's columns stored where the eliminated ones were. */
static inline bool invert(int n, int vectors, PwDense a) {
    static const PwLanes keep[PW_PAD + 1] = {
        {0, 1, 1, 1}, {1, 0, 1, 1}, {1, 1, 0, 1}, {1, 1, 1, 0}, {1, 1, 1, 1}};
    double next = n > 0 ? 1 / a.value[0] : 0;
    for (int k = 0; k < n; k++) {
        double *pivot_row = a.value + k * a.stride;
        const double inverse = next, *below = pivot_row + a.stride;
        if (!isfinite(inverse) || inverse == 0)
            return false;
        if (k + 1 < n) /* the division is slow, so it starts before its row is updated */
            next = 1 / (below[k + 1] - below[k] * (pivot_row[k + 1] * inverse));
        /* Whole vectors only: a scalar store between them would stall the next load. */
        PwLanes mask[SMALL / PW_PAD] = {0}, scaled[SMALL / PW_PAD] = {0};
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

/* For n ≤ SMALL. A constant width keeps the pivot's row in registers. */
PW_SIMD_CLONES static bool invert_small(int n, PwDense a) {
    switch (pw_padded(n) / PW_PAD) {
    case 1:
        return invert(n, 1, a);
    case 2:
        return invert(n, 2, a);
    case 3:
        return invert(n, 3, a);
    case 4:
        return invert(n, 4, a);
    case 5:
        return invert(n, 5, a);
    default:
        return invert(n, 6, a);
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
    return n <= SMALL ? invert_small(n, a) : invert_by_panels(n, a, scratch);
}
