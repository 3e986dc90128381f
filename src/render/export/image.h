/* cairo's surfaces as files in memory. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* A cairo_write_func_t whose closure is a GByteArray. */
cairo_status_t pw_collect_bytes(void *array, const unsigned char *data, unsigned int length);

/* Sets a system error for a cairo failure. False if there was one. */
gboolean pw_cairo_succeeded(cairo_status_t status, GError **error);

GByteArray *pw_image_png(cairo_surface_t *image, GError **error);

typedef cairo_surface_t PwImage;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwImage, cairo_surface_destroy)
