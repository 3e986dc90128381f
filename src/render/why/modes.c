/* The factor by which the chosen scheme multiplies each mode's error. */
#include "case/panel_list.h"
#include "render/charts/charts.h"
#include "render/why/why.h"
#include "view/shown.h"

#include <math.h>

/* The axis never changes. A bar that is too long for it ends in a point. */
static const PwAxis FACTORS = {.span = {-2.5, 1.25}};

static int factors_of(const PwViewState *view_state, int mode,
                      double complex factors[PW_MAX_FACTORS]) {
    return pw_coupling_factors(&view_state->settings.coupling, view_state->modes, mode, factors);
}

static double y_of(PwRect area, double factor) {
    return area.y + area.height * (1 - CLAMP(pw_axis_share(&FACTORS, factor), 0, 1));
}

static void draw_bar(const PwPen *pen, PwInk ink, PwRect area, double x, double width,
                     double factor) {
    const double zero = y_of(area, 0), end = y_of(area, factor);
    const double point = factor < FACTORS.span.min ? fmin(width, (end - zero) / 2) : 0;
    pw_pen_ink(pen, ink, 1);
    if (fabs(end - zero) < 2) {
        cairo_rectangle(pen->cr, x, zero - 1, width, 2);
    } else {
        cairo_move_to(pen->cr, x, zero);
        cairo_line_to(pen->cr, x, end - point);
        cairo_line_to(pen->cr, x + width / 2, end);
        cairo_line_to(pen->cr, x + width, end - point);
        cairo_line_to(pen->cr, x + width, zero);
    }
    cairo_fill(pen->cr);
}

static void draw_axes(const PwPen *pen, PwRect area) {
    const double em = pen->theme.em, right = area.x + area.width;
    const PwRect band = {area.x, y_of(area, 1), area.width, y_of(area, -1) - y_of(area, 1)};
    pw_pen_ink(pen, PW_INK_GREEN, 0.14);
    cairo_rectangle(pen->cr, band.x, band.y, band.width, band.height);
    cairo_fill(pen->cr);
    pw_pen_explain(pen, band,
                   "A factor between −1 and 1 shrinks its mode, the faster the nearer "
                   "it is to 0. A negative one flips it.");
    for (int level = -2; level <= 1; level++) {
        const double y = y_of(area, level);
        if (level > -2)
            pw_pen_rule(pen, level == 0 ? PW_INK_MUTED : PW_INK_GREEN, area.x, y, right, y);
        pw_pen_text(pen, PW_INK_MUTED, area.x - 0.4 * em, y, PW_RIGHT, pw_typeset(level, 1).text);
    }
    pw_pen_text(pen, PW_INK_GREEN, right - 0.4 * em, y_of(area, -1), (PwAnchor){1, 1}, "dies out");
    pw_pen_text(pen, PW_INK_MUTED, right - 0.4 * em, y_of(area, -1) + 0.15 * em, (PwAnchor){1, 0},
                "flips and grows");
}

/* False if the ghost has no such factor, or has this very one. */
static bool ghost_factor(const PwViewState *view_state, int mode, double now, double *before) {
    const PwGhost *ghost = pw_shown_ghost(view_state);
    double complex factors[PW_MAX_FACTORS];
    if (ghost == NULL || mode >= ghost->modes.count ||
        pw_coupling_factors(&ghost->settings.coupling, &ghost->modes, mode, factors) != 1)
        return false;
    *before = creal(factors[0]);
    return fabs(*before - now) > 1e-6;
}

static void draw_bars(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const double em = pen->theme.em;
    const PwRect area = {box.x + 2.6 * em, box.y, fmax(box.width - 2.6 * em, 1),
                         fmax(box.height - 1.4 * em, 1)};
    const double slot = area.width / PW_MAX_MODES, foot = area.y + area.height;
    draw_axes(pen, area);
    pw_pen_text(pen, PW_INK_MUTED, box.x, foot + 0.1 * em, PW_TOP_LEFT, "mode");
    bool any_before = false;
    for (int mode = 0; mode < view_state->modes->count; mode++) {
        double complex factors[PW_MAX_FACTORS];
        factors_of(view_state, mode, factors);
        const double factor = creal(factors[0]), x = area.x + mode * slot;
        const PwInk ink =
            fabs(factor) > 1 ? PW_INK_RED : pw_scheme_ink(view_state->settings.coupling.scheme);
        double before = 0;
        if (ghost_factor(view_state, mode, factor, &before)) {
            draw_bar(pen, PW_INK_GHOST, area, x + 0.08 * slot, 0.22 * slot, before);
            any_before = true;
        }
        draw_bar(pen, ink, area, x + 0.32 * slot, 0.48 * slot, factor);
        const bool picked = mode == pw_picked_mode(view_state);
        g_autofree char *number = g_strdup_printf(picked ? "<b>%d</b>" : "%d", mode + 1);
        pw_pen_text(pen, picked ? PW_INK_TEXT : PW_INK_MUTED, x + 0.56 * slot, foot + 0.1 * em,
                    PW_BELOW, number);
        pw_why_offer_mode(pen, (PwRect){x, area.y, slot, box.height}, mode, factor);
    }
    if (any_before)
        pw_pen_text(pen, PW_INK_MUTED, area.x + area.width / 2, y_of(area, -1) + 0.15 * em,
                    PW_BELOW, "grey: before");
}

