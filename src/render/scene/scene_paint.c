/* cairo can only blend colours across a triangle, where the palette has to be looked up after the
 * value is blended. So the triangles are filled here, and cairo draws the lines. */
#include "render/scene/scene.h"

#include <math.h>

typedef struct {
    guint32 *pixels;
    int width, height, stride; /* in pixels */
    const PwScene *scene;
    double scale; /* pixels of the image in one of the scene */
} Raster;

static guint32 pack(guint32 red, guint32 green, guint32 blue) {
    return 0xff000000U | red << 16 | green << 8 | blue;
}

static guint32 colour_at(const Raster *raster, const PwPatch *patch, double place) {
    if (patch->flat.alpha > 0)
        return pack((guint32)(255 * patch->flat.red), (guint32)(255 * patch->flat.green),
                    (guint32)(255 * patch->flat.blue));
    return pw_palette_pixel(&raster->scene->palette, place);
}

static void fill_triangle(const Raster *raster, const PwPatch *patch, const int nodes[3],
                          int mirror) {
    const PwViewport *viewport = &raster->scene->viewport;
    double x[3], y[3], place[3];
    for (int k = 0; k < 3; k++) {
        const PwVertex v = patch->vertices[nodes[k]];
        const double row = viewport->axis_y + mirror * ((double)v.y - viewport->axis_y);
        x[k] = ((double)v.x - viewport->area.x) * raster->scale - 0.5;
        y[k] = (row - viewport->area.y) * raster->scale - 0.5;
        place[k] = (double)v.place;
    }
    const double area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    const int left = (int)fmax(ceil(fmin(x[0], fmin(x[1], x[2])) - 1e-3), 0);
    const int right = (int)fmin(fmax(x[0], fmax(x[1], x[2])) + 1e-3, raster->width - 1);
    const int top = (int)fmax(ceil(fmin(y[0], fmin(y[1], y[2])) - 1e-3), 0);
    const int bottom = (int)fmin(fmax(y[0], fmax(y[1], y[2])) + 1e-3, raster->height - 1);
    for (int j = top; j <= bottom && area != 0; j++) {
        for (int i = left; i <= right; i++) {
            const double b = ((i - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (j - y[0])) / area;
            const double c = ((x[1] - x[0]) * (j - y[0]) - (i - x[0]) * (y[1] - y[0])) / area;
            if (b >= -1e-4 && c >= -1e-4 && b + c <= 1 + 1e-4)
                raster->pixels[j * raster->stride + i] =
                    colour_at(raster, patch, (1 - b - c) * place[0] + b * place[1] + c * place[2]);
        }
    }
}

static void paint_patches(const PwScene *scene, cairo_t *cr) {
    const PwRect area = scene->viewport.area;
    double scale = 1, unused = 0, device = 1;
    cairo_user_to_device_distance(cr, &scale, &unused);
    cairo_surface_get_device_scale(cairo_get_target(cr), &device, &unused);
    scale *= device;
    const int width = (int)ceil(area.width * scale), height = (int)ceil(area.height * scale);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    const Raster raster = {(void *)cairo_image_surface_get_data(image), width, height,
                           cairo_image_surface_get_stride(image) / 4,   scene, scale};
    for (int k = 0; k < 2 && raster.pixels != NULL; k++) {
        const PwPatch *patch = &scene->patches[k];
        for (int t = 0; t < pw_grid_triangles(&patch->grid); t++) {
            int nodes[3];
            pw_grid_triangle(&patch->grid, t, nodes);
            fill_triangle(&raster, patch, nodes, 1);
            fill_triangle(&raster, patch, nodes, -1);
        }
    }
    cairo_surface_mark_dirty(image);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_set_source_surface(cr, image, area.x, area.y);
    cairo_paint(cr);
    cairo_surface_destroy(image);
}

static bool same_pen(const PwStroke *a, const PwStroke *b) {
    return a->width == b->width && a->colour.red == b->colour.red &&
           a->colour.green == b->colour.green && a->colour.blue == b->colour.blue &&
           a->colour.alpha == b->colour.alpha;
}

/* Strokes that join are drawn as one line, which is many times quicker. */
static void paint_strokes(const PwScene *scene, cairo_t *cr) {
    const PwStroke *first = (const void *)scene->strokes->data, *end = first + scene->strokes->len;
    for (const PwStroke *s = first; s < end; s++) {
        if (!cairo_has_current_point(cr))
            cairo_move_to(cr, (double)s->x0, (double)s->y0);
        cairo_line_to(cr, (double)s->x1, (double)s->y1);
        if (s + 1 < end && same_pen(s, s + 1) && s[1].x0 == s->x1 && s[1].y0 == s->y1)
            continue;
        cairo_set_source_rgba(cr, (double)s->colour.red, (double)s->colour.green,
                              (double)s->colour.blue, (double)s->colour.alpha);
        cairo_set_line_width(cr, (double)s->width);
        cairo_stroke(cr);
    }
}

void pw_scene_paint(const PwScene *scene, cairo_t *cr) {
    const PwRect area = scene->viewport.area;
    cairo_save(cr);
    cairo_rectangle(cr, area.x, area.y, area.width + 1, area.height);
    cairo_clip(cr);
    paint_patches(scene, cr);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    cairo_new_path(cr);
    for (int mirror = 0; mirror < 2; mirror++) {
        paint_strokes(scene, cr);
        cairo_translate(cr, 0, 2 * scene->viewport.axis_y);
        cairo_scale(cr, 1, -1);
    }
    cairo_restore(cr);
}
