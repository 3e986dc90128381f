#include "render/plot/curve_draw.h"

#include <math.h>

static void trace(cairo_t *cr, const PwPoint *points, guint count) {
    cairo_new_path(cr);
    for (guint k = 0; k < count; k++)
        cairo_line_to(cr, points[k].x, points[k].y);
}

static void circles(cairo_t *cr, const PwPoint *points, guint count, double radius) {
    for (guint k = 0; k < count; k++) {
        cairo_new_sub_path(cr);
        cairo_arc(cr, points[k].x, points[k].y, radius, 0, 2 * G_PI);
    }
}

static void draw_area(const PwCurve *curve, const PwPen *pen, const PwPoint *points, guint count,
                      PwRect area) {
    cairo_t *cr = pen->cr;
    const bool above = curve->style == PW_STYLE_ABOVE;
    const double edge = above ? area.y : area.y + area.height;
    trace(cr, points, count);
    cairo_line_to(cr, points[count - 1].x, edge);
    cairo_line_to(cr, points[0].x, edge);
    pw_pen_ink(pen, curve->ink, above ? 0.07 : 0.2);
    cairo_fill_preserve(cr);
    cairo_clip(cr);
    const double gap = 0.6 * pen->theme.em;
    for (int k = 0; above && k * gap < area.width + area.height; k++) {
        cairo_move_to(cr, area.x + k * gap, area.y);
        cairo_rel_line_to(cr, -area.height, area.height);
    }
    pw_pen_ink(pen, curve->ink, 0.25);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

static void draw_symbols(const PwCurve *curve, const PwPen *pen, const PwPoint *points,
                         guint count) {
    cairo_t *cr = pen->cr;
    const double size = 0.27 * pen->theme.em;
    if (curve->style == PW_STYLE_HANDLE) {
        circles(cr, points, count, 1.9 * size);
        cairo_stroke(cr);
        circles(cr, points, count, 0.55 * size);
        cairo_fill(cr);
        return;
    }
    if (curve->style == PW_STYLE_RINGS)
        circles(cr, points, count, size);
    for (guint k = 0; k < count && curve->style == PW_STYLE_CROSSES; k++) {
        for (int side = -1; side <= 1; side += 2) {
            cairo_move_to(cr, points[k].x - size, points[k].y - side * size);
            cairo_rel_line_to(cr, 2 * size, 2 * side * size);
        }
    }
    cairo_stroke(cr);
}

static void draw_line(const PwCurve *curve, const PwPen *pen, const PwPoint *points, guint count) {
    cairo_t *cr = pen->cr;
    const double em = pen->theme.em;
    if (curve->style == PW_STYLE_DASHED)
        cairo_set_dash(cr, (double[]){0.45 * em, 0.3 * em}, 2, 0);
    if (curve->style == PW_STYLE_DASHED || curve->style == PW_STYLE_THIN)
        cairo_set_line_width(cr, 0.1 * em);
    trace(cr, points, count);
    cairo_stroke(cr);
    if (curve->style == PW_STYLE_BEADS &&
        hypot(points[count - 1].x - points[0].x, points[count - 1].y - points[0].y) >=
            0.45 * em * (count - 1)) {
        circles(cr, points, count, 0.18 * em);
        cairo_fill(cr);
    }
}

void pw_curve_draw(const PwCurve *curve, const PwPen *pen, const PwPoint *points, guint count,
                   PwRect area) {
    if (count == 0)
        return;
    cairo_save(pen->cr);
    pw_pen_ink(pen, curve->ink, 1);
    cairo_set_line_width(pen->cr, 0.16 * pen->theme.em);
    cairo_set_line_join(pen->cr, CAIRO_LINE_JOIN_BEVEL);
    if (curve->style >= PW_STYLE_BELOW)
        draw_area(curve, pen, points, count, area);
    else if (curve->style >= PW_STYLE_RINGS)
        draw_symbols(curve, pen, points, count);
    else
        draw_line(curve, pen, points, count);
    cairo_restore(pen->cr);
}

void pw_curve_draw_key(const PwCurve *curve, const PwPen *pen, PwRect box) {
    double y = box.y + box.height / 2;
    if (curve->style >= PW_STYLE_BELOW) {
        y = curve->style == PW_STYLE_BELOW ? box.y : box.y + box.height;
    } else if (curve->style >= PW_STYLE_RINGS) {
        pw_curve_draw(curve, pen, &(PwPoint){box.x + box.width / 2, y}, 1, box);
        return;
    }
    PwCurve plain = *curve;
    plain.style = curve->style == PW_STYLE_BEADS ? PW_STYLE_LINE : curve->style;
    pw_curve_draw(&plain, pen, (PwPoint[]){{box.x, y}, {box.x + box.width, y}}, 2, box);
}
