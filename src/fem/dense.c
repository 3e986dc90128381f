#include "fem/dense.h"

#include "fem/simd.h"

#include <math.h>

/* PW_PAD doubles, at any address. Both GCC and Clang map this to whatever the processor has. */
typedef double Lanes __attribute__((vector_size(PW_PAD * sizeof(double)), aligned(8), may_alias));

#define AT(pointer) (*(Lanes *)(pointer))
#define READ(pointer) (*(const Lanes *)(pointer))

PW_SIMD_CLONES void pw_dense_add(int rows, int columns, double factor, PwDense a, PwDense b) {
    for (int i = 0; i < rows; i++, a.value += a.stride, b.value += b.stride) {
        int j = 0;
        for (; j + PW_PAD <= columns; j += PW_PAD)
            AT(b.value + j) += factor * READ(a.value + j);
#pragma GCC unroll 3
        for (int rest = 0; rest < PW_PAD - 1; rest++)
            if (j + rest < columns)
                b.value[j + rest] += factor * a.value[j + rest];
    }
}

PW_SIMD_CLONES void pw_dense_add_transposed(int rows, int columns, double factor, PwDense a,
                                            PwDense b) {
    for (int j = 0; j < columns; j++, b.value += b.stride)
        for (int i = 0; i < rows; i++)
            b.value[i] += factor * a.value[i * a.stride + j];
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
    PRODUCT(Lanes, rows, columns, depth, a, b, c);
}

/* Gauss-Jordan, with the identity's columns stored where the eliminated ones were. */
PW_SIMD_CLONES bool pw_dense_invert(int n, PwDense a) {
    const int width = pw_padded(n);
    static const Lanes keep[PW_PAD] = {{0, 1, 1, 1}, {1, 0, 1, 1}, {1, 1, 0, 1}, {1, 1, 1, 0}};
    for (int k = 0; k < n; k++) {
        double *pivot_row = a.value + k * a.stride;
        const double inverse = 1 / pivot_row[k];
        if (!isfinite(inverse) || inverse == 0)
            return false;
        /* Whole vectors only: a scalar store between them would stall the next load. */
        const int home = k / PW_PAD * PW_PAD;
        const Lanes mask = keep[k % PW_PAD];
        AT(pivot_row + home) = READ(pivot_row + home) * mask + (1 - mask);
        for (int j = 0; j < width; j += PW_PAD)
            AT(pivot_row + j) *= inverse;
        for (int i = 0; i < n; i++) {
            double *row = a.value + i * a.stride;
            const double factor = row[k];
            if (i == k)
                continue;
            AT(row + home) *= mask;
            for (int j = 0; j < width; j += PW_PAD)
                AT(row + j) -= factor * READ(pivot_row + j);
        }
    }
    return true;
}

PW_SIMD_CLONES void pw_dense_transposed_times(int rows, int columns, PwDense a, const double *x,
                                              double *y) {
    int j = 0;
    for (; j + 4 * PW_PAD <= columns; j += 4 * PW_PAD) {
        Lanes sum[4] = {0};
        for (int k = 0; k < rows; k++)
            for (ptrdiff_t v = 0; v < 4; v++)
                sum[v] += x[k] * READ(a.value + k * a.stride + j + v * PW_PAD);
        for (ptrdiff_t v = 0; v < 4; v++)
            AT(y + j + v * PW_PAD) = sum[v];
    }
    for (; j < columns; j += PW_PAD) {
        Lanes sum = {0};
        for (int k = 0; k < rows; k++)
            sum += x[k] * READ(a.value + k * a.stride + j);
        AT(y + j) = sum;
    }
}

PW_SIMD_CLONES void pw_dense_add_times(int rows, int columns, PwDense a, const double *x,
                                       double *y) {
    for (int i = 0; i < rows; i += 4) {
        Lanes sum[4] = {0};
        for (int j = 0; j < columns; j += PW_PAD)
            for (int v = 0; v < 4; v++)
                sum[v] += READ(a.value + (i + v) * a.stride + j) * READ(x + j);
        for (int v = 0; v < 4; v++)
            y[i + v] += (sum[v][0] + sum[v][1]) + (sum[v][2] + sum[v][3]);
    }
}
