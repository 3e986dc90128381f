/* What a narrowing is judged by: the shear on the wall, the pressure drop and the top speed. */
#include "render/charts/charts.h"
#include "view/scales.h"
#include "view/shown.h"

#include <math.h>

/* Shear below this share of the axis is round-off, or the far tail of a wave. */
static const double FAINT = 1e-3;

/* The samples that the plots of the past span, up to the one on show. */
static const PwSample *recent_samples(const PwViewState *view_state, const PwSample **end) {
    const PwSample *oldest = (const void *)view_state->timeline.samples->data;
    *end = oldest;
    if (view_state->frame == NULL)
        return oldest;
    *end += pw_timeline_samples_until(&view_state->timeline, view_state->frame->step);
    const double earliest =
        pw_recent_times(view_state).min * pw_time_unit(&view_state->settings).size;
    const PwSample *first = *end;
    while (first > oldest && (first == *end || first->time > earliest))
        first--;
    return first;
}

/* Round ends that hold zero and the extent. */
static PwSpan round_span(PwSpan extent) {
    const double size = fmin(fmax(extent.max, -extent.min), 1e30);
    if (!(size > 1e-30))
        return (PwSpan){0, 1};
    return (PwSpan){extent.min < 0 ? -pw_round_up(fmax(-extent.min, 0.05 * size)) : 0,
                    pw_round_up(fmax(1.05 * extent.max, 0.05 * size))};
}

static PwPlot *over_time(const PwViewState *view_state, const char *name, PwUnit unit,
                         size_t offset) {
    const PwUnit time = pw_time_unit(&view_state->settings);
    g_autofree char *title = g_strdup_printf("%s (%s)", name, unit.name),
                    *across = g_strdup_printf("t (%s)", time.name);
    PwPlot *plot = pw_plot_new(title, across);
    plot->x.span = pw_recent_times(view_state);
    PwCurve *curve = pw_scheme_curve(plot, PW_STYLE_LINE, &pw_shown_settings(view_state)->coupling);
    const PwSample *end = NULL;
    for (const PwSample *sample = recent_samples(view_state, &end); sample < end; sample++) {
        const double *value = (const void *)((const char *)sample + offset);
        pw_curve_add(curve, sample->time / time.size, *value / unit.size);
    }
    const PwSpan extent = pw_plot_extent(plot);
    plot->y.span = round_span(extent);
    if (curve->points->len > 0)
        curve->remark = g_strdup_printf(": peak <b>%s</b>", pw_typeset(extent.max, 3).text);
    return plot;
}

PwPlot *pw_chart_pressure_drop(const PwViewState *view_state) {
    PwPlot *plot = over_time(view_state, "Pressure drop", pw_pressure_unit(&view_state->settings),
                             offsetof(PwSample, drop));
    plot->help = "The mean pressure at the inlet, less that at the outlet.";
    return plot;
}

PwPlot *pw_chart_top_speed(const PwViewState *view_state) {
    PwPlot *plot =
        over_time(view_state, "Top speed", (PwUnit){"cm/s", 1}, offsetof(PwSample, top_speed));
    plot->help = "The speed of the fastest fluid anywhere in the vessel.";
    return plot;
}

static PwCurve *reversed_band(PwPlot *plot) {
    return pw_curve_explain(pw_plot_curve(plot, PW_STYLE_BELOW, PW_INK_RED, "reversed flow"),
                            "Here the fluid next to the wall moves back, towards the inlet.");
}

/* A band over each stretch where the shear is negative, from one crossing to the next. */
static void mark_reversed(PwPlot *plot, const GArray *shear) {
    const PwPoint *points = (const void *)shear->data;
    const double level = -FAINT * (plot->y.span.max - plot->y.span.min);
    PwCurve *band = NULL;
    for (guint k = 0; k < shear->len; k++) {
        if ((points[k].y < level) == (band != NULL))
            continue;
        const PwPoint from = points[k - (k > 0)], to = points[k];
        const double z =
            k > 0 ? from.x + (to.x - from.x) * (level - from.y) / (to.y - from.y) : to.x;
        const bool begins = band == NULL;
        if (begins) {
            band = reversed_band(plot);
            band->listed = false;
        }
        pw_curve_add(band, z, plot->y.span.max);
        band = begins ? band : NULL;
    }
    if (band != NULL)
        pw_curve_add(band, points[shear->len - 1].x, plot->y.span.max);
}

PwPlot *pw_chart_shear(const PwViewState *view_state) {
    PwPlot *plot = pw_profile_plot(view_state, "Wall shear (dyn/cm²)");
    plot->help = "How hard the fluid drags the wall along: positive is towards the outlet.";
    PwCurve *curve = pw_scheme_curve(plot, PW_STYLE_LINE, &pw_shown_settings(view_state)->coupling);
    const PwFields *fields = view_state->fields;
    for (int i = 0; i < fields->fluid.columns; i++)
        pw_curve_add(curve, pw_grid_point(&fields->fluid, i, 0).z,
                     pw_fields_column(fields, i).wall_shear);
    PwSpan extent = pw_plot_extent(plot);
    const PwSample *end = NULL;
    for (const PwSample *sample = recent_samples(view_state, &end); sample < end; sample++)
        extent =
            (PwSpan){fmin(extent.min, sample->least_shear), fmax(extent.max, sample->most_shear)};
    plot->y.span = round_span(extent);
    reversed_band(plot);
    mark_reversed(plot, curve->points);
    if (fields->viscosity == 0)
        plot->note = "A fluid without viscosity has no shear";
    return plot;
}
