/* What the pointer does on the channel: read values, drag the probe or the wall, pan and zoom; and
 * on the tube in 3D, orbit, which the arrow keys do too. */
#pragma once

#include "app/views/wall_drag.h"
#include "render/scene/viewport.h"

typedef struct {
    PwSession *session;
    GtkWidget *picture;
    GtkLabel *readout;
    bool software; /* OpenGL has failed, so a tube is shown as its section */
    bool inside;
    PwPoint at;
    enum { PW_DRAG_NOTHING, PW_DRAG_PROBE, PW_DRAG_WALL, PW_DRAG_VIEW, PW_DRAG_ORBIT } drag;
    PwWallDrag wall;
    PwVec2 grabbed;    /* the point of the channel that a pan holds */
    PwPoint dragged;   /* the pixel that a drag in 3D last reached */
    double pinch_zoom; /* when the pinch began */
} PwChannelPointer;

/* `pointer` must live as long as `picture`. */
void pw_channel_pointer_init(PwChannelPointer *pointer, PwSession *session, GtkWidget *picture,
                             GtkLabel *readout);

PwViewport pw_channel_pointer_viewport(const PwChannelPointer *pointer);

/* Whether the picture is the tube in 3D. */
bool pw_channel_pointer_in_3d(const PwChannelPointer *pointer);

/* Refreshes the read-out. */
void pw_channel_pointer_update(PwChannelPointer *pointer);

/* Beside the pointer, and within the picture. */
GdkRectangle pw_channel_pointer_place_readout(const PwChannelPointer *pointer);

/* The factor of a scroll, which a wheel gives in notches and a touchpad in pixels. */
double pw_scroll_zoom(double dy, GdkScrollUnit unit);

/* Multiplies the zoom, keeping a pixel where it is. A factor of 0 resets the view. */
void pw_channel_pointer_zoom(PwChannelPointer *pointer, double factor, PwPoint about);
