#include "render/scene/viewport.h"

#include "case/parameters.h"

#include <math.h>

static double outer_radius(const PwCase *c) {
    return pw_held_extent(c).r + c->physics.thickness;
}

/* The largest r in the picture. A bulge takes up some of the headroom before the picture gives way,
 * so that the wall stays under the pointer that pulls it out. */
static double reach(const PwCase *c, double headroom) {
    const double rise = (c->physics.segment.width - 1) * c->physics.radius;
    return outer_radius(c) + headroom + fmax(rise - fmin(headroom, c->physics.radius) / 2, 0);
}

/* A tube in 3D is fitted to its picture, and the plots under it follow. */
static double whole_length(const PwCase *c) {
    return pw_shows_vessel(c) ? c->physics.length : pw_held_extent(c).z;
}

/* The view never slides past the channel's ends, and at zoom 1 it is centred. */
static double pan_z(const PwViewSettings *view) {
    const double room = 0.5 - 0.5 / view->zoom;
    return fmin(fmax(view->pan_z, -room), room);
}

static double pan_r(const PwViewSettings *view) {
    const double room = 1.5 * (1 - 1 / view->zoom);
    return fmin(fmax(view->pan_r, -room), room);
}

PwSpan pw_visible_length(const PwCase *c) {
    const double centre = 0.5 + pan_z(&c->view), half = 0.5 / c->view.zoom;
    return (PwSpan){whole_length(c) * (centre - half), whole_length(c) * (centre + half)};
}

static PwViewport fill(const PwCase *c, double headroom, PwRect area) {
    PwViewport viewport = {.area = area, .length = pw_visible_length(c)};
    viewport.per_z = area.width / (viewport.length.max - viewport.length.min);
    const double fit = c->view.zoom * area.height / 2 / reach(c, headroom);
    /* A slender vessel is drawn wider to use the height, but never so wide that it looks stubby. */
    const double filling = 0.85 * fit * fmin(0.45 * area.width / area.height, 1);
    viewport.per_r = fmin(fmax(viewport.per_z, filling), fit);
    viewport.axis_y = area.y + area.height / 2 + pan_r(&c->view) * outer_radius(c) * viewport.per_r;
    return viewport;
}

PwViewport pw_whole_viewport(const PwCase *c, double headroom, PwRect area) {
    PwCase whole = *c;
    whole.view.zoom = 1;
    return fill(&whole, headroom,
                (PwRect){round(area.x), round(area.y), fmax(floor(area.width), 1),
                         fmax(floor(area.height), 1)});
}

static PwViewport place(const PwCase *c, double headroom, PwRect box, double em) {
    const double left = round(PW_LEFT_MARGIN * em), right = round(PW_RIGHT_MARGIN * em);
    const double top = round(0.3 * em), bottom = round(1.7 * em);
    return fill(c, headroom,
                (PwRect){round(box.x + left), round(box.y + top),
                         fmax(floor(box.width - left - right), 1),
                         fmax(floor(box.height - top - bottom), 1)});
}

PwViewport pw_viewport(const PwViewState *view_state, PwRect box, double em) {
    return place(&view_state->settings, view_state->headroom, box, em);
}

PwPoint pw_viewport_pixel(const PwViewport *viewport, PwVec2 point) {
    const double x = viewport->area.x + (point.z - viewport->length.min) * viewport->per_z;
    const double y = viewport->axis_y - point.r * viewport->per_r;
    return (PwPoint){CLAMP(x, -1e6, 1e6), CLAMP(y, -1e6, 1e6)};
}

PwVec2 pw_viewport_point(const PwViewport *viewport, PwPoint pixel) {
    return (PwVec2){viewport->length.min + (pixel.x - viewport->area.x) / viewport->per_z,
                    (viewport->axis_y - pixel.y) / viewport->per_r};
}

PwCase pw_view_focus(const PwViewState *view_state, PwRect box, double em, double zoom,
                     PwVec2 point, PwPoint pixel) {
    const PwParameter *allowed = pw_parameter_find("view.zoom", NULL);
    PwCase c = view_state->settings;
    PwViewSettings *view = &c.view;
    view->zoom = fmin(fmax(zoom, allowed->min), allowed->max);
    view->pan_z = view->pan_r = 0;
    const PwViewport centred = place(&c, view_state->headroom, box, em);
    const PwVec2 there = pw_viewport_point(&centred, pixel);
    view->pan_z = (point.z - there.z) / whole_length(&c);
    view->pan_r = (point.r - there.r) / outer_radius(&c);
    view->pan_z = pan_z(view);
    view->pan_r = pan_r(view);
    return c;
}
