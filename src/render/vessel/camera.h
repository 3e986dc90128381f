/* Where the tube falls in its 3D picture. The picture is wide and low, so the axis always stays
 * level: a turn swings the tube about the vertical, and a tilt rolls it about its own axis. There
 * is no perspective, so that z is spaced evenly, as it is in the plots below.
 *
 * The tube's own space is in pixels, from the middle of the axis: x runs to the outlet, y is up and
 * z points at the viewer before any turn or tilt. */
#pragma once

#include "render/scene/viewport.h"

typedef struct {
    double x, y, z;
} PwVec3;

static inline double pw_vec3_dot(PwVec3 a, PwVec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

typedef struct {
    PwRect area;         /* the same as the section's */
    double length;       /* cm */
    double reach;        /* cm: the largest radius that fits at zoom 1 */
    double per_z, per_r; /* pixels in a cm */
    double depth;        /* the pixels towards the eye that make a nearness of 1 */
    PwPoint origin;      /* the pixel of the middle of the axis */
    PwPoint pan;         /* the pixels that one unit of pan_z, and of pan_r, moves it by */
    double cos_turn, sin_turn, cos_tilt, sin_tilt;
} PwCamera;

/* The largest radius that the picture has room for, cm. It follows the plots' range, which holds
 * still, unless the wall would then leave the picture. */
double pw_camera_reach(const PwViewState *view_state);

/* For a picture that fills `box` with its ruler and colour bar. */
PwCamera pw_camera(const PwViewState *view_state, PwRect box, double em);

/* Whether it looks so nearly along the axis that places on it cannot be told apart. */
bool pw_camera_end_on(const PwCamera *camera);

/* A point or a direction as the viewer has it: x to the right, y up and z towards the eye. */
PwVec3 pw_camera_turned(const PwCamera *camera, PwVec3 v);

/* A point's pixel. Its z is a nearness between −1 and 1, which is linear across a flat face. */
PwVec3 pw_camera_project(const PwCamera *camera, PwVec3 point);

/* The pixel column of the axis at z cm, and the z within the tube that is nearest to a column. */
double pw_camera_axis_x(const PwCamera *camera, double z);
double pw_camera_axis_z(const PwCamera *camera, double x);

/* The settings with this zoom, panned to bring what is now at `from` as near to `to` as the tube's
 * ends allow. */
PwCase pw_camera_focus(const PwViewState *view_state, PwRect box, double em, double zoom,
                       PwPoint from, PwPoint to);

/* Adds to the turn and the tilt, in degrees. Both wrap round. */
void pw_camera_orbit(PwViewSettings *view, double turn, double tilt);
