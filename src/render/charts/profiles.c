/* The instant on show as curves: along z, on the channel's own axis, and across the probe. */
#include "case/heartbeat.h"
#include "render/charts/charts.h"
#include "render/charts/ghosts.h"
#include "render/scene/viewport.h"
#include "render/words/accuracy.h"
#include "view/shown.h"

#include <math.h>

PwPlot *pw_profile_plot(const PwViewState *view_state, const char *title) {
    PwPlot *plot = pw_plot_new(title, "z (cm)");
    plot->aligned = true;
    plot->x.span = pw_visible_length(&view_state->settings);
    pw_plot_mark(plot, pw_case_probe(&view_state->settings), NULL);
    return plot;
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
    PwPlot *plot = pw_profile_plot(view_state, "Radial displacement (cm)");
    plot->help =
        "How far the wall has moved outwards, along the channel. The purple line is the probe.";
    PwCurve *curve = add_wall(solution_curve(plot, view_state), view_state->fields);
    const PwFields *before[PW_MAX_OUTLINES];
    if (pw_shown_outlines(view_state, before) > 0) {
        add_wall(pw_plot_curve(plot, PW_STYLE_THIN, PW_INK_MUTED, "the %s before",
                               view_state->iterate >= 0 ? "sweep" : "step"),
                 before[0])
            ->help = "Where the wall was just before. On the other side of zero, it has flipped.";
    } else if (shows_reference(view_state)) {
        curve->help = pw_meaning(PW_TERM_ERROR);
        curve->remark =
            g_strdup_printf(": coupling error <b>%s</b>",
                            pw_error_text(pw_frame_main(view_state->frame)->error).text);
        add_wall(pw_reference_curve(plot, view_state), view_state->reference);
    }
    if (pw_fine_wanted(view_state))
        add_wall(pw_fine_curve(plot), view_state->fine);
    pw_span_about(plot, &view_state->settings, 0, view_state->axes.displacement, (PwUnit){"cm", 1});
    pw_add_ghost_wall(plot, view_state);
    return plot;
}

static void add_pressure(PwCurve *curve, const PwFields *fields, PwUnit unit) {
    for (int i = 0; i < fields->fluid.columns; i++)
        pw_curve_add(curve, pw_grid_point(&fields->fluid, i, 0).z,
                     pw_fields_column(fields, i).p_mean / unit.size);
}

PwPlot *pw_chart_pressure(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    const PwUnit unit = pw_pressure_unit(c);
    g_autofree char *title = g_strdup_printf("Mean pressure (%s)", unit.name);
    PwPlot *plot = pw_profile_plot(view_state, title);
    plot->help = "The pressure along the channel, averaged over each section.";
    add_pressure(solution_curve(plot, view_state), view_state->fields, unit);
    if (shows_reference(view_state))
        add_pressure(pw_reference_curve(plot, view_state), view_state->reference, unit);
    if (pw_fine_wanted(view_state))
        add_pressure(pw_fine_curve(plot), view_state->fine, unit);
    pw_span_about(plot, c, c->physics.rest_pressure, view_state->axes.pressure, unit);
    return plot;
}

/* From one wall to the other, on the displaced section. */
static void add_velocity(PwCurve *curve, const PwFields *fields, double z) {
    const PwGrid *grid = &fields->fluid;
    double share = 0;
    const int i = pw_grid_locate(grid, z, &share), top = grid->rows - 1;
    const double radius = grid->height + pw_grid_rise(grid, z) + pw_fields_section(fields, z).eta_r;
    for (int j = -top; j <= top; j++) {
        const PwVec2 u = pw_vec2_blend(fields->velocity[pw_grid_node(grid, i, ABS(j))],
                                       fields->velocity[pw_grid_node(grid, i + 1, ABS(j))], share);
        pw_curve_add(curve, u.z, radius * j / top);
    }
}

PwPlot *pw_chart_velocity(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    PwPlot *plot = pw_plot_new("Velocity profile at the probe: r (cm)", "axial velocity (cm/s)");
    plot->help = "How fast the fluid moves along the channel, from one wall across to the other.";
    plot->x.span = (PwSpan){-(pw_has_heartbeat(c) ? 0.3 : 1.1) * view_state->axes.speed,
                            1.1 * view_state->axes.speed};
    const double reach = 1.05 * (c->physics.radius * fmax(c->physics.segment.width, 1) +
                                 view_state->axes.displacement);
    plot->y.span = (PwSpan){-reach, reach};
    add_velocity(pw_scheme_curve(plot, PW_STYLE_BEADS, &pw_shown_settings(view_state)->coupling),
                 view_state->fields, pw_case_probe(c));
    if (shows_reference(view_state))
        add_velocity(pw_reference_curve(plot, view_state), view_state->reference, pw_case_probe(c));
    if (pw_fine_wanted(view_state))
        add_velocity(pw_fine_curve(plot), view_state->fine, pw_case_probe(c));
    return plot;
}
