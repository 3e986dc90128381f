/* The radial displacement and the mean pressure along z, on the channel's own z axis. */
#include "render/charts/charts.h"
#include "render/scene/viewport.h"
#include "render/words/accuracy.h"

static PwPlot *profile(const PwViewState *view_state, const char *title, double range) {
    PwPlot *plot = pw_plot_new(title, "z (cm)");
    plot->aligned = true;
    plot->x.span = pw_visible_length(&view_state->settings);
    plot->y.span = (PwSpan){-1.1 * range, 1.1 * range};
    pw_plot_mark(plot, pw_case_probe(&view_state->settings), NULL);
    return plot;
}

static double z_of(const PwViewState *view_state, int column) {
    return pw_grid_point(&view_state->fields->fluid, column, 0).z;
}

static PwCurve *solution_curve(PwPlot *plot, const PwViewState *view_state) {
    return pw_scheme_curve(plot, PW_STYLE_LINE, &pw_shown_settings(view_state)->coupling);
}

static bool shows_reference(const PwViewState *view_state) {
    return pw_reference_wanted(view_state) && view_state->iterate < 0 &&
           view_state->frame != NULL && pw_frame_reference(view_state->frame) != NULL;
}

static PwCurve *add_wall(PwCurve *curve, const PwFields *fields) {
    for (int i = 0; i < fields->fluid.columns; i++)
        pw_curve_add(curve, pw_grid_point(&fields->fluid, i, 0).z,
                     pw_fields_interface(fields, i).r);
    return curve;
}

PwPlot *pw_chart_displacement(const PwViewState *view_state) {
    PwPlot *plot = profile(view_state, "Radial displacement (cm)", view_state->axes.displacement);
    plot->help =
        "How far the wall has moved outwards, along the channel. The purple line is the probe.";
    plot->bare = true;
    PwCurve *curve = add_wall(solution_curve(plot, view_state), view_state->fields);
    const PwFields *before[PW_MAX_OUTLINES];
    if (pw_view_state_outlines(view_state, before) > 0) {
        add_wall(pw_plot_curve(plot, PW_STYLE_THIN, PW_INK_MUTED, "the %s before",
                               view_state->iterate >= 0 ? "iterate" : "step"),
                 before[0])
            ->help = "Where the wall was just before. On the other side of zero, it has flipped.";
    } else if (shows_reference(view_state)) {
        curve->help = pw_meaning(PW_TERM_ERROR);
        curve->remark =
            g_strdup_printf(": this run’s error <b>%s</b>",
                            pw_error_text(pw_frame_main(view_state->frame)->error).text);
        add_wall(pw_reference_curve(plot, view_state), view_state->reference);
    }
    return plot;
}

PwPlot *pw_chart_pressure(const PwViewState *view_state) {
    PwPlot *plot = profile(view_state, "Mean pressure (dyn/cm²)", view_state->axes.pressure);
    plot->help = "The pressure along the channel, averaged over each section.";
    const int columns = view_state->fields->fluid.columns;
    PwCurve *curve = solution_curve(plot, view_state);
    for (int i = 0; i < columns; i++)
        pw_curve_add(curve, z_of(view_state, i), pw_fields_column(view_state->fields, i).p_mean);
    if (shows_reference(view_state)) {
        curve = pw_reference_curve(plot, view_state);
        for (int i = 0; i < columns; i++)
            pw_curve_add(curve, z_of(view_state, i),
                         pw_fields_column(view_state->reference, i).p_mean);
    }
    return plot;
}
