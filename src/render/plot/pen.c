#include "render/plot/pen.h"

#include <math.h>

PwPen pw_pen_new(cairo_t *cr, const PwTheme *theme) {
    PwPen pen = {.cr = cr, .theme = *theme, .layout = pango_cairo_create_layout(cr)};
    PangoFontDescription *font = pango_font_description_from_string("Cantarell, Sans");
    pango_font_description_set_absolute_size(font, theme->em * PANGO_SCALE);
    pango_layout_set_font_description(pen.layout, font);
    pango_font_description_free(font);

    /* Coloured fringes would show on a transparent surface and in a picture that is scaled. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(pango_layout_get_context(pen.layout), options);
    cairo_font_options_destroy(options);
    return pen;
}

void pw_pen_clear(PwPen *pen) {
    g_clear_object(&pen->layout);
}

void pw_pen_ink(const PwPen *pen, PwInk ink, double opacity) {
    const PwColour c = pw_theme_colour(&pen->theme, ink);
    cairo_set_source_rgba(pen->cr, (double)c.red, (double)c.green, (double)c.blue, opacity);
}

void pw_pen_rule(const PwPen *pen, PwInk ink, double x0, double y0, double x1, double y1) {
    pw_pen_ink(pen, ink, 1);
    cairo_rectangle(pen->cr, floor(fmin(x0, x1)), floor(fmin(y0, y1)),
                    fabs(floor(x1) - floor(x0)) + 1, fabs(floor(y1) - floor(y0)) + 1);
    cairo_fill(pen->cr);
}

static PwRect lay_out(const PwPen *pen, double x, double y, PwAnchor anchor, const char *markup) {
    int width = 0, height = 0;
    pango_layout_set_markup(pen->layout, markup, -1);
    pango_layout_get_pixel_size(pen->layout, &width, &height);
    return (PwRect){round(x - anchor.x * width), round(y - anchor.y * height), width, height};
}

static double show(const PwPen *pen, PwInk ink, PwRect place) {
    pw_pen_ink(pen, ink, 1);
    cairo_move_to(pen->cr, place.x, place.y);
    pango_cairo_show_layout(pen->cr, pen->layout);
    cairo_new_path(pen->cr);
    return place.width;
}

double pw_pen_measure(const PwPen *pen, const char *markup) {
    return lay_out(pen, 0, 0, PW_TOP_LEFT, markup).width;
}

double pw_pen_text(const PwPen *pen, PwInk ink, double x, double y, PwAnchor anchor,
                   const char *markup) {
    return show(pen, ink, lay_out(pen, x, y, anchor, markup));
}

double pw_pen_label(const PwPen *pen, PwInk ink, double x, double y, PwAnchor anchor,
                    const char *markup) {
    const PwRect place = lay_out(pen, x, y, anchor, markup);
    pw_pen_ink(pen, PW_INK_BACKGROUND, 0.85);
    cairo_rectangle(pen->cr, place.x - 2, place.y, place.width + 4, place.height);
    cairo_fill(pen->cr);
    return show(pen, ink, place);
}

void pw_pen_paragraph(const PwPen *pen, PwInk ink, PwRect box, PangoAlignment alignment,
                      const char *markup) {
    pango_layout_set_width(pen->layout, (int)fmax(box.width, 1) * PANGO_SCALE);
    pango_layout_set_height(pen->layout, (int)fmax(box.height, 1) * PANGO_SCALE);
    pango_layout_set_ellipsize(pen->layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_alignment(pen->layout, alignment);
    show(pen, ink, lay_out(pen, box.x, box.y + box.height / 2, PW_LEFT, markup));
    pango_layout_set_width(pen->layout, -1);
    pango_layout_set_height(pen->layout, -1);
    pango_layout_set_ellipsize(pen->layout, PANGO_ELLIPSIZE_NONE);
    pango_layout_set_alignment(pen->layout, PANGO_ALIGN_LEFT);
}

static PwRect lay_out_wrapped(const PwPen *pen, double x, double y, double width,
                              const char *markup) {
    pango_layout_set_width(pen->layout, (int)fmax(width, 1) * PANGO_SCALE);
    return lay_out(pen, x, y, PW_TOP_LEFT, markup);
}

double pw_pen_wrap(const PwPen *pen, PwInk ink, double x, double y, double width,
                   const char *markup) {
    const PwRect place = lay_out_wrapped(pen, x, y, width, markup);
    show(pen, ink, place);
    pango_layout_set_width(pen->layout, -1);
    return place.height;
}

double pw_pen_height(const PwPen *pen, double width, const char *markup) {
    const PwRect place = lay_out_wrapped(pen, 0, 0, width, markup);
    pango_layout_set_width(pen->layout, -1);
    return place.height;
}

bool pw_rect_holds(PwRect box, double x, double y) {
    return x >= box.x - 1 && x <= box.x + box.width + 1 && y >= box.y - 1 &&
           y <= box.y + box.height + 1;
}

PwRect pw_take_top(PwRect *box, double height) {
    const PwRect band = {box->x, box->y, box->width, fmin(round(height), box->height)};
    box->y += band.height;
    box->height -= band.height;
    return band;
}

PwRect pw_take_bottom(PwRect *box, double height) {
    height = fmin(round(height), box->height);
    box->height -= height;
    return (PwRect){box->x, box->y + box->height, box->width, height};
}

static void clear_spot(void *data) {
    PwSpot *spot = data;
    g_free(spot->text);
    g_free(spot->action);
}

GArray *pw_spots_new(void) {
    GArray *spots = g_array_new(FALSE, FALSE, sizeof(PwSpot));
    g_array_set_clear_func(spots, clear_spot);
    return spots;
}

void pw_pen_offer(const PwPen *pen, PwRect box, const char *text, const char *action) {
    if (pen->spots != NULL && text != NULL)
        g_array_append_vals(pen->spots, &(PwSpot){box, g_strdup(text), g_strdup(action)}, 1);
}

void pw_pen_explain(const PwPen *pen, PwRect box, const char *text) {
    pw_pen_offer(pen, box, text, NULL);
}
