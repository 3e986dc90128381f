#include "model/wiggles.h"

#include <math.h>
#include <stddef.h>

static const double VISIBLE = 0.04; /* of the top speed */
static const double GROSS = 0.5; /* of the wave's speed: they then mottle even a pulse's pressure */
enum { TURNS = 3 };              /* a wave's own crest and trough are only two */

/* The largest step of u_z that a row keeps up while it turns at TURNS nodes running. */
static double largest_wiggle(const PwFields *fields) {
    const ptrdiff_t next = fields->fluid.rows;
    double largest = 0;
    for (int node = 0; node + (TURNS + 1) * next < pw_grid_nodes(&fields->fluid); node++) {
        const PwVec2 *u = fields->velocity + node;
        double sign = u[next].z > u[0].z ? 1 : -1, least = HUGE_VAL;
        for (int k = 0; k <= TURNS; k++, u += next) {
            const double step = sign * (u[next].z - u[0].z);
            least = step < least ? step : least;
            sign = -sign;
        }
        largest = least > largest ? least : largest;
    }
    return largest;
}

/* Whether much the same flow passes every section, as it does not under a short pulse. */
static bool flows_through(const PwFields *fields) {
    double low = HUGE_VAL, high = -HUGE_VAL;
    for (int i = 0; i < fields->fluid.columns; i++) {
        const double flow = pw_fields_column(fields, i).flow_rate;
        low = fmin(low, flow);
        high = fmax(high, flow);
    }
    return low > high / 2 || high < low / 2;
}

double pw_wiggles(const PwFields *fields, const PwPhysics *physics, double time) {
    if (physics->model != PW_MODEL_CHANNEL || physics->upwind)
        return 0;
    double speed = 0;
    for (int node = 0; node < pw_grid_nodes(&fields->fluid); node++)
        speed = MAX(speed, fabs(fields->velocity[node].z));
    if (physics->fluid_density * speed * pw_grid_dz(&fields->fluid) <= 2 * physics->viscosity)
        return 0; /* a cell's Péclet number is not above 1 */
    const double wiggle = largest_wiggle(fields);
    const bool sustained = speed * time > 2 * physics->length && flows_through(fields);
    const bool plain =
        wiggle > VISIBLE * speed && (sustained || wiggle > GROSS * pw_wave_speed(physics));
    return plain ? wiggle / speed : 0;
}
