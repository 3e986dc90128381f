#include "render/vessel/labels.h"

#include "render/scene/annotations.h"
#include "render/scene/segment_marks.h"
#include "render/words/glossary.h"

#include <math.h>

static bool in_view(const PwCamera *camera, double x) {
    return x >= camera->area.x - 1 && x <= camera->area.x + camera->area.width + 1;
}

static bool overlap(PwSpan a, PwSpan b) {
    return a.min < b.max && b.min < a.max;
}

/* Each tick is under its point of the axis. */
static void draw_ruler(const PwCamera *camera, const PwPen *pen) {
    const double em = pen->theme.em, y = camera->area.y + camera->area.height;
    const double left = camera->area.x, right = left + camera->area.width;
    const PwAxis axis = {
        .span = {fmin(pw_camera_axis_z(camera, left), pw_camera_axis_z(camera, right)),
                 fmax(pw_camera_axis_z(camera, left), pw_camera_axis_z(camera, right))}};
    const double from = pw_camera_axis_x(camera, axis.span.min),
                 to = pw_camera_axis_x(camera, axis.span.max);
    if (!(fabs(to - from) > 4 * em && axis.span.max > axis.span.min))
        return;
    const PwTicks ticks = pw_axis_ticks(&axis, fmax(fabs(to - from) / (5.5 * em), 2));
    pw_pen_rule(pen, PW_INK_MUTED, from, y, to, y);
    PwSpan taken = {0, 0};
    for (int k = 0; k < ticks.count; k++) {
        const double x = pw_camera_axis_x(camera, ticks.value[k]);
        const double half = pw_pen_measure(pen, ticks.label[k].text) / 2 + 0.3 * em;
        pw_pen_rule(pen, PW_INK_MUTED, x, y, x, y + 0.25 * em);
        if (overlap(taken, (PwSpan){x - half, x + half}))
            continue;
        taken = (PwSpan){x - half, x + half};
        pw_pen_text(pen, PW_INK_MUTED, x, y + 0.3 * em, PW_BELOW, ticks.label[k].text);
    }
    g_autofree char *title = pw_axis_title(&axis, "z (cm)");
    pw_pen_text(pen, PW_INK_MUTED, fmax(from, to) + 1.6 * em, y + 0.3 * em, PW_TOP_LEFT, title);
    pw_pen_explain(pen, (PwRect){fmin(from, to), y, fabs(to - from) + 5 * em, 1.7 * em},
                   "z is the distance from the inlet, along the tube's axis. Drag the tube to turn "
                   "it, scroll to zoom, and double-click to put it back.");
}

/* Returns the columns that it takes. */
static PwSpan draw_probe(const PwCamera *camera, const PwPen *pen, double z) {
    const double em = pen->theme.em, x = pw_camera_axis_x(camera, z), y = camera->area.y;
    if (!in_view(camera, x) || pw_camera_end_on(camera))
        return (PwSpan){0, 0};
    pw_pen_ink(pen, PW_INK_PURPLE, 1);
    cairo_move_to(pen->cr, x - 0.5 * em, y);
    cairo_rel_line_to(pen->cr, em, 0);
    cairo_rel_line_to(pen->cr, -0.5 * em, 0.8 * em);
    cairo_fill(pen->cr);
    const bool room = x + 4 * em < camera->area.x + camera->area.width;
    const double width = pw_pen_label(pen, PW_INK_PURPLE, x + (room ? 0.8 : -0.8) * em,
                                      y + 0.4 * em, room ? PW_LEFT : PW_RIGHT, "probe");
    const PwSpan span = room ? (PwSpan){x - em, x + em + width} : (PwSpan){x - em - width, x + em};
    pw_pen_explain(pen, (PwRect){span.min, y, span.max - span.min, 1.2 * em},
                   pw_meaning(PW_TERM_PROBE));
    return span;
}

/* Over each end. The nearer is named first, and hides the other when the tube is seen end on. */
static void draw_ends(const PwCamera *camera, const PwPen *pen, PwSpan probe) {
    const double em = pen->theme.em;
    PwSpan taken = {0, 0};
    for (int k = 0; k < 2; k++) {
        const bool inlet = (k == 0) == (camera->sin_turn >= 0);
        const char *name = inlet ? "inlet" : "outlet";
        const double x = pw_camera_axis_x(camera, inlet ? 0 : camera->length);
        const double width = pw_pen_measure(pen, name);
        const double last = camera->area.x + camera->area.width - width;
        /* The near end is the taller, so its name stands aside from its rim. */
        const double outwards = x < camera->origin.x ? -1 : 1;
        const double aside = k == 0 ? outwards * (width / 2 + 1.5 * em) : 0;
        const double left = fmin(x + aside - width / 2, last);
        const PwSpan span = {left - em / 2, left + width + em / 2};
        if (!in_view(camera, x) || overlap(span, probe) || overlap(span, taken) ||
            (k == 1 && pw_camera_end_on(camera)))
            continue;
        taken = span;
        pw_pen_label(pen, PW_INK_MUTED, left, camera->area.y + 0.4 * em, PW_LEFT, name);
    }
}

static void draw_stretch(const PwCamera *camera, const PwPen *pen, PwRect box) {
    const double stretch = camera->per_r / camera->per_z;
    if (stretch == 1)
        return;
    g_autofree char *text = g_strdup_printf("%s\ndrawn\n×%s", stretch > 1 ? "radius" : "length",
                                            pw_rounded(fmax(stretch, 1 / stretch), 2).text);
    const double em = pen->theme.em, y = camera->area.y + camera->area.height / 2;
    const double width = pw_pen_text(pen, PW_INK_MUTED, box.x + 0.6 * em, y, PW_LEFT, text);
    pw_pen_explain(pen, (PwRect){box.x + 0.3 * em, y - 2.2 * em, width + 0.6 * em, 4.4 * em},
                   stretch > 1 ? "To fill the picture, the tube is drawn this many times wider "
                                 "than it is for its length."
                               : "To fill the picture, the tube is drawn this many times longer "
                                 "than it is for its width.");
}

void pw_draw_vessel_labels(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwCamera camera = pw_camera(view_state, box, pen->theme.em);
    draw_ruler(&camera, pen);
    draw_ends(&camera, pen, draw_probe(&camera, pen, pw_case_probe(&view_state->settings)));
    const PwSegment *segment = &view_state->settings.physics.segment;
    const double middle = segment->centre * camera.length,
                 half = segment->extent * camera.length / 2;
    pw_draw_segment_label(segment, pen, camera.area, pw_camera_axis_x(&camera, middle - half),
                          pw_camera_axis_x(&camera, middle + half));
    draw_stretch(&camera, pen, box);
    pw_draw_colour_bar(view_state, pen, camera.area);
}
