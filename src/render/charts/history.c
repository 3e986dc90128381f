/* What the probe has seen of the field on show, with the changes of settings marked. */
#include "render/charts/charts.h"

#include <math.h>

static double value_of(PwField field, PwSection section) {
    if (field == PW_FIELD_SPEED)
        return section.flow_rate;
    return field == PW_FIELD_DISPLACEMENT ? section.eta_r : section.p_mean;
}

PwSpan pw_recent_times(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    const double width =
        fmax(pw_plays_on(c) ? 1.5 * pw_inlet_period(&c->physics.inlet) : c->end, c->dt);
    const int last = MAX(view_state->index, view_state->replay_end);
    const PwFrame *frame =
        view_state->frame != NULL ? view_state->timeline.frames->pdata[last] : NULL;
    const double end = fmax(frame != NULL ? frame->time : 0, width);
    return (PwSpan){1e3 * (end - fmax(width, 1e-9 * end)), 1e3 * end};
}

/* The oldest sample before `end` that is in view and was taken where the probe is now. */
static guint first_sample(const PwViewState *view_state, guint end) {
    const PwSample *samples = (const void *)view_state->timeline.samples->data;
    const double earliest = pw_recent_times(view_state).min;
    guint first = end;
    while (first > 0 && samples[first - 1].z == pw_case_probe(&view_state->settings) &&
           (first == end || 1e3 * samples[first].time > earliest))
        first--;
    return first;
}

PwPlot *pw_history_plot(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    const struct {
        const char *name, *unit;
        double range;
    } fields[] = {
        [PW_FIELD_PRESSURE] = {"Pressure", "dyn/cm²", view_state->axes.pressure},
        [PW_FIELD_SPEED] = {"Flow rate", "cm²/s", view_state->axes.speed * c->physics.radius},
        [PW_FIELD_DISPLACEMENT] = {"Displacement", "cm", view_state->axes.displacement}};
    g_autofree char *title =
        g_strdup_printf("%s at z = %s cm (%s)", fields[c->view.field].name,
                        pw_rounded(pw_case_probe(c), 3).text, fields[c->view.field].unit);
    PwPlot *plot = pw_plot_new(title, "t (ms)");
    plot->help = "What the probe has seen, a dot a step. Purple lines mark changes of settings.";
    const double range = 1.1 * fields[c->view.field].range;
    plot->y.span = (PwSpan){-range, range};
    plot->x.span = pw_recent_times(view_state);
    return plot;
}

void pw_history_add(PwCurve *curve, const PwViewState *view_state, int run) {
    if (view_state->frame == NULL)
        return;
    const PwSample *samples = (const void *)view_state->timeline.samples->data;
    const guint end = pw_timeline_samples_until(&view_state->timeline, view_state->frame->step);
    for (guint k = first_sample(view_state, end); k < end && samples[k].alive[run]; k++)
        pw_curve_add(curve, 1e3 * samples[k].time,
                     value_of(view_state->settings.view.field, samples[k].probe[run]));
}

PwPlot *pw_chart_history(const PwViewState *view_state) {
    PwPlot *plot = pw_history_plot(view_state);
    pw_history_add(pw_scheme_curve(plot, PW_STYLE_BEADS, &pw_shown_settings(view_state)->coupling),
                   view_state, PW_RUN_MAIN);
    if (pw_reference_wanted(view_state))
        pw_history_add(pw_reference_curve(plot, view_state), view_state, PW_RUN_REFERENCE);
    const PwSample *samples = (const void *)view_state->timeline.samples->data;
    const guint end = view_state->frame != NULL ? pw_timeline_samples_until(&view_state->timeline,
                                                                            view_state->frame->step)
                                                : 0;
    for (guint k = MAX(first_sample(view_state, end), 1); k < end; k++)
        if (samples[k].change[0] != '\0')
            pw_plot_mark(plot, 1e3 * samples[k - 1].time, samples[k].change);
    return plot;
}
