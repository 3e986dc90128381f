/* The ghost as a grey curve under a plot's others. Each of these adds nothing if it has nothing to
 * show, and is called last, so that the ghost does not set the axes. */
#pragma once

#include "render/plot/plot.h"
#include "view/view_state.h"

/* Its wall at the time on show. */
void pw_add_ghost_wall(PwPlot *plot, const PwViewState *view_state);

/* The value at `offset` in its probe's PwCrossSection, over the plot's times. */
void pw_add_ghost_history(PwPlot *plot, const PwViewState *view_state, size_t offset, PwUnit unit);

/* The gaps of its last step, relative to the first. */
void pw_add_ghost_gaps(PwPlot *plot, const PwViewState *view_state);

/* Its sawtooth, over the plot's steps. */
void pw_add_ghost_sawtooth(PwPlot *plot, const PwViewState *view_state);
