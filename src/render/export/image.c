#include "render/export/image.h"

#include "base/error.h"

cairo_status_t pw_collect_bytes(void *array, const unsigned char *data, unsigned int length) {
    g_byte_array_append(array, data, length);
    return CAIRO_STATUS_SUCCESS;
}

gboolean pw_cairo_succeeded(cairo_status_t status, GError **error) {
    if (status != CAIRO_STATUS_SUCCESS)
        g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM, "cannot draw the picture: %s",
                    cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}

GByteArray *pw_image_png(cairo_surface_t *image, GError **error) {
    g_autoptr(GByteArray) png = g_byte_array_new();
    const cairo_status_t status = cairo_surface_write_to_png_stream(image, pw_collect_bytes, png);
    return pw_cairo_succeeded(status, error) ? g_steal_pointer(&png) : NULL;
}
