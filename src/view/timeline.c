#include "view/timeline.h"

#include "base/text.h"
#include "case/parameters.h"

#include <math.h>

void pw_timeline_init(PwTimeline *timeline) {
    *timeline = (PwTimeline){g_ptr_array_new_with_free_func((GDestroyNotify)pw_frame_unref),
                             g_array_new(FALSE, FALSE, sizeof(PwSample)), 0};
}

void pw_timeline_clear(PwTimeline *timeline) {
    g_ptr_array_unref(timeline->frames);
    g_array_unref(timeline->samples);
}

void pw_timeline_empty(PwTimeline *timeline) {
    g_ptr_array_set_size(timeline->frames, 0);
    g_array_set_size(timeline->samples, 0);
    timeline->bytes = 0;
}

const PwFrame *pw_timeline_newest(const PwTimeline *timeline) {
    const guint count = timeline->frames->len;
    return count > 0 ? timeline->frames->pdata[count - 1] : NULL;
}

guint pw_timeline_samples_until(const PwTimeline *timeline, gint64 step) {
    if (timeline->samples->len == 0)
        return 0;
    const gint64 count = step - g_array_index(timeline->samples, PwSample, 0).step + 1;
    return (guint)CLAMP(count, 0, (gint64)timeline->samples->len);
}

static void measure(const PwFrame *frame, double z, PwSample *sample) {
    sample->z = z;
    for (int k = 0; k < frame->count; k++) {
        sample->alive[k] = frame->runs[k].step == frame->step;
        if (frame->runs[k].fields != NULL)
            sample->probe[k] = pw_fields_section(frame->runs[k].fields, z);
    }
}

PwScales pw_largest_values(const PwFields *fields) {
    const int nodes = pw_grid_nodes(&fields->fluid);
    PwScales largest = {0};
    for (const double *p = fields->pressure; p < fields->pressure + nodes; p++)
        largest.pressure = MAX(largest.pressure, fabs(*p - fields->rest_pressure));
    double squared = 0;
    for (const PwVec2 *u = fields->velocity; u < fields->velocity + nodes; u++)
        squared = MAX(squared, u->z * u->z + u->r * u->r);
    largest.speed = sqrt(fmin(squared, 1e300));
    for (int i = 0; i < fields->fluid.columns; i++)
        largest.displacement = fmax(largest.displacement, fabs(pw_fields_interface(fields, i).r));
    return largest;
}

static void sample_wall(const PwFields *fields, float wall[PW_WALL_POINTS]) {
    for (int k = 0; k < PW_WALL_POINTS; k++) {
        double share = 0;
        const int i =
            pw_grid_locate(&fields->fluid, fields->fluid.length * k / (PW_WALL_POINTS - 1), &share);
        wall[k] = (float)pw_vec2_blend(pw_fields_interface(fields, i),
                                       pw_fields_interface(fields, i + 1), share)
                      .r;
    }
}

static void sample_flow(const PwFields *fields, PwSample *sample) {
    const int last = fields->fluid.columns - 1;
    for (int i = 0; i <= last; i++) {
        const PwCrossSection section = pw_fields_column(fields, i);
        sample->least_shear = fmin(sample->least_shear, section.wall_shear);
        sample->most_shear = fmax(sample->most_shear, section.wall_shear);
    }
    sample->drop = pw_fields_column(fields, 0).p_mean - pw_fields_column(fields, last).p_mean;
    sample->top_speed = pw_largest_values(fields).speed;
}

static void name_change(const PwCase *before, const PwCase *now, PwSample *sample) {
    char *text = sample->change;
    const gulong size = sizeof sample->change;
    if (!pw_coupling_same_method(&before->coupling, &now->coupling))
        g_strlcpy(text, pw_scheme_name(&now->coupling), size);
    else if (before->coupling.alpha != now->coupling.alpha)
        g_snprintf(text, size, "α %s", pw_rounded(now->coupling.alpha, 3).text);
    else if (before->dt != now->dt)
        g_snprintf(text, size, "Δt %s ms", pw_rounded(1e3 * now->dt, 3).text);
    else if (pw_case_density_ratio(before) != pw_case_density_ratio(now))
        g_snprintf(text, size, "ratio %s", pw_rounded(pw_case_density_ratio(now), 3).text);
    for (const PwParameter *p = pw_parameters; p->key != NULL && text[0] == '\0'; p++)
        if ((p->affects & (unsigned)PW_AFFECTS_SOLUTION) && !pw_parameter_equal(p, before, now))
            g_strlcpy(text, p->label, size);
}

/* Compared runs share the reference's scales, so that one that blows up does not flatten the rest.
 */
static const PwFields *setting_scales(const PwFrame *frame) {
    return frame->runs[frame->count > PW_RUN_COMPARED ? PW_RUN_REFERENCE : PW_RUN_MAIN].fields;
}

static void make_room_for(const PwFields *fields, PwScales *largest) {
    if (fields == NULL)
        return;
    const PwScales own = pw_largest_values(fields);
    *largest = (PwScales){fmax(largest->pressure, own.pressure), fmax(largest->speed, own.speed),
                          fmax(largest->displacement, own.displacement)};
}

void pw_timeline_append(PwTimeline *timeline, PwFrame *frame, double probe) {
    const PwFrame *before = pw_timeline_newest(timeline);
    if (!frame->stopped) {
        PwSample sample = {.step = frame->step,
                           .time = frame->time,
                           .sawtooth = pw_frame_main(frame)->verdict.sawtooth.amplitude,
                           .largest = pw_largest_values(setting_scales(frame))};
        make_room_for(frame->runs[PW_RUN_FINE].fields, &sample.largest);
        measure(frame, probe, &sample);
        sample_wall(pw_frame_main(frame)->fields, sample.wall);
        sample_flow(pw_frame_main(frame)->fields, &sample);
        if (before != NULL)
            name_change(pw_frame_settings(before), pw_frame_settings(frame), &sample);
        if (timeline->samples->len == PW_TIMELINE_SAMPLES)
            g_array_remove_range(timeline->samples, 0, PW_TIMELINE_SAMPLES / 4);
        g_array_append_val(timeline->samples, sample);
    }
    g_ptr_array_add(timeline->frames, frame);
    timeline->bytes += pw_frame_bytes(frame);
    while (timeline->frames->len > 2 &&
           (timeline->frames->len > PW_TIMELINE_FRAMES || timeline->bytes > PW_TIMELINE_BYTES)) {
        timeline->bytes -= pw_frame_bytes(timeline->frames->pdata[0]);
        g_ptr_array_remove_index(timeline->frames, 0);
    }
}

void pw_timeline_move_probe(PwTimeline *timeline, double probe) {
    for (guint k = 0; k < timeline->frames->len; k++) {
        const PwFrame *frame = timeline->frames->pdata[k];
        const guint count = pw_timeline_samples_until(timeline, frame->step);
        if (count > 0)
            measure(frame, probe, &g_array_index(timeline->samples, PwSample, count - 1));
    }
}
