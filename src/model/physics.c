#include "model/physics.h"

#include <glib.h>
#include <math.h>

PwGrid pw_fluid_grid(const PwPhysics *physics) {
    return (PwGrid){2 * physics->axial + 1, 2 * physics->radial + 1, physics->length, 0,
                    physics->radius};
}

PwGrid pw_wall_grid(const PwPhysics *physics) {
    return (PwGrid){2 * physics->axial + 1, physics->layers + 1, physics->length, physics->radius,
                    physics->thickness};
}

bool pw_inlet_repeats(const PwInlet *inlet) {
    return inlet->shape == PW_INLET_PULSE && inlet->period > 0;
}

double pw_inlet_pressure(const PwInlet *inlet, double t) {
    const double phase = (pw_inlet_repeats(inlet) ? fmod(t, inlet->period) : t) / inlet->duration;
    if (inlet->shape == PW_INLET_RAMP)
        return phase < 1 ? inlet->peak * (0.5 - 0.5 * cos(G_PI * phase)) : inlet->peak;
    return phase < 1 ? inlet->peak * (0.5 - 0.5 * cos(2 * G_PI * phase)) : 0;
}

double pw_wave_speed(const PwPhysics *physics) {
    return sqrt(physics->beta * physics->thickness * physics->radius / physics->fluid_density);
}

double pw_outlet_impedance(const PwPhysics *physics) {
    if (physics->outlet == PW_OUTLET_FREE)
        return 0;
    return physics->fluid_density * pw_wave_speed(physics) / physics->radius;
}
