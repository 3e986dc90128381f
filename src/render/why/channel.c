/* The channel as the Why page draws it: a motion of the wall, and the fluid's answer. */
#include "render/scene/scene.h"
#include "render/why/why.h"
#include "view/shown.h"

#include <math.h>

/* A ghost that is more times as large as this would leave nothing to see. */
static const double LARGEST_GHOST = 4;

/* The ghost's geometry, if it is another and can share the picture; else NULL. */
static const PwPhysics *ghost_channel(const PwViewState *view_state) {
    const PwGhost *ghost = pw_shown_ghost(view_state);
    if (ghost == NULL)
        return NULL;
    const PwPhysics *old = &ghost->settings.physics, *now = &view_state->settings.physics;
    const bool fits =
        old->length <= LARGEST_GHOST * now->length && old->radius <= LARGEST_GHOST * now->radius;
    return fits && (old->length != now->length || old->radius != now->radius) ? old : NULL;
}

PwVec2 pw_why_extent(const PwViewState *view_state) {
    const PwVec2 held = pw_held_extent(&view_state->settings);
    const PwPhysics *old = ghost_channel(view_state);
    return old != NULL ? (PwVec2){fmax(held.z, old->length), fmax(held.r, old->radius)} : held;
}

/* The channel is in the middle. Its radius is stretched only as far as a slender one needs. */
static PwViewport viewport_of(const PwViewState *view_state, double headroom, PwRect box) {
    const PwPhysics *physics = &view_state->settings.physics;
    const PwVec2 extent = pw_why_extent(view_state);
    const double outer =
        fmax(extent.r, physics->radius * physics->segment.width) + physics->thickness + headroom;
    const double width = fmax(floor(box.width), 1), per_z = width / extent.z;
    const double per_r =
        fmin(fmax(box.height - 2, 1) / 2 / outer, fmax(1.2 * per_z, 0.1 * width / outer));
    const double height = ceil(2 * outer * per_r) + 2,
                 top = round(box.y + (box.height - height) / 2);
    return (PwViewport){
        .area = {round(box.x), top, width, height},
        .length = {(physics->length - extent.z) / 2, (physics->length + extent.z) / 2},
        .axis_y = top + height / 2,
        .per_z = per_z,
        .per_r = per_r};
}

/* A copy whose wall is moved radially, and as a whole. */
static PwFields *with_wall(const PwFields *fields, const double *wall) {
    PwFields *copy = pw_fields_copy(fields);
    for (int node = 0; node < pw_grid_nodes(&copy->wall); node++)
        copy->displacement[node] = (PwVec2){0, wall[pw_grid_site(&copy->wall, node).column]};
    return copy;
}

static void draw_ghost(const PwViewState *view_state, const PwViewport *viewport,
                       const PwPen *pen) {
    const PwPhysics *old = ghost_channel(view_state);
    if (old == NULL)
        return;
    const double em = pen->theme.em, width = old->length * viewport->per_z - 2,
                 height = 2 * old->radius * viewport->per_r;
    const PwRect place = {viewport->area.x + (viewport->area.width - width) / 2,
                          viewport->axis_y - height / 2, width, height};
    cairo_save(pen->cr);
    cairo_rectangle(pen->cr, place.x, place.y, place.width, place.height);
    pw_pen_ink(pen, PW_INK_GHOST, 1);
    cairo_set_line_width(pen->cr, 0.14 * em);
    cairo_set_dash(pen->cr, (double[]){0.45 * em, 0.3 * em}, 2, 0);
    cairo_stroke(pen->cr);
    cairo_restore(pen->cr);
    pw_pen_label(pen, PW_INK_MUTED, place.x + 0.5 * em, place.y, PW_LEFT, "before");
}

static void draw_key(const PwCase *c, const PwWhyChannel *channel, const PwScene *scene,
                     const PwPen *pen, PwRect band) {
    const double em = pen->theme.em, y = band.y + band.height / 2;
    const PwUnit unit = pw_pressure_unit(c);
    g_autofree char *range = g_strdup_printf(
        "±%s %s", pw_rounded(channel->scales.pressure / unit.size, 3).text, unit.name);
    const double taken = pw_pen_measure(pen, range) + 2.8 * em;
    pw_pen_explain(pen, band, channel->help);
    pw_pen_paragraph(pen, PW_INK_TEXT, band, PANGO_ALIGN_LEFT, channel->words);
    if (pw_pen_measure(pen, channel->words) + taken + em > band.width)
        return;
    const PwRect key = {band.x + band.width - taken, band.y, taken, band.height};
    pw_palette_fill(&scene->palette, pen,
                    (PwRect){round(key.x), round(y - 0.35 * em), round(2.4 * em), round(0.7 * em)});
    pw_pen_text(pen, PW_INK_MUTED, key.x + key.width, y, PW_RIGHT, range);
    pw_pen_explain(pen, key,
                   "The pressure of full red, which pushes the wall out, and of full "
                   "blue, which pulls it in.");
}

void pw_why_channel(const PwViewState *view_state, const PwWhyChannel *channel, const PwPen *pen,
                    PwRect box) {
    g_autoptr(PwFields) moved = with_wall(channel->fields, channel->wall);
    g_autoptr(PwFields) outlined =
        channel->outline != NULL ? with_wall(channel->fields, channel->outline) : NULL;
    const PwSubject subject = {.fields = moved,
                               .outlines = {outlined},
                               .outline_count = outlined != NULL,
                               .field = PW_FIELD_PRESSURE,
                               .segment = &view_state->settings.physics.segment,
                               .colours = channel->scales,
                               .magnification = 1,
                               .arrows = true};
    PwRect key = pw_take_bottom(&box, 1.6 * pen->theme.em);
    const PwViewport viewport = viewport_of(view_state, channel->headroom, box);
    g_autoptr(PwScene) scene = pw_scene_of(&subject, &pen->theme, &viewport);
    pw_scene_paint(scene, pen->cr);
    draw_ghost(view_state, &viewport, pen);
    key.y = fmin(key.y, viewport.area.y + viewport.area.height);
    draw_key(&view_state->settings, channel, scene, pen, key);
}
