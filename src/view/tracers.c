#include "view/tracers.h"

#include <math.h>

/* A step is cut into parts that each cross about a cell. */
enum { MAX_PARTS = 32 };

/* At the wall itself a speck would stick for good. */
static const double NEAREST_WALL = 0.99;

static double fraction(double value) {
    return value - floor(value);
}

/* Multiples of the golden ratio spread them evenly, however the picture is stretched. */
static PwTracer home(int k, double length, guint life) {
    const double along = (k + 0.5) / PW_TRACERS, across = fraction(k * (sqrt(5) - 1) / 2);
    return (PwTracer){length * (along * (1 + 2 * PW_TRACER_MARGIN) - PW_TRACER_MARGIN),
                      0.04 + 0.92 * across, life};
}

void pw_tracers_seed(PwTracers *tracers, double length) {
    for (int k = 0; k < PW_TRACERS; k++)
        tracers->at[k] = home(k, length, 0);
}

void pw_tracers_renew(PwTracers *tracers, double length, double from, double to) {
    for (int k = 0; k < PW_TRACERS; k++) {
        const double phase = fraction(k * G_SQRT2);
        if (floor(to + phase) > floor(from + phase))
            tracers->at[k] = home(k, length, tracers->at[k].life + 1);
    }
}

static double height_at(const PwFields *fields, double z) {
    double share = 0;
    const int i = pw_grid_locate(&fields->fluid, z, &share);
    return (1 - share) * fields->height[i] + share * fields->height[i + 1];
}

/* Beyond an end the fluid goes straight on. */
static PwVec2 velocity_at(const PwFields *fields, PwVec2 point) {
    const PwGrid *grid = &fields->fluid;
    double along = 0;
    const int i = pw_grid_locate(grid, point.z, &along), top = grid->rows - 1;
    const double up = point.r / ((1 - along) * fields->height[i] + along * fields->height[i + 1]);
    const double row = up > 0 ? top * MIN(up, 1) : 0;
    const int j = MIN((int)row, top - 1);
    const PwVec2 *left = fields->velocity + pw_grid_node(grid, i, j),
                 *right = fields->velocity + pw_grid_node(grid, i + 1, j);
    const PwVec2 u = pw_vec2_blend(pw_vec2_blend(left[0], left[1], row - j),
                                   pw_vec2_blend(right[0], right[1], row - j), along);
    return point.z < 0 || point.z > grid->length ? (PwVec2){u.z, 0} : u;
}

static PwVec2 moved(PwVec2 point, PwVec2 velocity, double time) {
    return (PwVec2){point.z + time * velocity.z, point.r + time * velocity.r};
}

/* By the midpoint rule. */
static PwVec2 carried(PwVec2 point, const PwFields *fields, double dt) {
    const double cell = pw_grid_dz(&fields->fluid), shortest = dt / MAX_PARTS;
    for (double left = dt; left > 0;) {
        const PwVec2 u = velocity_at(fields, point);
        const double speed = fabs(u.z) + fabs(u.r);
        const double part = speed * left > cell ? MIN(MAX(cell / speed, shortest), left) : left;
        point = moved(point, velocity_at(fields, moved(point, u, part / 2)), part);
        left -= part;
    }
    return point;
}

void pw_tracers_carry(PwTracers *tracers, const PwFields *before, const PwFields *after,
                      double dt) {
    g_autoptr(PwFields) midway = pw_fields_copy(after);
    pw_fields_blend(before, after, 0.5, midway);
    const double first = -PW_TRACER_MARGIN * after->fluid.length,
                 span = after->fluid.length - 2 * first;
    for (PwTracer *tracer = tracers->at; tracer < tracers->at + PW_TRACERS; tracer++) {
        const PwVec2 from = {tracer->z, tracer->share * height_at(before, tracer->z)};
        const PwVec2 to = carried(from, midway, dt);
        const double laps = floor((to.z - first) / span);
        *tracer = (PwTracer){first + span * fraction((to.z - first) / span),
                             fmin(fabs(to.r) / height_at(after, to.z), NEAREST_WALL),
                             tracer->life + (laps != 0)};
    }
}
