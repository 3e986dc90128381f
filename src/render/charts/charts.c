#include "render/charts/charts.h"

#include "case/heartbeat.h"
#include "case/scheme_words.h"
#include "view/shown.h"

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
    static const PwInk inks[] = {PW_INK_BLUE, PW_INK_ORANGE, PW_INK_GREEN, PW_INK_PURPLE,
                                 PW_INK_PINK};
    return inks[scheme % G_N_ELEMENTS(inks)];
}

PwCurve *pw_scheme_curve(PwPlot *plot, PwStyle style, const PwCoupling *coupling) {
    return pw_curve_explain(
        pw_plot_curve(plot, style, pw_scheme_ink(coupling->scheme), "%s", pw_scheme_name(coupling)),
        pw_scheme_words(pw_scheme(coupling))->gloss);
}

PwCurve *pw_reference_curve(PwPlot *plot, const PwViewState *view_state) {
    const PwCoupling reference = pw_coupling_reference(&view_state->settings.coupling);
    return pw_curve_explain(pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "monolithic"),
                            pw_scheme_words(pw_scheme(&reference))->gloss);
}

bool pw_fine_wanted(const PwViewState *view_state) {
    return view_state->settings.view.fine && view_state->fine != NULL && view_state->iterate < 0;
}

PwCurve *pw_fine_curve(PwPlot *plot) {
    return pw_curve_explain(
        pw_plot_curve(plot, PW_STYLE_LINE, PW_INK_PINK, "second order, Δt/8"),
        "The monolithic solution with far more accurate steps, on the same mesh.");
}
