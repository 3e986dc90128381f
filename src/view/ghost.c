#include "view/ghost.h"

#include <math.h>

PwGhost *pw_ghost_new(const PwCase *settings, const PwTimeline *timeline, const PwModes *modes) {
    PwGhost *ghost = g_new0(PwGhost, 1);
    ghost->settings = *settings;
    ghost->samples = g_array_copy(timeline->samples);
    const PwFrame *newest = pw_timeline_newest(timeline);
    if (newest != NULL) {
        const PwFrameRun *run = pw_frame_main(newest);
        ghost->failed = run->verdict.outcome >= PW_OUTCOME_GROWING;
        ghost->trace =
            (PwTrace){run->trace.count,
                      g_memdup2(run->trace.iterates, (gsize)run->trace.count * sizeof(PwIterate))};
    }
    if (modes != NULL)
        ghost->modes = *modes;
    for (PwMode *mode = ghost->modes.mode; mode < ghost->modes.mode + ghost->modes.count; mode++) {
        mode->shape = NULL;
        mode->motion = mode->load = NULL;
    }
    return ghost;
}

void pw_ghost_free(PwGhost *ghost) {
    if (ghost == NULL)
        return;
    g_array_unref(ghost->samples);
    g_free(ghost->trace.iterates);
    g_free(ghost);
}

const PwSample *pw_ghost_at(const PwGhost *ghost, double time, double *share) {
    if (ghost->samples->len < 2)
        return NULL;
    const PwSample *low = (const void *)ghost->samples->data, *high = low + ghost->samples->len - 1;
    const double slack = 1e-6 * ghost->settings.dt;
    if (time > high->time + slack && !ghost->failed && pw_plays_on(&ghost->settings)) {
        const double period = pw_inlet_period(&ghost->settings.physics.inlet);
        time -= period * ceil((time - high->time - slack) / period);
    }
    if (!(time >= low->time - slack && time <= high->time + slack))
        return NULL;
    while (high - low > 1) {
        const PwSample *middle = low + (high - low) / 2;
        *(middle->time <= time ? &low : &high) = middle;
    }
    *share = CLAMP((time - low->time) / (high->time - low->time), 0, 1);
    return low;
}
