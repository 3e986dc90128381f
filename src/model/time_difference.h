/* The time difference. Every rate of change is (xⁿ⁺¹ − x̃)/h, and this is the one place that says
 * what h and x̃ are. For backward Euler they are Δt and xⁿ. */
#pragma once

#include <stdbool.h>

typedef struct {
    double dt, h;     /* s */
    bool alternating; /* for a solution that changes its sign every step */
} PwTimeDifference;

PwTimeDifference pw_time_difference(double dt);

/* The difference of a sawtooth xⁿ = ±x is xⁿ⁺¹/h, with h = Δt/2. */
PwTimeDifference pw_sawtooth_difference(double dt);
