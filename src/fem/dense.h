/* Kernels for small dense blocks, stored by rows. Widths and strides are multiples of PW_PAD. */
#pragma once

#include "fem/simd.h"

#include <stdbool.h>
#include <stddef.h>

enum { PW_PAD = 4 };

typedef struct {
    double *value;
    ptrdiff_t stride;
} PwDense;

/* PW_PAD doubles, at any address. Both GCC and Clang map this to whatever the processor has. */
typedef double PwLanes __attribute__((vector_size(PW_PAD * sizeof(double)), aligned(8), may_alias));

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
    for (int i = 0; i < rows; i++, a.value += a.stride, b.value += b.stride) {
        int j = 0;
        for (; j + PW_PAD <= columns; j += PW_PAD)
            *(PwLanes *)(b.value + j) += factor * *(const PwLanes *)(a.value + j);
        PW_UNROLLED for (int rest = 0; rest < PW_PAD - 1; rest++) {
            if (j + rest < columns)
                b.value[j + rest] += factor * a.value[j + rest];
        }
    }
}

static inline void pw_dense_add_transposed(int rows, int columns, double factor, PwDense a,
                                           PwDense b) {
    for (int j = 0; j < columns; j++, b.value += b.stride)
        for (int i = 0; i < rows; i++)
            b.value[i] += factor * a.value[i * a.stride + j];
}

/* C ← −Aᵀ B, where A is depth × rows and B is depth × columns. `rows` is padded too. */
void pw_dense_product(int rows, int columns, int depth, PwDense a, PwDense b, PwDense c);

/* Inverts an n × n block in place, without pivoting. False at a zero or non-finite pivot. Its
 * padding must be zeros, and `scratch` three times its padded size. */
bool pw_dense_invert(int n, PwDense a, double *scratch);

/* y ← Aᵀ x, where A is rows × columns. */
void pw_dense_transposed_times(int rows, int columns, PwDense a, const double *x, double *y);

/* y ← y + A x, likewise; here `rows` is padded too. */
void pw_dense_add_times(int rows, int columns, PwDense a, const double *x, double *y);
