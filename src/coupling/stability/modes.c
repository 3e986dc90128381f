#include "coupling/stability/modes.h"

#include "coupling/stability/limits.h"
#include "coupling/sweep.h"

#include <math.h>

/* A gain this far below the first is round-off: the fluid does not feel that motion. */
static const double NO_GAIN = 1e-11;

/* The value to divide by, so that the largest is 1 in size and the first lobe is positive. */
static double unit_of(int n, const double *w) {
    const double largest = pw_max_abs(n, w);
    int first = 0;
    while (first + 1 < n && fabs(w[first]) < largest / 2)
        first++;
    return copysign(largest, w[first]);
}

/* The sweep of a mode displaces the wall by −λ Δt w, which carries w through its thickness. */
static PwFields *shape_of(PwProblem *problem, const PwPhysics *physics, double gain, double *w) {
    const PwLayout *at = &problem->at;
    g_autofree double *x = g_new(double, (gsize)at->size);
    pw_scale(at->interface, 1 / (problem->step.h * unit_of(at->interface, w)), w);
    pw_sweep(problem, NULL, w, x);
    pw_scale(at->wall_velocity - at->displacement, -1 / gain, x + at->displacement);
    PwFields *shape = pw_fields_new(physics);
    pw_fluid_read(problem->fluid, x, shape);
    pw_wall_unpack(problem->wall, x + at->displacement, shape->displacement);
    return shape;
}

/* The fluid's and the wall's matrices are symmetric at rest, so a mode's load does no work in
 * another's motion. `w` is used up. */
static PwMode mode_of(PwProblem *problem, const PwPhysics *physics, double gain, double *w) {
    const int n = problem->at.interface;
    PwMode mode = {
        .gain = gain, .motion = g_new0(double, (gsize)n), .load = g_new(double, (gsize)n)};
    pw_axpy(n, 1 / unit_of(n, w), w, mode.motion);
    mode.balance = pw_balance_of(problem, mode.motion, mode.load);
    pw_scale(n, 1 / pw_dot(n, mode.load, mode.motion), mode.load);
    mode.shape = shape_of(problem, physics, gain, w);
    return mode;
}

PwModes *pw_modes_compute(PwProblem *problem, const PwPhysics *physics, double dt,
                          const gint *cancel) {
    PwPhysics unloaded = *physics;
    unloaded.rest_pressure = 0; /* a shape is a departure, to be scaled at will */
    physics = &unloaded;
    const int n = problem->at.interface, count = MIN(n, PW_MAX_MODES);
    double gains[PW_MAX_MODES], sawtooth_gains[PW_MAX_MODES], outlet = 0;
    g_autofree double *vectors = g_new(double, (gsize)count *(gsize)n);
    if (!pw_sawtooth_gains(problem, physics, dt, count, sawtooth_gains, vectors, &outlet, cancel))
        return NULL;
    PwBalance sawtooth_balances[PW_MAX_MODES];
    for (int k = 0; k < count; k++)
        sawtooth_balances[k] = pw_balance_of(problem, vectors + (ptrdiff_t)k * n, NULL);
    if (!pw_sweep_gains(problem, physics, dt, count, gains, vectors, cancel))
        return NULL;
    PwModes *modes = g_new0(PwModes, 1);
    modes->ring = pw_ring(physics, 1);
    modes->dt = dt;
    modes->order = physics->order;
    modes->size = n;
    for (int k = 0; k < count && gains[k] > NO_GAIN * gains[0]; k++) {
        PwMode *mode = &modes->mode[modes->count++];
        *mode = mode_of(problem, physics, gains[k], vectors + (ptrdiff_t)k * n);
        mode->sawtooth_gain = sawtooth_gains[k];
        mode->sawtooth_balance = sawtooth_balances[k];
    }
    return modes;
}

void pw_modes_free(PwModes *modes) {
    for (int k = 0; modes != NULL && k < modes->count; k++) {
        pw_fields_free(modes->mode[k].shape);
        g_free(modes->mode[k].motion);
        g_free(modes->mode[k].load);
    }
    g_free(modes);
}

/* An error e in w leaves the gap −(1 + G) e. */
double pw_mode_error(const PwModes *modes, int mode, const double *gap) {
    return -pw_dot(modes->size, modes->mode[mode].load, gap) / (1 + modes->mode[mode].gain);
}

double pw_mode_sc_factor(const PwModes *modes, int mode, double alpha) {
    return 1 - alpha * (1 + modes->mode[mode].gain);
}

PwRoots pw_mode_lc_roots(const PwModes *modes, int mode, double alpha) {
    return pw_sawtooth_roots(&modes->ring, modes->dt, modes->order, alpha,
                             modes->mode[mode].sawtooth_gain);
}

double pw_mode_lc_growth(const PwModes *modes, int mode, double alpha) {
    return pw_roots_growth(pw_mode_lc_roots(modes, mode, alpha));
}
