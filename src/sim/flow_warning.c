#include "sim/flow_warning.h"

#include "base/text.h"
#include "model/wiggles.h"

#include <math.h>

/* Second order convects with an extrapolated velocity. That is smooth while the flow crosses five
 * cells in a step, and rings at nine. */
static const double MOST_CELLS = 6;

static double cells_crossed(const PwFields *fields, double dt) {
    double speed = 0;
    for (int node = 0; node < pw_grid_nodes(&fields->fluid); node++)
        speed = fmax(speed, fabs(fields->velocity[node].z));
    return speed * dt / pw_grid_dz(&fields->fluid);
}

char *pw_flow_warning(const PwFields *fields, const PwCase *c, double time, PwNaming naming) {
    const bool extrapolates = c->physics.order == 2 && c->physics.model == PW_MODEL_CHANNEL;
    const double cells = extrapolates ? cells_crossed(fields, c->dt) : 0;
    if (cells > MOST_CELLS)
        return pw_phrase(c, naming,
                         "The flow crosses %s cells in a step at t = %s s, and at second "
                         "order it can then ring. Shorten {time.step}, or set {time.order} to 1.",
                         pw_rounded(cells, 2).text, pw_rounded(time, 6).text);
    const double share = pw_wiggles(fields, &c->physics, time);
    if (share > 0)
        return pw_phrase(c, naming,
                         "The velocity wiggles by %s%% from column to column at t = %s s. "
                         "Set {fluid.upwind} to true.",
                         pw_rounded(100 * share, 2).text, pw_rounded(time, 6).text);
    return NULL;
}
