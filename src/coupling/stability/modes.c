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
    g_autofree double *x = g_new(double, at->size);
    pw_scale(at->interface, 1 / (problem->dt * unit_of(at->interface, w)), w);
    pw_sweep(problem, NULL, w, x);
    pw_scale(at->wall_velocity - at->displacement, -1 / gain, x + at->displacement);
    PwFields *shape = pw_fields_new(physics);
    pw_fluid_read(problem->fluid, x, shape);
    pw_wall_unpack(problem->wall, x + at->displacement, shape->displacement);
    return shape;
}

PwModes *pw_modes_compute(PwProblem *problem, const PwPhysics *physics, double dt,
                          const gint *cancel) {
    PwPhysics unloaded = *physics;
    unloaded.rest_pressure = 0; /* a shape is a departure, to be scaled at will */
    physics = &unloaded;
    const int n = problem->at.interface, count = MIN(n, PW_MAX_MODES);
    double gains[PW_MAX_MODES], sawtooth_gains[PW_MAX_MODES], outlet = 0;
    g_autofree double *vectors = g_new(double, (gsize)count *(gsize)n);
    if (!pw_sawtooth_gains(problem, physics, dt, count, sawtooth_gains, &outlet, cancel) ||
        !pw_sweep_gains(problem, physics, dt, count, gains, vectors, cancel))
        return NULL;
    PwModes *modes = g_new0(PwModes, 1);
    modes->ring = pw_ring(physics, 1);
    modes->dt = dt;
    for (int k = 0; k < count && gains[k] > NO_GAIN * gains[0]; k++)
        modes->mode[modes->count++] =
            (PwMode){gains[k], sawtooth_gains[k],
                     shape_of(problem, physics, gains[k], vectors + (ptrdiff_t)k * n)};
    return modes;
}

void pw_modes_free(PwModes *modes) {
    for (int k = 0; modes != NULL && k < modes->count; k++)
        pw_fields_free(modes->mode[k].shape);
    g_free(modes);
}

double pw_mode_sc_factor(const PwModes *modes, int mode, double alpha) {
    return 1 - alpha * (1 + modes->mode[mode].gain);
}

static PwCubic cubic_of(const PwModes *modes, int mode, double alpha) {
    return pw_sawtooth_cubic(&modes->ring, modes->dt, alpha, modes->mode[mode].sawtooth_gain);
}

void pw_mode_lc_roots(const PwModes *modes, int mode, double alpha, double complex roots[3]) {
    const PwCubic cubic = cubic_of(modes, mode, alpha);
    pw_cubic_roots(&cubic, roots);
}

double pw_mode_lc_growth(const PwModes *modes, int mode, double alpha) {
    const PwCubic cubic = cubic_of(modes, mode, alpha);
    return pw_cubic_growth(&cubic);
}
