/* Kernels for small dense blocks, stored by rows. Widths and strides are multiples of PW_PAD. */
#pragma once

#include "fem/simd.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double *value;
    ptrdiff_t stride;
} PwDense;

/* Zeros, aligned and with room for padding after them. Free with g_aligned_free(). */
double *pw_dense_alloc(size_t count);

static inline int pw_padded(int n) {
    return (n + PW_PAD - 1) / PW_PAD * PW_PAD;
}

/* The part of a block from a row and a column on. */
static inline PwDense pw_dense_at(PwDense a, int row, int column) {
    return (PwDense){a.value + row * a.stride + column, a.stride};
}

/* B ← B + factor · A and B ← B + factor · Aᵀ, where A is rows × columns. These two need no padding.
 */
static inline void pw_dense_add(int rows, int columns, double factor, PwDense a, PwDense b) {
    if (columns < PW_PAD) {
        for (int j = 0; j < columns; j++)
            for (int i = 0; i < rows; i++)
                b.value[i * b.stride + j] += factor * a.value[i * a.stride + j];
        return;
    }
    /* The last vector may overlap the one before it, so it is summed first and stored last. */
    const int last = columns - PW_PAD;
    for (int i = 0; i < rows; i++, a.value += a.stride, b.value += b.stride) {
        const PwLanes end =
            *(PwLanes *)(b.value + last) + factor * *(const PwLanes *)(a.value + last);
        for (int j = 0; j < last; j += PW_PAD)
            *(PwLanes *)(b.value + j) += factor * *(const PwLanes *)(a.value + j);
        *(PwLanes *)(b.value + last) = end;
    }
}

static inline void pw_dense_add_transposed(int rows, int columns, double factor, PwDense a,
                                           PwDense b) {
    int i = 0;
    for (; i + PW_PAD <= rows; i += PW_PAD) {
        const double *in = a.value + i * a.stride;
        for (int j = 0; j < columns; j++)
            *(PwLanes *)(b.value + j * b.stride + i) +=
                factor *
                (PwLanes){in[j], in[j + a.stride], in[j + 2 * a.stride], in[j + 3 * a.stride]};
    }
    for (; i < rows; i++)
        for (int j = 0; j < columns; j++)
            b.value[j * b.stride + i] += factor * a.value[i * a.stride + j];
}

/* C ← −Aᵀ B, where A is depth × rows and B is depth × columns. `rows` is padded too. */
void pw_dense_product(int rows, int columns, int depth, PwDense a, PwDense b, PwDense c);

/* Inverts an n × n block in place, without pivoting. False at a zero or non-finite pivot. Its
 * padding must be zeros, and `scratch` three times its padded size. */
bool pw_dense_invert(int n, PwDense a, double *scratch);

/* y ← Aᵀ x on `count` vectors of A's columns, summed in registers. */
static inline void pw_dense_strip_times(int rows, int count, PwDense a, const double *x,
                                        double *y) {
    PwLanes sum[4] = {0};
    for (int k = 0; k < rows; k++) {
        PW_UNROLLED for (ptrdiff_t v = 0; v < count; v++) {
            sum[v] += x[k] * *(const PwLanes *)(a.value + k * a.stride + v * PW_PAD);
        }
    }
    PW_UNROLLED for (ptrdiff_t v = 0; v < count; v++) {
        *(PwLanes *)(y + v * PW_PAD) = sum[v];
    }
}

/* y ← Aᵀ x, where A is rows × columns. This and the next are inline, as most blocks are tiny. */
static inline void pw_dense_transposed_times(int rows, int columns, PwDense a, const double *x,
                                             double *y) {
    int j = 0;
    for (; j + 4 * PW_PAD <= columns; j += 4 * PW_PAD)
        pw_dense_strip_times(rows, 4, pw_dense_at(a, 0, j), x, y + j);
    if (columns - j == 3 * PW_PAD)
        pw_dense_strip_times(rows, 3, pw_dense_at(a, 0, j), x, y + j);
    else if (columns - j == 2 * PW_PAD)
        pw_dense_strip_times(rows, 2, pw_dense_at(a, 0, j), x, y + j);
    else if (columns > j)
        pw_dense_strip_times(rows, 1, pw_dense_at(a, 0, j), x, y + j);
}

/* y ← y + A x, likewise; here `rows` is padded too. */
static inline void pw_dense_add_times(int rows, int columns, PwDense a, const double *x,
                                      double *y) {
    for (int i = 0; i < rows; i += 4) {
        PwLanes sum[4] = {0};
        for (int j = 0; j < columns; j += PW_PAD) {
            PW_UNROLLED for (int v = 0; v < 4; v++) {
                sum[v] += *(const PwLanes *)(a.value + (i + v) * a.stride + j) *
                          *(const PwLanes *)(x + j);
            }
        }
        /* Neighbouring lanes, and then the halves: the four rows are totalled at once. */
        const PwLanes p = __builtin_shufflevector(sum[0], sum[1], 0, 4, 2, 6) +
                          __builtin_shufflevector(sum[0], sum[1], 1, 5, 3, 7);
        const PwLanes q = __builtin_shufflevector(sum[2], sum[3], 0, 4, 2, 6) +
                          __builtin_shufflevector(sum[2], sum[3], 1, 5, 3, 7);
        *(PwLanes *)(y + i) +=
            __builtin_shufflevector(p, q, 0, 1, 4, 5) + __builtin_shufflevector(p, q, 2, 3, 6, 7);
    }
}
