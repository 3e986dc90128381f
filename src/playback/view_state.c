#include "playback/view_state.h"

#include <math.h>

enum { RECENT_STEPS = 30, REPLAY_LENGTH = 21 };

PwViewState *pw_view_state_new(const PwCase *settings) {
    PwViewState *view_state = g_new0(PwViewState, 1);
    pw_timeline_init(&view_state->timeline);
    pw_observed_outcomes_init(&view_state->observed);
    pw_view_state_reset(view_state, settings);
    return view_state;
}

void pw_view_state_free(PwViewState *view_state) {
    if (view_state == NULL)
        return;
    pw_timeline_clear(&view_state->timeline);
    pw_observed_outcomes_clear(&view_state->observed);
    pw_fields_free(view_state->fields);
    pw_fields_free(view_state->reference);
    g_free(view_state);
}

static double drawable(double range) {
    return fmin(fmax(range, 1e-30), 1e30);
}

/* The first of 1, 1.5, 2, 3, 4, 5, 6, 8 times a power of ten that is at least `value`. */
static double round_up(double value) {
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
    return (PwScales){
        drawable(peak), round_up(peak / fmax(rho * pw_wave_speed(physics), sqrt(rho * peak / 2))),
        round_up(peak / fmax(physics->beta * physics->thickness, peak / physics->radius))};
}

static PwScales recent_largest(const PwViewState *view_state) {
    PwScales largest = {0};
    const guint end = view_state->frame != NULL ? pw_timeline_samples_until(&view_state->timeline,
                                                                            view_state->frame->step)
                                                : 0;
    for (guint k = end - MIN(end, RECENT_STEPS); k < end; k++) {
        const PwScales *s = &g_array_index(view_state->timeline.samples, PwSample, k).largest;
        largest = (PwScales){fmax(largest.pressure, s->pressure), fmax(largest.speed, s->speed),
                             fmax(largest.displacement, s->displacement)};
    }
    return largest;
}

/* An axis has a little room past its range, so a slight overshoot leaves it as it is. */
static double widened(double range, double largest) {
    return largest > 1.1 * range ? round_up(largest) : range;
}

static double following(double largest, double at_rest) {
    return largest > 0 ? round_up(largest) : at_rest;
}

static void choose_scales(PwViewState *view_state) {
    const PwViewSettings *view = &view_state->settings.view;
    const PwScales inlet = inlet_scales(&view_state->settings.physics),
                   seen = recent_largest(view_state);
    view_state->colours = view->ranges == PW_RANGES_LOCKED ? view->locked : inlet;
    if (view->ranges == PW_RANGES_FREE)
        view_state->colours =
            (PwScales){following(seen.pressure, inlet.pressure), following(seen.speed, inlet.speed),
                       following(seen.displacement, inlet.displacement)};
    view_state->axes = view_state->colours;
    view_state->headroom = 0.72 * view_state->settings.physics.radius;
    if (view->ranges == PW_RANGES_LOCKED)
        return;
    view_state->axes.pressure = widened(view_state->axes.pressure, seen.pressure);
    view_state->axes.displacement = widened(view_state->axes.displacement, seen.displacement);
    if (view_state->frame != NULL &&
        pw_frame_main(view_state->frame)->verdict.outcome == PW_OUTCOME_DIVERGED)
        view_state->axes.displacement =
            fmax(view_state->axes.displacement, view_state->settings.physics.radius);
    /* Only for a run that has outgrown its load, or this would undo the user's magnification. */
    if (view_state->axes.displacement > inlet.displacement)
        view_state->headroom =
            fmax(view_state->headroom, 1.1 * view->magnification * view_state->axes.displacement);
}

void pw_view_state_reset(PwViewState *view_state, const PwCase *settings) {
    pw_timeline_empty(&view_state->timeline);
    view_state->settings = *settings;
    view_state->frame = NULL;
    view_state->index = 0;
    view_state->iterate = -1;
    view_state->time = 0;
    pw_fields_free(view_state->fields);
    view_state->fields = pw_fields_new(&settings->physics);
    pw_fields_free(view_state->reference);
    view_state->reference = pw_fields_new(&settings->physics);
    choose_scales(view_state);
}

void pw_view_state_configure(PwViewState *view_state, const PwCase *settings) {
    if (pw_case_probe(settings) != pw_case_probe(&view_state->settings))
        pw_timeline_move_probe(&view_state->timeline, pw_case_probe(settings));
    view_state->settings = *settings;
    choose_scales(view_state);
}

