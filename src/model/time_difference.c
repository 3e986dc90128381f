#include "model/time_difference.h"

#include "fem/vector.h"

PwTimeDifference pw_time_difference(double dt, int order) {
    const double omega = order == 2;
    return (PwTimeDifference){.dt = dt, .h = dt * (1 + omega) / (1 + 2 * omega), .omega = omega};
}

PwTimeDifference pw_sawtooth_difference(double dt, int order) {
    return (PwTimeDifference){.dt = dt, .h = dt / (order == 2 ? 4 : 2), .alternating = true};
}

/* xⁿ + share (xⁿ − xⁿ⁻¹), in a form that leaves a steady state exactly as it is */
static void carry_on(double share, int n, const double *now, const double *earlier, double *out) {
    if (share == 0) {
        pw_copy(n, now, out);
        return;
    }
    pw_combine(n, 1, now, -1, earlier, out);
    pw_combine(n, 1, now, share, out, out);
}

void pw_time_start(PwTimeDifference step, int n, const double *now, const double *earlier,
                   double *start) {
    carry_on(step.omega * step.omega / (1 + 2 * step.omega), n, now, earlier, start);
}

void pw_time_extrapolate(PwTimeDifference step, int n, const double *now, const double *earlier,
                         double *ahead) {
    carry_on(step.omega, n, now, earlier, ahead);
}
