#include "case/case.h"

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
