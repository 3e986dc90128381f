#include "model/time_difference.h"

PwTimeDifference pw_time_difference(double dt) {
    return (PwTimeDifference){.dt = dt, .h = dt};
}

PwTimeDifference pw_sawtooth_difference(double dt) {
    return (PwTimeDifference){.dt = dt, .h = dt / 2, .alternating = true};
}
