#include "render/export/sheet.h"

#include "base/error.h"
#include "io/csv.h"
#include "io/file.h"
#include "render/compare/compare.h"
#include "render/export/snapshot.h"
#include "render/page.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

enum {
    CELL_WIDTH = 520,
    CELL_HEIGHT = 290,
    HEADING = 44,
    MARGIN = 12,
    PNG_SCALE = 2,
    EM = 13,
    PAGE_HEIGHT = 600,
    FIGURE_WIDTH = 1920,
    FIGURE_HEIGHT = 1080
};

const char *const pw_sheet_extensions[PW_SHEET_FORMATS] = {"png", "svg", "pdf", "csv"};

PwSheet *pw_sheet_new(const char *title, int columns) {
    PwSheet *sheet = g_new(PwSheet, 1);
    *sheet = (PwSheet){pw_one_line(title, 200), columns,
                       g_ptr_array_new_with_free_func((GDestroyNotify)pw_plot_free), NULL, false};
    return sheet;
}

static void add_plot(PwSheet *sheet, const PwViewState *view_state, PwPanelId id) {
    PwPlot *plot = pw_panels[id].plot(view_state);
    plot->aligned = false;
    g_ptr_array_add(sheet->plots, plot);
}

/* Scripts read these, so they are the same whichever of them the page has room for. */
static void add_plots_of_page(PwSheet *sheet, const PwViewState *view_state) {
    static const PwPanelList plots[PW_PAGES] = {
        [PW_PAGE_FLOW] = {5,
                          {PW_PANEL_DISPLACEMENT, PW_PANEL_PRESSURE, PW_PANEL_HISTORY,
                           PW_PANEL_COUPLING, PW_PANEL_MAP}},
        [PW_PAGE_WHY] = {2, {PW_PANEL_EXCHANGE, PW_PANEL_MODES}},
        [PW_PAGE_COMPARE] = {2, {PW_PANEL_HISTORIES, PW_PANEL_COSTS}}};
    const PwPanelList *always = &plots[view_state->settings.view.page];
    for (int k = 0; k < always->count; k++)
        add_plot(sheet, view_state, always->ids[k]);
    const PwPanelList shown = pw_panels_shown(&view_state->settings.view);
    for (int k = 0; k < shown.count; k++)
        if (pw_panels[shown.ids[k]].plot != NULL && !pw_panel_list_has(always, shown.ids[k]))
            add_plot(sheet, view_state, shown.ids[k]);
}

/* The box is in units of `scale` pixels. */
static void add_page(PwSheet *sheet, const PwViewState *view_state, const PwPanelList *panels,
                     PwRect box, double scale) {
    sheet->page = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cr = cairo_create(sheet->page);
    cairo_scale(cr, scale, scale);
    pw_page_draw(panels, view_state, cr, &(PwTheme){.em = EM}, box);
    cairo_destroy(cr);
}

PwSheet *pw_sheet_of_panels(const PwViewState *view_state, const PwPanelList *panels) {
    PwSheet *sheet = pw_sheet_new(view_state->settings.name, 1);
    sheet->figure = true;
    for (int k = 0; k < panels->count; k++)
        if (pw_panels[panels->ids[k]].plot != NULL)
            add_plot(sheet, view_state, panels->ids[k]);
    const double scale = panels->count == 1 ? 2.5 : 2;
    add_page(sheet, view_state, panels,
             (PwRect){MARGIN, MARGIN, FIGURE_WIDTH / scale - 2 * MARGIN,
                      FIGURE_HEIGHT / scale - 2 * MARGIN},
             scale);
    return sheet;
}

/* Where the plots begin. */
static int top(const PwSheet *sheet) {
    return HEADING + (sheet->page != NULL ? PAGE_HEIGHT : 0);
}

PwSheet *pw_sheet_of_view_state(const PwViewState *view_state) {
    const PwViewSettings *view = &view_state->settings.view;
    const PwPanelList panels = pw_panels_shown(view);
    if (pw_panels_chosen(view))
        return pw_sheet_of_panels(view_state, &panels);
    g_autofree char *name = pw_one_line(view_state->settings.name, 100);
    const PwCase shown = pw_snapshot_case(view_state);
    /* Compare names its runs itself. */
    g_autofree char *run = view_state->settings.view.page == PW_PAGE_COMPARE
                               ? g_strdup("compared runs")
                               : pw_run_name(&shown.coupling);
    g_autofree char *title =
        g_strdup_printf("%s: %s, t = %s ms", name, run, pw_rounded(1e3 * view_state->time, 6).text);
    PwSheet *sheet = pw_sheet_new(title, 2);
    add_plots_of_page(sheet, view_state);
    if (view->page != PW_PAGE_FLOW)
        add_page(sheet, view_state, &panels,
                 (PwRect){MARGIN, HEADING, sheet->columns * CELL_WIDTH, PAGE_HEIGHT - MARGIN}, 1);
    return sheet;
}

void pw_sheet_free(PwSheet *sheet) {
    if (sheet == NULL)
        return;
    g_free(sheet->title);
    if (sheet->page !=
        NULL) /* cairo 1.16's SVG writer keeps a reference; this frees the contents */
        cairo_surface_finish(sheet->page);
    cairo_surface_destroy(sheet->page);
    g_ptr_array_unref(sheet->plots);
    g_free(sheet);
}

