#include "render/panels.h"

#include "render/charts/charts.h"
#include "render/charts/error_bars.h"
#include "render/compare/compare.h"
#include "render/scene/channel.h"
#include "render/vessel/camera.h"
#include "render/why/why.h"

#include <math.h>

const PwPanel pw_panels[PW_PANEL_COUNT] = {
#define PW_PANEL(id, key, page, needs, ...) {__VA_ARGS__},
#include "case/panel_table.inc"
#undef PW_PANEL
};

bool pw_panel_tells(PwPanelId id) {
    return pw_panel_page(id) != PW_PAGE_FLOW || id == PW_PANEL_COUPLING || id == PW_PANEL_ACCURACY;
}

PwRect pw_panel_frame(const PwPanelPlace *place, const PwPen *pen) {
    const PwRect box = place->box;
    if (place->rule_left)
        pw_pen_rule(pen, PW_INK_GRID, box.x, box.y, box.x, box.y + box.height - 1);
    if (place->rule_above)
        pw_pen_rule(pen, PW_INK_GRID, box.x, box.y, box.x + box.width - 1, box.y);
    const PwPanel *panel = &pw_panels[place->id];
    if (panel->shape != PW_SHAPE_TILE) /* these bring their own margins */
        return box;
    const double side = panel->draw != NULL ? round(0.8 * place->em) : 0,
                 top = round(0.3 * place->em);
    return (PwRect){box.x + side, box.y + top, fmax(box.width - 2 * side, 1),
                    fmax(box.height - 2 * top, 1)};
}

/* Puts each z under its place on the tube in 3D, unless the tube is seen nearly end on. */
static void follow_tube(PwPlot *plot, const PwPanelPlace *place, const PwViewState *view_state) {
    const PwCamera camera = pw_camera(view_state, place->picture, place->em);
    const double left = pw_camera_axis_z(&camera, camera.area.x),
                 right = pw_camera_axis_z(&camera, camera.area.x + camera.area.width);
    const PwSpan columns = {pw_camera_axis_x(&camera, left) - place->picture.x,
                            pw_camera_axis_x(&camera, right) - place->picture.x};
    if (!(columns.max - columns.min > 0.2 * camera.area.width)) {
        plot->bare = false;
        return;
    }
    plot->x = (PwAxis){{fmin(left, right), fmax(left, right)}, .downwards = left > right};
    plot->columns = columns;
}

PwPlot *pw_panel_plot(const PwPanelPlace *place, const PwViewState *view_state) {
    PwPlot *plot = pw_panels[place->id].plot(view_state);
    plot->bare = place->bare;
    if (plot->aligned && place->picture.height > 0 && pw_shows_vessel(&view_state->settings))
        follow_tube(plot, place, view_state);
    return plot;
}

void pw_panel_draw(const PwPanelPlace *place, const PwViewState *view_state, const PwPen *pen) {
    const PwRect inside = pw_panel_frame(place, pen);
    cairo_save(pen->cr);
    cairo_rectangle(pen->cr, place->box.x, place->box.y, place->box.width, place->box.height);
    cairo_clip(pen->cr);
    if (view_state->concealed && pw_panel_tells(place->id)) {
        pw_pen_paragraph(pen, PW_INK_MUTED, inside, PANGO_ALIGN_CENTER, "After the vote");
    } else if (pw_panels[place->id].draw != NULL) {
        pw_panels[place->id].draw(view_state, pen, inside);
    } else {
        g_autoptr(PwPlot) plot = pw_panel_plot(place, view_state);
        pw_plot_draw(plot, pen, inside);
    }
    cairo_restore(pen->cr);
}
