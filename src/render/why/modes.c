/* The modes: each one's factor in the complex plane, and the shape of the one that is picked. */
#include "render/charts/charts.h"
#include "render/why/why.h"

#include <math.h>

typedef struct {
    PwPoint centre;
    double radius; /* of the unit circle, in pixels */
    double reach;  /* how far to the left of 0 the panel goes, in radii */
} Plane;

/* A scheme that has no α is shown what it avoids: the plain exchange. Returns how many. */
static int factors_of(const PwViewState *view_state, int mode,
                      double complex factors[PW_MAX_FACTORS]) {
    const PwCase *c = &view_state->settings;
    const double alpha = pw_coupling_uses_alpha(&c->coupling) ? c->coupling.alpha : 1;
    if (pw_errs_by_step(c)) {
        const PwRoots roots = pw_mode_lc_roots(view_state->modes, mode, alpha);
        for (int k = 0; k < roots.count; k++)
            factors[k] = roots.root[k];
        return roots.count;
    }
    factors[0] = pw_mode_sc_factor(view_state->modes, mode, alpha);
    return 1;
}

static bool draw_waiting(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const bool waiting = view_state->modes == NULL || view_state->modes->count == 0;
    if (waiting)
        pw_pen_paragraph(pen, PW_INK_MUTED, box, PANGO_ALIGN_CENTER,
                         "No modes have been found yet.");
    return waiting;
}

static void draw_plane(const Plane *plane, const PwPen *pen) {
    const double em = pen->theme.em, x = plane->centre.x, y = plane->centre.y, r = plane->radius;
    cairo_new_path(pen->cr);
    cairo_arc(pen->cr, x, y, r, 0, 2 * G_PI);
    pw_pen_ink(pen, PW_INK_GREEN, 0.14);
    cairo_fill_preserve(pen->cr);
    pw_pen_ink(pen, PW_INK_GREEN, 1);
    cairo_set_line_width(pen->cr, 0.1 * em);
    cairo_stroke(pen->cr);
    pw_pen_rule(pen, PW_INK_MUTED, x - plane->reach * r, y, x + r + 0.6 * em, y);
    pw_pen_rule(pen, PW_INK_GRID, x, y - r + 2, x, y + r - 2);
    pw_pen_text(pen, PW_INK_MUTED, x - r - 0.15 * em, y + 0.35 * em, (PwAnchor){1, 0}, "−1");
    pw_pen_text(pen, PW_INK_MUTED, x + r + 0.25 * em, y + 0.35 * em, PW_TOP_LEFT, "1");
    pw_pen_text(pen, PW_INK_GREEN, x - 0.1 * r, y + 0.68 * r, PW_CENTRE, "dies out");
    pw_pen_text(pen, PW_INK_RED, x - r - 0.3 * em, y + fmax(0.68 * r, 2.2 * em), PW_RIGHT,
                "flips and grows");
    pw_pen_explain(pen, (PwRect){x - r, y - r, 2 * r, 2 * r},
                   "The unit circle in the complex plane. A factor inside it shrinks its mode; one "
                   "off the horizontal axis also makes it swing, as a wave does.");
}

/* A factor that is too far out for the panel stands at its edge, as an arrowhead. */
static void draw_factor(const PwViewState *view_state, const Plane *plane, const PwPen *pen,
                        int mode, double complex factor) {
    const double em = pen->theme.em, size = 0.3 * em;
    const bool beyond = creal(factor) < -plane->reach, picked = mode == pw_picked_mode(view_state);
    const double x = plane->centre.x + plane->radius * CLAMP(creal(factor), -plane->reach, 1.2);
    const double y = plane->centre.y - plane->radius * CLAMP(cimag(factor), -1.1, 1.1);
    const PwInk ink =
        cabs(factor) > 1 ? PW_INK_RED : pw_scheme_ink(view_state->settings.coupling.scheme);
    pw_pen_ink(pen, ink, picked ? 1 : 0.7);
    cairo_new_path(pen->cr);
    if (beyond) {
        cairo_move_to(pen->cr, x - 1.3 * size, y);
        cairo_rel_line_to(pen->cr, 2.3 * size, -1.3 * size);
        cairo_rel_line_to(pen->cr, 0, 2.6 * size);
    } else {
        cairo_arc(pen->cr, x, y, picked ? size : 0.75 * size, 0, 2 * G_PI);
    }
    cairo_fill(pen->cr);
    const bool real = fabs(cimag(factor)) < 1e-9;
    if (picked) {
        pw_pen_ink(pen, PW_INK_TEXT, 1);
        cairo_set_line_width(pen->cr, 0.09 * em);
        cairo_arc(pen->cr, x, y, 1.8 * size, 0, 2 * G_PI);
        cairo_stroke(pen->cr);
    }
    if (picked && real && (creal(factor) < 0 || !pw_errs_by_step(&view_state->settings))) {
        g_autofree char *label =
            g_strdup_printf("<b>mode %d: %s</b>", mode + 1, pw_typeset(creal(factor), 3).text);
        const double share = (x - (plane->centre.x - plane->reach * plane->radius)) /
                             ((plane->reach + 1) * plane->radius);
        pw_pen_label(pen, ink, x + (2 * share - 1) * 0.5 * em, y - 0.65 * em, (PwAnchor){share, 1},
                     label);
    }
    g_autofree char *help = g_strdup_printf(
        "Mode %d is multiplied by %s%s. Click to see its shape.", mode + 1,
        pw_typeset(real ? creal(factor) : cabs(factor), 3).text, real ? "" : " as it swings");
    g_autofree char *action = g_strdup_printf("case.view.mode::%d", mode + 1);
    pw_pen_offer(pen, (PwRect){x - 1.6 * size, y - 1.6 * size, 3.2 * size, 3.2 * size}, help,
                 action);
}

