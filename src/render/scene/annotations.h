/* The words and scales around the channel. */
#pragma once

#include "render/scene/viewport.h"
#include "view/view_state.h"

/* To the right of the picture's `area`. */
void pw_draw_colour_bar(const PwViewState *view_state, const PwPen *pen, PwRect area);

/* The rulers and the colour bar, in the margins of `box`. */
void pw_draw_rulers(const PwViewState *view_state, const PwPen *pen, PwRect box);

/* The probe's line and handle, over the channel. */
void pw_draw_probe(const PwViewState *view_state, const PwPen *pen, PwRect box);

/* The time and the step on show, as Pango markup. */
void pw_append_time(GString *text, const PwViewState *view_state);

/* One line: the time, what stands in for the wall, any magnification, and a failure. */
void pw_draw_caption(const PwViewState *view_state, const PwPen *pen, PwRect box);
