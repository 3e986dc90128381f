/* The modes' factors in the complex plane, for a scheme whose modes remember earlier steps. */
#include "render/charts/charts.h"
#include "render/why/why.h"

#include <math.h>

typedef struct {
    PwPoint centre;
    double radius; /* of the unit circle, in pixels */
    double reach;  /* how far to the left of 0 the panel goes, in radii */
} Plane;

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
    pw_pen_text(pen, PW_INK_MUTED, x - r - 0.3 * em, y + fmax(0.68 * r, 2.2 * em), PW_RIGHT,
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
    if (picked && real && creal(factor) < 0) {
        g_autofree char *label =
            g_strdup_printf("<b>mode %d: %s</b>", mode + 1, pw_typeset(creal(factor), 3).text);
        const double share = (x - (plane->centre.x - plane->reach * plane->radius)) /
                             ((plane->reach + 1) * plane->radius);
        pw_pen_label(pen, ink, x + (2 * share - 1) * 0.5 * em, y - 0.65 * em, (PwAnchor){share, 1},
                     label);
    }
    pw_why_offer_mode(pen, (PwRect){x - 1.6 * size, y - 1.6 * size, 3.2 * size, 3.2 * size}, mode,
                      factor);
}

void pw_draw_mode_roots(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const double em = pen->theme.em;
    const PwRect heading = pw_why_title(pen, &box, "Factors in a step", pw_meaning(PW_TERM_CUBIC));
    if (view_state->modes->order > 1)
        pw_pen_paragraph(pen, PW_INK_MUTED, heading, PANGO_ALIGN_RIGHT, "our extension");
    pw_why_caption(view_state, pen, &box,
                   "Each mode has several dots. At the limit on α, one of mode 1’s leaves through "
                   "−1: that is the sawtooth.");
    const double radius = fmax(fmin(box.height / 2 - 0.5 * em, (box.width - 9 * em) / 2), 1);
    const PwPoint centre = {box.x + box.width - radius - 1.3 * em, box.y + box.height / 2};
    const Plane plane = {centre, radius, (centre.x - box.x - 0.6 * em) / radius};
    draw_plane(&plane, pen);
    const int count = view_state->modes->count;
    for (int k = 1; k <= count; k++) { /* the picked one last, on top */
        const int mode = (pw_picked_mode(view_state) + k) % count;
        double complex factors[PW_MAX_FACTORS];
        for (int i = pw_coupling_factors(&view_state->settings.coupling, view_state->modes, mode,
                                         factors);
             i-- > 0;)
            draw_factor(view_state, &plane, pen, mode, factors[i]);
    }
}
