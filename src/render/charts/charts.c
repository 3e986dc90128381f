#include "render/charts/charts.h"

#include "case/heartbeat.h"

enum { EACH_STEP = PW_CHANGED_FRAME | PW_CHANGED_SETTINGS };

static bool with_space_time(const PwViewSettings *view) {
    return view->plots == PW_PLOTS_SPACE_TIME;
}

static bool with_velocity(const PwViewSettings *view) {
    return view->beside == PW_BESIDE_VELOCITY;
}

const PwChart pw_charts[] = {
    {"displacement", "Radial displacement along the channel", PW_CHANGED_INSTANT,
     pw_chart_displacement, NULL},
    {"pressure", "Mean pressure along the channel", PW_CHANGED_INSTANT, pw_chart_pressure, NULL},
    {"history", "History at the probe", EACH_STEP, pw_chart_history, NULL},
    {"coupling", "Convergence or growth of the coupling", EACH_STEP | PW_CHANGED_STABILITY,
     pw_chart_coupling, NULL},
    {"map", "Stability map", PW_CHANGED_SETTINGS | PW_CHANGED_STABILITY, pw_chart_map, NULL},
    {"space_time", "The wall in space and time", EACH_STEP, pw_chart_space_time, with_space_time},
    {"velocity", "Velocity profile at the probe", PW_CHANGED_INSTANT, pw_chart_velocity,
     with_velocity},
    {0},
};

void pw_span_about(PwPlot *plot, const PwCase *c, double zero, double range, PwUnit unit) {
    const PwSpan both = {(zero - 1.1 * range) / unit.size, (zero + 1.1 * range) / unit.size};
    const double floor = (zero - 0.25 * range) / unit.size;
    plot->y.span = both.min < both.max ? both : (PwSpan){-1, 1};
    if (pw_has_heartbeat(c) && floor < both.max && pw_plot_extent(plot).min >= floor)
        plot->y.span.min = floor;
}

bool pw_reference_wanted(const PwViewState *view_state) {
    const bool same = pw_scheme(&pw_shown_settings(view_state)->coupling)->unsplit &&
                      (view_state->frame == NULL || !(pw_frame_main(view_state->frame)->error > 0));
    return view_state->settings.view.reference && !same;
}

PwInk pw_scheme_ink(PwSchemeId scheme) {
    static const PwInk inks[] = {PW_INK_BLUE, PW_INK_ORANGE, PW_INK_GREEN, PW_INK_PURPLE};
    return inks[scheme % G_N_ELEMENTS(inks)];
}

PwCurve *pw_scheme_curve(PwPlot *plot, PwStyle style, const PwCoupling *coupling) {
    return pw_curve_explain(
        pw_plot_curve(plot, style, pw_scheme_ink(coupling->scheme), "%s", pw_scheme_name(coupling)),
        pw_scheme(coupling)->gloss);
}

PwCurve *pw_reference_curve(PwPlot *plot, const PwViewState *view_state) {
    const PwCoupling reference = pw_coupling_reference(&view_state->settings.coupling);
    return pw_curve_explain(pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "monolithic"),
                            pw_scheme(&reference)->gloss);
}
