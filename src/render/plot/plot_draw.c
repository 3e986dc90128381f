#include "render/plot/curve_draw.h"
#include "render/plot/reading.h"
#include "render/plot/shading_draw.h"

#include <math.h>

/* In em. */
static const double ROW = 1.4, KEY = 1.3, KEY_GAP = 0.35, ENTRY_GAP = 0.9;

static double entry_width(const PwPen *pen, const PwCurve *curve) {
    g_autofree char *words = g_strconcat(curve->name, curve->remark, NULL);
    return (KEY + KEY_GAP) * pen->theme.em + pw_pen_measure(pen, words);
}

/* Draws the title with the legend beside it or, failing that, in rows below. Returns the height. */
static double draw_heading(const PwPlot *plot, const PwPen *pen, PwRect box) {
    const double em = pen->theme.em, right = box.x + box.width;
    g_autofree char *words = pw_axis_title(&plot->y, plot->title);
    g_autofree char *title = g_strdup_printf("<b>%s</b>", words);
    const double title_width = pw_pen_measure(pen, title);
    pw_pen_paragraph(pen, PW_INK_TEXT, (PwRect){box.x, box.y, box.width, ROW * em},
                     PANGO_ALIGN_LEFT, title);
    pw_pen_explain(pen, (PwRect){box.x, box.y, title_width, ROW * em}, plot->help);
    double total = 0;
    for (guint k = 0; k < plot->curves->len; k++) {
        const PwCurve *curve = plot->curves->pdata[k];
        total += curve->listed ? entry_width(pen, curve) + ENTRY_GAP * em : 0;
    }
    /* A narrow plot always gives its legend a row, so that its axes hold still as the words change.
     */
    const bool beside = title_width + total <= box.width && (plot->aligned || box.width > 44 * em);
    double x = beside ? right - total + ENTRY_GAP * em : box.x, y = box.y + (beside ? 0 : ROW * em);
    for (guint k = 0; k < plot->curves->len; k++) {
        const PwCurve *curve = plot->curves->pdata[k];
        if (!curve->listed)
            continue;
        if (!beside && x > box.x && x + entry_width(pen, curve) > right) {
            x = box.x;
            y += ROW * em;
        }
        pw_pen_explain(pen, (PwRect){x, y, entry_width(pen, curve), ROW * em}, curve->help);
        pw_curve_draw_key(curve, pen, (PwRect){x, y + 0.3 * em, KEY * em, (ROW - 0.6) * em});
        x += (KEY + KEY_GAP) * em;
        g_autofree char *entry = g_strconcat(curve->name, curve->remark, NULL);
        x += pw_pen_text(pen, PW_INK_MUTED, x, y + ROW * em / 2, PW_LEFT, entry) + ENTRY_GAP * em;
    }
    return y + ROW * em - box.y;
}

static double x_of(const PwPlot *plot, PwRect area, double x) {
    return pw_plot_pixel(plot, area, (PwPoint){x, plot->y.span.min}).x;
}

static double y_of(const PwPlot *plot, PwRect area, double y) {
    return pw_plot_pixel(plot, area, (PwPoint){plot->x.span.min, y}).y;
}

static void draw_axes(const PwPlot *plot, const PwPen *pen, PwRect area, PwRect box) {
    const double em = pen->theme.em, bottom = area.y + area.height, right = area.x + area.width;
    const PwTicks across = pw_axis_ticks(&plot->x, area.width / ((plot->x.log ? 3 : 4.5) * em));
    for (int k = 0; k < across.count; k++) {
        const double x = x_of(plot, area, across.value[k]);
        pw_pen_rule(pen, PW_INK_GRID, x, area.y, x, bottom);
        if (!plot->bare && x + pw_pen_measure(pen, across.label[k].text) / 2 <= box.x + box.width)
            pw_pen_text(pen, PW_INK_MUTED, x, bottom + 0.2 * em, PW_BELOW, across.label[k].text);
    }
    const PwTicks up = pw_axis_ticks(&plot->y, area.height / (1.7 * em));
    for (int k = 0; k < up.count; k++) {
        const double y = y_of(plot, area, up.value[k]);
        pw_pen_rule(pen, PW_INK_GRID, area.x, y, right, y);
        pw_pen_text(pen, PW_INK_MUTED, area.x - 0.4 * em, y, PW_RIGHT, up.label[k].text);
    }
    pw_pen_rule(pen, PW_INK_MUTED, area.x, area.y, area.x, bottom);
    pw_pen_rule(pen, PW_INK_MUTED, area.x, bottom, right, bottom);
    g_autofree char *x_title = pw_axis_title(&plot->x, plot->x_title);
    if (plot->aligned && !plot->bare)
        pw_pen_text(pen, PW_INK_MUTED, right + 1.6 * em, bottom + 0.2 * em, PW_TOP_LEFT, x_title);
    else if (!plot->aligned)
        pw_pen_text(pen, PW_INK_MUTED, area.x + area.width / 2, bottom + 1.35 * em, PW_BELOW,
                    x_title);
}

