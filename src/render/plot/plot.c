#include "render/plot/plot.h"

static void free_curve(void *data) {
    PwCurve *curve = data;
    g_free(curve->name);
    g_free(curve->remark);
    g_array_unref(curve->points);
    g_free(curve);
}

static void clear_mark(void *mark) {
    g_free(((PwMark *)mark)->label);
}

PwPlot *pw_plot_new(const char *title, const char *x_title) {
    PwPlot *plot = g_new(PwPlot, 1);
    *plot = (PwPlot){.title = g_strdup(title),
                     .x_title = g_strdup(x_title),
                     .x.span = {0, 1},
                     .y.span = {0, 1},
                     .curves = g_ptr_array_new_with_free_func(free_curve),
                     .marks = g_array_new(FALSE, FALSE, sizeof(PwMark))};
    g_array_set_clear_func(plot->marks, clear_mark);
    return plot;
}

void pw_plot_free(PwPlot *plot) {
    if (plot == NULL)
        return;
    g_free(plot->title);
    g_free(plot->x_title);
    g_ptr_array_unref(plot->curves);
    g_array_unref(plot->marks);
    if (plot->shading != NULL) {
        g_array_unref(plot->shading->y);
        g_array_unref(plot->shading->values);
        g_free(plot->shading);
    }
    g_free(plot);
}

PwCurve *pw_plot_curve(PwPlot *plot, PwStyle style, PwInk ink, const char *name, ...) {
    va_list arguments;
    va_start(arguments, name);
    PwCurve *curve = g_new(PwCurve, 1);
    *curve = (PwCurve){g_strdup_vprintf(name, arguments),         NULL, NULL, style, ink, true,
                       g_array_new(FALSE, FALSE, sizeof(PwPoint))};
    va_end(arguments);
    g_ptr_array_add(plot->curves, curve);
    return curve;
}

PwCurve *pw_curve_explain(PwCurve *curve, const char *help) {
    curve->help = help;
    return curve;
}

void pw_curve_add(PwCurve *curve, double x, double y) {
    g_array_append_vals(curve->points, &(PwPoint){x, y}, 1);
}

void pw_plot_shade(PwPlot *plot, const PwPalette *palette, PwSpan x, int columns) {
    g_return_if_fail(plot->shading == NULL);
    plot->shading = g_new(PwShading, 1);
    *plot->shading = (PwShading){*palette, x, columns, g_array_new(FALSE, FALSE, sizeof(double)),
                                 g_array_new(FALSE, FALSE, sizeof(float))};
}

void pw_shading_add_row(PwShading *shading, double y, const float *values) {
    g_array_append_val(shading->y, y);
    g_array_append_vals(shading->values, values, (guint)shading->columns);
}

PwSpan pw_plot_extent(const PwPlot *plot) {
    PwSpan extent = {G_MAXDOUBLE, -G_MAXDOUBLE};
    for (guint k = 0; k < plot->curves->len; k++) {
        const GArray *points = ((const PwCurve *)plot->curves->pdata[k])->points;
        for (guint i = 0; i < points->len; i++) {
            extent.min = MIN(extent.min, g_array_index(points, PwPoint, i).y);
            extent.max = MAX(extent.max, g_array_index(points, PwPoint, i).y);
        }
    }
    return extent;
}

void pw_plot_mark(PwPlot *plot, double x, const char *label) {
    const PwMark mark = {x, label != NULL ? g_markup_escape_text(label, -1) : NULL};
    g_array_append_val(plot->marks, mark);
}
