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

static PwPlot *frame_for(const PwViewState *view_state) {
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
    const double range = 1.1 * fields[c->view.field].range;
    plot->y.span = (PwSpan){-range, range};
    plot->x.span = pw_recent_times(view_state);
    return plot;
}

PwPlot *pw_chart_history(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    const PwCoupling *coupling = &pw_shown_settings(view_state)->coupling;
    PwPlot *plot = frame_for(view_state);
    plot->help = "What the probe has seen, a dot a step. Purple lines mark changes of settings.";
    PwCurve *curve = pw_scheme_curve(plot, PW_STYLE_BEADS, coupling);
    PwCurve *reference =
        pw_reference_wanted(view_state) ? pw_reference_curve(plot, view_state) : NULL;
    if (view_state->frame == NULL)
        return plot;

    const PwSample *samples = (const void *)view_state->timeline.samples->data;
    const guint end = pw_timeline_samples_until(&view_state->timeline, view_state->frame->step);
    guint first = end;
    while (first > 0 && samples[first - 1].z == pw_case_probe(c) &&
           (first == end || 1e3 * samples[first].time > plot->x.span.min))
        first--;
    for (guint k = first; k < end; k++) {
        const double t = 1e3 * samples[k].time;
        pw_curve_add(curve, t, value_of(c->view.field, samples[k].probe));
        if (reference != NULL && samples[k].has_reference)
            pw_curve_add(reference, t, value_of(c->view.field, samples[k].reference));
        if (k > 0 && samples[k].change[0] != '\0')
            pw_plot_mark(plot, 1e3 * samples[k - 1].time, samples[k].change);
    }
    return plot;
}
