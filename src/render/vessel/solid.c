#include "render/vessel/solid.h"

#include <math.h>

/* Towards a light above and to the left of the viewer. */
static const PwVec3 KEY = {-0.26, 0.5, 0.826};

/* The sine and cosine of the slope, above or below the level, at which the wall glints. */
static const double GLINT_SINE = 0.62, GLINT_COSINE = 0.785;

/* Lines are brought this many pixels nearer, to clear the surface that they lie on. */
static const double LIFT = 3;

/* The half width of a face, which has no edge to fade. */
static const float UNFADED = 1e3F;

/* The cosine between a normal and the way to the eye. */
static double facing(const PwCamera *camera, PwVec3 normal) {
    return pw_camera_turned(camera, normal).z;
}

/* Two streaks along the tube, as from strip lights that turn with it, so that every side has them.
 * They break where the wall slopes, which shows a small wave. */
static double glint(PwVec3 own_normal, double upwards) {
    const double level = sqrt(fmax(1 - own_normal.x * own_normal.x - upwards * upwards, 0));
    double power = GLINT_SINE * fabs(upwards) + GLINT_COSINE * level;
    for (int k = 0; k < 5; k++)
        power *= power;
    return power;
}

/* Cut faces are shaded only slightly, so that their colours can be read against the colour bar. */
static PwSolidVertex lit_vertex(const PwVesselMesh *mesh, const PwCamera *camera,
                                const PwMeshPoint *point) {
    const PwVec3 pixel = pw_camera_project(camera, point->at);
    const PwVec3 normal = pw_camera_turned(camera, point->normal);
    const double key = 0.5 + 0.5 * pw_vec3_dot(normal, KEY);
    const PwColour flat = point->surface == PW_SURFACE_FLUID ? mesh->fluid : mesh->wall;
    const bool mapped = flat.alpha == 0;
    double light = fmin(0.7 + 0.38 * key, 1), gloss = 0;
    if (point->surface == PW_SURFACE_SKIN) {
        light = 0.36 + 0.38 * key + 0.27 * fabs(normal.z);
        gloss = (mapped ? 0.5 : 1) * (0.13 + 0.1 * normal.y) * glint(point->normal, normal.y);
    } else if (!mapped) {
        gloss = 0.12;
    }
    const PwColour base = mapped ? (PwColour){1, 1, 1, 1} : flat;
    const float l = (float)light;
    /* A plain wall is warmer in the shade, as flesh is. */
    const float warmth = mapped ? 1 : 0.65F + 0.35F * l;
    return (PwSolidVertex){
        .x = (float)pixel.x,
        .y = (float)pixel.y,
        .nearness = (float)pixel.z,
        .place = point->place,
        .mapped = mapped ? 1 : 0,
        .gloss = (float)gloss,
        .colour = {l * base.red, l * warmth * base.green, l * warmth * base.blue, 1},
        .half_width = UNFADED};
}

/* Leaves out those that face away, and the points that only they use. */
static void add_faces(PwSolid *solid, const PwVesselMesh *mesh, const PwCamera *camera) {
    const PwMeshPoint *points = (const void *)mesh->points->data;
    g_autofree bool *front = g_new0(bool, mesh->points->len);
    g_autofree guint32 *number = g_new0(guint32, mesh->points->len); /* its vertex, from 1 */
    for (guint k = 0; k < mesh->points->len; k++) {
        /* A smoothed normal leans away from those of its triangles. */
        const double margin = points[k].surface == PW_SURFACE_SKIN ? -0.15 : 0;
        front[k] = facing(camera, points[k].normal) > margin;
    }
    for (guint t = 0; t < mesh->triangles->len; t++) {
        PwTriangle triangle = g_array_index(mesh->triangles, PwTriangle, t);
        guint32 *corners = triangle.corners;
        if (!front[corners[0]] && !front[corners[1]] && !front[corners[2]])
            continue;
        for (int k = 0; k < 3; k++) {
            if (number[corners[k]] == 0) {
                const PwSolidVertex vertex = lit_vertex(mesh, camera, &points[corners[k]]);
                number[corners[k]] = g_array_append_val(solid->vertices, vertex)->len;
            }
            corners[k] = number[corners[k]] - 1;
        }
        g_array_append_val(solid->triangles, triangle);
    }
    solid->faces = solid->triangles->len;
}

