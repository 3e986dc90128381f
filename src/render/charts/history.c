/* What the probe has seen of the field on show, with the changes of settings marked. */
#include "render/charts/charts.h"
#include "render/charts/ghosts.h"
#include "view/scales.h"
#include "view/shown.h"

#include <math.h>

typedef struct {
    const char *name;
    PwUnit unit;
    size_t offset; /* in PwCrossSection */
    double zero;
    double range; /* 0 if it is fitted to the curves */
} Quantity;

static Quantity quantity_of(const PwViewState *view_state) {
    static const PwHistory by_field[] = {[PW_FIELD_PRESSURE] = PW_HISTORY_PRESSURE,
                                         [PW_FIELD_SPEED] = PW_HISTORY_FLOW_RATE,
                                         [PW_FIELD_DISPLACEMENT] = PW_HISTORY_ETA_R};
    const PwCase *c = &view_state->settings;
    const PwScales *axes = &view_state->axes;
    const bool wave = c->physics.inlet.quantity == PW_INLET_PRESSURE &&
                      c->physics.inlet.shape != PW_INLET_WAVEFORM;
    const Quantity quantities[] = {
        [PW_HISTORY_PRESSURE] = {"Pressure", pw_pressure_unit(c), offsetof(PwCrossSection, p_mean),
                                 c->physics.rest_pressure, axes->pressure},
        [PW_HISTORY_FLOW_RATE] = {"Flow rate",
                                  {pw_flow_unit(&c->physics), 1},
                                  offsetof(PwCrossSection, flow_rate),
                                  0,
                                  wave ? axes->speed * pw_section_area(&c->physics) : 0},
        [PW_HISTORY_ETA_R] =
            {"Displacement", {"cm", 1}, offsetof(PwCrossSection, eta_r), 0, axes->displacement},
        [PW_HISTORY_ETA_Z] =
            {"Axial displacement", {"cm", 1}, offsetof(PwCrossSection, eta_z), 0, 0},
        [PW_HISTORY_WALL_SHEAR] = {
            "Wall shear", {"dyn/cm²", 1}, offsetof(PwCrossSection, wall_shear), 0, 0}};
    return quantities[c->view.history == PW_HISTORY_FIELD ? by_field[c->view.field]
                                                          : c->view.history];
}

PwSpan pw_recent_times(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    const double width = fmax(pw_plays_on(c) ? 1.5 * pw_inlet_period(&c->physics.inlet) : c->end,
                              fmax(c->view.time_range, c->dt));
    const int last = MAX(view_state->index, view_state->replay_end);
    const PwFrame *frame =
        view_state->frame != NULL ? view_state->timeline.frames->pdata[last] : NULL;
    const double end = fmax(frame != NULL ? frame->time : 0, width);
    const double unit = pw_time_unit(c).size;
    return (PwSpan){(end - fmax(width, 1e-9 * end)) / unit, end / unit};
}

/* The oldest sample before `end` that is in view and was taken where the probe is now. */
static guint first_sample(const PwViewState *view_state, guint end) {
    const PwSample *samples = (const void *)view_state->timeline.samples->data;
    const double earliest =
        pw_recent_times(view_state).min * pw_time_unit(&view_state->settings).size;
    guint first = end;
    while (first > 0 && samples[first - 1].z == pw_case_probe(&view_state->settings) &&
           (first == end || samples[first].time > earliest))
        first--;
    return first;
}

PwPlot *pw_history_plot(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    const Quantity quantity = quantity_of(view_state);
    g_autofree char *title =
        g_strdup_printf("%s at z = %s cm (%s)", quantity.name, pw_rounded(pw_case_probe(c), 3).text,
                        quantity.unit.name);
    g_autofree char *time = g_strdup_printf("t (%s)", pw_time_unit(c).name);
    PwPlot *plot = pw_plot_new(title, time);
    plot->help = "What the probe has seen, a dot a step. Purple lines mark changes of settings.";
    plot->x.span = pw_recent_times(view_state);
    return plot;
}

void pw_history_add(PwCurve *curve, const PwViewState *view_state, int run) {
    if (view_state->frame == NULL)
        return;
    const Quantity quantity = quantity_of(view_state);
    const double per_second = 1 / pw_time_unit(&view_state->settings).size;
    const PwSample *samples = (const void *)view_state->timeline.samples->data;
    const guint end = pw_timeline_samples_until(&view_state->timeline, view_state->frame->step);
    for (guint k = first_sample(view_state, end); k < end && samples[k].alive[run]; k++) {
        const double *value =
            (const void *)((const char *)&samples[k].probe[run] + quantity.offset);
        pw_curve_add(curve, per_second * samples[k].time, *value / quantity.unit.size);
    }
}

void pw_history_fit(PwPlot *plot, const PwViewState *view_state) {
    const Quantity quantity = quantity_of(view_state);
    const PwSpan extent = pw_plot_extent(plot);
    const double largest = fmax(-extent.min, extent.max);
    const double fitted = largest > 0 ? pw_round_up(largest) : 1;
    pw_span_about(plot, &view_state->settings, quantity.zero,
                  quantity.range > 0 ? quantity.range : fitted, quantity.unit);
}

PwPlot *pw_chart_history(const PwViewState *view_state) {
    PwPlot *plot = pw_history_plot(view_state);
    pw_history_add(pw_scheme_curve(plot, PW_STYLE_BEADS, &pw_shown_settings(view_state)->coupling),
                   view_state, PW_RUN_MAIN);
    if (pw_reference_wanted(view_state))
        pw_history_add(pw_reference_curve(plot, view_state), view_state, PW_RUN_REFERENCE);
    if (pw_fine_wanted(view_state))
        pw_history_add(pw_fine_curve(plot), view_state, PW_RUN_FINE);
    pw_history_fit(plot, view_state);
    pw_add_ghost_history(plot, view_state, quantity_of(view_state).offset,
                         quantity_of(view_state).unit);
    const PwSample *samples = (const void *)view_state->timeline.samples->data;
    const guint end = view_state->frame != NULL ? pw_timeline_samples_until(&view_state->timeline,
                                                                            view_state->frame->step)
                                                : 0;
    for (guint k = MAX(first_sample(view_state, end), 1); k < end; k++)
        if (samples[k].change[0] != '\0')
            pw_plot_mark(plot, samples[k - 1].time / pw_time_unit(&view_state->settings).size,
                         samples[k].change);
    return plot;
}
