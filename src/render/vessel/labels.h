/* The words and scales around the tube in 3D. */
#pragma once

#include "render/vessel/camera.h"

/* The ruler, the names of the ends, the probe's handle, any stretch and the colour bar. */
void pw_draw_vessel_labels(const PwViewState *view_state, const PwPen *pen, PwRect box);
