/* Dense vectors of doubles, and points of the (z, r) plane. */
#pragma once

#include <stdbool.h>

typedef struct {
    double z; /* along the channel */
    double r; /* across it */
} PwVec2;

/* (1 − share) a + share b */
static inline PwVec2 pw_vec2_blend(PwVec2 a, PwVec2 b, double share) {
    return (PwVec2){(1 - share) * a.z + share * b.z, (1 - share) * a.r + share * b.r};
}

double pw_dot(int n, const double *x, const double *y);

/* The Euclidean norm. It neither overflows nor underflows unless the result does. */
double pw_norm(int n, const double *x);

/* The largest |xᵢ|, or NaN if any is. */
double pw_max_abs(int n, const double *x);

/* y ← y + a x */
void pw_axpy(int n, double a, const double *restrict x, double *restrict y);

/* out ← a x + b y. `out` may be `x` or `y`. */
void pw_combine(int n, double a, const double *x, double b, const double *y, double *out);

void pw_scale(int n, double a, double *x);
void pw_copy(int n, const double *from, double *to);
void pw_zero(int n, double *x);

/* Removes from x its part along `count` orthonormal vectors of length n, stored one after another,
 * and adds that part's coordinates to `coordinates`. Returns the norm of what is left. */
double pw_orthogonalise(int n, int count, const double *basis, double *x, double *coordinates);

/* out ← base + Σ aₖ xₖ, for `count` vectors of length n stored one after another. */
void pw_add_combination(int n, int count, const double *a, const double *restrict vectors,
                        const double *restrict base, double *restrict out);
