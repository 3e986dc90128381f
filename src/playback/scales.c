#include "playback/scales.h"

#include <math.h>

enum { RECENT_STEPS = 30 };

/* As shares of the radius: the room above the wall at rest, and how much a sub-iterate may take. */
static const double HEADROOM = 0.72, ITERATE_ROOM = 0.65;

/* Colours saturate up to this factor past their range, and then give way to keep their structure.
 */
static const double SATURATION = 1.5;

static double drawable(double range) {
    return fmin(fmax(range, 1e-30), 1e30);
}

double pw_round_up(double value) {
    static const double steps[] = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};
    const double decade = pow(10, floor(log10(drawable(value))));
    int k = 0;
    while (steps[k] < 10 && steps[k] * decade < drawable(value) * (1 - 1e-9))
        k++;
    return steps[k] * decade;
}

/* What a long wave with the inlet's peak pressure would do. */
static PwScales inlet_scales(const PwPhysics *physics) {
    const double peak = physics->inlet.peak != 0 ? fabs(physics->inlet.peak) : 1;
    const double rho = physics->fluid_density;
    return (PwScales){drawable(peak),
                      pw_round_up(peak / fmax(rho * pw_wave_speed(physics), sqrt(rho * peak / 2))),
                      pw_round_up(peak / fmax(pw_ring_stiffness(physics), peak / physics->radius))};
}

static PwScales largest_until(const PwTimeline *timeline, int index) {
    PwScales largest = {0};
    const PwFrame *frame =
        index < (int)timeline->frames->len ? timeline->frames->pdata[index] : NULL;
    const guint end = frame != NULL ? pw_timeline_samples_until(timeline, frame->step) : 0;
    for (guint k = end - MIN(end, RECENT_STEPS); k < end; k++) {
        const PwScales *s = &g_array_index(timeline->samples, PwSample, k).largest;
        largest = (PwScales){fmax(largest.pressure, s->pressure), fmax(largest.speed, s->speed),
                             fmax(largest.displacement, s->displacement)};
    }
    return largest;
}

static double widened_range(double range, double largest, double slack) {
    return largest > slack * range ? pw_round_up(largest) : range;
}

static PwScales widened(PwScales ranges, PwScales largest, double slack) {
    return (PwScales){widened_range(ranges.pressure, largest.pressure, slack),
                      widened_range(ranges.speed, largest.speed, slack),
                      widened_range(ranges.displacement, largest.displacement, slack)};
}

static PwScales following(PwScales largest, PwScales at_rest) {
    return (PwScales){largest.pressure > 0 ? pw_round_up(largest.pressure) : at_rest.pressure,
                      largest.speed > 0 ? pw_round_up(largest.speed) : at_rest.speed,
                      largest.displacement > 0 ? pw_round_up(largest.displacement)
                                               : at_rest.displacement};
}

/* A sub-iterate can be of any size, so it is drawn to fit. */
static void fit_iterate(PwViewState *view_state) {
    PwScales own = pw_largest_values(view_state->fields);
    if (view_state->settings.view.ranges != PW_RANGES_LOCKED)
        view_state->colours = following(own, view_state->colours);
    const PwFields *outlines[PW_MAX_OUTLINES];
    for (int k = pw_view_state_outlines(view_state, outlines); k-- > 0;)
        own.displacement = fmax(own.displacement, pw_largest_values(outlines[k]).displacement);
    if (view_state->settings.view.ranges != PW_RANGES_LOCKED)
        view_state->axes = widened(view_state->axes, own, 1.1);
    const double room = ITERATE_ROOM * view_state->settings.physics.radius;
    if (view_state->magnification * own.displacement > room)
        view_state->magnification = 1 / pw_round_up(own.displacement / room);
}

void pw_choose_scales(PwViewState *view_state) {
    const PwViewSettings *view = &view_state->settings.view;
    const bool stored = view->ranges == PW_RANGES_LOCKED || view->ranges == PW_RANGES_HELD;
    const PwScales usual = stored ? view->locked : inlet_scales(&view_state->settings.physics);
    view_state->colours = view_state->axes = usual;
    view_state->headroom = HEADROOM * view_state->settings.physics.radius;
    view_state->magnification = view->magnification;
    if (view->ranges != PW_RANGES_LOCKED) {
        const PwScales seen = largest_until(&view_state->timeline, view_state->index);
        const bool free = view->ranges == PW_RANGES_FREE;
        view_state->colours = free ? following(seen, usual) : widened(usual, seen, SATURATION);
        /* The axes hold still through a replay. They have a little room past their range. */
        const int last = MAX(view_state->index, view_state->replay_end);
        const PwScales reached = largest_until(&view_state->timeline, last);
        view_state->axes = widened(free ? view_state->colours : usual, reached, 1.1);
        /* Only for a run that has outgrown its load, or this would undo the user's magnification.
         */
        if (view_state->axes.displacement > usual.displacement)
            view_state->headroom = fmax(view_state->headroom,
                                        1.1 * view->magnification * view_state->axes.displacement);
    }
    if (view_state->iterate >= 0)
        fit_iterate(view_state);
}
