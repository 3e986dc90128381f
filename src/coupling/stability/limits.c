#include "coupling/stability/limits.h"

#include "base/threads/thread.h"
#include "coupling/stability/arnoldi.h"
#include "coupling/stability/outlet_gain.h"
#include "coupling/sweep.h"

#include <math.h>

typedef struct {
    PwProblem *problem;
    double *x;
} Sweeper;

static void apply_g(const double *w, double *image, void *data) {
    const Sweeper *sweeper = data;
    const PwLayout *at = &sweeper->problem->at;
    pw_sweep(sweeper->problem, NULL, w, sweeper->x);
    pw_copy(at->interface, sweeper->x + at->wall_velocity, image);
    pw_scale(at->interface, -1, image);
}

static bool prepare_at_rest(PwProblem *problem, const PwPhysics *physics, PwTimeDifference step,
                            const gint *cancel) {
    if (pw_flag_raised(cancel))
        return false;
    g_autofree double *rest = g_new0(double, (gsize)problem->at.size);
    pw_problem_configure(problem, physics, step);
    pw_problem_assemble(problem, 0, rest);
    return !pw_flag_raised(cancel) && pw_sweep_prepare(problem);
}

static bool find_gains(PwProblem *problem, int count, double *gains, double *vectors,
                       const gint *cancel) {
    g_autofree double *x = g_new(double, (gsize)problem->at.size);
    const PwOperator g = {problem->at.interface, apply_g, &(Sweeper){problem, x}, cancel};
    if (!pw_largest_eigenpairs(&g, count, gains, vectors))
        return false;
    for (int k = 0; k < count; k++) /* only the lagged outlet makes one negative */
        gains[k] = fmax(gains[k], 0);
    return true;
}

bool pw_sweep_gains(PwProblem *problem, const PwPhysics *physics, double dt, int count,
                    double *gains, double *vectors, const gint *cancel) {
    return prepare_at_rest(problem, physics, pw_time_difference(dt, physics->order), cancel) &&
           find_gains(problem, count, gains, vectors, cancel);
}

bool pw_sawtooth_gains(PwProblem *problem, const PwPhysics *physics, double dt, int count,
                       double *gains, double *vectors, double *outlet, const gint *cancel) {
    if (!prepare_at_rest(problem, physics, pw_sawtooth_difference(dt, physics->order), cancel))
        return false;
    const int extra = pw_outlet_gain_rigid(problem) > 1;
    g_autofree double *all = g_new0(double, (gsize)(count + extra));
    const int n = problem->at.interface;
    g_autofree double *all_vectors =
        vectors != NULL ? g_new0(double, (gsize)(count + extra) * (gsize)n) : NULL;
    if (!find_gains(problem, MIN(count + extra, n), all, all_vectors, cancel))
        return false;
    pw_copy(count, all + extra, gains);
    if (vectors != NULL)
        pw_copy(count * n, all_vectors + (ptrdiff_t)extra * n, vectors);
    *outlet = extra ? all[0] : 0;
    return true;
}

bool pw_limits_on_alpha(PwProblem *problem, const PwPhysics *physics, double dt, PwLimits *limits,
                        const gint *cancel) {
    double sc = 0, lc = 0, outlet = 0;
    if (!pw_sweep_gains(problem, physics, dt, 1, &sc, NULL, cancel) ||
        !pw_sawtooth_gains(problem, physics, dt, 1, &lc, NULL, &outlet, cancel))
        return false;
    const PwRing ring = pw_ring(physics, 1);
    *limits = (PwLimits){.sc_theory = pw_sc_closed_form(&ring, dt, physics->order),
                         .lc_theory = pw_lc_closed_form(&ring, dt, physics->order),
                         .lc_any_step = pw_proposition_3(&ring),
                         .sc_discrete = 2 / (1 + sc),
                         .lc_discrete = 2 / (1 + lc),
                         .lc_floor = outlet > 0 ? 2 / (1 + outlet) : 0};
    return true;
}

bool pw_limits_compute(PwProblem *problem, const PwPhysics *physics, double dt, PwLimits *limits,
                       const gint *cancel) {
    if (!pw_limits_on_alpha(problem, physics, dt, limits, cancel) || pw_flag_raised(cancel))
        return false;
    limits->outlet_gain = pw_outlet_gain_coupled(problem); /* still assembled for the sawtooth */
    return !isnan(limits->outlet_gain);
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

PwRoots pw_sawtooth_roots(const PwRing *wall, double dt, int order, double alpha, double gain) {
    PwRing ring = *wall;
    const double h = pw_sawtooth_difference(dt, order).h;
    ring.added_mass = gain * (ring.mass + ring.stiffness * h * h);
    return pw_lc_roots(&ring, dt, order, alpha);
}

double pw_lc_growth(const PwPhysics *physics, double dt, double alpha, double limit) {
    const PwRing ring = pw_ring(physics, 1);
    return pw_roots_sawtooth_growth(
        pw_sawtooth_roots(&ring, dt, physics->order, alpha, pw_limit_eigenvalue(limit)));
}
