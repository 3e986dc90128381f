#include "render/vessel/camera.h"

#include "case/parameters.h"
#include "render/scene/scene.h"
#include "view/scales.h"

#include <math.h>

/* Degrees from square on: enough to look into the inlet. */
static const double USUAL_TURN = 34;

/* In radii of the sphere that holds the tube: how far it may reach towards the eye. */
static const double DEPTH = 6;

/* As a share of the radius: the least room for the wall to bulge into. */
static const double LEAST_ROOM = 0.2;

/* What the picture spans about the camera's origin. It is as high above the axis as below. */
typedef struct {
    double left, right, half_height;
} Extent;

bool pw_camera_end_on(const PwCamera *camera) {
    return fabs(camera->cos_turn) < 0.2;
}

PwVec3 pw_camera_turned(const PwCamera *camera, PwVec3 v) {
    const double y = v.y * camera->cos_tilt - v.z * camera->sin_tilt;
    const double z = v.y * camera->sin_tilt + v.z * camera->cos_tilt;
    return (PwVec3){v.x * camera->cos_turn + z * camera->sin_turn, y,
                    z * camera->cos_turn - v.x * camera->sin_turn};
}

PwVec3 pw_camera_project(const PwCamera *camera, PwVec3 point) {
    const PwVec3 seen = pw_camera_turned(camera, point);
    /* Only a wall that is magnified far past the tube's ends comes as near as the bound. */
    return (PwVec3){camera->origin.x + seen.x, camera->origin.y - seen.y,
                    fmin(fmax(seen.z / camera->depth, -0.9), 0.9)};
}

/* The furthest that a wall is drawn outside its place at rest, cm. */
static double bulge(const PwFields *fields, double magnification) {
    double most = 0;
    for (int node = 0; node < pw_grid_nodes(&fields->wall); node++)
        most = fmax(most, magnification * fields->displacement[node].r);
    return most;
}

double pw_camera_reach(const PwViewState *view_state) {
    const PwPhysics *physics = &view_state->settings.physics;
    const PwSubject subject = pw_shown_subject(view_state);
    const double expected = 1.1 * subject.magnification * view_state->axes.displacement;
    double room = view_state->iterate >= 0
                      ? view_state->headroom
                      : fmin(fmax(expected, LEAST_ROOM * physics->radius), view_state->headroom);
    double needed = bulge(subject.fields, subject.magnification);
    for (int k = 0; k < subject.outline_count; k++)
        needed = fmax(needed, bulge(subject.outlines[k], subject.magnification));
    if (needed > room)
        room = fmax(expected, pw_round_up(needed));
    return physics->radius * fmax(physics->segment.width, 1) + physics->thickness + room;
}

static void aim(PwCamera *camera, double turn, double tilt) {
    camera->cos_turn = cos((USUAL_TURN + turn) * G_PI / 180);
    camera->sin_turn = sin((USUAL_TURN + turn) * G_PI / 180);
    camera->cos_tilt = cos(tilt * G_PI / 180);
    camera->sin_tilt = sin(tilt * G_PI / 180);
}

static void set_scale(PwCamera *camera, double per_z, double stretch) {
    camera->per_z = per_z;
    camera->per_r = per_z * stretch;
    camera->depth =
        DEPTH * hypot(camera->per_z * camera->length / 2, camera->per_r * camera->reach);
}

/* Of the cylinder that the wall stays within, from the rims of its two ends. */
static Extent extent(PwCamera camera) {
    enum { SAMPLES = 32 };
    camera.origin = (PwPoint){0, 0};
    camera.cos_tilt = 1;
    camera.sin_tilt = 0;
    const double radius = camera.per_r * camera.reach / cos(G_PI / SAMPLES);
    Extent e = {0, 0, 0};
    for (int k = 0; k < 2 * SAMPLES; k++) {
        const double angle = 2 * G_PI * k / SAMPLES, end = k < SAMPLES ? -0.5 : 0.5;
        const PwVec3 p =
            pw_camera_project(&camera, (PwVec3){end * camera.length * camera.per_z,
                                                radius * sin(angle), radius * cos(angle)});
        e = (Extent){fmin(e.left, p.x), fmax(e.right, p.x), fmax(e.half_height, p.y)};
    }
    return e;
}