/* The picked mode's factor, in the heading. */
static void draw_picked(const PwViewState *view_state, const PwPen *pen, PwRect heading) {
    const int mode = pw_picked_mode(view_state);
    double complex factors[PW_MAX_FACTORS];
    factors_of(view_state, mode, factors);
    g_autofree char *label =
        g_strdup_printf("<b>mode %d: %s</b>", mode + 1, pw_typeset(creal(factors[0]), 3).text);
    pw_pen_paragraph(pen,
                     cabs(factors[0]) > 1 ? PW_INK_RED
                                          : pw_scheme_ink(view_state->settings.coupling.scheme),
                     heading, PANGO_ALIGN_RIGHT, label);
}

static const char *caption_for(const PwCoupling *coupling) {
    if (!pw_scheme(coupling)->uses_robin)
        return "A sweep multiplies each mode’s error by 1 − α (1 + gain). A smaller α lifts every "
               "bar towards 1.";
    if (coupling->robin_factor > 1)
        return "The fluid takes the wall for stiffer than it is. So it pushes too hard, and the "
               "long modes flip.";
    return "The fluid knows how far the wall gives way. So it never pushes too hard, and no mode "
           "flips.";
}

void pw_draw_modes(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwCoupling *coupling = &view_state->settings.coupling;
    if (pw_why_waiting(view_state, pen, box))
        return;
    double complex factors[PW_MAX_FACTORS];
    const int count = factors_of(view_state, 0, factors);
    if (count > 1) {
        pw_draw_mode_roots(view_state, pen, box);
    } else if (count == 0 && pw_panel_shown(&view_state->settings.view, PW_PANEL_MODE_ERRORS)) {
        pw_pen_paragraph(pen, PW_INK_MUTED, box, PANGO_ALIGN_CENTER,
                         "This scheme has no fixed factors.");
    } else if (count == 0 && pw_scheme(coupling)->measure_modes == NULL) {
        pw_draw_mode_errors(view_state, pen, box); /* it has no factors that hold still */
    } else if (count == 1) {
        const PwRect heading = pw_why_title(
            pen, &box, "Factors in a sweep",
            "What a sweep multiplies the error in each mode by. Mode 1 is the longest.");
        draw_picked(view_state, pen, heading);
        pw_why_caption(view_state, pen, &box, caption_for(coupling));
        draw_bars(view_state, pen, box);
    }
}

PwPlot *pw_chart_modes(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    PwPlot *plot = pw_plot_new("Gain and factor of each mode", "mode");
    plot->help = pw_meaning(PW_TERM_MODE);
    plot->x = (PwAxis){{0, PW_MAX_MODES + 1}, .whole = true};
    plot->y = (PwAxis){{0.1, 10}, .log = true};
    PwCurve *gains = pw_plot_curve(plot, PW_STYLE_BEADS, PW_INK_TEXT, "gain");
    PwCurve *sizes = pw_plot_curve(plot, PW_STYLE_RINGS, pw_scheme_ink(c->coupling.scheme),
                                   "size of the largest factor");
    gains->help = pw_meaning(PW_TERM_GAIN);
    sizes->help = "Above 1 the mode grows.";
    for (int mode = 0; view_state->modes != NULL && mode < view_state->modes->count; mode++) {
        const double gain = view_state->modes->mode[mode].gain;
        double complex factors[PW_MAX_FACTORS];
        double largest = 0;
        for (int i = factors_of(view_state, mode, factors); i-- > 0;)
            largest = fmax(largest, cabs(factors[i]));
        pw_curve_add(gains, mode + 1, gain);
        plot->y.span = pw_span_include(plot->y.span, CLAMP(gain, 1e-20, 1e20));
        if (!(largest > 0))
            continue;
        pw_curve_add(sizes, mode + 1, largest);
        plot->y.span = pw_span_include(plot->y.span, CLAMP(largest, 1e-20, 1e20));
    }
    return plot;
}
