/* Makes frames: steps a simulation, with its references and any compared runs beside it.
 */
#pragma once

#include "view/frame.h"

typedef struct PwFrameSource PwFrameSource;

/* From rest, or from `state` if that is given; it must have passed pw_simulation_restore(). A step
 * ends early, as cancelled, once *cancel is not 0. `cancel` may be NULL. */
PwFrameSource *pw_frame_source_new(const PwCase *settings, const PwState *state,
                                   const gint *cancel);
void pw_frame_source_free(PwFrameSource *source);

/* As pw_simulation_reconfigure(). While runs are compared, nothing that bears on them may change.
 * view.fine can only be turned off.
 */
void pw_frame_source_reconfigure(PwFrameSource *source, const PwCase *settings);

/* The frame of the present solution. */
PwFrame *pw_frame_source_frame(PwFrameSource *source);

/* Tries a step and returns its frame. */
PwFrame *pw_frame_source_step(PwFrameSource *source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwFrameSource, pw_frame_source_free)
