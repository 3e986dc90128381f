#include "sim/load.h"

#include "coupling/theory.h"

#include <math.h>

/* A wave doubles where it is reflected, and so does a deflection that is applied suddenly. */
static const double AMPLIFICATION = 4;

/* How often a pulse may cross the channel before it counts as gone. */
static const double CROSSINGS = 4;

double pw_load_deflection(const PwPhysics *physics) {
    const double pressure = fabs(physics->inlet.peak);
    return pressure > 0 ? pressure / pw_ring(physics, 1).stiffness : 0;
}

bool pw_load_is_large(const PwPhysics *physics) {
    return physics->model == PW_MODEL_CHANNEL &&
           pw_load_deflection(physics) > PW_LARGE_DEFORMATION * physics->radius;
}

static bool has_gone(const PwCase *c, double time) {
    const PwPhysics *physics = &c->physics;
    return physics->inlet.shape == PW_INLET_PULSE && !pw_inlet_repeats(&physics->inlet) &&
           (time - c->dt - physics->inlet.duration) * pw_wave_speed(physics) >
               CROSSINGS * physics->length;
}

bool pw_load_explains(const PwCase *c, double time, double displacement) {
    const double needed = fmin(displacement, c->physics.radius);
    return AMPLIFICATION * pw_load_deflection(&c->physics) >= needed && !has_gone(c, time);
}

const char *pw_load_remedy(G_GNUC_UNUSED const PwPhysics *physics) {
    return "Reduce inlet.peak.";
}