/* Labels go over the lines, from the newest back, leaving out one that would run into the next. */
static void draw_marks(const PwPlot *plot, const PwPen *pen, PwRect area) {
    for (guint k = 0; k < plot->marks->len; k++) {
        const double x = x_of(plot, area, g_array_index(plot->marks, PwMark, k).x);
        if (x >= area.x && x <= area.x + area.width)
            pw_pen_rule(pen, PW_INK_PURPLE, x, area.y, x, area.y + area.height);
    }
    double free_until = area.x + area.width;
    for (guint k = plot->marks->len; k-- > 0;) {
        const PwMark *mark = &g_array_index(plot->marks, PwMark, k);
        const double x = x_of(plot, area, mark->x);
        if (mark->label == NULL || x < area.x || x > area.x + area.width)
            continue;
        const double width = pw_pen_measure(pen, mark->label);
        const double left = x + 4 + width <= free_until ? x + 4 : x - 3 - width;
        if (left > area.x + 2 && left + width <= free_until) {
            pw_pen_label(pen, PW_INK_PURPLE, left, area.y, PW_TOP_LEFT, mark->label);
            free_until = fmin(left, x) - 4;
        }
    }
}

static void draw_curves(const PwPlot *plot, const PwPen *pen, PwRect area) {
    for (guint k = 0; k < plot->curves->len; k++) {
        const PwCurve *curve = plot->curves->pdata[k];
        g_autofree PwPoint *pixels = g_new(PwPoint, curve->points->len);
        for (guint i = 0; i < curve->points->len; i++)
            pixels[i] = pw_plot_pixel(plot, area, g_array_index(curve->points, PwPoint, i));
        const bool symbol = curve->style >= PW_STYLE_RINGS && curve->style <= PW_STYLE_HANDLE;
        const double spill = symbol ? round(0.7 * pen->theme.em) : 0;
        for (guint i = 0; symbol && i < curve->points->len; i++)
            pw_pen_explain(pen,
                           (PwRect){pixels[i].x - spill, pixels[i].y - spill, 2 * spill, 2 * spill},
                           curve->help);
        cairo_save(pen->cr);
        cairo_rectangle(pen->cr, area.x - spill, area.y - spill, area.width + 1 + 2 * spill,
                        area.height + 1 + 2 * spill);
        cairo_clip(pen->cr);
        pw_curve_draw(curve, pen, pixels, curve->points->len, area);
        cairo_restore(pen->cr);
    }
}

PwRect pw_plot_draw(const PwPlot *plot, const PwPen *pen, PwRect box) {
    const double em = pen->theme.em;
    const double left = round((plot->y.log ? 3.6 : PW_LEFT_MARGIN) * em);
    const double right =
        round((plot->aligned || plot->shading != NULL ? PW_RIGHT_MARGIN : 1.2) * em);
    const double indent = plot->aligned ? left : 0.6 * em;
    const double top =
        0.45 * em +
        draw_heading(plot, pen,
                     (PwRect){box.x + indent, box.y, box.width - indent - 0.6 * em, box.height});
    const double under_ticks = plot->aligned ? 1.6 : 2.8;
    const double bottom = (plot->bare ? 0.6 : under_ticks) * em;
    PwRect area = {round(box.x + left), round(box.y + top),
                   fmax(floor(box.width - left - right), 1),
                   fmax(floor(box.height - top - bottom), 1)};
    if (plot->columns.max > plot->columns.min) {
        area.x = round(box.x + plot->columns.min);
        area.width = round(box.x + plot->columns.max) - area.x;
    }
    draw_axes(plot, pen, area, box);
    if (plot->shading != NULL)
        pw_shading_draw(plot, pen, area);
    draw_curves(plot, pen, area);
    draw_marks(plot, pen, area);
    if (plot->note != NULL)
        pw_pen_label(pen, PW_INK_MUTED, area.x + area.width / 2, area.y + area.height / 2,
                     PW_CENTRE, plot->note);
    pw_reading_draw(plot, pen, area);
    return area;
}
