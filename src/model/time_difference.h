/* The time difference. Every rate of change is (xⁿ⁺¹ − x̃)/h, and this is the one place that says
 * what h and x̃ are. With ω = 0 that is backward Euler, and with ω = 1 it is BDF2:
 *
 *     h = Δt (1 + ω)/(1 + 2ω)      x̃ = xⁿ + ω² (xⁿ − xⁿ⁻¹)/(1 + 2ω)      x* = xⁿ + ω (xⁿ − xⁿ⁻¹)
 *
 * x* stands in for xⁿ⁺¹ where that would make the step nonlinear. */
#pragma once

#include <stdbool.h>

typedef struct {
    double dt, h; /* s */
    double omega;
    bool alternating; /* for a solution that changes its sign every step */
} PwTimeDifference;

/* `order` is 1 or 2. */
PwTimeDifference pw_time_difference(double dt, int order);

/* The difference of a sawtooth xⁿ = ±x is xⁿ⁺¹/h, with h = Δt/2 at first order and Δt/4 at second.
 */
PwTimeDifference pw_sawtooth_difference(double dt, int order);

/* x̃ and x*, from n values each of xⁿ and xⁿ⁻¹. */
void pw_time_start(PwTimeDifference step, int n, const double *now, const double *earlier,
                   double *start);
void pw_time_extrapolate(PwTimeDifference step, int n, const double *now, const double *earlier,
                         double *ahead);
