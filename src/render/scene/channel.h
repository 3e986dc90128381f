/* The whole picture of the channel, without OpenGL. */
#pragma once

#include "render/plot/pen.h"
#include "view/view_state.h"

/* In section or in 3D, as the settings ask, with its rulers, colour bar and probe. */
void pw_draw_channel(const PwViewState *view_state, const PwPen *pen, PwRect box);

/* The vessel's panel is a caption above that picture. */
PwRect pw_channel_picture(PwRect panel, double em);
void pw_draw_channel_panel(const PwViewState *view_state, const PwPen *pen, PwRect box);
