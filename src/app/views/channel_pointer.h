/* What the pointer does on the channel: read values, drag the probe, pan and zoom. */
#pragma once

#include "app/session.h"
#include "render/scene/viewport.h"

typedef struct {
    PwSession *session;
    GtkWidget *picture;
    GtkLabel *readout;
    bool inside;
    PwPoint at;
    enum { PW_DRAG_NOTHING, PW_DRAG_PROBE, PW_DRAG_VIEW } drag;
    PwVec2 grabbed;    /* the point of the channel that a pan holds */
    double pinch_zoom; /* when the pinch began */
} PwChannelPointer;

/* `pointer` must live as long as `picture`. */
void pw_channel_pointer_init(PwChannelPointer *pointer, PwSession *session, GtkWidget *picture,
                             GtkLabel *readout);

PwViewport pw_channel_pointer_viewport(const PwChannelPointer *pointer);

/* Refreshes the read-out. */
void pw_channel_pointer_update(PwChannelPointer *pointer);

/* Beside the pointer, and within the picture. */
GdkRectangle pw_channel_pointer_place_readout(const PwChannelPointer *pointer);

/* The factor of a scroll, which a wheel gives in notches and a touchpad in pixels. */
double pw_scroll_zoom(double dy, GdkScrollUnit unit);

/* Multiplies the zoom, keeping a pixel where it is. */
void pw_channel_pointer_zoom(PwChannelPointer *pointer, double factor, PwPoint about);
