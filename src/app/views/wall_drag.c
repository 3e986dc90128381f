#include "app/views/wall_drag.h"

#include "app/page/segment_actions.h"

#include <math.h>

enum { REACH = 6, SETTING_OUT = 5, SHORTEST_VESSEL = 60 }; /* pixels */

/* A width this near to 1 is 1, so that a segment can be dragged away again. */
static const double NOTCH = 0.05;

bool pw_wall_drag_begin(PwWallDrag *drag, PwSession *session, PwOutline outline, PwPoint pixel) {
    const PwViewState *view_state = pw_session_view_state(session);
    const PwPhysics *physics = &view_state->settings.physics;
    const double z = (pixel.x - outline.inlet.x) / outline.per_z;
    if (!pw_segment_editable(session) || !(z >= 0 && z <= physics->length) ||
        fabs(outline.per_z) * physics->length < SHORTEST_VESSEL)
        return false;
    const double rest = physics->radius + pw_grid_rise(&view_state->fields->fluid, z),
                 drawn = view_state->magnification * pw_fields_section(view_state->fields, z).eta_r;
    const double r = fabs(pixel.y - outline.inlet.y) / outline.per_r, reach = REACH / outline.per_r;
    *drag = (PwWallDrag){outline, physics->segment, z / physics->length,
                         pixel.y > outline.inlet.y ? 1 : -1, PW_WALL_UNDECIDED};
    return r >= rest + fmin(drawn, 0) - reach &&
           r <= rest + fmax(drawn, 0) + physics->thickness + reach;
}

bool pw_wall_drag_holds_segment(const PwWallDrag *drag) {
    return pw_segment_acts(&drag->segment) &&
           fabs(drag->share - drag->segment.centre) <= drag->segment.extent / 2;
}

void pw_wall_drag_update(PwWallDrag *drag, PwSession *session, PwPoint moved) {
    const PwPhysics *physics = &pw_session_settings(session)->physics;
    const bool held = pw_wall_drag_holds_segment(drag);
    if (drag->way == PW_WALL_UNDECIDED && held && fabs(moved.x) > fmax(fabs(moved.y), SETTING_OUT))
        drag->way = PW_WALL_ALONG;
    else if (drag->way == PW_WALL_UNDECIDED && fabs(moved.y) > SETTING_OUT)
        drag->way = PW_WALL_ACROSS;
    if (drag->way == PW_WALL_UNDECIDED)
        return;
    PwSegment segment = drag->segment;
    if (drag->way == PW_WALL_ALONG) {
        segment.centre += round(100 * moved.x / (drag->outline.per_z * physics->length)) / 100;
    } else {
        const double from = held ? segment.width : 1;
        const double width = from + drag->side * moved.y / (drag->outline.per_r * physics->radius);
        segment.width = fabs(width - 1) < NOTCH
                            ? 1
                            : fmin(fmax(round(100 * width) / 100, fmin(PW_WIDTH_SPAN.min, from)),
                                   fmax(PW_WIDTH_SPAN.max, from));
        if (!held) /* there is only one segment, so it comes here */
            segment.centre = round(100 * drag->share) / 100;
        if (!held && segment.width == 1)
            segment = drag->segment;
    }
    pw_segment_edit(session, segment);
}
