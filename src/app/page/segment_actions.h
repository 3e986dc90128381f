/* Edits of the segment, for the pointer, the keys and the menu alike. */
#pragma once

#include "app/session.h"

/* What the controls reach. A case file can go further. */
#define PW_WIDTH_SPAN ((PwSpan){0.25, 2})
#define PW_STIFFNESS_SPAN ((PwSpan){0.1, 100})

/* Not in the benchmark model, nor while a lesson waits for its vote. */
bool pw_segment_editable(PwSession *session);

/* Moves the segment to lie within the vessel, and applies it. */
void pw_segment_edit(PwSession *session, PwSegment segment);

/* Gives the window the actions segment.narrow, widen, upstream, downstream, soften, stiffen and
 * remove. */
void pw_segment_actions_install(GtkWidget *window, PwSession *session);
