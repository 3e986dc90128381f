#include "sim/load.h"

#include <math.h>

/* A wave doubles where it is reflected, and so does a deflection that is applied suddenly. */
static const double AMPLIFICATION = 4;

/* How often a pulse may cross the channel before it counts as gone. */
static const double CROSSINGS = 4;

static bool is_single_pulse(const PwInlet *inlet) {
    return inlet->shape == PW_INLET_PULSE && !pw_inlet_repeats(inlet);
}

static double narrowest(const PwPhysics *physics) {
    return physics->radius * fmin(physics->segment.width, 1);
}

/* The pressure per unit of flow rate: a wave's, Poiseuille's and the Windkessel's together. */
static double resistance(const PwPhysics *physics) {
    const PwWindkessel *windkessel = &physics->windkessel;
    const double friction = (physics->geometry == PW_GEOMETRY_TUBE ? 8 : 3) * physics->viscosity *
                            physics->length /
                            (pw_section_area(physics) * physics->radius * physics->radius);
    double beyond = 0;
    if (physics->outlet == PW_OUTLET_WINDKESSEL)
        beyond = windkessel->r1 +
                 (is_single_pulse(&physics->inlet)
                      ? fmin(windkessel->r2, physics->inlet.duration / windkessel->compliance)
                      : windkessel->r2);
    return pw_wave_impedance(physics) + friction + beyond;
}

/* This and the next are departures from the pressure at rest, dyn/cm². */
static double inlet_pressure(const PwPhysics *physics) {
    const PwInletRange range = pw_inlet_range(&physics->inlet, physics->rest_pressure);
    const double size = fmax(fabs(range.low), fabs(range.high));
    return physics->inlet.quantity == PW_INLET_FLOW ? size * resistance(physics) : size;
}

static double venous_pressure(const PwPhysics *physics) {
    if (physics->outlet != PW_OUTLET_WINDKESSEL)
        return 0;
    return fabs(physics->windkessel.venous_pressure - physics->rest_pressure);
}

static double deflection(const PwPhysics *physics, double pressure) {
    return pressure > 0 ? pressure / pw_softest_ring_stiffness(physics) : 0;
}

double pw_load_deflection(const PwPhysics *physics) {
    return deflection(physics, fmax(inlet_pressure(physics), venous_pressure(physics)));
}

bool pw_load_is_large(const PwPhysics *physics) {
    return physics->model == PW_MODEL_CHANNEL &&
           pw_load_deflection(physics) > PW_LARGE_DEFORMATION * narrowest(physics);
}

static bool has_gone(const PwCase *c, double time) {
    const PwPhysics *physics = &c->physics;
    return is_single_pulse(&physics->inlet) &&
           (time - c->dt - physics->inlet.duration) * pw_wave_speed(physics) >
               CROSSINGS * physics->length;
}

bool pw_load_explains(const PwCase *c, double time, double displacement) {
    const PwPhysics *physics = &c->physics;
    const double pressure =
        fmax(has_gone(c, time) ? 0 : inlet_pressure(physics), venous_pressure(physics));
    return pressure > 0 &&
           AMPLIFICATION * deflection(physics, pressure) >= fmin(displacement, narrowest(physics));
}

const char *pw_load_remedy(const PwPhysics *physics) {
    const PwInlet *inlet = &physics->inlet;
    if (venous_pressure(physics) > inlet_pressure(physics))
        return "Bring {outlet.venous_pressure} nearer to {wall.rest_pressure}.";
    if (inlet->shape != PW_INLET_WAVEFORM && inlet->quantity == PW_INLET_PRESSURE)
        return "Reduce {inlet.peak}.";
    if (inlet->quantity == PW_INLET_PRESSURE)
        return "Bring {inlet.values} nearer to {wall.rest_pressure}.";
    if (physics->outlet != PW_OUTLET_WINDKESSEL)
        return inlet->shape == PW_INLET_WAVEFORM ? "Reduce {inlet.values}."
                                                 : "Reduce {inlet.peak}.";
    return inlet->shape == PW_INLET_WAVEFORM
               ? "Reduce {inlet.values}, or {outlet.r1} and {outlet.r2}."
               : "Reduce {inlet.peak}, or {outlet.r1} and {outlet.r2}.";
}