void pw_view_state_append(PwViewState *view_state, PwFrame *frame) {
    view_state->frame = NULL; /* the timeline may drop it */
    pw_observed_outcomes_watch(&view_state->observed, frame);
    pw_timeline_append(&view_state->timeline, frame, pw_case_probe(&view_state->settings));
}

static void blend(PwViewState *view_state, int index, double share) {
    const GPtrArray *frames = view_state->timeline.frames;
    const PwFrame *to = frames->pdata[index], *from = frames->pdata[MAX(index - 1, 0)];
    view_state->frame = to;
    view_state->index = index;
    view_state->share = share;
    view_state->iterate = -1;
    view_state->time = (1 - share) * from->time + share * to->time;
    pw_fields_blend(pw_frame_main(from)->fields, pw_frame_main(to)->fields, share,
                    view_state->fields);
    pw_fields_blend(from->runs[PW_RUN_REFERENCE].fields, to->runs[PW_RUN_REFERENCE].fields, share,
                    view_state->reference);
    choose_scales(view_state);
}

void pw_view_state_show(PwViewState *view_state, int index) {
    const int count = (int)view_state->timeline.frames->len;
    if (count > 0)
        blend(view_state, CLAMP(index, 0, count - 1), 1);
}

void pw_view_state_show_time(PwViewState *view_state, double time) {
    const GPtrArray *frames = view_state->timeline.frames;
    const int last = (int)frames->len - 1;
    if (last < 0)
        return;
    const PwFrame *to = frames->pdata[last], *from = frames->pdata[MAX(last - 1, 0)];
    const double span = to->time - from->time;
    const bool arrived = span <= 0 || time >= to->time - 1e-9 * span;
    blend(view_state, last, arrived ? 1 : fmax((time - from->time) / span, 0));
}

void pw_view_state_show_iterate(PwViewState *view_state, int iterate) {
    pw_view_state_show(view_state, view_state->index);
    if (view_state->frame == NULL || iterate < 0 ||
        iterate >= pw_frame_main(view_state->frame)->trace.count)
        return;
    view_state->iterate = iterate;
    PwFields *fields = view_state->fields;
    for (int i = 0; i < fields->wall.columns; i++) {
        const double shift =
            pw_frame_iterate(view_state->frame, iterate)[i] - pw_fields_interface(fields, i).r;
        for (int j = 0; j < fields->wall.rows; j++)
            fields->displacement[pw_grid_node(&fields->wall, i, j)].r += shift;
    }
}

bool pw_view_state_replay(const PwViewState *view_state, PwReplay *replay) {
    const PwFrame *frame = view_state->frame;
    if (frame == NULL || pw_frame_main(frame)->verdict.outcome != PW_OUTCOME_DIVERGED ||
        pw_frame_main(frame)->trace.count < 2)
        return false;
    const PwGrid *grid = &pw_frame_main(frame)->fields->fluid;
    int first = 0, last = 1;
    for (int k = 1; k < pw_frame_main(frame)->trace.count; k++) {
        double swing = 0;
        for (int i = 0; i < grid->columns; i++)
            swing = fmax(swing,
                         fabs(pw_frame_iterate(frame, k)[i] - pw_frame_iterate(frame, k - 1)[i]));
        if (k > 1 && pw_max_abs(grid->columns, pw_frame_iterate(frame, k)) > 0.9 * grid->height)
            break;
        last = k;
        if (swing < 0.01 * grid->height)
            first = k;
    }
    first = MAX(MIN(first, last - REPLAY_LENGTH), 0);
    const int stride = (last - first) / REPLAY_LENGTH | 1; /* odd, so that they alternate */
    *replay = (PwReplay){last - (last - first) / stride * stride, last, stride};
    return true;
}

const PwCase *pw_shown_settings(const PwViewState *view_state) {
    return view_state->frame != NULL ? pw_frame_settings(view_state->frame) : &view_state->settings;
}

double pw_slow_motion(const PwCase *c) {
    const double crossing = c->physics.length / fmax(pw_wave_speed(&c->physics), 1e-30);
    /* However the wave and the step compare, something has to be seen to happen. */
    return c->view.speed * fmin(fmax(crossing / 2, 2 * c->dt), 1000 * c->dt);
}
