/* Dragging the wall: in or out to shape a segment, and along to move it. */
#pragma once

#include "app/session.h"
#include "render/plot/plot.h"

/* Where the vessel's outline is in its picture, in section or in 3D. */
typedef struct {
    PwPoint inlet;       /* the pixel of the axis there */
    double per_z, per_r; /* pixels in a cm; the first is negative for a tube seen from behind */
} PwOutline;

typedef struct {
    PwOutline outline; /* as it was when the drag began, like the segment */
    PwSegment segment;
    double share; /* of the length, where the wall was taken */
    int side;     /* 1 for the lower wall, −1 for the upper */
    enum { PW_WALL_UNDECIDED, PW_WALL_ACROSS, PW_WALL_ALONG } way;
} PwWallDrag;

/* False if the pixel is not on the wall, at rest or as it is drawn, or if that cannot be edited. */
bool pw_wall_drag_begin(PwWallDrag *drag, PwSession *session, PwOutline outline, PwPoint pixel);

/* Whether the wall was taken by its segment. */
bool pw_wall_drag_holds_segment(const PwWallDrag *drag);

/* `moved` is from where it began. A drag keeps to the way that it sets out in. */
void pw_wall_drag_update(PwWallDrag *drag, PwSession *session, PwPoint moved);
