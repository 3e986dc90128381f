#include "render/plot/reading.h"

#include <math.h>
#include <string.h>

/* A miss to the side counts this much more, so that the reading keeps to the pointer's column. */
static const double SIDEWAYS = 4;

PwPoint pw_plot_pixel(const PwPlot *plot, PwRect area, PwPoint point) {
    const double across = pw_axis_share(&plot->x, point.x), up = pw_axis_share(&plot->y, point.y);
    return (PwPoint){area.x + area.width * (plot->x.downwards ? 1 - across : across),
                     area.y + area.height * (plot->y.downwards ? up : 1 - up)};
}

static PwPoint point_at(const PwPlot *plot, PwRect area, PwPoint pixel) {
    const double across = (pixel.x - area.x) / area.width, down = (pixel.y - area.y) / area.height;
    return (PwPoint){pw_axis_value(&plot->x, plot->x.downwards ? 1 - across : across),
                     pw_axis_value(&plot->y, plot->y.downwards ? down : 1 - down)};
}

/* A title gives its unit in brackets. */
static char *quantity(double value, const char *title) {
    const char *unit = strrchr(title, '(');
    if (unit == NULL)
        return g_strdup(pw_typeset(value, 4).text);
    return g_strdup_printf("%s %.*s", pw_typeset(value, 4).text, (int)strcspn(unit + 1, ")"),
                           unit + 1);
}

static char *abscissa(const PwPlot *plot, double x) {
    const char *unit = strstr(plot->x_title, " (");
    g_autofree char *value = quantity(x, plot->x_title);
    return g_strdup_printf(
        "%.*s = %s", (int)(unit != NULL ? (size_t)(unit - plot->x_title) : strlen(plot->x_title)),
        plot->x_title, value);
}

static char *read_shading(const PwPlot *plot, PwRect area, PwPoint *pixel) {
    const PwShading *shading = plot->shading;
    const double *y = (const void *)shading->y->data;
    PwPoint point = point_at(plot, area, *pixel);
    guint row = 0;
    while (row < shading->y->len && y[row] < point.y)
        row++;
    if (row == 0 || row == shading->y->len)
        return NULL;
    const PwAxis along = {.span = shading->x};
    const int last = shading->columns - 1;
    const double column = round(fmin(fmax(pw_axis_share(&along, point.x), 0), 1) * last);
    point.x = pw_axis_value(&along, column / last);
    pixel->x = pw_plot_pixel(plot, area, point).x;
    const float value =
        g_array_index(shading->values, float, row *(guint)shading->columns + (guint)column);
    g_autofree char *across = abscissa(plot, point.x), *down = quantity(y[row], plot->title);
    return g_strdup_printf("<b>%s %s</b>\n%s, %s",
                           pw_typeset((double)value / shading->palette.unit.size, 3).text,
                           shading->palette.unit.name, across, down);
}

char *pw_plot_read(const PwPlot *plot, PwRect area, PwPoint *pixel) {
    if (plot->shading != NULL)
        return read_shading(plot, area, pixel);
    const PwCurve *nearest = NULL;
    PwPoint found = {0, 0};
    double least = HUGE_VAL;
    for (guint k = 0; k < plot->curves->len; k++) {
        const PwCurve *curve = plot->curves->pdata[k];
        const bool region = curve->style == PW_STYLE_BELOW || curve->style == PW_STYLE_ABOVE;
        for (guint i = 0; i < curve->points->len && !region; i++) {
            const PwPoint point = g_array_index(curve->points, PwPoint, i),
                          at = pw_plot_pixel(plot, area, point);
            const double miss = hypot(SIDEWAYS * (at.x - pixel->x), at.y - pixel->y);
            /* Of two curves that are drawn as one, the first is the run itself. */
            if (miss < least - (curve != nearest) && pw_rect_holds(area, at.x, at.y)) {
                least = miss;
                nearest = curve;
                found = point;
            }
        }
    }
    if (nearest == NULL)
        return NULL;
    *pixel = pw_plot_pixel(plot, area, found);
    g_autofree char *across = abscissa(plot, found.x), *up = quantity(found.y, plot->title);
    return g_strdup_printf("<b>%s</b>  %s\n%s", up, nearest->name, across);
}

void pw_reading_draw(const PwPlot *plot, const PwPen *pen, PwRect area) {
    PwPointer *pointer = pen->pointer;
    if (pointer == NULL)
        return;
    pointer->readable = true;
    PwPoint at = {pointer->x, pointer->y};
    g_autofree char *words = pw_rect_holds(area, at.x, at.y) ? pw_plot_read(plot, area, &at) : NULL;
    if (words == NULL)
        return;
    const double em = pen->theme.em, width = pw_pen_measure(pen, words) + em,
                 height = pw_pen_height(pen, width, words) + 0.4 * em;
    const double left =
        at.x + em + width <= area.x + area.width ? at.x + em : fmax(at.x - em - width, 0);
    const double top = fmax(fmin(at.y - height - 0.4 * em, area.y + area.height - height), area.y);
    pw_pen_ink(pen, PW_INK_TEXT, 0.88);
    cairo_new_path(pen->cr);
    cairo_arc(pen->cr, at.x, at.y, 0.3 * em, 0, 2 * G_PI);
    cairo_rectangle(pen->cr, round(left), round(top), width, round(height));
    cairo_fill(pen->cr);
    pw_pen_text(pen, PW_INK_BACKGROUND, left + 0.5 * em, top + height / 2, PW_LEFT, words);
}
