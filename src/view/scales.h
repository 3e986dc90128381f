/* How much the colours, the axes and the picture have room for. */
#pragma once

#include "view/view_state.h"

/* The first of 1, 1.5, 2, 3, 4, 5, 6, 8 times a power of ten that is at least `value`. */
double pw_round_up(double value);

/* Sets the view state's colours, axes, headroom and magnification for the instant on show. */
void pw_choose_scales(PwViewState *view_state);
