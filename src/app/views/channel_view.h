/* The channel in OpenGL, in section or in 3D, with its caption, rulers, probe and read-out. */
#pragma once

#include "app/session.h"
#include "render/plot/pen.h"

#define PW_TYPE_CHANNEL_VIEW (pw_channel_view_get_type())
G_DECLARE_FINAL_TYPE(PwChannelView, pw_channel_view, PW, CHANNEL_VIEW, AdwBin)

void pw_channel_view_bind(PwChannelView *self, PwSession *session);

/* Multiplies the zoom, about the middle of the picture. A factor of 0 resets the view. */
void pw_channel_view_zoom(PwChannelView *self, double factor);

/* The picture's box, or an empty one if it cannot show a tube in 3D. */
PwRect pw_channel_view_solid_box(PwChannelView *self);
