/* A depth-buffered rasteriser. As in OpenGL's multisampling, coverage and depth are found for each
 * sample, and the colour once for the pixel. */
#include "render/vessel/solid.h"

#include <math.h>

/* The picture is made a band of rows at a time, so that a huge one needs little memory. */
enum { SAMPLES = 4, BAND = 64 };

/* From the pixel's centre: the usual rotated grid. */
static const PwPoint OFFSETS[SAMPLES] = {
    {-0.125, 0.375}, {0.375, 0.125}, {-0.375, -0.125}, {0.125, -0.375}};

typedef struct {
    float nearness, rgb[3];
} Sample;

typedef struct {
    const PwSolid *solid;
    double scale; /* pixels of the image in one of the solid */
    int width, top, bottom;
    Sample *samples;
} Band;

/* A corner's weight, as a function of the pixel. */
typedef struct {
    double per_x, per_y, at_zero;
} Weight;

#define BLEND(v, w, member)                                                                        \
    ((w)[0] * (v)[0]->member + (w)[1] * (v)[1]->member + (w)[2] * (v)[2]->member)

static PwColour shade(const Band *band, const PwSolidVertex *const v[3], const double centre[3]) {
    /* The centre may be outside the triangle. Only a line's fade is carried on to it. */
    const float exact[3] = {(float)centre[0], (float)centre[1], (float)centre[2]};
    float w[3] = {MAX(exact[0], 0), MAX(exact[1], 0), MAX(exact[2], 0)};
    const float sum = w[0] + w[1] + w[2];
    for (int k = 0; k < 3; k++)
        w[k] /= sum;
    float rgb[3] = {BLEND(v, w, colour.red), BLEND(v, w, colour.green), BLEND(v, w, colour.blue)};
    if (v[0]->mapped > 0) {
        const float place = fminf(fmaxf(BLEND(v, w, place), 0), 1);
        const guint8 *entry = band->solid->palette.rgba[lroundf(place * (PW_PALETTE_SIZE - 1))];
        for (int c = 0; c < 3; c++)
            rgb[c] *= (float)entry[c] / 255;
    }
    const float gloss = BLEND(v, w, gloss);
    const float edge =
        (v[0]->half_width - fabsf(BLEND(v, exact, across))) * (float)band->scale + 0.5F;
    return (PwColour){MIN(rgb[0] + gloss, 1), MIN(rgb[1] + gloss, 1), MIN(rgb[2] + gloss, 1),
                      v[0]->colour.alpha * CLAMP(edge, 0, 1)};
}

static void fill_pixel(const Band *band, const PwSolidVertex *const v[3], const Weight weights[3],
                       int i, int j, bool opaque) {
    Sample *samples = band->samples + ((ptrdiff_t)(j - band->top) * band->width + i) * SAMPLES;
    double centre[3];
    for (int k = 0; k < 3; k++)
        centre[k] = weights[k].per_x * i + weights[k].per_y * j + weights[k].at_zero;
    PwColour colour = {.alpha = -1};
    for (int s = 0; s < SAMPLES; s++) {
        float w[3];
        for (int k = 0; k < 3; k++)
            w[k] = (float)(centre[k] + weights[k].per_x * OFFSETS[s].x +
                           weights[k].per_y * OFFSETS[s].y);
        const float nearness = BLEND(v, w, nearness);
        if (w[0] < -1e-7F || w[1] < -1e-7F || w[2] < -1e-7F || nearness <= samples[s].nearness)
            continue;
        if (colour.alpha < 0)
            colour = shade(band, v, centre);
        float *rgb = samples[s].rgb;
        rgb[0] += colour.alpha * (colour.red - rgb[0]);
        rgb[1] += colour.alpha * (colour.green - rgb[1]);
        rgb[2] += colour.alpha * (colour.blue - rgb[2]);
        if (opaque)
            samples[s].nearness = nearness;
    }
}