void pw_draw_modes(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwCase *c = &view_state->settings;
    const double em = pen->theme.em;
    const PwRect heading = pw_why_title(pen, &box, "The modes", pw_meaning(PW_TERM_MODE));
    pw_pen_paragraph(pen, PW_INK_MUTED, heading, PANGO_ALIGN_RIGHT,
                     pw_errs_by_step(c) ? "factors in a step" : "factors in an iteration");
    if (draw_waiting(view_state, pen, box))
        return;
    if (pw_errs_by_step(c))
        pw_pen_explain(pen, heading, pw_meaning(PW_TERM_CUBIC));
    const char *words =
        pw_errs_by_step(c)
            ? "Each shape of the wall has three dots. Mode 1 leaves through −1 at the limit."
            : "Each dot is a shape of the wall. The outermost sets the pace, and past −1 it grows.";
    pw_why_caption(
        pen, &box, 2,
        pw_coupling_uses_alpha(&c->coupling)
            ? words
            : "These are the plain exchange’s (α = 1), which this scheme sets out to cure.");
    const double radius = fmax(fmin(box.height / 2 - 0.5 * em, box.width / 3.4), 1);
    const PwPoint centre = {box.x + box.width - radius - 1.3 * em, box.y + box.height / 2};
    const Plane plane = {centre, radius, (centre.x - box.x - 0.6 * em) / radius};
    draw_plane(&plane, pen);
    const int count = view_state->modes->count;
    for (int k = 1; k <= count; k++) { /* the picked one last, on top */
        const int mode = (pw_picked_mode(view_state) + k) % count;
        double complex factors[PW_MAX_FACTORS];
        for (int i = factors_of(view_state, mode, factors); i-- > 0;)
            draw_factor(view_state, &plane, pen, mode, factors[i]);
    }
}

/* The stretches of the wall that move one way, leaving out ripples. */
static int count_lobes(int columns, const double *shape) {
    const double ripple = 0.1 * pw_max_abs(columns, shape);
    int lobes = 0;
    double last = 0;
    for (int i = 0; i < columns; i++) {
        if (fabs(shape[i]) > ripple && shape[i] * last <= 0) {
            lobes++;
            last = shape[i];
        }
    }
    return lobes;
}

static char *describe_mode(const PwModes *modes, int mode, int lobes) {
    const PwNumber gain = pw_rounded(modes->mode[mode].gain, 3);
    if (mode == 0)
        return g_strdup_printf(
            "One long bulge draws fluid all the way from the ends, and is thrown back <b>%s "
            "times</b> as fast. A longer channel has more to draw, and farther.",
            gain.text);
    return g_strdup_printf("With %d lobes the fluid only moves to the next one. That is less added "
                           "mass than mode 1 has: it is thrown back <b>%s times</b> as fast.",
                           lobes, gain.text);
}

void pw_draw_mode_shape(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    if (draw_waiting(view_state, pen, box))
        return;
    const PwModes *modes = view_state->modes;
    const int mode = pw_picked_mode(view_state);
    g_autofree char *title =
        g_strdup_printf("Mode %d%s", mode + 1, mode == 0 ? ", the shape that fails first" : "");
    g_autofree char *back =
        g_strdup_printf("case.view.mode::%d", (mode + modes->count - 1) % modes->count + 1);
    g_autofree char *forward = g_strdup_printf("case.view.mode::%d", (mode + 1) % modes->count + 1);
    g_autofree char *gain = g_strdup_printf("gain %s", pw_rounded(modes->mode[mode].gain, 3).text);
    const PwRect heading = pw_why_title(
        pen, &box, title,
        "The picked mode’s shape, with the flow and the pressure that answer a move of "
        "the wall into that shape at 1 cm/s. Blue pulls the wall back in.");
    pw_pen_explain(pen, heading, pw_meaning(PW_TERM_GAIN));
    pw_why_stepper(pen, heading, gain, "mode", back, forward);

    /* From a move of 1 cm in a step to one at 1 cm/s. */
    g_autoptr(PwFields) fields = pw_fields_copy(modes->mode[mode].shape);
    for (int node = 0; node < pw_grid_nodes(&fields->fluid); node++) {
        fields->pressure[node] = modes->dt * (fields->pressure[node] - fields->rest_pressure);
        fields->velocity[node] = pw_vec2_blend((PwVec2){0, 0}, fields->velocity[node], modes->dt);
    }
    fields->rest_pressure = 0;
    g_autofree double *shape = g_new(double, fields->fluid.columns);
    for (int i = 0; i < fields->fluid.columns; i++)
        shape[i] = pw_fields_interface(fields, i).r;
    g_autofree char *words = describe_mode(modes, mode, count_lobes(fields->fluid.columns, shape));
    pw_why_caption(pen, &box, 2, words);
    pw_why_channel(&view_state->settings, fields, shape, NULL, pen, box);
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
        double complex factors[PW_MAX_FACTORS];
        double largest = 0;
        for (int i = factors_of(view_state, mode, factors); i-- > 0;)
            largest = fmax(largest, cabs(factors[i]));
        pw_curve_add(gains, mode + 1, view_state->modes->mode[mode].gain);
        pw_curve_add(sizes, mode + 1, largest);
        plot->y.span =
            pw_span_include(plot->y.span, CLAMP(view_state->modes->mode[mode].gain, 1e-20, 1e20));
    }
    return plot;
}
