#include "support/pixels.h"

#include <stdlib.h>

bool is_red(int red, int green, int blue) {
    return red > green + 40 && red > blue + 60;
}

bool is_dark(int red, int green, int blue) {
    return red + green + blue < 3 * 110;
}

static int channel(PwImage *image, int x, int y, int shift) {
    const guint32 *row = (const void *)(cairo_image_surface_get_data(image) +
                                        (ptrdiff_t)y * cairo_image_surface_get_stride(image));
    return (int)(row[x] >> shift & 255);
}

double pixels_share(PwImage *image, PwRect box, PixelTest passes) {
    const int width = cairo_image_surface_get_width(image),
              height = cairo_image_surface_get_height(image);
    double count = 0, passed = 0;
    for (int y = (int)(box.y * height); y < (int)((box.y + box.height) * height); y++) {
        for (int x = (int)(box.x * width); x < (int)((box.x + box.width) * width); x++) {
            passed +=
                passes(channel(image, x, y, 16), channel(image, x, y, 8), channel(image, x, y, 0));
            count++;
        }
    }
    return passed / count;
}

double pixels_difference(PwImage *a, PwImage *b) {
    const int width = cairo_image_surface_get_width(a), height = cairo_image_surface_get_height(a);
    g_assert_cmpint(cairo_image_surface_get_width(b), ==, width);
    g_assert_cmpint(cairo_image_surface_get_height(b), ==, height);
    double sum = 0;
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            for (int shift = 0; shift <= 16; shift += 8)
                sum += abs(channel(a, x, y, shift) - channel(b, x, y, shift));
    return sum / (3.0 * width * height);
}

PwImage *pixels_load(const char *path) {
    PwImage *image = cairo_image_surface_create_from_png(path);
    g_assert_cmpint(cairo_surface_status(image), ==, CAIRO_STATUS_SUCCESS);
    return image;
}

PwImage *pixels_scaled(PwImage *image, double factor) {
    PwImage *scaled = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)(factor * cairo_image_surface_get_width(image)),
        (int)(factor * cairo_image_surface_get_height(image)));
    cairo_t *cr = cairo_create(scaled);
    cairo_scale(cr, factor, factor);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    return scaled;
}