static void fill_triangle(const Band *band, const PwTriangle *triangle, bool opaque) {
    const PwSolid *solid = band->solid;
    const PwSolidVertex *v[3];
    double x[3], y[3];
    for (int k = 0; k < 3; k++) {
        v[k] = &g_array_index(solid->vertices, PwSolidVertex, triangle->corners[k]);
        x[k] = ((double)v[k]->x - solid->area.x) * band->scale - 0.5;
        y[k] = ((double)v[k]->y - solid->area.y) * band->scale - 0.5;
    }
    const double top = MAX(MIN(y[0], MIN(y[1], y[2])) - 0.375, band->top);
    const double bottom = MIN(MAX(y[0], MAX(y[1], y[2])) + 0.375, band->bottom - 1);
    const double left = MAX(MIN(x[0], MIN(x[1], x[2])) - 0.375, 0);
    const double right = MIN(MAX(x[0], MAX(x[1], x[2])) + 0.375, band->width - 1);
    const double area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    if (!(top <= bottom && left <= right && fabs(area) > 1e-9))
        return;
    Weight weights[3];
    for (int k = 0; k < 3; k++) {
        const int a = (k + 1) % 3, b = (k + 2) % 3;
        weights[k] = (Weight){(y[a] - y[b]) / area, (x[b] - x[a]) / area,
                              (x[a] * y[b] - x[b] * y[a]) / area};
    }
    for (int j = (int)ceil(top); j <= (int)bottom; j++) {
        /* The pixels of this row in which each weight can be positive. */
        double from = left, to = right;
        for (int k = 0; k < 3; k++) {
            const Weight w = weights[k];
            const double most = w.per_y * j + w.at_zero + 0.4 * (fabs(w.per_x) + fabs(w.per_y));
            if (w.per_x > 0)
                from = MAX(from, -most / w.per_x);
            else if (w.per_x < 0)
                to = MIN(to, -most / w.per_x);
        }
        if (from > to)
            continue;
        for (int i = (int)ceil(from); i <= (int)to; i++)
            fill_pixel(band, v, weights, i, j, opaque);
    }
}

static void paint_band(const Band *band, guint32 *pixels, ptrdiff_t stride) {
    const PwSolid *solid = band->solid;
    const PwColour paper = solid->background;
    for (int k = 0; k < (band->bottom - band->top) * band->width * SAMPLES; k++)
        band->samples[k] = (Sample){-1, {paper.red, paper.green, paper.blue}};
    for (guint t = 0; t < solid->triangles->len; t++)
        fill_triangle(band, &g_array_index(solid->triangles, PwTriangle, t), t < solid->faces);
    const Sample *s = band->samples;
    for (int j = band->top; j < band->bottom; j++) {
        for (int i = 0; i < band->width; i++, s += SAMPLES) {
            guint32 pixel = 0xff;
            for (int c = 0; c < 3; c++) {
                const float sum = s[0].rgb[c] + s[1].rgb[c] + s[2].rgb[c] + s[3].rgb[c];
                pixel = pixel << 8 | (guint32)((510 * sum / SAMPLES + 1) / 2);
            }
            pixels[j * stride + i] = pixel;
        }
    }
}

void pw_solid_paint(const PwSolid *solid, cairo_t *cr) {
    const PwRect area = solid->area;
    double scale = 1, unused = 0, device = 1;
    cairo_user_to_device_distance(cr, &scale, &unused);
    cairo_surface_get_device_scale(cairo_get_target(cr), &device, &unused);
    scale *= device;
    const int width = (int)ceil(area.width * scale), height = (int)ceil(area.height * scale);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    guint32 *pixels = (void *)cairo_image_surface_get_data(image);
    g_autofree Sample *samples = g_new0(Sample, (gsize)width * BAND * SAMPLES);
    for (int top = 0; top < height && pixels != NULL; top += BAND)
        paint_band(&(Band){solid, scale, width, top, MIN(top + BAND, height), samples}, pixels,
                   cairo_image_surface_get_stride(image) / 4);
    cairo_surface_mark_dirty(image);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_save(cr);
    cairo_set_source_surface(cr, image, area.x, area.y);
    cairo_paint(cr);
    cairo_restore(cr);
    cairo_surface_destroy(image);
}
