#include "view/scales.h"

#include "case/heartbeat.h"
#include "view/shown.h"

#include <math.h>

enum { RECENT_STEPS = 30 };

/* As shares of the radius: the room above the wall at rest, and how much a sweep may take. */
static const double HEADROOM = 0.72, ITERATE_ROOM = 0.65;

/* Colours saturate up to this factor past their range, and then give way to keep their structure.
 * Under a heartbeat they give way at once, since its peak is what one looks for. */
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

/* The departure from rest that a flow rate of `peak` needs: a wave's, or the Windkessel's. */
static double pressure_for_flow(const PwPhysics *physics, double peak) {
    if (physics->outlet != PW_OUTLET_WINDKESSEL)
        return pw_wave_impedance(physics) * peak;
    const PwInlet *inlet = &physics->inlet;
    const double mean = pw_inlet_repeats(inlet) ? pw_inlet_mean(inlet, 0) : peak / 2;
    const PwWindkessel *outlet = &physics->windkessel;
    return outlet->r1 * peak +
           fabs(outlet->venous_pressure + outlet->r2 * mean - physics->rest_pressure);
}

/* What a long wave with the inlet's peak would do. */
static PwScales inlet_scales(const PwPhysics *physics) {
    const PwInletRange range = pw_inlet_range(&physics->inlet, physics->rest_pressure);
    const double largest = fmax(fabs(range.low), fabs(range.high)),
                 peak = largest > 0 ? largest : 1;
    const double rho = physics->fluid_density;
    const bool flow = physics->inlet.quantity == PW_INLET_FLOW;
    const double pressure = flow ? pw_round_up(pressure_for_flow(physics, peak)) : drawable(peak);
    const double throat =
        pow(physics->segment.width, physics->geometry == PW_GEOMETRY_TUBE ? 2 : 1);
    const double speed = flow ? fmax(1.5, 1.1 / throat) * peak / pw_section_area(physics)
                              : peak / fmax(rho * pw_wave_speed(physics), sqrt(rho * peak / 2));
    return (PwScales){pressure, pw_round_up(speed),
                      pw_round_up(pressure / fmax(pw_softest_ring_stiffness(physics),
                                                  pressure / physics->radius))};
}

/* Over the last steps; under a heartbeat, over all that the history shows, so that the scales do
 * not beat with it. */
static PwScales largest_until(const PwViewState *view_state, int index) {
    const PwTimeline *timeline = &view_state->timeline;
    const PwCase *c = &view_state->settings;
    const double beats = pw_has_heartbeat(c) ? 1.5 * pw_inlet_period(&c->physics.inlet) / c->dt : 0;
    const guint steps = (guint)fmin(fmax(beats, RECENT_STEPS), PW_TIMELINE_SAMPLES);
    PwScales largest = {0};
    const PwFrame *frame =
        index < (int)timeline->frames->len ? timeline->frames->pdata[index] : NULL;
    const guint end = frame != NULL ? pw_timeline_samples_until(timeline, frame->step) : 0;
    for (guint k = end - MIN(end, steps); k < end; k++) {
        const PwScales *s = &g_array_index(timeline->samples, PwSample, k).largest;
        largest = (PwScales){MAX(largest.pressure, s->pressure), MAX(largest.speed, s->speed),
                             MAX(largest.displacement, s->displacement)};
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

/* A sweep can be of any size, so it is drawn to fit. */
static void fit_iterate(PwViewState *view_state) {
    PwScales own = pw_largest_values(view_state->fields);
    if (view_state->settings.view.ranges != PW_RANGES_LOCKED)
        view_state->colours = following(own, view_state->colours);
    const PwFields *outlines[PW_MAX_OUTLINES];
    for (int k = pw_shown_outlines(view_state, outlines); k-- > 0;)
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
    view_state->headroom = HEADROOM * pw_held_extent(&view_state->settings).r;
    view_state->magnification = view->magnification;
    if (view->ranges != PW_RANGES_LOCKED) {
        const PwScales seen = largest_until(view_state, view_state->index);
        const bool free = view->ranges == PW_RANGES_FREE;
        const double slack = pw_has_heartbeat(&view_state->settings) ? 1 : SATURATION;
        view_state->colours = free ? following(seen, usual) : widened(usual, seen, slack);
        /* The axes hold still through a replay. They have a little room past their range. */
        const int last = MAX(view_state->index, view_state->replay_end);
        const PwScales reached = largest_until(view_state, last);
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
