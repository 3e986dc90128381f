/* Integrals of the linear basis functions φ on a triangle, in the plane or revolved about the axis
 * r = 0, where they have the weight 2πr. They are taken at the three points (2/3, 1/6, 1/6): exact
 * in the plane, and never on the axis. Inline: assembly is a hot loop. */
#pragma once

#include "fem/simd.h"
#include "fem/vector.h"

#include <glib.h>

/* A number at each of the three points. Point q is the one nearest to node q. */
typedef struct {
    double at[3];
} PwGaussValues;

typedef struct {
    double volume; /* ∫ 1 */
    PwVec2 gradient[3];
    PwGaussValues weight;
    PwGaussValues hoop; /* the hoop strain of v is hoop · v_r: 1/r, or 0 in the plane */
} PwP1;

/* The coupling of two nodes' vector unknowns; the first letter is the test function's component. */
typedef struct {
    double zz, zr, rz, rr;
} PwBlock;

/* The linear function with these nodal values. φᵢ is 1/6 at every point, and 1/2 more at its own.
 */
static inline PwGaussValues pw_at_gauss(double a, double b, double c) {
    const double shared = (a + b + c) * (1.0 / 6);
    return (PwGaussValues){{shared + 0.5 * a, shared + 0.5 * b, shared + 0.5 * c}};
}

static inline PwGaussValues pw_gauss_times(PwGaussValues f, PwGaussValues g) {
    return (PwGaussValues){{f.at[0] * g.at[0], f.at[1] * g.at[1], f.at[2] * g.at[2]}};
}

/* Σ f, Σ f φᵢ and Σ f φᵢ φⱼ over the points: integrals, once f holds the weights. */
static inline double pw_sum(PwGaussValues f) {
    return f.at[0] + f.at[1] + f.at[2];
}

static inline double pw_sum_1(PwGaussValues f, int i) {
    return pw_sum(f) * (1.0 / 6) + 0.5 * f.at[i];
}

static inline double pw_sum_2(PwGaussValues f, int i, int j) {
    return pw_sum(f) * (1.0 / 36) + (i == j ? 5.0 / 24 : 1.0 / 12) * (f.at[i] + f.at[j]);
}

/* Positive when a, b, c run anticlockwise. */
static inline double pw_triangle_area(PwVec2 a, PwVec2 b, PwVec2 c) {
    return 0.5 * ((b.z - a.z) * (c.r - a.r) - (c.z - a.z) * (b.r - a.r));
}

static inline PwP1 pw_p1_of(PwVec2 a, PwVec2 b, PwVec2 c, bool revolved) {
    const double area = pw_triangle_area(a, b, c);
    const double s = 0.5 / area, third = area * (1.0 / 3);
    PwP1 e = {.gradient = {{s * (b.r - c.r), s * (c.z - b.z)},
                           {s * (c.r - a.r), s * (a.z - c.z)},
                           {s * (a.r - b.r), s * (b.z - a.z)}}};
    const PwGaussValues r = pw_at_gauss(a.r, b.r, c.r);
    const double round = revolved; /* a factor and no branch, so that triangles can share vectors */
    PW_UNROLLED for (int q = 0; q < 3; q++) {
        const double girth = round * 2 * G_PI * r.at[q] + (1 - round);
        e.weight.at[q] = third * girth;
        e.hoop.at[q] = round * 2 * G_PI / girth;
    }
    e.volume = pw_sum(e.weight);
    return e;
}

static inline PwP1 pw_p1(const PwVec2 *points, const int nodes[3], bool revolved) {
    return pw_p1_of(points[nodes[0]], points[nodes[1]], points[nodes[2]], revolved);
}

/* f at the points, times their weights */
static inline PwGaussValues pw_p1_weigh(const PwP1 *e, PwGaussValues f) {
    return pw_gauss_times(e->weight, f);
}

/* ∫ φᵢ φⱼ */
static inline double pw_p1_mass(const PwP1 *e, int i, int j) {
    return pw_sum_2(e->weight, i, j);
}

/* ∫ φᵢ v, for the linear field v with the given nodal values */
static inline PwVec2 pw_p1_moment(const PwP1 *e, const PwVec2 v[3], int i) {
    return (PwVec2){pw_sum_1(pw_p1_weigh(e, pw_at_gauss(v[0].z, v[1].z, v[2].z)), i),
                    pw_sum_1(pw_p1_weigh(e, pw_at_gauss(v[0].r, v[1].r, v[2].r)), i)};
}

/* v·∇φᵢ */
static inline double pw_p1_along(const PwP1 *e, PwVec2 v, int i) {
    return v.z * e->gradient[i].z + v.r * e->gradient[i].r;
}

/* ∫ ∇φᵢ·∇φⱼ */
static inline double pw_p1_laplace(const PwP1 *e, int i, int j) {
    return e->volume * pw_p1_along(e, e->gradient[j], i);
}

/* ∫ φᵢ a·∇φⱼ, for the linear field a with the given nodal values */
static inline double pw_p1_convection(const PwP1 *e, const PwVec2 a[3], int i, int j) {
    return pw_p1_along(e, pw_p1_moment(e, a, i), j);
}

/* ∇·v at the points, for the linear field v with the given nodal values */
static inline PwGaussValues pw_p1_divergence(const PwP1 *e, const PwVec2 v[3]) {
    const double flat = pw_p1_along(e, v[0], 0) + pw_p1_along(e, v[1], 1) + pw_p1_along(e, v[2], 2);
    const PwGaussValues hoop = pw_gauss_times(e->hoop, pw_at_gauss(v[0].r, v[1].r, v[2].r));
    return (PwGaussValues){{flat + hoop.at[0], flat + hoop.at[1], flat + hoop.at[2]}};
}

/* ∫ p ∇·v, for v = φᵢ along z and along r */
static inline PwVec2 pw_p1_pressure(const PwP1 *e, PwGaussValues p, int i) {
    const PwGaussValues load = pw_p1_weigh(e, p);
    return (PwVec2){pw_sum(load) * e->gradient[i].z,
                    pw_sum(load) * e->gradient[i].r + pw_sum_1(pw_gauss_times(load, e->hoop), i)};
}

/* ∫ T(φⱼ) : ∇φᵢ, for the stress T(v) = shear (∇v + ∇vᵀ) + lambda (∇·v) I */
static inline PwBlock pw_p1_stress(const PwP1 *e, double shear, double lambda, int i, int j) {
    const PwVec2 g = e->gradient[i], h = e->gradient[j];
    const double c = e->volume * shear, l = e->volume * lambda;
    const PwGaussValues hoop = pw_p1_weigh(e, e->hoop);
    const double hoop_i = lambda * pw_sum_1(hoop, i), hoop_j = lambda * pw_sum_1(hoop, j);
    const double both = (2 * shear + lambda) * pw_sum_2(pw_gauss_times(hoop, e->hoop), i, j);
    return (PwBlock){.zz = (2 * c + l) * g.z * h.z + c * g.r * h.r,
                     .zr = c * g.r * h.z + l * g.z * h.r + g.z * hoop_j,
                     .rz = c * g.z * h.r + l * g.r * h.z + hoop_i * h.z,
                     .rr = (2 * c + l) * g.r * h.r + c * g.z * h.z + g.r * hoop_j + hoop_i * h.r +
                           both};
}

/* ∫ φᵢ φⱼ on a segment of the given length or area, for i and j among its two ends */
static inline double pw_segment_mass(double size, int i, int j) {
    return size * (i == j ? 1.0 / 3 : 1.0 / 6);
}
