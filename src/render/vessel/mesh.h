/* The tube in its own space: the section, revolved about the axis, with a wedge left out. The two
 * faces of the cut carry the section's colours and lines. */
#pragma once

#include "render/scene/scene.h"
#include "render/vessel/camera.h"

typedef enum {
    PW_SURFACE_SKIN,  /* the wall's round sides */
    PW_SURFACE_WALL,  /* where the wall is cut, and its ends */
    PW_SURFACE_FLUID, /* likewise */
} PwSurface;

typedef struct {
    PwVec3 at, normal;
    float place; /* in the palette */
    PwSurface surface;
} PwMeshPoint;

typedef struct {
    guint32 corners[3]; /* anticlockwise from outside */
} PwTriangle;

typedef struct {
    PwVec3 from, to;
    PwVec3 normal; /* it is hidden if this faces away; zero for a line that stands free */
    float width;
    PwColour colour;
} PwMeshLine;

typedef struct {
    GArray *points, *triangles, *lines;
    PwPalette palette;
    PwColour wall, fluid; /* used instead of the palette if their alpha is not 0 */
} PwVesselMesh;

/* A closed surface. Where the colours show the wall's displacement the fluid is left out, to show
 * the wall's inner side. `probe` is in cm. */
PwVesselMesh *pw_vessel_mesh_new(const PwSubject *subject, double probe, const PwTheme *theme,
                                 const PwCamera *camera);
void pw_vessel_mesh_free(PwVesselMesh *mesh);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwVesselMesh, pw_vessel_mesh_free)
