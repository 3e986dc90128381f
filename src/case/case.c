#include "case/case.h"

#include "case/heartbeat.h"

#include <math.h>

double pw_case_probe(const PwCase *c) {
    return c->probe < 0 ? c->physics.length / 2 : c->probe;
}

double pw_case_density_ratio(const PwCase *c) {
    return c->physics.wall_density / c->physics.fluid_density;
}

void pw_case_set_density_ratio(PwCase *c, double ratio) {
    c->physics.wall_density = ratio * c->physics.fluid_density;
}

gint64 pw_steps_in(double span, double dt) {
    const double steps = fmin(span / dt, 1e18);
    return (gint64)fmax(0, fabs(steps - round(steps)) <= 1e-9 ? round(steps) : ceil(steps));
}

bool pw_shows_vessel(const PwCase *c) {
    return c->physics.geometry == PW_GEOMETRY_TUBE && c->view.tube == PW_TUBE_SOLID;
}

PwVec2 pw_held_extent(const PwCase *c) {
    return (PwVec2){fmax(c->physics.length, c->view.length_range),
                    fmax(c->physics.radius, c->view.radius_range)};
}

double pw_slow_motion(const PwCase *c) {
    if (c->view.pace > 0)
        return c->view.speed * c->view.pace;
    if (pw_has_heartbeat(c))
        return c->view.speed;
    const double crossing = c->physics.length / fmax(pw_wave_speed(&c->physics), 1e-30);
    /* However the wave and the step compare, something has to be seen to happen. */
    return c->view.speed * fmin(fmax(crossing / 2, 2 * c->dt), 1000 * c->dt);
}