static void append_plain(GString *row, const char *markup) {
    g_autofree char *text = NULL;
    pango_parse_markup(markup, -1, 0, NULL, &text, NULL, NULL);
    pw_csv_text(row, text);
}

static void append_point(GString *out, const PwPlot *plot, const char *curve, PwPoint point) {
    append_plain(out, plot->title);
    append_plain(out, curve);
    append_plain(out, plot->x_title);
    pw_csv_number(out, point.x);
    pw_csv_number(out, point.y);
    pw_csv_end_row(out);
}

/* Each row is a curve, named by its place on the vertical axis. */
static void append_shading(GString *out, const PwPlot *plot) {
    const PwShading *shading = plot->shading;
    const PwAxis along = {.span = shading->x};
    const float *value = (const void *)shading->values->data;
    for (guint row = 0; row < shading->y->len; row++)
        for (int i = 0; i < shading->columns; i++)
            append_point(out, plot, pw_rounded(g_array_index(shading->y, double, row), 12).text,
                         (PwPoint){pw_axis_value(&along, i / (shading->columns - 1.0)),
                                   pw_round_to((double)*value++, 7)});
}

static GByteArray *encode_csv(const PwSheet *sheet) {
    g_autoptr(GString) out = g_string_new("plot,curve,x_axis,x,y\n");
    for (guint p = 0; p < sheet->plots->len; p++) {
        const PwPlot *plot = sheet->plots->pdata[p];
        for (guint c = 0; c < plot->curves->len; c++) {
            const PwCurve *curve = plot->curves->pdata[c];
            for (guint k = 0; k < curve->points->len; k++)
                append_point(out, plot, curve->name, g_array_index(curve->points, PwPoint, k));
        }
        if (plot->shading != NULL)
            append_shading(out, plot);
    }
    return g_byte_array_append(g_byte_array_new(), (const guint8 *)out->str, (guint)out->len);
}

static void draw(const PwSheet *sheet, cairo_t *cr, double width) {
    g_auto(PwPen) pen = pw_pen_new(cr, &(PwTheme){.em = EM});
    pw_pen_ink(&pen, PW_INK_BACKGROUND, 1);
    cairo_paint(cr);
    if (sheet->page != NULL) {
        cairo_set_source_surface(cr, sheet->page, 0, 0);
        cairo_paint(cr);
    }
    if (sheet->figure)
        return;
    g_autofree char *title = g_markup_printf_escaped("<big><b>%s</b></big>", sheet->title);
    pw_pen_paragraph(&pen, PW_INK_TEXT, (PwRect){MARGIN + 8, MARGIN, width - 3 * MARGIN, 24},
                     PANGO_ALIGN_LEFT, title);
    for (int k = 0; k < (int)sheet->plots->len; k++) {
        const int column = k % sheet->columns, row = k / sheet->columns;
        pw_plot_draw(sheet->plots->pdata[k], &pen,
                     (PwRect){MARGIN + column * CELL_WIDTH, top(sheet) + row * CELL_HEIGHT,
                              CELL_WIDTH, CELL_HEIGHT - MARGIN});
    }
}

GByteArray *pw_sheet_encode(const PwSheet *sheet, PwSheetFormat format, GError **error) {
    if (format == PW_SHEET_CSV)
        return encode_csv(sheet);
    const int rows = ((int)sheet->plots->len + sheet->columns - 1) / sheet->columns;
    const int width = sheet->figure ? FIGURE_WIDTH : 2 * MARGIN + sheet->columns * CELL_WIDTH,
              height = sheet->figure ? FIGURE_HEIGHT : top(sheet) + rows * CELL_HEIGHT;
    const int scale = sheet->figure ? 1 : PNG_SCALE;
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(PwImage) surface = NULL;
    if (format == PW_SHEET_PNG) {
        surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, scale * width, scale * height);
        cairo_surface_set_device_scale(surface, scale, scale);
    } else {
        surface = (format == PW_SHEET_SVG ? cairo_svg_surface_create_for_stream
                                          : cairo_pdf_surface_create_for_stream)(
            pw_collect_bytes, bytes, width, height);
    }
    cairo_t *cr = cairo_create(surface);
    draw(sheet, cr, width);
    cairo_destroy(cr);
    if (format == PW_SHEET_PNG)
        return pw_image_png(surface, error);
    cairo_surface_finish(surface);
    return pw_cairo_succeeded(cairo_surface_status(surface), error) ? g_steal_pointer(&bytes)
                                                                    : NULL;
}

bool pw_sheet_format(const char *path, PwSheetFormat *format, GError **error) {
    const char *dot = strrchr(path, '.');
    for (*format = 0; *format < PW_SHEET_FORMATS; (*format)++)
        if (dot != NULL && g_ascii_strcasecmp(dot + 1, pw_sheet_extensions[*format]) == 0)
            return true;
    g_autofree char *shown = pw_one_line(path, 400);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                "%s: end the name with .svg, .pdf, .png or .csv to choose the format", shown);
    return false;
}

bool pw_sheet_save(const PwSheet *sheet, const char *path, GError **error) {
    PwSheetFormat format = PW_SHEET_PNG;
    if (!pw_sheet_format(path, &format, error))
        return false;
    g_autoptr(GByteArray) bytes = pw_sheet_encode(sheet, format, error);
    return bytes != NULL && pw_file_write(path, bytes->data, bytes->len, error);
}
