#include "model/fluid_terms.h"

#include "fem/p1.h"
#include "fem/simd.h"

#include <math.h>

/* A vector at one node of each cell of a batch. */
typedef struct {
    double z[PW_BATCH], r[PW_BATCH];
} Lanes;

/* Those at a triangle's nodes. */
typedef struct {
    Lanes node[3];
} Nodal;

static inline void gather(const PwCellShape *shape, const int corners[PW_BATCH],
                          const PwVec2 *field, Lanes out[PW_CELL_NODES]) {
    for (int i = 0; i < PW_CELL_NODES; i++) {
        for (int lane = 0; lane < PW_BATCH; lane++) {
            out[i].z[lane] = field[corners[lane] + shape->nodes[i]].z;
            out[i].r[lane] = field[corners[lane] + shape->nodes[i]].r;
        }
    }
}

static inline Nodal pick(const Lanes field[PW_CELL_NODES], const int nodes[3]) {
    return (Nodal){{field[nodes[0]], field[nodes[1]], field[nodes[2]]}};
}

static inline PwVec2 at(const Nodal *field, int i, int lane) {
    return (PwVec2){field->node[i].z[lane], field->node[i].r[lane]};
}

static inline PwP1 element(const Nodal *x, int lane, bool revolved) {
    return pw_p1_of(at(x, 0, lane), at(x, 1, lane), at(x, 2, lane), revolved);
}

/* ā·∇φᵢ, for the triangle's mean ā */
static inline double slope(const PwP1 *e, const Nodal *a, int lane, int i) {
    const PwVec2 sum = {at(a, 0, lane).z + at(a, 1, lane).z + at(a, 2, lane).z,
                        at(a, 0, lane).r + at(a, 1, lane).r + at(a, 2, lane).r};
    return pw_p1_along(e, sum, i) * (1.0 / 3);
}

/* τ = 1/√((2/Δt)² + (Σᵢ |ā·∇φᵢ|)²), for streamline diffusion */
static inline void upwind_times(const Nodal *x, const Nodal *a, double dt, double tau[PW_BATCH]) {
    for (int lane = 0; lane < PW_BATCH; lane++) {
        const PwP1 e = element(x, lane, false);
        const double rate =
            fabs(slope(&e, a, lane, 0)) + fabs(slope(&e, a, lane, 1)) + fabs(slope(&e, a, lane, 2));
        tau[lane] = sqrt(1 / (4 / (dt * dt) + rate * rate));
    }
}

/* One cell of the batch: its triangle, and where the terms go. The momentum equation is
 *
 *   ∫ c u·v + ρ_f ∫ (a·∇u)·v + ρ_f τ ∫ (ā·∇u)·(ā·∇v) + ∫ 2μ D(u):D(v) − ∫ p ∇·v = ρ_f/h ∫ ũ·v,
 *
 * and each function below adds the terms of the test function φᵢ. */
typedef struct {
    PwP1 e;
    const PwCellTriangle *triangle;
    int lane;
} Place;

/* c = ρ_f/h + ½ ρ_f ∇·u*, times the weights. The second part is Temam's. */
static inline PwGaussValues reaction_of(const PwP1 *e, const Nodal *ahead, int lane, double inertia,
                                        double temam) {
    const PwVec2 next[3] = {at(ahead, 0, lane), at(ahead, 1, lane), at(ahead, 2, lane)};
    PwGaussValues c = pw_p1_divergence(e, next);
    PW_UNROLLED for (int q = 0; q < 3; q++) {
        c.at[q] = e->weight.at[q] * (inertia + temam * c.at[q]);
    }
    return c;
}

/* ∫ (a·∇φⱼ) φᵢ + τ ∫ (ā·∇φⱼ)(ā·∇φᵢ) */
static inline double convection(const PwP1 *e, const Nodal *carrying, double tau, int lane, int i,
                                int j) {
    const PwVec2 a[3] = {at(carrying, 0, lane), at(carrying, 1, lane), at(carrying, 2, lane)};
    return pw_p1_convection(e, a, i, j) +
           tau * e->volume * slope(e, carrying, lane, i) * slope(e, carrying, lane, j);
}

