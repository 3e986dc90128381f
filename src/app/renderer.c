#include "app/renderer.h"

#include "render/scene/scene_gl.h"

#include <gtk/gtk.h>

static bool lacks_graphics_card(GdkDisplay *display) {
    g_autoptr(GdkGLContext) context = gdk_display_create_gl_context(display, NULL);
    if (context == NULL || !gdk_gl_context_realize(context, NULL))
        return false;
    gdk_gl_context_make_current(context);
    const bool software = pw_gl_is_software();
    gdk_gl_context_clear_current();
    return software;
}

/* Software OpenGL repaints the whole window for each frame, and cairo only what has changed. The
 * display takes the choice as GTK's inspector gives it, so that no child process inherits it. */
void pw_choose_renderer(void) {
    GdkDisplay *display = gdk_display_get_default();
    if (g_getenv("GSK_RENDERER") == NULL && lacks_graphics_card(display))
        g_object_set_data_full(G_OBJECT(display), "gsk-renderer", g_strdup("cairo"), g_free);
}
