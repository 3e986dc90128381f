#include "playback/scales.h"
#include "render/scene/scene.h"
#include "render/why/why.h"

#include <math.h>

/* The largest motion is drawn as this share of the radius. */
static const double SWING = 0.45;

PwRect pw_why_title(const PwPen *pen, PwRect *box, const char *title, const char *help) {
    PwRect band = pw_take_top(box, 1.7 * pen->theme.em);
    g_autofree char *bold = g_strdup_printf("<b>%s</b>", title);
    const double width =
        pw_pen_text(pen, PW_INK_TEXT, band.x, band.y + band.height / 2, PW_LEFT, bold);
    pw_pen_explain(pen, (PwRect){band.x, band.y, width, band.height}, help);
    return (PwRect){band.x + width, band.y, band.width - width, band.height};
}

static void draw_step(const PwPen *pen, PwRect place, int direction, const char *what,
                      const char *action) {
    const double size = 0.36 * pen->theme.em;
    pw_pen_ink(pen, PW_INK_MUTED, 1);
    cairo_move_to(pen->cr, place.x + place.width / 2 + direction * 0.8 * size,
                  place.y + place.height / 2);
    cairo_rel_line_to(pen->cr, -direction * 1.6 * size, -size);
    cairo_rel_line_to(pen->cr, 0, 2 * size);
    cairo_fill(pen->cr);
    g_autofree char *help =
        g_strdup_printf("Show the %s %s.", direction > 0 ? "next" : "previous", what);
    pw_pen_offer(pen, place, help, action);
}

void pw_why_stepper(const PwPen *pen, PwRect band, const char *words, const char *what,
                    const char *back, const char *forward) {
    const double side = 1.5 * pen->theme.em, right = band.x + band.width;
    /* Both arrows stand at the end, so that they stay under the pointer as the words change. */
    draw_step(pen, (PwRect){right - 2 * side, band.y, side, band.height}, -1, what, back);
    draw_step(pen, (PwRect){right - side, band.y, side, band.height}, 1, what, forward);
    pw_pen_paragraph(pen, PW_INK_MUTED,
                     (PwRect){band.x, band.y, band.width - 2.2 * side, band.height},
                     PANGO_ALIGN_RIGHT, words);
}

void pw_why_caption(const PwPen *pen, PwRect *box, int lines, const char *markup) {
    const double height =
        fmax(pw_pen_height(pen, box->width, markup), lines * pw_pen_height(pen, box->width, "x"));
    const PwRect band = pw_take_bottom(box, height);
    pw_pen_wrap(pen, PW_INK_TEXT, band.x, band.y, band.width, markup);
}

/* A copy whose wall is moved radially, and as a whole, by `motion`. */
static PwFields *with_motion(const PwFields *fields, const double *motion, double scale) {
    PwFields *copy = pw_fields_copy(fields);
    for (int node = 0; node < pw_grid_nodes(&copy->wall); node++)
        copy->displacement[node] =
            (PwVec2){0, scale * motion[pw_grid_site(&copy->wall, node).column]};
    return copy;
}

static void draw_scales(const PwCase *c, const PwScene *scene, const PwScales *scales,
                        const PwPen *pen, PwRect band) {
    const double em = pen->theme.em, y = band.y + band.height / 2;
    const PwRect bar = {band.x, round(y - 0.35 * em), round(3 * em), round(0.7 * em)};
    pw_palette_fill(&scene->palette, pen, bar);
    g_autofree char *words = g_strdup_printf(
        "±%s %s    ⟶ %s cm/s    L = %s cm    motion enlarged",
        pw_rounded(scales->pressure / pw_pressure_unit(c).size, 3).text, pw_pressure_unit(c).name,
        pw_rounded(scales->speed, 3).text, pw_rounded(c->physics.length, 3).text);
    pw_pen_paragraph(pen, PW_INK_MUTED,
                     (PwRect){band.x + 3.4 * em, band.y, band.width - 3.4 * em, band.height},
                     PANGO_ALIGN_LEFT, words);
    pw_pen_explain(
        pen, band,
        "The scales, fitted to this picture: the pressure of full red (pushing out) and full blue "
        "(pulling in), the speed of the longest arrow, and the channel’s length. The wall’s motion "
        "is drawn to fit.");
}

/* The part of the box for a channel of this shape, so that a longer one looks longer. One twelve
 * radii long fills it, and none gets less than half. */
static PwRect in_proportion(const PwPhysics *physics, PwRect box) {
    const double slender = CLAMP(physics->length / (12 * physics->radius), 0.5, 2);
    const double width = box.width * fmin(slender, 1), height = box.height / fmax(slender, 1);
    return (PwRect){box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width,
                    height};
}

void pw_why_channel(const PwCase *c, const PwFields *fields, const double *motion,
                    const double *outline, const PwPen *pen, PwRect box) {
    const int columns = fields->fluid.columns;
    const double largest =
        fmax(pw_max_abs(columns, motion), outline != NULL ? pw_max_abs(columns, outline) : 0);
    const double swing = SWING * fields->fluid.height,
                 scale = largest > 1e-290 ? swing / largest : 0;
    g_autoptr(PwFields) moved = with_motion(fields, motion, scale);
    g_autoptr(PwFields) outlined = outline != NULL ? with_motion(fields, outline, scale) : NULL;
    const PwScales own = pw_largest_values(fields);
    const PwSubject subject = {.fields = moved,
                               .outlines = {outlined},
                               .outline_count = outlined != NULL,
                               .field = PW_FIELD_PRESSURE,
                               .colours = {own.pressure > 0 ? pw_round_up(own.pressure) : 1,
                                           own.speed > 0 ? pw_round_up(own.speed) : 1, 1},
                               .magnification = 1,
                               .arrows = true};
    const PwRect scales = pw_take_bottom(&box, 1.5 * pen->theme.em);
    const PwViewport viewport = pw_whole_viewport(c, 1.1 * swing, in_proportion(&c->physics, box));
    g_autoptr(PwScene) scene = pw_scene_of(&subject, &pen->theme, &viewport);
    pw_scene_paint(scene, pen->cr);
    draw_scales(c, scene, &subject.colours, pen, scales);
}
