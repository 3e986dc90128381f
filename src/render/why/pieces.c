#include "render/why/why.h"

#include <math.h>

bool pw_why_waiting(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const bool waiting = view_state->modes == NULL || view_state->modes->count == 0;
    if (waiting)
        pw_pen_paragraph(pen, PW_INK_TEXT, box, PANGO_ALIGN_CENTER,
                         "No modes have been found yet.");
    return waiting;
}

PwRect pw_why_title(const PwPen *pen, PwRect *box, const char *title, const char *help) {
    PwRect band = pw_take_top(box, 1.7 * pen->theme.em);
    g_autofree char *bold = g_strdup_printf("<b>%s</b>", title);
    const double width =
        pw_pen_text(pen, PW_INK_TEXT, band.x, band.y + band.height / 2, PW_LEFT, bold);
    pw_pen_explain(pen, (PwRect){band.x, band.y, width, band.height}, help);
    return (PwRect){band.x + width, band.y, band.width - width, band.height};
}

static void draw_step(const PwPen *pen, PwRect place, int direction, const char *what,
                      const char *action) {
    const double size = 0.36 * pen->theme.em;
    pw_pen_ink(pen, PW_INK_MUTED, 1);
    cairo_move_to(pen->cr, place.x + place.width / 2 + direction * 0.8 * size,
                  place.y + place.height / 2);
    cairo_rel_line_to(pen->cr, -direction * 1.6 * size, -size);
    cairo_rel_line_to(pen->cr, 0, 2 * size);
    cairo_fill(pen->cr);
    g_autofree char *help =
        g_strdup_printf("Show the %s %s.", direction > 0 ? "next" : "previous", what);
    pw_pen_offer(pen, place, help, action);
}

void pw_why_stepper(const PwPen *pen, PwRect band, const char *words, const char *what,
                    const char *back, const char *forward) {
    const double side = 1.5 * pen->theme.em, right = band.x + band.width;
    /* Both arrows stand at the end, so that they stay under the pointer as the words change. */
    draw_step(pen, (PwRect){right - 2 * side, band.y, side, band.height}, -1, what, back);
    draw_step(pen, (PwRect){right - side, band.y, side, band.height}, 1, what, forward);
    pw_pen_paragraph(pen, PW_INK_MUTED,
                     (PwRect){band.x, band.y, band.width - 2.2 * side, band.height},
                     PANGO_ALIGN_RIGHT, words);
}

void pw_why_caption(const PwViewState *view_state, const PwPen *pen, PwRect *box,
                    const char *markup) {
    if (!view_state->settings.view.captions)
        return;
    const double gap = 0.3 * pen->theme.em, height = fmax(pw_pen_height(pen, box->width, markup),
                                                          2 * pw_pen_height(pen, box->width, "x"));
    const PwRect band = pw_take_bottom(box, height + gap);
    pw_pen_wrap(pen, PW_INK_TEXT, band.x, band.y + gap, band.width, markup);
}

void pw_why_offer_mode(const PwPen *pen, PwRect place, int mode, double complex factor) {
    const bool real = fabs(cimag(factor)) < 1e-9;
    g_autofree char *help = g_strdup_printf(
        "Mode %d is multiplied by %s%s. Click to pick it.", mode + 1,
        pw_typeset(real ? creal(factor) : cabs(factor), 3).text, real ? "" : " as it swings");
    g_autofree char *action = g_strdup_printf("case.view.mode::%d", mode + 1);
    pw_pen_offer(pen, place, help, action);
}