/* The factor on the radius with which the tube fills the area from the usual direction. It is a
 * round number, or one over a round number, and 1 wherever that will nearly do. */
static double filling_stretch(PwCamera camera) {
    aim(&camera, 0, 0);
    const double shape = fmin(camera.area.height / camera.area.width, 0.3);
    double stretch = shape * camera.length / (2 * camera.reach);
    for (int k = 0; k < 3; k++) {
        set_scale(&camera, 1, stretch);
        const Extent e = extent(camera);
        stretch *= shape * (e.right - e.left) / (2 * e.half_height);
    }
    if (stretch > 0.85 && stretch < 1.3)
        return 1;
    return stretch > 1 ? pw_round_to(stretch, 2) : 1 / pw_round_to(1 / stretch, 2);
}

/* The view never slides past the tube, and at zoom 1 it is centred. */
static void limit_pan(PwViewSettings *view) {
    const double room = 1 - 1 / view->zoom;
    view->pan_z = fmin(fmax(view->pan_z, -0.5 * room), 0.5 * room);
    view->pan_r = fmin(fmax(view->pan_r, -1.5 * room), 1.5 * room);
}

static PwCamera place(const PwViewState *view_state, PwViewSettings view, PwRect area) {
    const PwPhysics *physics = &view_state->settings.physics;
    PwCamera camera = {
        .area = area, .length = physics->length, .reach = pw_camera_reach(view_state)};
    const double stretch = filling_stretch(camera);
    aim(&camera, view.turn, view.tilt);
    set_scale(&camera, 1, stretch);
    const Extent e = extent(camera);
    const double scale = view.zoom * fmin(fmax(area.width - 4, 1) / (e.right - e.left),
                                          fmax(area.height - 4, 1) / (2 * e.half_height));
    set_scale(&camera, scale, stretch);
    limit_pan(&view);
    /* Seen from behind, the outlet is on the left. The pan changes sides smoothly. */
    camera.pan = (PwPoint){-scale * (e.right - e.left) * fmin(fmax(3 * camera.cos_turn, -1), 1),
                           camera.per_r * (physics->radius + physics->thickness)};
    camera.origin = (PwPoint){area.x + area.width / 2 - scale * (e.left + e.right) / 2 +
                                  view.pan_z * camera.pan.x,
                              area.y + area.height / 2 + view.pan_r * camera.pan.y};
    return camera;
}

PwCamera pw_camera(const PwViewState *view_state, PwRect box, double em) {
    return place(view_state, view_state->settings.view, pw_viewport(view_state, box, em).area);
}

double pw_camera_axis_x(const PwCamera *camera, double z) {
    return pw_camera_project(camera, (PwVec3){(z - camera->length / 2) * camera->per_z, 0, 0}).x;
}

double pw_camera_axis_z(const PwCamera *camera, double x) {
    const double along = (x - camera->origin.x) / camera->cos_turn;
    return fmin(fmax(camera->length / 2 + along / camera->per_z, 0), camera->length);
}

PwCase pw_camera_focus(const PwViewState *view_state, PwRect box, double em, double zoom,
                       PwPoint from, PwPoint to) {
    const PwParameter *allowed = pw_parameter_find("view.zoom", NULL);
    const PwCamera before = pw_camera(view_state, box, em);
    PwCase c = view_state->settings;
    c.view.zoom = fmin(fmax(zoom, allowed->min), allowed->max);
    c.view.pan_z = c.view.pan_r = 0;
    const PwCamera centred = place(view_state, c.view, before.area);
    const double gain = centred.per_z / before.per_z;
    if (fabs(centred.pan.x) > 1)
        c.view.pan_z =
            (to.x - centred.origin.x - gain * (from.x - before.origin.x)) / centred.pan.x;
    c.view.pan_r = (to.y - centred.origin.y - gain * (from.y - before.origin.y)) / centred.pan.y;
    limit_pan(&c.view);
    return c;
}

void pw_camera_orbit(PwViewSettings *view, double turn, double tilt) {
    /* Adding 0 turns −0 into 0. */
    view->turn = round(10 * remainder(view->turn + turn, 360)) / 10 + 0.0;
    view->tilt = round(10 * remainder(view->tilt + tilt, 360)) / 10 + 0.0;
}