/* ∫ 2μ D(u):D(v), and `transport`, which acts on each component by itself. */
static inline void add_velocity(const Place *p, double viscosity, double transport, int i, int j,
                                PwCellTerms *restrict terms) {
    const int z = 2 * i, r = z + 1, to_z = 2 * j, to_r = to_z + 1;
    const PwBlock stress = pw_p1_stress(&p->e, viscosity, 0, i, j);
    terms->matrix[p->triangle->momentum[z][to_z]][p->lane] += stress.zz + transport;
    terms->matrix[p->triangle->momentum[z][to_r]][p->lane] += stress.zr;
    terms->matrix[p->triangle->momentum[r][to_z]][p->lane] += stress.rz;
    terms->matrix[p->triangle->momentum[r][to_r]][p->lane] += stress.rr + transport;
}

/* −∫ p ∇·v, for each basis function of the coarse triangle's pressure */
static inline void add_pressure(const Place *p, int i, PwCellTerms *restrict terms) {
    const int z = 2 * i, r = z + 1;
    PW_UNROLLED for (int k = 0; k < 3; k++) {
        const double *basis = p->triangle->basis[k];
        const PwVec2 force = pw_p1_pressure(&p->e, pw_at_gauss(basis[0], basis[1], basis[2]), i);
        terms->matrix[p->triangle->gradient[k][z]][p->lane] -= force.z;
        terms->matrix[p->triangle->gradient[k][r]][p->lane] -= force.r;
    }
}

/* ρ_f/h ∫ ũ·v */
static inline void add_load(const Place *p, const Nodal *old, double inertia, int i,
                            PwCellTerms *restrict terms) {
    const PwVec2 u[3] = {at(old, 0, p->lane), at(old, 1, p->lane), at(old, 2, p->lane)};
    const PwVec2 momentum = pw_p1_moment(&p->e, u, i);
    const int row = 2 * p->triangle->nodes[i];
    terms->load[row][p->lane] += inertia * momentum.z;
    terms->load[row + 1][p->lane] += inertia * momentum.r;
}

static inline void add_triangle(const PwFluid *fluid, const PwCellTriangle *triangle,
                                const Nodal *points, const Nodal *old, const Nodal *ahead,
                                const Nodal *carrying, PwCellTerms *restrict terms) {
    const double rho = fluid->physics.fluid_density, viscosity = fluid->physics.viscosity;
    const double inertia = rho / fluid->step.h, temam = fluid->system.moving ? rho / 2 : 0;
    const bool revolved = fluid->grid.revolved;
    double tau[PW_BATCH] = {0};
    if (fluid->physics.upwind)
        upwind_times(points, carrying, fluid->step.dt, tau);

    PW_INDEPENDENT for (int lane = 0; lane < PW_BATCH; lane++) {
        const Place p = {element(points, lane, revolved), triangle, lane};
        const PwGaussValues reaction = reaction_of(&p.e, ahead, lane, inertia, temam);
        PW_UNROLLED for (int i = 0; i < 3; i++) {
            PW_UNROLLED for (int j = 0; j < 3; j++) {
                const double transport = pw_sum_2(reaction, i, j) +
                                         rho * convection(&p.e, carrying, tau[lane], lane, i, j);
                add_velocity(&p, viscosity, transport, i, j, terms);
            }
            add_pressure(&p, i, terms);
            add_load(&p, old, inertia, i, terms);
        }
    }
}

PW_SIMD_CLONES void pw_fluid_terms(const PwFluid *fluid, const PwCellShape *shape,
                                   const int corners[PW_BATCH], const PwKnownVelocities *known,
                                   PwCellTerms *restrict terms) {
    Lanes x[PW_CELL_NODES], u[PW_CELL_NODES], next[PW_CELL_NODES], a[PW_CELL_NODES];
    gather(shape, corners, fluid->points, x);
    gather(shape, corners, known->start, u);
    gather(shape, corners, known->ahead, next);
    gather(shape, corners, known->convecting, a);
    *terms = (PwCellTerms){0};
    for (int t = 0; t < PW_CELL_TRIANGLES; t++) {
        const int *nodes = shape->triangles[t].nodes;
        const Nodal points = pick(x, nodes), old = pick(u, nodes);
        const Nodal ahead = pick(next, nodes), carrying = pick(a, nodes);
        add_triangle(fluid, &shape->triangles[t], &points, &old, &ahead, &carrying, terms);
    }
}
