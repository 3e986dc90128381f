/* Kernels for small dense blocks, stored by rows. Widths and strides are multiples of PW_PAD. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { PW_PAD = 4 };

typedef struct {
    double *value;
    ptrdiff_t stride;
} PwDense;

static inline int pw_padded(int n) {
    return (n + PW_PAD - 1) / PW_PAD * PW_PAD;
}

/* The part of a block from a row and a column on. */
static inline PwDense pw_dense_at(PwDense a, int row, int column) {
    return (PwDense){a.value + row * a.stride + column, a.stride};
}

/* B ← B + factor · A and B ← B + factor · Aᵀ, where A is rows × columns. These two need no padding.
 */
void pw_dense_add(int rows, int columns, double factor, PwDense a, PwDense b);
void pw_dense_add_transposed(int rows, int columns, double factor, PwDense a, PwDense b);

/* C ← −Aᵀ B, where A is depth × rows and B is depth × columns. `rows` is padded too. */
void pw_dense_product(int rows, int columns, int depth, PwDense a, PwDense b, PwDense c);

/* Inverts an n × n block in place, without pivoting. False at a zero or non-finite pivot. */
bool pw_dense_invert(int n, PwDense a);

/* y ← Aᵀ x, where A is rows × columns. */
void pw_dense_transposed_times(int rows, int columns, PwDense a, const double *x, double *y);

/* y ← y + A x, likewise; here `rows` is padded too. */
void pw_dense_add_times(int rows, int columns, PwDense a, const double *x, double *y);
