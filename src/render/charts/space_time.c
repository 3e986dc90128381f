/* The wall's displacement with z across and time downwards. */
#include "render/charts/charts.h"
#include "render/scene/viewport.h"

PwPlot *pw_chart_space_time(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    const PwUnit unit = pw_time_unit(c);
    g_autofree char *title = g_strdup_printf("The wall in time, downwards (%s)", unit.name);
    PwPlot *plot = pw_plot_new(title, "z (cm)");
    plot->help = "The wall’s displacement, a row a step. A travelling pulse is a slanted band, and "
                 "the instability is stripes.";
    plot->aligned = true;
    plot->x.span = pw_visible_length(c);
    plot->y = (PwAxis){pw_recent_times(view_state), .downwards = true};
    const PwPalette palette = pw_palette(PW_FIELD_DISPLACEMENT, &view_state->colours);
    pw_plot_shade(plot, &palette, (PwSpan){0, c->physics.length}, PW_WALL_POINTS);
    pw_plot_mark(plot, pw_case_probe(c), NULL);

    const PwSample *samples = (const void *)view_state->timeline.samples->data;
    const guint end = view_state->frame != NULL ? pw_timeline_samples_until(&view_state->timeline,
                                                                            view_state->frame->step)
                                                : 0;
    for (guint k = 0; k < end; k++)
        if (k + 1 == end || samples[k + 1].time / unit.size > plot->y.span.min)
            pw_shading_add_row(plot->shading, samples[k].time / unit.size, samples[k].wall);
    return plot;
}
