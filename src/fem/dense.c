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

void pw_dense_add_transposed(int rows, int columns, double factor, PwDense a, PwDense b) {
    for (int j = 0; j < columns; j++, b.value += b.stride)
        for (int i = 0; i < rows; i++)
            b.value[i] += factor * a.value[i * a.stride + j];
}

/* A tile of four rows and `wide` vectors, summed in registers. */
static inline __attribute__((always_inline)) void tile(ptrdiff_t wide, int depth, PwDense a,
                                                       PwDense b, PwDense c) {
    Lanes sum[4][3] = {0};
    for (int k = 0; k < depth; k++, a.value += a.stride, b.value += b.stride) {
#pragma GCC unroll 4
        for (int i = 0; i < 4; i++)
#pragma GCC unroll 3
            for (ptrdiff_t j = 0; j < wide; j++)
                sum[i][j] -= a.value[i] * READ(b.value + j * PW_PAD);
    }
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++)
#pragma GCC unroll 3
        for (ptrdiff_t j = 0; j < wide; j++)
            AT(c.value + i * c.stride + j * PW_PAD) = sum[i][j];
}

PW_SIMD_CLONES void pw_dense_product(int rows, int columns, int depth, PwDense a, PwDense b,
                                     PwDense c) {
    for (int i = 0; i < rows; i += 4) {
        const PwDense left = {a.value + i, a.stride};
        for (int j = 0; j < columns; j += 3 * PW_PAD) {
            const PwDense right = {b.value + j, b.stride};
            const PwDense out = {c.value + i * c.stride + j, c.stride};
            if (columns - j >= 3 * PW_PAD)
                tile(3, depth, left, right, out);
            else if (columns - j == 2 * PW_PAD)
                tile(2, depth, left, right, out);
            else
                tile(1, depth, left, right, out);
        }
    }
}

/* Gauss-Jordan, with the identity's columns stored where the eliminated ones were. */
PW_SIMD_CLONES bool pw_dense_invert(int n, PwDense a) {
    static const Lanes keep[PW_PAD] = {{0, 1, 1, 1}, {1, 0, 1, 1}, {1, 1, 0, 1}, {1, 1, 1, 0}};
    const int width = pw_padded(n);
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
            if (i == k || factor == 0)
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
