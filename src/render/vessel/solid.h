/* The tube as lit triangles in pixels. OpenGL draws them in the window and a plain rasteriser draws
 * them in snapshots, with four samples a pixel and by the rule in shaders/solid.frag. */
#pragma once

#include "render/vessel/mesh.h"

typedef struct {
    float x, y, nearness;
    float place;  /* in the palette */
    float mapped; /* 1 if the palette's colour multiplies `colour`, else 0 */
    float gloss;  /* white that is added */
    PwColour colour;
    float across, half_width; /* of a line, whose edges fade over a pixel */
} PwSolidVertex;

typedef struct {
    PwRect area;
    PwPalette palette;
    PwColour background;
    GArray *vertices;
    GArray *triangles; /* of PwTriangle */
    guint faces;       /* how many are opaque. The rest are lines, blended over them in order */
} PwSolid;

/* The instant on show, in a box that also holds its ruler. */
PwSolid *pw_solid_new(const PwViewState *view_state, const PwTheme *theme, PwRect box);
void pw_solid_free(PwSolid *solid);

/* Draws it without OpenGL, at the resolution of the surface. */
void pw_solid_paint(const PwSolid *solid, cairo_t *cr);

/* The point of the section that a pixel shows, if it is on the cut or on an end. */
bool pw_solid_pick(const PwViewState *view_state, const PwTheme *theme, PwRect box, PwPoint pixel,
                   PwVec2 *point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSolid, pw_solid_free)
