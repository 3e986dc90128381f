/* The error that is left in each mode, from sweep to sweep of the step on show. */
#include "render/charts/charts.h"
#include "render/why/why.h"

#include <math.h>

/* The axes are the same for every rule, so that the rules can be compared. */
enum { SWEEPS = 20 };
static const double LEAST = 1e-3, MOST = 1e5; /* per cent */

static const char *missing(const PwViewState *view_state) {
    const PwExchange *exchange = view_state->exchange;
    const PwCoupling *coupling = &view_state->settings.coupling;
    if (pw_scheme(coupling)->unsplit)
        return "This scheme has no sweeps";
    if (pw_coupling_is_loose(coupling) &&
        (exchange == NULL ? !pw_scheme(coupling)->scripted : exchange->count < 2))
        return "This scheme has one sweep a step";
    if (view_state->settings.view.page != PW_PAGE_WHY)
        return "The Why page shows this";
    if (exchange == NULL || exchange->count == 0 || view_state->modes == NULL ||
        view_state->modes->size != exchange->size)
        return "Solving…";
    return NULL;
}

static PwCurve *curve_for(PwPlot *plot, int mode, int count) {
    static const PwInk inks[] = {PW_INK_PINK, PW_INK_BROWN, PW_INK_OLIVE};
    if (mode < (int)G_N_ELEMENTS(inks))
        return pw_curve_explain(
            pw_plot_curve(plot, PW_STYLE_BEADS, inks[mode], "mode %d", mode + 1),
            pw_meaning(PW_TERM_MODE));
    const bool last = mode + 1 == count;
    PwCurve *curve = pw_plot_curve(plot, PW_STYLE_THIN, PW_INK_BLUE, "mode %d", mode + 1);
    curve->listed = false;
    curve->help = "A short mode. It has little added mass, so the fluid hardly throws it back.";
    if (last)
        pw_plot_curve(plot, PW_STYLE_THIN, PW_INK_BLUE, "shorter")->help = curve->help;
    return curve;
}

static double error_in(const PwViewState *view_state, int mode, int sweep) {
    return fabs(pw_mode_error(view_state->modes, mode, view_state->exchange->sweep[sweep].gap));
}

PwPlot *pw_chart_mode_errors(const PwViewState *view_state) {
    PwPlot *plot = pw_plot_new("Error in each mode (%)", "sweep");
    plot->help = "How far the velocity that the fluid is given is from the step’s answer, split "
                 "into the modes. 100% is the largest in the first sweep.";
    plot->x = (PwAxis){{0, SWEEPS}, .whole = true};
    plot->y = (PwAxis){{LEAST, 300}, .log = true};
    plot->note = missing(view_state);
    if (plot->note != NULL)
        return plot;
    const PwExchange *exchange = view_state->exchange;
    double first = 0;
    for (int mode = 0; mode < view_state->modes->count; mode++)
        first = fmax(first, error_in(view_state, mode, 0));
    if (!(first > 0)) {
        plot->note = "Nothing has moved yet";
        return plot;
    }
    for (int mode = 0; mode < view_state->modes->count; mode++) {
        PwCurve *curve = curve_for(plot, mode, view_state->modes->count);
        for (int k = 0; k < exchange->count && exchange->sweep[k].number <= SWEEPS; k++) {
            const double error = 100 * error_in(view_state, mode, k) / first;
            pw_curve_add(curve, exchange->sweep[k].number, fmin(fmax(error, 1e-20), 1e20));
            plot->y.span.max = fmax(plot->y.span.max, fmin(error, MOST));
        }
    }
    return plot;
}

static const char *caption_for(const PwCoupling *coupling) {
    if (!pw_scheme(coupling)->uses_rule)
        return "Each line is one shape of the wall. The step is solved when all have died out.";
    switch (coupling->rule) {
    case PW_RULE_IQN_ILS:
        return "Only a few long modes overshoot. IQN-ILS learns those from its earlier sweeps, and "
               "takes the rest of the answer whole.";
    case PW_RULE_MR:
    case PW_RULE_AITKEN:
        return "This rule picks a new α in each sweep: a small one for the long modes, a large one "
               "for the short.";
    default:
        return "α must be small for mode 1’s sake. So the short modes lose only a little in each "
               "sweep.";
    }
}

void pw_draw_mode_errors(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    g_autoptr(PwPlot) plot = pw_chart_mode_errors(view_state);
    if (plot->note == NULL)
        pw_why_caption(view_state, pen, &box, caption_for(&view_state->settings.coupling));
    const double margin = 0.6 * pen->theme.em; /* a plot brings its own */
    pw_plot_draw(plot, pen, (PwRect){box.x - margin, box.y, box.width + margin, box.height});
}
