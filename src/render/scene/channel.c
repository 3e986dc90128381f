#include "render/scene/channel.h"

#include "render/scene/annotations.h"
#include "render/scene/scene.h"
#include "render/vessel/labels.h"
#include "render/vessel/solid.h"

void pw_draw_channel(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    if (pw_shows_vessel(&view_state->settings)) {
        g_autoptr(PwSolid) solid = pw_solid_new(view_state, &pen->theme, box);
        pw_solid_paint(solid, pen->cr);
        pw_draw_vessel_labels(view_state, pen, box);
        return;
    }
    g_autoptr(PwScene) scene = pw_scene_new(view_state, &pen->theme, box);
    pw_scene_paint(scene, pen->cr);
    pw_draw_rulers(view_state, pen, box);
    pw_draw_probe(view_state, pen, box);
}

PwRect pw_channel_picture(PwRect panel, double em) {
    pw_take_top(&panel, 1.9 * em);
    return panel;
}

void pw_draw_channel_panel(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwRect picture = pw_channel_picture(box, pen->theme.em);
    pw_draw_caption(view_state, pen, pw_take_top(&box, picture.y - box.y));
    pw_draw_channel(view_state, pen, picture);
}
