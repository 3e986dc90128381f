#include "render/plot/shading_draw.h"

#include "render/plot/reading.h"

#include <math.h>

/* Each line of pixels takes one row as it is: blending rows would grey out a sawtooth's stripes. */
void pw_shading_draw(const PwPlot *plot, const PwPen *pen, PwRect area) {
    const PwShading *shading = plot->shading;
    const double *y = (const void *)shading->y->data;
    const int lines = (int)area.height;
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, shading->columns, lines);
    guint32 *pixels = (void *)cairo_image_surface_get_data(image);
    const ptrdiff_t stride = cairo_image_surface_get_stride(image) / 4;
    guint row = 1;
    for (int line = 0; line < lines && pixels != NULL; line++) {
        const double value = pw_axis_value(&plot->y, (line + 0.5) / lines);
        while (row < shading->y->len && y[row] < value)
            row++;
        if (row >= shading->y->len || value < y[0])
            continue;
        guint32 *out = pixels + stride * (plot->y.downwards ? line : lines - 1 - line);
        for (int i = 0; i < shading->columns; i++) {
            const float here =
                g_array_index(shading->values, float, row *(guint)shading->columns + (guint)i);
            out[i] = pw_palette_pixel(&shading->palette,
                                      (double)pw_palette_place(&shading->palette, (double)here));
        }
    }
    cairo_surface_mark_dirty(image);

    const double left = pw_plot_pixel(plot, area, (PwPoint){shading->x.min, 0}).x,
                 right = pw_plot_pixel(plot, area, (PwPoint){shading->x.max, 0}).x;
    cairo_save(pen->cr);
    cairo_rectangle(pen->cr, area.x + 1, area.y, area.width - 1, area.height);
    cairo_clip(pen->cr);
    cairo_translate(pen->cr, left, area.y);
    cairo_scale(pen->cr, (right - left) / (shading->columns - 1), 1);
    cairo_set_source_surface(pen->cr, image, -0.5, 0);
    cairo_pattern_set_extend(cairo_get_source(pen->cr), CAIRO_EXTEND_PAD);
    cairo_pattern_set_filter(cairo_get_source(pen->cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(pen->cr);
    cairo_restore(pen->cr);
    cairo_surface_destroy(image);
    pw_palette_draw(&shading->palette, pen, area);
}
