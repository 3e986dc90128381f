#include "render/record/report.h"

#include "base/text.h"
#include "render/export/snapshot.h"
#include "render/plot/pen.h"
#include "render/record/table.h"
#include "render/words/units.h"

#include <cairo-pdf.h>
#include <math.h>

/* A4 on its side, in points. */
static const double WIDTH = 842, HEIGHT = 595, MARGIN = 40, EM = 9, GAP = 4;

enum { FIGURE_WIDTH = 1600, FIGURE_HEIGHT = 900 };

PwFigure *pw_figure_new(const PwViewState *view_state) {
    const PwUnit unit = pw_time_unit(&view_state->settings);
    g_autofree char *name = pw_one_line(view_state->settings.name, 100);
    PwFigure *figure = g_new(PwFigure, 1);
    figure->image =
        pw_snapshot_draw(view_state, &(PwSnapshotStyle){FIGURE_WIDTH, FIGURE_HEIGHT, false});
    figure->caption = g_strdup_printf("%s, at t = %s %s", name,
                                      pw_rounded(view_state->time / unit.size, 4).text, unit.name);
    return figure;
}

void pw_figure_free(PwFigure *figure) {
    cairo_surface_destroy(figure->image);
    g_free(figure->caption);
    g_free(figure);
}

static double column_left(int column) {
    int before = 0, all = 0;
    for (int k = 0; k < PW_RECORD_COLUMNS; k++) {
        before += k < column ? pw_record_columns[k].width : 0;
        all += pw_record_columns[k].width;
    }
    return MARGIN + (WIDTH - 2 * MARGIN) * before / all;
}

/* These three draw from `y` down, and return where they end. */
static double draw_cells(const PwPen *pen, double y, char *const *cells, bool bold) {
    double height = 0;
    for (int k = 0; k < PW_RECORD_COLUMNS; k++) {
        g_autofree char *markup = g_markup_printf_escaped("<span weight='%s'>%s</span>",
                                                          bold ? "bold" : "normal", cells[k]);
        height = fmax(height, pw_pen_wrap(pen, PW_INK_TEXT, column_left(k), y,
                                          column_left(k + 1) - column_left(k), markup));
    }
    return y + height;
}

static double draw_rule(const PwPen *pen, double y) {
    pw_pen_ink(pen, PW_INK_MUTED, 0.5);
    cairo_rectangle(pen->cr, MARGIN, y + GAP, WIDTH - 2 * MARGIN, 0.5);
    cairo_fill(pen->cr);
    return y + 2 * GAP;
}

static double draw_headings(const PwPen *pen, double y) {
    g_auto(GStrv) headings = g_new0(char *, PW_RECORD_COLUMNS + 1);
    for (int k = 0; k < PW_RECORD_COLUMNS; k++)
        headings[k] = g_strdup(pw_record_columns[k].heading);
    return draw_rule(pen, draw_cells(pen, y, headings, true));
}

static char *words_under(const PwRecordRow *row) {
    g_autofree char *story = pw_record_story(row);
    if (row->note == NULL)
        return g_markup_escape_text(story, -1);
    g_autofree char *note = pw_one_line(row->note, PW_MAX_NOTE);
    return g_markup_printf_escaped("%s\n<b>Note:</b> %s", story, note);
}

static void draw_table(const PwPen *pen, const PwRunRecord *record, const char *author) {
    g_autofree char *name = pw_one_line(author, PW_MAX_AUTHOR);
    g_autofree char *title =
        g_markup_printf_escaped("<span size='180%%'><b>Pulsewave record</b>   %s</span>", name);
    double y = MARGIN + pw_pen_wrap(pen, PW_INK_TEXT, MARGIN, MARGIN, WIDTH - 2 * MARGIN, title);
    y += pw_pen_wrap(pen, PW_INK_MUTED, MARGIN, y, WIDTH - 2 * MARGIN, pw_record_legend);
    y = draw_headings(pen, y + EM);
    const double left = column_left(1), width = WIDTH - MARGIN - left;
    for (guint k = 0; k < record->rows->len; k++) {
        g_auto(GStrv) cells = pw_record_cells(record->rows->pdata[k]);
        g_autofree char *words = words_under(record->rows->pdata[k]);
        if (y + 3 * EM + pw_pen_height(pen, width, words) > HEIGHT - MARGIN) {
            cairo_show_page(pen->cr);
            y = draw_headings(pen, MARGIN);
        }
        y = draw_cells(pen, y, cells, false) + GAP / 2;
        y = draw_rule(pen, y + pw_pen_wrap(pen, PW_INK_TEXT, left, y, width, words));
    }
    cairo_show_page(pen->cr);
}

static void draw_figure(const PwPen *pen, const PwFigure *figure, guint number) {
    const double scale = (WIDTH - 2 * MARGIN) / FIGURE_WIDTH;
    cairo_save(pen->cr);
    cairo_translate(pen->cr, MARGIN, MARGIN);
    cairo_scale(pen->cr, scale, scale);
    cairo_set_source_surface(pen->cr, figure->image, 0, 0);
    cairo_paint(pen->cr);
    cairo_restore(pen->cr);
    g_autofree char *caption =
        g_markup_printf_escaped("<big><b>Figure %u.</b> %s</big>", number, figure->caption);
    pw_pen_wrap(pen, PW_INK_TEXT, MARGIN, MARGIN + scale * FIGURE_HEIGHT + EM, WIDTH - 2 * MARGIN,
                caption);
    cairo_show_page(pen->cr);
}

GByteArray *pw_report_pdf(const PwRunRecord *record, const GPtrArray *figures, const char *author,
                          GError **error) {
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(PwImage) surface =
        cairo_pdf_surface_create_for_stream(pw_collect_bytes, bytes, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    PwPen pen = pw_pen_new(cr, &(PwTheme){.em = EM});
    draw_table(&pen, record, author);
    for (guint k = 0; k < figures->len; k++)
        draw_figure(&pen, figures->pdata[k], k + 1);
    pw_pen_clear(&pen);
    const cairo_status_t drawn = cairo_status(cr);
    cairo_destroy(cr);
    cairo_surface_finish(surface);
    return pw_cairo_succeeded(drawn, error) &&
                   pw_cairo_succeeded(cairo_surface_status(surface), error)
               ? g_steal_pointer(&bytes)
               : NULL;
}
