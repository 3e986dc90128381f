/* Where the channel falls in its picture, under the view's zoom and pan. */
#pragma once

#include "render/plot/plot.h"
#include "view/view_state.h"

typedef struct {
    PwRect area;         /* between the rulers */
    PwSpan length;       /* the z that it spans, cm */
    double axis_y;       /* of r = 0 */
    double per_z, per_r; /* pixels in a cm; equal unless that would make the channel a sliver */
} PwViewport;

PwSpan pw_visible_length(const PwCase *c);

/* For a picture that fills `box` with its rulers and colour bar. */
PwViewport pw_viewport(const PwViewState *view_state, PwRect box, double em);

/* For a bare picture of the whole length that fills `area`, with room for a bulge of `headroom` cm.
 */
PwViewport pw_whole_viewport(const PwCase *c, double headroom, PwRect area);

PwPoint pw_viewport_pixel(const PwViewport *viewport, PwVec2 point);
PwVec2 pw_viewport_point(const PwViewport *viewport, PwPoint pixel);

/* The settings with this zoom, panned to bring `point` as near to `pixel` as the channel's ends
 * allow. */
PwCase pw_view_focus(const PwViewState *view_state, PwRect box, double em, double zoom,
                     PwVec2 point, PwPoint pixel);