/* Two triangles, a pixel wider than the line on each side to leave room for the fade. */
static void add_line(PwSolid *solid, const PwMeshLine *line, const PwCamera *camera) {
    PwVec3 ends[2] = {pw_camera_project(camera, line->from), pw_camera_project(camera, line->to)};
    if (ends[0].x == ends[1].x && ends[0].y == ends[1].y) { /* a dot */
        ends[0].x -= 0.45 * (double)line->width;
        ends[1].x += 0.45 * (double)line->width;
    }
    const double dx = ends[1].x - ends[0].x, dy = ends[1].y - ends[0].y, length = hypot(dx, dy);
    const double half = (double)line->width / 2 + 1;
    if (!(length > 1e-3) || facing(camera, line->normal) < 0 ||
        fmax(ends[0].x, ends[1].x) + half < solid->area.x ||
        fmin(ends[0].x, ends[1].x) - half > solid->area.x + solid->area.width)
        return;
    const guint32 n = solid->vertices->len;
    for (int k = 0; k < 4; k++) {
        const PwVec3 end = ends[k / 2];
        const double across = k % 2 == 0 ? -half : half;
        const PwSolidVertex vertex = {.x = (float)(end.x - across * dy / length),
                                      .y = (float)(end.y + across * dx / length),
                                      .nearness = (float)(end.z + LIFT / camera->depth),
                                      .colour = line->colour,
                                      .across = (float)across,
                                      .half_width = line->width / 2};
        g_array_append_val(solid->vertices, vertex);
    }
    const PwTriangle halves[2] = {{{n, n + 1, n + 3}}, {{n, n + 3, n + 2}}};
    g_array_append_vals(solid->triangles, halves, 2);
}

PwSolid *pw_solid_new(const PwViewState *view_state, const PwTheme *theme, PwRect box) {
    const PwSubject subject = pw_shown_subject(view_state);
    const PwCamera camera = pw_camera(view_state, box, theme->em);
    g_autoptr(PwVesselMesh) mesh =
        pw_vessel_mesh_new(&subject, pw_case_probe(&view_state->settings), theme, &camera);
    PwSolid *solid = g_new(PwSolid, 1);
    *solid = (PwSolid){.area = camera.area,
                       .palette = mesh->palette,
                       .background = pw_theme_colour(theme, PW_INK_BACKGROUND),
                       .vertices = g_array_new(FALSE, FALSE, sizeof(PwSolidVertex)),
                       .triangles = g_array_new(FALSE, FALSE, sizeof(PwTriangle))};
    add_faces(solid, mesh, &camera);
    for (guint k = 0; k < mesh->lines->len; k++)
        add_line(solid, &g_array_index(mesh->lines, PwMeshLine, k), &camera);
    return solid;
}

void pw_solid_free(PwSolid *solid) {
    if (solid == NULL)
        return;
    g_array_unref(solid->vertices);
    g_array_unref(solid->triangles);
    g_free(solid);
}

/* The weights of a triangle's corners at a pixel. Returns whether it is inside. */
static bool weigh(const PwVec3 p[3], PwPoint pixel, double weights[3]) {
    const double area =
        (p[1].x - p[0].x) * (p[2].y - p[0].y) - (p[2].x - p[0].x) * (p[1].y - p[0].y);
    for (int k = 0; k < 3; k++) {
        const PwVec3 a = p[(k + 1) % 3], b = p[(k + 2) % 3];
        weights[k] = ((a.x - pixel.x) * (b.y - pixel.y) - (b.x - pixel.x) * (a.y - pixel.y)) / area;
    }
    return fabs(area) > 1e-9 && weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0;
}

bool pw_solid_pick(const PwViewState *view_state, const PwTheme *theme, PwRect box, PwPoint pixel,
                   PwVec2 *point) {
    const PwSubject shown = pw_shown_subject(view_state);
    const PwSubject bare = {.fields = shown.fields,
                            .field = shown.field,
                            .colours = shown.colours,
                            .magnification = shown.magnification};
    const PwCamera camera = pw_camera(view_state, box, theme->em);
    g_autoptr(PwVesselMesh) mesh = pw_vessel_mesh_new(&bare, 0, theme, &camera);
    const PwMeshPoint *points = (const void *)mesh->points->data;
    double nearest = -1;
    bool found = false;
    for (guint t = 0; t < mesh->triangles->len; t++) {
        const guint32 *corners = g_array_index(mesh->triangles, PwTriangle, t).corners;
        PwVec3 pixels[3];
        double w[3];
        for (int k = 0; k < 3; k++)
            pixels[k] = pw_camera_project(&camera, points[corners[k]].at);
        if (!weigh(pixels, pixel, w))
            continue;
        const double nearness = w[0] * pixels[0].z + w[1] * pixels[1].z + w[2] * pixels[2].z;
        if (nearness <= nearest)
            continue;
        nearest = nearness;
        found = points[corners[0]].surface != PW_SURFACE_SKIN;
        *point = (PwVec2){camera.length / 2, 0};
        for (int k = 0; k < 3; k++) {
            const PwVec3 at = points[corners[k]].at;
            point->z += w[k] * at.x / camera.per_z;
            point->r += w[k] * hypot(at.y, at.z) / camera.per_r;
        }
    }
    return found;
}
