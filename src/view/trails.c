#include "view/trails.h"

#include "base/text.h"

double pw_trail_time(const PwViewState *view_state) {
    return pw_round_to(view_state->settings.physics.length / (12 * view_state->colours.speed), 1);
}

/* Adds the places at a share of the way from one frame to the next, to trails that have `count`. */
static void extend(PwTrail *trails, int count, const PwFrame *from, const PwFrame *to,
                   double share) {
    for (int k = 0; k < PW_TRACERS; k++) {
        const PwTracer a = from->tracers.at[k], b = to->tracers.at[k];
        const PwTracer here = a.life != b.life
                                  ? b
                                  : (PwTracer){(1 - share) * a.z + share * b.z,
                                               (1 - share) * a.share + share * b.share, b.life};
        if (trails[k].count == count && (count == 0 || here.life == trails[k].points[0].life))
            trails[k].points[trails[k].count++] = here;
    }
}

PwTrail *pw_trails_new(const PwViewState *view_state) {
    PwTrail *trails = g_new0(PwTrail, PW_TRACERS);
    if (view_state->frame == NULL)
        return trails;
    const PwFrame *const *frames = (const void *)view_state->timeline.frames->pdata;
    const double gap = pw_trail_time(view_state) / (PW_TRAIL_POINTS - 1);
    int index = view_state->index;
    for (int count = 0; count < PW_TRAIL_POINTS; count++) {
        const double time = view_state->time - count * gap;
        while (index > 0 && frames[index - 1]->time >= time)
            index--;
        const PwFrame *to = frames[index], *from = frames[MAX(index - 1, 0)];
        extend(trails, count, from, to,
               index > 0 ? (time - from->time) / (to->time - from->time) : 1);
    }
    return trails;
}
