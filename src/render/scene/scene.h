/* The channel as triangles and lines in pixels. OpenGL draws it in the window and a plain
 * rasteriser draws it in snapshots. Both draw it twice, the second time mirrored about the axis. */
#pragma once

#include "render/plot/palette.h"
#include "render/scene/viewport.h"
#include "view/shown.h"

typedef struct {
    float x, y;
    float place; /* in the palette */
} PwVertex;

typedef struct {
    PwGrid grid;        /* which vertices make a triangle */
    PwVertex *vertices; /* by node */
    PwColour flat;      /* used instead of the palette if its alpha is not 0 */
} PwPatch;

/* One with no length is a dot. */
typedef struct {
    float x0, y0, x1, y1, width;
    PwColour colour;
} PwStroke;

typedef struct {
    PwViewport viewport;
    PwPalette palette;
    PwColour background;
    PwPatch patches[2]; /* the fluid and the wall */
    GArray *strokes;    /* of PwStroke. They cover every edge of a patch, and so smooth it */
} PwScene;

/* What a scene shows. */
typedef struct {
    const PwFields *fields;
    const PwFields *outlines[PW_MAX_OUTLINES]; /* other walls, each fainter than the last */
    int outline_count;
    PwField field;
    PwScales colours;
    double magnification;
    bool mesh, arrows, at_rest;
    const PwSegment *segment;  /* whose stiffness is marked, or NULL */
    const PwViewState *traced; /* whose tracers are drawn, or NULL */
} PwSubject;

/* In em. */
#define PW_ARROW_LENGTH 2.4

/* The instant on show. */
PwSubject pw_shown_subject(const PwViewState *view_state);

PwScene *pw_scene_of(const PwSubject *subject, const PwTheme *theme, const PwViewport *viewport);

/* The instant on show, in a box that also holds its rulers. */
PwScene *pw_scene_new(const PwViewState *view_state, const PwTheme *theme, PwRect box);
void pw_scene_free(PwScene *scene);

/* Draws it without OpenGL, at the resolution of the surface. */
void pw_scene_paint(const PwScene *scene, cairo_t *cr);

/* The interface's displacement as it is drawn: magnified, but never through the axis. */
PwVec2 pw_drawn_displacement(const PwFields *fields, double magnification, PwVec2 displacement);

/* An ink that stands out from the fluid's colour at a vertex. */
static inline PwInk pw_ink_over(const PwSubject *subject, const PwPatch *fluid, PwVertex vertex) {
    const float depth = subject->field == PW_FIELD_SPEED ? vertex.place : ABS(2 * vertex.place - 1);
    return fluid->flat.alpha == 0 && depth > 0.6F ? PW_INK_FLUID : PW_INK_EDGE;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwScene, pw_scene_free)
