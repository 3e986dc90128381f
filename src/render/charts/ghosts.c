#include "render/charts/ghosts.h"

#include "render/words/glossary.h"
#include "view/shown.h"

#include <math.h>

/* The curve is made with its first point. */
static void add_point(PwPlot *plot, PwCurve **curve, double x, double y) {
    if (*curve == NULL) {
        *curve = pw_plot_curve(plot, PW_STYLE_LINE, PW_INK_GHOST, "before");
        (*curve)->help = pw_meaning(PW_TERM_GHOST);
        g_ptr_array_insert(plot->curves, 0,
                           g_ptr_array_steal_index(plot->curves, plot->curves->len - 1));
    }
    pw_curve_add(*curve, x, y);
}

void pw_add_ghost_wall(PwPlot *plot, const PwViewState *view_state) {
    const PwGhost *ghost = pw_shown_ghost(view_state);
    double share = 0;
    const PwSample *at = ghost != NULL && view_state->iterate < 0
                             ? pw_ghost_at(ghost, view_state->time, &share)
                             : NULL;
    PwCurve *curve = NULL;
    for (int k = 0; at != NULL && k < PW_WALL_POINTS; k++)
        add_point(plot, &curve, ghost->settings.physics.length * k / (PW_WALL_POINTS - 1),
                  (1 - share) * (double)at[0].wall[k] + share * (double)at[1].wall[k]);
}

static double probed(const PwSample *sample, size_t offset) {
    const double *value = (const void *)((const char *)&sample->probe[PW_RUN_MAIN] + offset);
    return *value;
}

void pw_add_ghost_history(PwPlot *plot, const PwViewState *view_state, size_t offset, PwUnit unit) {
    const PwGhost *ghost = pw_shown_ghost(view_state);
    if (ghost == NULL || ghost->samples->len == 0)
        return;
    /* The points fall on its steps, so that a sawtooth keeps its teeth. */
    const double second = pw_time_unit(&view_state->settings).size, dt = ghost->settings.dt;
    const double last = g_array_index(ghost->samples, PwSample, ghost->samples->len - 1).time;
    const double start = last + dt * floor((plot->x.span.min * second - last) / dt);
    const double steps = ceil((plot->x.span.max * second - start) / dt);
    const double stride = fmax(ceil(steps / PW_TIMELINE_SAMPLES), 1);
    PwCurve *curve = NULL;
    for (int k = 0; k <= PW_TIMELINE_SAMPLES && k * stride <= steps; k++) {
        const double time = start + k * stride * dt;
        double share = 0;
        const PwSample *at = pw_ghost_at(ghost, time, &share);
        if (at != NULL && at->z == pw_case_probe(&view_state->settings))
            add_point(plot, &curve, time / second,
                      ((1 - share) * probed(at, offset) + share * probed(at + 1, offset)) /
                          unit.size);
    }
}

static bool iterated(const PwGhost *ghost) {
    return pw_verdict_iterated(&(PwVerdict){.iterations = ghost->trace.count}, &ghost->settings);
}

void pw_add_ghost_gaps(PwPlot *plot, const PwViewState *view_state) {
    const PwGhost *ghost = pw_shown_ghost(view_state);
    if (ghost == NULL || !iterated(ghost))
        return;
    const PwIterate *iterates = ghost->trace.iterates;
    PwCurve *curve = NULL;
    for (int k = 0; k < ghost->trace.count && iterates[0].increment > 0; k++)
        add_point(plot, &curve, iterates[k].iteration,
                  fmin(fmax(iterates[k].increment / iterates[0].increment, 1e-20), 1e20));
}

void pw_add_ghost_sawtooth(PwPlot *plot, const PwViewState *view_state) {
    const PwGhost *ghost = pw_shown_ghost(view_state);
    if (ghost == NULL || iterated(ghost))
        return;
    PwCurve *curve = NULL;
    for (guint k = 0; k < ghost->samples->len; k++) {
        const PwSample *sample = &g_array_index(ghost->samples, PwSample, k);
        const double step = (double)sample->step;
        if (sample->sawtooth > 0 && step >= plot->x.span.min && step <= plot->x.span.max)
            add_point(plot, &curve, step, sample->sawtooth);
    }
}
