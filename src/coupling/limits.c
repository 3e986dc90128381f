#include "coupling/limits.h"

#include "coupling/sweep.h"
#include "coupling/theory.h"

#include <math.h>

enum { MAX_SWEEPS = 500 };

/* The eigenvalue of G + shift that is largest in modulus, by power iteration. `x` is scratch. */
static double dominant_eigenvalue(PwProblem *problem, double shift, double *x) {
    const int n = problem->at.interface;
    g_autofree double *w = g_new(double, n);
    double *image = x + problem->at.wall_velocity;
    for (int i = 0; i < n; i++) /* smooth, and neither even nor odd about the middle */
        w[i] = 1 + 0.2 * i / n;
    double estimate = 0;
    for (int k = 0; k < MAX_SWEEPS; k++) {
        const double length = pw_norm(n, w), before = estimate;
        if (length == 0)
            return 0;
        pw_scale(n, 1 / length, w);
        pw_sweep(problem, NULL, w, x);
        pw_combine(n, -1, image, shift, w, image);
        estimate = pw_dot(n, w, image);
        if (!(fabs(estimate - before) > 1e-10 * fabs(estimate)))
            break;
        pw_copy(n, image, w);
    }
    return estimate;
}

bool pw_sweep_eigenvalue(PwProblem *problem, const PwPhysics *physics, double dt, bool alternating,
                         double *lambda) {
    g_autofree double *x = g_new0(double, problem->at.size);
    pw_problem_configure(problem, physics, dt, alternating);
    pw_problem_assemble(problem, 0, x);
    if (!pw_sweep_prepare(problem))
        return false;
    *lambda = dominant_eigenvalue(problem, 0, x);
    /* Near its own instability the lagged outlet adds a large negative eigenvalue. */
    if (*lambda < 0)
        *lambda = fmax(0, dominant_eigenvalue(problem, -*lambda, x) + *lambda);
    return isfinite(*lambda);
}

bool pw_limits_compute(PwProblem *problem, const PwPhysics *physics, double dt, PwLimits *limits) {
    double sc = 0, lc = 0;
    if (!pw_sweep_eigenvalue(problem, physics, dt, false, &sc) ||
        !pw_sweep_eigenvalue(problem, physics, dt / 2, true, &lc))
        return false;
    const PwRing ring = pw_ring(physics, 1);
    *limits = (PwLimits){.sc_theory = pw_proposition_1(&ring, dt),
                         .lc_theory = pw_proposition_2(&ring, dt),
                         .lc_any_step = pw_proposition_3(&ring),
                         .sc_discrete = 2 / (1 + sc),
                         .lc_discrete = 2 / (1 + lc)};
    return true;
}

double pw_optimal_alpha(double lambda) {
    return 2 / (2 + lambda);
}

double pw_limit_eigenvalue(double limit) {
    return 2 / limit - 1;
}

double pw_sc_contraction(double alpha, double limit) {
    return fmax(fabs(1 - alpha), fabs(1 - 2 * alpha / limit));
}

double pw_lc_growth(const PwPhysics *physics, double dt, double alpha, double limit) {
    PwRing ring = pw_ring(physics, 1);
    ring.added_mass = pw_limit_eigenvalue(limit) * (ring.mass + ring.stiffness * dt * dt / 4);
    const PwCubic cubic = pw_characteristic_cubic(&ring, dt, alpha);
    return pw_cubic_sawtooth_growth(&cubic);
}
