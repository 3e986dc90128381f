/* The radial displacement and the mean pressure along z, on the channel's own z axis. */
#include "render/charts/charts.h"
#include "render/scene/viewport.h"

static PwPlot *profile(const PwStage *stage, const char *title, double range) {
    PwPlot *plot = pw_plot_new(title, "z (cm)");
    plot->aligned = true;
    plot->x.span = pw_visible_length(&stage->settings);
    plot->y.span = (PwSpan){-1.1 * range, 1.1 * range};
    pw_plot_mark(plot, pw_case_probe(&stage->settings), NULL);
    return plot;
}

static double z_of(const PwStage *stage, int column) {
    return pw_grid_point(&stage->fields->fluid, column, 0).z;
}

static PwCurve *solution_curve(PwPlot *plot, const PwStage *stage) {
    const PwCoupling *coupling = &pw_shown_settings(stage)->coupling;
    return pw_plot_curve(plot, PW_STYLE_LINE, pw_scheme_ink(coupling->scheme), "%s",
                         pw_scheme_name(coupling));
}

static bool shows_reference(const PwStage *stage) {
    return pw_reference_wanted(stage) && stage->frame != NULL && stage->frame->reference != NULL;
}

static void add_iterate(PwPlot *plot, const PwStage *stage, int index, PwStyle style, PwInk ink) {
    PwCurve *curve = pw_plot_curve(plot, style, ink, "iterate %d",
                                   stage->frame->trace.iterates[index].iteration);
    for (int i = 0; i < stage->fields->fluid.columns; i++)
        pw_curve_add(curve, z_of(stage, i), pw_frame_iterate(stage->frame, index)[i]);
}

PwPlot *pw_chart_displacement(const PwStage *stage) {
    PwPlot *plot = profile(stage, "Radial displacement (cm)", stage->axes.displacement);
    const int columns = stage->fields->fluid.columns;
    plot->bare = true;
    const PwFields *fields = stage->iterate >= 0 ? stage->frame->fields : stage->fields;
    PwCurve *curve = solution_curve(plot, stage);
    for (int i = 0; i < columns; i++)
        pw_curve_add(curve, z_of(stage, i), pw_fields_interface(fields, i).r);

    PwReplay replay;
    const int iterate =
        stage->iterate < 0 && pw_stage_replay(stage, &replay) ? replay.last : stage->iterate;
    if (iterate >= 0) {
        curve->style = PW_STYLE_THIN;
        if (iterate > 0)
            add_iterate(plot, stage, iterate - 1, PW_STYLE_THIN, PW_INK_MUTED);
        add_iterate(plot, stage, iterate, PW_STYLE_LINE, PW_INK_RED);
    } else if (shows_reference(stage)) {
        const double percent = 100 * stage->frame->error;
        curve = pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "monolithic; error <b>%s%%</b>",
                              pw_fixed(percent, percent < 9.995 ? 2 : 0).text);
        for (int i = 0; i < columns; i++)
            pw_curve_add(curve, z_of(stage, i), stage->reference[i].eta_r);
    }
    return plot;
}

PwPlot *pw_chart_pressure(const PwStage *stage) {
    PwPlot *plot = profile(stage, "Mean pressure (dyn/cm²)", stage->axes.pressure);
    const int columns = stage->fields->fluid.columns;
    PwCurve *curve = solution_curve(plot, stage);
    for (int i = 0; i < columns; i++)
        pw_curve_add(curve, z_of(stage, i), pw_fields_column(stage->fields, i).p_mean);
    if (shows_reference(stage)) {
        curve = pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "monolithic");
        for (int i = 0; i < columns; i++)
            pw_curve_add(curve, z_of(stage, i), stage->reference[i].p_mean);
    }
    return plot;
}
