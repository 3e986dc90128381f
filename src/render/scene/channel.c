#include "render/scene/channel.h"

#include "render/scene/annotations.h"
#include "render/scene/scene.h"

void pw_draw_channel(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    g_autoptr(PwScene) scene = pw_scene_new(view_state, &pen->theme, box);
    pw_scene_paint(scene, pen->cr);
    pw_draw_rulers(view_state, pen, box);
    pw_draw_probe(view_state, pen, box);
}
