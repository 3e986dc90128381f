#include "playback/stage.h"

#include <math.h>

enum { RECENT_STEPS = 30, REPLAY_LENGTH = 21 };

PwStage *pw_stage_new(const PwCase *settings) {
    PwStage *stage = g_new0(PwStage, 1);
    pw_timeline_init(&stage->timeline);
    pw_sightings_init(&stage->sightings);
    pw_stage_reset(stage, settings);
    return stage;
}

void pw_stage_free(PwStage *stage) {
    if (stage == NULL)
        return;
    pw_timeline_clear(&stage->timeline);
    pw_sightings_clear(&stage->sightings);
    pw_fields_free(stage->fields);
    g_free(stage->reference);
    g_free(stage);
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

static PwScales recent_largest(const PwStage *stage) {
    PwScales largest = {0};
    const guint end =
        stage->frame != NULL ? pw_timeline_samples_until(&stage->timeline, stage->frame->step) : 0;
    for (guint k = end - MIN(end, RECENT_STEPS); k < end; k++) {
        const PwScales *s = &g_array_index(stage->timeline.samples, PwSample, k).largest;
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

static void choose_scales(PwStage *stage) {
    const PwViewSettings *view = &stage->settings.view;
    const PwScales inlet = inlet_scales(&stage->settings.physics), seen = recent_largest(stage);
    stage->colours = view->ranges == PW_RANGES_LOCKED ? view->locked : inlet;
    if (view->ranges == PW_RANGES_FREE)
        stage->colours =
            (PwScales){following(seen.pressure, inlet.pressure), following(seen.speed, inlet.speed),
                       following(seen.displacement, inlet.displacement)};
    stage->axes = stage->colours;
    stage->headroom = 0.72 * stage->settings.physics.radius;
    if (view->ranges == PW_RANGES_LOCKED)
        return;
    stage->axes.pressure = widened(stage->axes.pressure, seen.pressure);
    stage->axes.displacement = widened(stage->axes.displacement, seen.displacement);
    if (stage->frame != NULL && stage->frame->verdict.outcome == PW_OUTCOME_DIVERGED)
        stage->axes.displacement = fmax(stage->axes.displacement, stage->settings.physics.radius);
    /* Only for a run that has outgrown its load, or this would undo the user's magnification. */
    if (stage->axes.displacement > inlet.displacement)
        stage->headroom =
            fmax(stage->headroom, 1.1 * view->magnification * stage->axes.displacement);
}

void pw_stage_reset(PwStage *stage, const PwCase *settings) {
    pw_timeline_empty(&stage->timeline);
    stage->settings = *settings;
    stage->frame = NULL;
    stage->index = 0;
    stage->iterate = -1;
    stage->time = 0;
    pw_fields_free(stage->fields);
    stage->fields = pw_fields_new(&settings->physics);
    stage->reference = g_renew(PwSection, stage->reference, stage->fields->fluid.columns);
    choose_scales(stage);
}

void pw_stage_configure(PwStage *stage, const PwCase *settings) {
    if (pw_case_probe(settings) != pw_case_probe(&stage->settings))
        pw_timeline_move_probe(&stage->timeline, pw_case_probe(settings));
    stage->settings = *settings;
    choose_scales(stage);
}

void pw_stage_append(PwStage *stage, PwFrame *frame) {
    stage->frame = NULL; /* the timeline may drop it */
    pw_sightings_watch(&stage->sightings, frame);
    pw_timeline_append(&stage->timeline, frame, pw_case_probe(&stage->settings));
}

static void blend(PwStage *stage, int index, double share) {
    const GPtrArray *frames = stage->timeline.frames;
    const PwFrame *to = frames->pdata[index], *from = frames->pdata[MAX(index - 1, 0)];
    stage->frame = to;
    stage->index = index;
    stage->share = share;
    stage->iterate = -1;
    stage->time = (1 - share) * from->time + share * to->time;
    pw_fields_blend(from->fields, to->fields, share, stage->fields);
    for (int i = 0; to->reference != NULL && i < to->fields->fluid.columns; i++)
        stage->reference[i] = pw_section_blend(from->reference[i], to->reference[i], share);
    choose_scales(stage);
}

void pw_stage_show(PwStage *stage, int index) {
    const int count = (int)stage->timeline.frames->len;
    if (count > 0)
        blend(stage, CLAMP(index, 0, count - 1), 1);
}

void pw_stage_show_time(PwStage *stage, double time) {
    const GPtrArray *frames = stage->timeline.frames;
    const int last = (int)frames->len - 1;
    if (last < 0)
        return;
    const PwFrame *to = frames->pdata[last], *from = frames->pdata[MAX(last - 1, 0)];
    const double span = to->time - from->time;
    const bool arrived = span <= 0 || time >= to->time - 1e-9 * span;
    blend(stage, last, arrived ? 1 : fmax((time - from->time) / span, 0));
}

void pw_stage_show_iterate(PwStage *stage, int iterate) {
    pw_stage_show(stage, stage->index);
    if (stage->frame == NULL || iterate < 0 || iterate >= stage->frame->trace.count)
        return;
    stage->iterate = iterate;
    PwFields *fields = stage->fields;
    for (int i = 0; i < fields->wall.columns; i++) {
        const double shift =
            pw_frame_iterate(stage->frame, iterate)[i] - pw_fields_interface(fields, i).r;
        for (int j = 0; j < fields->wall.rows; j++)
            fields->displacement[pw_grid_node(&fields->wall, i, j)].r += shift;
    }
}

bool pw_stage_replay(const PwStage *stage, PwReplay *replay) {
    const PwFrame *frame = stage->frame;
    if (frame == NULL || frame->verdict.outcome != PW_OUTCOME_DIVERGED || frame->trace.count < 2)
        return false;
    const PwGrid *grid = &frame->fields->fluid;
    int first = 0, last = 1;
    for (int k = 1; k < frame->trace.count; k++) {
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

const PwCase *pw_shown_settings(const PwStage *stage) {
    return stage->frame != NULL ? pw_frame_settings(stage->frame) : &stage->settings;
}

double pw_slow_motion(const PwCase *c) {
    const double crossing = c->physics.length / fmax(pw_wave_speed(&c->physics), 1e-30);
    /* However the wave and the step compare, something has to be seen to happen. */
    return c->view.speed * fmin(fmax(crossing / 2, 2 * c->dt), 1000 * c->dt);
}
