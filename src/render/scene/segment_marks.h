/* How a segment is told from the rest of the wall. Its shape needs no mark. */
#pragma once

#include "render/scene/scene.h"

/* Struts in a stiffened wall, and gaps in a softened one. */
void pw_scene_mark_stiffness(PwScene *scene, const PwSegment *segment, const PwTheme *theme);

/* A bracket with the segment's factors, between two pixel columns at the foot of `area`. */
void pw_draw_segment_label(const PwSegment *segment, const PwPen *pen, PwRect area, double from,
                           double to);
