/* Exact integrals of the linear basis functions φ on a triangle. Inline: assembly is a hot loop. */
#pragma once

#include "fem/vector.h"

typedef struct {
    double area;
    PwVec2 gradient[3];
} PwP1;

/* The coupling of two nodes' vector unknowns; the first letter is the test function's component. */
typedef struct {
    double zz, zr, rz, rr;
} PwBlock;

/* Positive when a, b, c run anticlockwise. */
static inline double pw_triangle_area(PwVec2 a, PwVec2 b, PwVec2 c) {
    return 0.5 * ((b.z - a.z) * (c.r - a.r) - (c.z - a.z) * (b.r - a.r));
}

static inline PwP1 pw_p1(const PwVec2 *points, const int nodes[3]) {
    const PwVec2 a = points[nodes[0]], b = points[nodes[1]], c = points[nodes[2]];
    const double area = pw_triangle_area(a, b, c);
    const double s = 0.5 / area;
    return (PwP1){area,
                  {{s * (b.r - c.r), s * (c.z - b.z)},
                   {s * (c.r - a.r), s * (a.z - c.z)},
                   {s * (a.r - b.r), s * (b.z - a.z)}}};
}

/* ∫ φᵢ φⱼ */
static inline double pw_p1_mass(const PwP1 *e, int i, int j) {
    return e->area * (i == j ? 1.0 / 6 : 1.0 / 12);
}

/* ∫ φᵢ v, for the linear field v with the given nodal values */
static inline PwVec2 pw_p1_moment(const PwP1 *e, const PwVec2 v[3], int i) {
    const double s = e->area * (1.0 / 12);
    return (PwVec2){s * (v[0].z + v[1].z + v[2].z + v[i].z),
                    s * (v[0].r + v[1].r + v[2].r + v[i].r)};
}

/* ∫ ∇φᵢ·∇φⱼ */
static inline double pw_p1_laplace(const PwP1 *e, int i, int j) {
    return e->area * (e->gradient[i].z * e->gradient[j].z + e->gradient[i].r * e->gradient[j].r);
}

/* ∫ φᵢ a·∇φⱼ, for the linear field a with the given nodal values */
static inline double pw_p1_convection(const PwP1 *e, const PwVec2 a[3], int i, int j) {
    const PwVec2 moment = pw_p1_moment(e, a, i);
    return moment.z * e->gradient[j].z + moment.r * e->gradient[j].r;
}

/* ∫ T(φⱼ) : ∇φᵢ, for the stress T(v) = shear (∇v + ∇vᵀ) + lambda (∇·v) I */
static inline PwBlock pw_p1_stress(const PwP1 *e, double shear, double lambda, int i, int j) {
    const PwVec2 g = e->gradient[i], h = e->gradient[j];
    const double c = e->area * shear, l = e->area * lambda;
    return (PwBlock){.zz = (2 * c + l) * g.z * h.z + c * g.r * h.r,
                     .zr = c * g.r * h.z + l * g.z * h.r,
                     .rz = c * g.z * h.r + l * g.r * h.z,
                     .rr = (2 * c + l) * g.r * h.r + c * g.z * h.z};
}

/* ∫ φᵢ φⱼ on a segment, for i and j among its two ends */
static inline double pw_segment_mass(double length, int i, int j) {
    return length * (i == j ? 1.0 / 3 : 1.0 / 6);
}
