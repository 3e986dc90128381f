/* The values at a point of the picture. */
#pragma once

#include "view/view_state.h"

/* A few lines of plain text for a point of the drawn, mirrored channel; NULL outside it. */
char *pw_readout(const PwViewState *view_state, PwVec2 point);
