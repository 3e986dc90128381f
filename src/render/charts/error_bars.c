/* The three parts of the whole error, as bars on a scale that holds still. */
#include "render/charts/error_bars.h"

#include "render/words/whole_error.h"

#include <math.h>

PwPlot *pw_chart_error_parts(const PwViewState *view_state) {
    PwPlot *plot = pw_plot_new("Error (%)", "part");
    plot->x = (PwAxis){{0, PW_PARTS + 1}, .whole = true};
    for (PwPart part = 0; part < PW_PARTS; part++) {
        const double percent = 100 * view_state->whole_error.part[part].value;
        if (isnan(percent))
            continue;
        pw_curve_add(pw_plot_curve(plot, PW_STYLE_RINGS, PW_INK_TEXT, "%s", pw_part_name(part)),
                     part + 1, percent);
        plot->y.span.max = fmax(plot->y.span.max, percent);
    }
    return plot;
}

static void draw_bar(const PwWholeError *whole, PwPart id, const PwPen *pen, PwRect row) {
    const PwErrorPart *part = &whole->part[id];
    const double em = pen->theme.em, y = row.y + row.height / 2;
    const double indent = pw_pen_measure(pen, pw_part_source(PW_PART_TIME_STEP)) + 0.6 * em,
                 thickness = round(fmin(0.6 * row.height, 3.4 * em));
    const PwRect track = {row.x + indent, round(y - thickness / 2),
                          fmax(row.width - indent - 4.2 * em, 1), thickness};
    const bool largest = id == pw_largest_part(whole) && !pw_whole_error_pending(whole);
    pw_pen_text(pen, PW_INK_TEXT, row.x, y, PW_LEFT, pw_part_source(id));
    pw_pen_ink(pen, PW_INK_GRID, 0.6);
    cairo_rectangle(pen->cr, track.x, track.y, track.width, track.height);
    cairo_fill(pen->cr);
    if (part->value > 0) {
        pw_pen_ink(pen, largest ? PW_INK_RED : PW_INK_MUTED, 1);
        cairo_rectangle(pen->cr, track.x, track.y, fmax(fmin(part->value, 1) * track.width, 1),
                        track.height);
        cairo_fill(pen->cr);
    }
    g_autofree char *value = g_strdup_printf(largest ? "<b>%s</b>" : "%s",
                                             part->pending ? "…" : pw_error_text(part->value).text);
    pw_pen_text(pen, PW_INK_TEXT, track.x + track.width + 0.5 * em, y, PW_LEFT, value);
    g_autofree char *missing = pw_missing_sentence(whole, id);
    pw_pen_explain(pen, row, missing != NULL ? missing : pw_part_meaning(id));
}

void pw_draw_error_bars(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwWholeError *whole = &view_state->whole_error;
    const double em = pen->theme.em;
    g_autofree char *headline = pw_total_headline(whole),
                    *title = g_strdup_printf("<b>%s</b>", headline);
    const PwRect heading = pw_take_top(&box, 1.4 * em);
    pw_pen_paragraph(pen, PW_INK_TEXT, heading, PANGO_ALIGN_LEFT, title);
    pw_pen_explain(pen, heading, pw_part_meaning(PW_PART_TOTAL));

    const double height = fmin((box.height - 3 * em) / PW_PART_TOTAL, 6 * em);
    for (PwPart part = 0; part < PW_PART_TOTAL; part++)
        draw_bar(whole, part, pen, pw_take_top(&box, fmax(height, 1.2 * em)));
    g_autofree char *advice = pw_error_advice(whole, &view_state->settings),
                    *markup = g_markup_escape_text(advice, -1);
    box.height = fmin(box.height, 3.2 * em);
    pw_pen_paragraph(pen, PW_INK_TEXT, box, PANGO_ALIGN_LEFT, markup);
}
