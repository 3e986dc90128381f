#include "render/scene/specks.h"

#include "view/trails.h"

#include <math.h>

/* In em. */
static const double SPECK = 0.24, TRAIL = 0.1;

/* On the mesh as it is drawn, so that it stays inside a magnified wall. */
static PwVertex place_of(const PwPatch *fluid, const PwTracer *tracer) {
    const PwGrid *grid = &fluid->grid;
    double along = 0;
    const int i = pw_grid_locate(grid, tracer->z, &along);
    const double row = tracer->share * (grid->rows - 1);
    const int j = MIN((int)row, grid->rows - 2);
    PwVertex place = {0};
    for (int k = 0; k < 4; k++) {
        const PwVertex corner = fluid->vertices[pw_grid_node(grid, i + k / 2, j + k % 2)];
        const float weight =
            (float)((k / 2 == 1 ? along : 1 - along) * (k % 2 == 1 ? row - j : 1 - (row - j)));
        place = (PwVertex){place.x + weight * corner.x, place.y + weight * corner.y,
                           place.place + weight * corner.place};
    }
    return place;
}

static void add_trail(PwScene *scene, const PwSubject *subject, const PwTheme *theme,
                      const PwTrail *trail) {
    const PwPatch *fluid = &scene->patches[0];
    const PwVertex head = place_of(fluid, &trail->points[0]);
    PwColour colour = pw_theme_colour(theme, pw_ink_over(subject, fluid, head));
    const float size = (float)(SPECK * theme->em);
    const PwStroke speck = {head.x, head.y, head.x, head.y, size, colour};
    g_array_append_val(scene->strokes, speck);
    PwVertex from = head;
    for (int k = 1; k < trail->count; k++) {
        const PwVertex to = place_of(fluid, &trail->points[k]);
        if (hypotf(to.x - from.x, to.y - from.y) < size / 2)
            continue;
        colour.alpha = 1 - (float)k / PW_TRAIL_POINTS;
        const PwStroke piece = {from.x, from.y, to.x, to.y, (float)(TRAIL * theme->em), colour};
        g_array_append_val(scene->strokes, piece);
        from = to;
    }
}

void pw_scene_add_specks(PwScene *scene, const PwSubject *subject, const PwTheme *theme) {
    g_autofree PwTrail *trails = pw_trails_new(subject->traced);
    for (const PwTrail *trail = trails; trail < trails + PW_TRACERS; trail++)
        if (trail->count > 0 && trail->points[0].z > 0 &&
            trail->points[0].z < subject->fields->fluid.length)
            add_trail(scene, subject, theme, trail);
}
