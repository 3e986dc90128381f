#include "render/scene/segment_marks.h"

#include <math.h>

enum { MOST_STRUTS = 400 };

/* The point of a row of the wall at a share of its length. */
static PwVertex along(const PwPatch *wall, int row, double share) {
    const double place = CLAMP(share, 0, 1) * (wall->grid.columns - 1);
    const int column = MIN((int)place, wall->grid.columns - 2);
    const PwVertex a = wall->vertices[pw_grid_node(&wall->grid, column, row)],
                   b = wall->vertices[pw_grid_node(&wall->grid, column + 1, row)];
    const float t = (float)(place - column);
    return (PwVertex){a.x + t * (b.x - a.x), a.y + t * (b.y - a.y), 0};
}

void pw_scene_mark_stiffness(PwScene *scene, const PwSegment *segment, const PwTheme *theme) {
    const PwPatch *wall = &scene->patches[1];
    if (segment->stiffness == 1)
        return;
    const bool stiff = segment->stiffness > 1;
    const double pixels = segment->extent * wall->grid.length * scene->viewport.per_z;
    const int count = (int)fmin(ceil(pixels / (0.8 * theme->em)), MOST_STRUTS);
    const double start = segment->centre - segment->extent / 2, cell = segment->extent / count;
    const float width = (float)((stiff ? 0.12 : 0.25) * theme->em);
    const PwColour colour = stiff ? pw_theme_colour(theme, PW_INK_EDGE) : scene->background;
    for (int k = 0; k < count; k++) {
        for (int strut = 0; strut < (stiff ? 2 : 1); strut++) {
            const double foot = stiff ? k + strut : k + 0.5, head = 2 * k + 1 - foot;
            const PwVertex from = along(wall, 0, start + foot * cell),
                           to = along(wall, wall->grid.rows - 1, start + head * cell);
            g_array_append_vals(scene->strokes,
                                &(PwStroke){from.x, from.y, to.x, to.y, width, colour}, 1);
        }
    }
}

void pw_draw_segment_label(const PwSegment *segment, const PwPen *pen, PwRect area, double from,
                           double to) {
    const double em = pen->theme.em, y = area.y + area.height;
    const double left = fmax(fmin(from, to), area.x),
                 right = fmin(fmax(from, to), area.x + area.width);
    if (!pw_segment_acts(segment) || !(right > left))
        return;
    pw_pen_ink(pen, PW_INK_BROWN, 1);
    cairo_rectangle(pen->cr, round(left), y - round(0.25 * em), round(right - left),
                    round(0.25 * em));
    cairo_fill(pen->cr);
    g_autoptr(GString) words = g_string_new(NULL);
    if (segment->width != 1)
        g_string_printf(words, "width ×%s", pw_rounded(segment->width, 3).text);
    if (segment->stiffness != 1)
        g_string_append_printf(words, "%sstiffness ×%s", words->len > 0 ? ", " : "",
                               pw_rounded(segment->stiffness, 3).text);
    const double half = pw_pen_measure(pen, words->str) / 2;
    const double x = fmax(fmin((left + right) / 2, area.x + area.width - half), area.x + half + 3);
    pw_pen_label(pen, PW_INK_BROWN, x, y - 0.3 * em, (PwAnchor){0.5, 1}, words->str);
    pw_pen_explain(pen, (PwRect){x - half, y - 1.6 * em, 2 * half, 1.6 * em},
                   "The segment, against the rest of the vessel. Drag its wall in, out or along.");
}
