#include "render/vessel/mesh.h"

#include <math.h>

/* A full circle has STEPS steps, of which the first KEPT are solid. They start at the cut's upper
 * face, FIRST_ANGLE degrees above the usual line of sight, and go over the top. */
enum { STEPS = 56, KEPT = 41 };
static const double FIRST_ANGLE = 66;

/* Cosines of a bend in the wall's profile. A gentle bend is shaded as a curve. A sharp one keeps
 * its crease, or the two slopes of a sawtooth would cancel and be lit as a smooth wall. */
static const double GENTLE = 0.985, SHARP = 0.9;

/* A fine mesh is laid out at half size, which thins it more: each column makes a ring of triangles.
 */
enum { MANY_COLUMNS = 100 };

typedef struct {
    PwVesselMesh *mesh;
    const PwTheme *theme;
    const PwScene *section;
    double enlargement; /* from its pixels to the tube's */
    double half_length;
    double sine[STEPS + 1], cosine[STEPS + 1];
} Builder;

/* A row or a column of a patch. Outside is to the left of it, with r upwards. */
typedef struct {
    const PwVertex *first;
    ptrdiff_t stride;
    int count;
} Profile;

static PwVec3 around(const Builder *b, PwVec2 v, int step) {
    return (PwVec3){v.z, v.r * b->sine[step], v.r * b->cosine[step]};
}

/* The section is laid out with its axis on y = 0 and its inlet on x = 0. */
static PwVec2 meridian(const Builder *b, float x, float y) {
    return (PwVec2){b->enlargement * (double)x - b->half_length,
                    b->enlargement * fmax(-(double)y, 0)};
}

static PwVec2 profile_point(const Builder *b, Profile profile, int k) {
    const PwVertex v = profile.first[k * profile.stride];
    return meridian(b, v.x, v.y);
}

static Profile row_of(const PwPatch *patch, int row) {
    return (Profile){patch->vertices + row, patch->grid.rows, patch->grid.columns};
}

static Profile column_of(const PwPatch *patch, int column) {
    return (Profile){patch->vertices + pw_grid_node(&patch->grid, column, 0), 1, patch->grid.rows};
}

static Profile reversed(Profile p) {
    return (Profile){p.first + (p.count - 1) * p.stride, -p.stride, p.count};
}

static PwVec2 unit(double z, double r) {
    const double length = hypot(z, r);
    return length > 0 ? (PwVec2){z / length, r / length} : (PwVec2){0, 1};
}

static PwVec2 segment_normal(const Builder *b, Profile profile, int segment) {
    const int k = CLAMP(segment, 0, profile.count - 2);
    const PwVec2 from = profile_point(b, profile, k), to = profile_point(b, profile, k + 1);
    return unit(from.r - to.r, to.z - from.z);
}

/* At the end of a segment where it meets its `neighbour`. */
static PwVec2 smoothed_normal(const Builder *b, Profile profile, int segment, int neighbour) {
    const PwVec2 own = segment_normal(b, profile, segment),
                 other = segment_normal(b, profile, neighbour);
    const double bend = own.z * other.z + own.r * other.r;
    const double share = fmin(fmax((bend - SHARP) / (GENTLE - SHARP), 0), 1);
    return unit(own.z + share * other.z, own.r + share * other.r);
}

/* Covers the newest points, which were added column by column. */
static void add_triangles(const Builder *b, int columns, int rows, bool flipped) {
    const PwGrid grid = {.columns = columns, .rows = rows};
    const guint32 first = b->mesh->points->len - (guint32)pw_grid_nodes(&grid);
    for (int t = 0; t < pw_grid_triangles(&grid); t++) {
        int n[3];
        pw_grid_triangle(&grid, t, n);
        const PwTriangle triangle = {{first + (guint32)n[0], first + (guint32)n[flipped ? 2 : 1],
                                      first + (guint32)n[flipped ? 1 : 2]}};
        g_array_append_val(b->mesh->triangles, triangle);
    }
}

static void revolve(const Builder *b, Profile profile, PwSurface surface) {
    for (int k = 0; k + 1 < profile.count; k++) {
        for (int end = 0; end < 2; end++) {
            const PwVec2 at = profile_point(b, profile, k + end);
            const PwVec2 normal = smoothed_normal(b, profile, k, k + 2 * end - 1);
            PwMeshPoint ring[KEPT + 1];
            for (int step = 0; step <= KEPT; step++)
                ring[step] =
                    (PwMeshPoint){around(b, at, step), around(b, normal, step),
                                  profile.first[(k + end) * profile.stride].place, surface};
            g_array_append_vals(b->mesh->points, ring, KEPT + 1);
        }
        add_triangles(b, 2, KEPT + 1, false);
    }
}

/* `step` is 0 or KEPT. */
static void add_cut(const Builder *b, const PwPatch *patch, int step, PwSurface surface) {
    const double side = step == 0 ? -1 : 1;
    const PwVec3 normal = {0, side * b->cosine[step], -side * b->sine[step]};
    for (int node = 0; node < pw_grid_nodes(&patch->grid); node++) {
        const PwVertex v = patch->vertices[node];
        const PwMeshPoint point = {around(b, meridian(b, v.x, v.y), step), normal, v.place,
                                   surface};
        g_array_append_val(b->mesh->points, point);
    }
    add_triangles(b, patch->grid.columns, patch->grid.rows, step != 0);
}

static void add_cuts_and_ends(const Builder *b, const PwPatch *patch, PwSurface surface) {
    add_cut(b, patch, 0, surface);
    add_cut(b, patch, KEPT, surface);
    revolve(b, column_of(patch, 0), surface);
    revolve(b, reversed(column_of(patch, patch->grid.columns - 1)), surface);
}

static PwMeshLine line_style(const Builder *b, PwInk ink, float opacity, double width) {
    PwMeshLine line = {.width = (float)(width * b->theme->em / 13),
                       .colour = pw_theme_colour(b->theme, ink)};
    line.colour.alpha = opacity;
    return line;
}

static void add_line(const Builder *b, PwMeshLine line, PwVec2 from, PwVec2 to, int step) {
    line.from = around(b, from, step);
    line.to = around(b, to, step);
    g_array_append_val(b->mesh->lines, line);
}

static void add_arc(const Builder *b, PwMeshLine line, PwVec2 at, PwVec2 normal, int steps) {
    for (int step = 0; step < steps; step++) {
        line.from = around(b, at, step);
        line.to = around(b, at, step + 1);
        line.normal = around(b, normal, step);
        g_array_append_val(b->mesh->lines, line);
    }
}

/* Where a profile along the tube passes z cm. */
static PwVec2 crossing(const Builder *b, Profile profile, double z) {
    const double x = z * b->enlargement * b->section->viewport.per_z - b->half_length;
    int k = 0;
    while (k + 2 < profile.count && profile_point(b, profile, k + 1).z < x)
        k++;
    const PwVec2 from = profile_point(b, profile, k), to = profile_point(b, profile, k + 1);
    const double share = fmin(fmax((x - from.z) / (to.z - from.z), 0), 1);
    return (PwVec2){from.z + share * (to.z - from.z), from.r + share * (to.r - from.r)};
}

/* Where a line of the section starts. The two that close its ends start on the axis, but a hollow
 * tube has only their parts in the wall. */
static PwVec2 line_start(const Builder *b, const PwStroke *s, bool hollow) {
    const PwPatch *wall = &b->section->patches[1];
    for (int end = 0; end < 2 && hollow && s->y0 == 0; end++) {
        const Profile side = column_of(wall, end * (wall->grid.columns - 1));
        if (side.first[side.count - 1].x == s->x1 && side.first[side.count - 1].y == s->y1)
            return profile_point(b, side, 0);
    }
    return meridian(b, s->x0, s->y0);
}

static void add_section_lines(const Builder *b, bool hollow) {
    for (guint k = 0; k < b->section->strokes->len; k++) {
        const PwStroke *s = &g_array_index(b->section->strokes, PwStroke, k);
        /* An arrow on the axis has a barb on each side of it, and each face takes one. */
        if (s->y0 >= 0 && s->y1 > 0.5F)
            continue;
        for (int step = 0; step <= KEPT; step += KEPT)
            add_line(b,
                     (PwMeshLine){.width = (float)b->enlargement * s->width, .colour = s->colour},
                     line_start(b, s, hollow), meridian(b, s->x1, s->y1), step);
    }
}

static void add_rims(const Builder *b, Profile inner, Profile outer) {
    const PwMeshLine edge = line_style(b, PW_INK_EDGE, 1, 1.4);
    const PwMeshLine rim = line_style(b, b->theme->dark ? PW_INK_WALL : PW_INK_EDGE, 1, 1.2);
    for (int end = 0; end < 2; end++) {
        const int k = end * (inner.count - 1);
        const PwVec2 outwards = {2 * end - 1, 0};
        add_arc(b, edge, profile_point(b, inner, k), outwards, KEPT);
        /* It shows where either of the surfaces that meet in it does. */
        add_arc(b, rim, profile_point(b, outer, k), outwards, KEPT);
        add_arc(b, rim, profile_point(b, outer, k), (PwVec2){0, 1}, KEPT);
    }
}

/* A whole ring, which bridges the cut, and its trace on the two faces. */
static void add_probe(const Builder *b, Profile inner, Profile outer, double z, bool hollow) {
    const PwVec2 rim = crossing(b, outer, z);
    const PwVec2 foot = hollow ? crossing(b, inner, z) : (PwVec2){rim.z, 0};
    const PwMeshLine trace = line_style(b, PW_INK_PURPLE, 1, 1.2);
    add_line(b, trace, foot, rim, 0);
    add_line(b, trace, foot, rim, KEPT);
    if (hollow)
        add_arc(b, trace, foot, (PwVec2){0, -1}, KEPT);
    add_arc(b, line_style(b, PW_INK_PURPLE, 1, 2.6), rim, (PwVec2){0, 0}, STEPS);
}

/* A stent's wires, which wind both ways round the wall between a ring at each end. */
static void add_stent(const Builder *b, Profile outer, PwSpan z, double pixels) {
    enum { CELL = 4, MOST_PIECES = 120 }; /* CELL is in steps round the tube */
    const PwMeshLine wire = line_style(b, PW_INK_EDGE, 0.8F, 1.2);
    const int pieces = (int)fmin(ceil(pixels / (0.7 * b->theme->em)), MOST_PIECES);
    PwVec2 from = crossing(b, outer, z.min);
    add_arc(b, wire, from, (PwVec2){0, 1}, KEPT);
    for (int k = 0; k < pieces; k++) {
        const PwVec2 to = crossing(b, outer, z.min + (z.max - z.min) * (k + 1) / pieces);
        for (int step = 0; step <= KEPT; step++) {
            for (int way = -1; way <= 1; way += 2) {
                if ((step - way * k) % CELL != 0 || step + way < 0 || step + way > KEPT)
                    continue;
                PwMeshLine line = wire;
                line.from = around(b, from, step);
                line.to = around(b, to, step + way);
                line.normal = around(b, (PwVec2){0, 1}, step);
                g_array_append_val(b->mesh->lines, line);
            }
        }
        from = to;
    }
    add_arc(b, wire, from, (PwVec2){0, 1}, KEPT);
}

/* Round values of z, at which faint rings show the shape of the wall. */
static PwTicks ring_places(const PwCamera *camera, double em) {
    const double intervals = camera->length * camera->per_z / (7 * em);
    return pw_axis_ticks(&(PwAxis){.span = {0, camera->length}},
                         fmin(fmax(intervals, 2), PW_MAX_TICKS - 2));
}

PwVesselMesh *pw_vessel_mesh_new(const PwSubject *subject, double probe, const PwTheme *theme,
                                 const PwCamera *camera) {
    const double enlargement = subject->fields->wall.columns > MANY_COLUMNS ? 2 : 1;
    const PwViewport flat = {.area = {.width = HUGE_VAL}, /* so that no line is cut off */
                             .length = {0, camera->length},
                             .per_z = camera->per_z / enlargement,
                             .per_r = camera->per_r / enlargement};
    PwTheme flat_theme = *theme;
    flat_theme.em /= enlargement;
    g_autoptr(PwScene) section = pw_scene_of(subject, &flat_theme, &flat);
    const PwPatch *fluid = &section->patches[0], *wall = &section->patches[1];
    PwVesselMesh *mesh = g_new(PwVesselMesh, 1);
    *mesh = (PwVesselMesh){.points = g_array_new(FALSE, FALSE, sizeof(PwMeshPoint)),
                           .triangles = g_array_new(FALSE, FALSE, sizeof(PwTriangle)),
                           .lines = g_array_new(FALSE, FALSE, sizeof(PwMeshLine)),
                           .palette = section->palette,
                           .wall = wall->flat,
                           .fluid = fluid->flat};
    Builder b = {.mesh = mesh,
                 .theme = theme,
                 .section = section,
                 .enlargement = enlargement,
                 .half_length = camera->length * camera->per_z / 2};
    for (int step = 0; step <= STEPS; step++) {
        const double angle = FIRST_ANGLE * G_PI / 180 + 2 * G_PI * step / STEPS;
        b.sine[step] = sin(angle);
        b.cosine[step] = cos(angle);
    }

    const Profile inner = row_of(wall, 0), outer = row_of(wall, wall->grid.rows - 1);
    const bool hollow = subject->field == PW_FIELD_DISPLACEMENT;
    revolve(&b, outer, PW_SURFACE_SKIN);
    add_cuts_and_ends(&b, wall, PW_SURFACE_WALL);
    if (hollow) {
        revolve(&b, reversed(inner), PW_SURFACE_SKIN);
    } else {
        add_cuts_and_ends(&b, fluid, PW_SURFACE_FLUID);
        add_line(&b, line_style(&b, PW_INK_EDGE, 0.25F, 1), (PwVec2){-b.half_length, 0},
                 (PwVec2){b.half_length, 0}, 0);
    }

    const PwTicks ticks = ring_places(camera, theme->em);
    const PwMeshLine faint = line_style(&b, PW_INK_EDGE, 0.3F, 1);
    for (int k = 0; k < ticks.count; k++) {
        add_arc(&b, faint, crossing(&b, outer, ticks.value[k]), (PwVec2){0, 1}, KEPT);
        if (hollow)
            add_arc(&b, faint, crossing(&b, inner, ticks.value[k]), (PwVec2){0, -1}, KEPT);
    }
    const PwSegment *segment = subject->segment;
    if (segment != NULL && segment->stiffness > 1) {
        const double middle = segment->centre * camera->length,
                     half = segment->extent * camera->length / 2;
        add_stent(&b, outer, (PwSpan){middle - half, middle + half}, 2 * half * camera->per_z);
    }
    add_section_lines(&b, hollow);
    add_rims(&b, inner, outer);
    add_probe(&b, inner, outer, probe, hollow);
    return mesh;
}

void pw_vessel_mesh_free(PwVesselMesh *mesh) {
    if (mesh == NULL)
        return;
    g_array_unref(mesh->points);
    g_array_unref(mesh->triangles);
    g_array_unref(mesh->lines);
    g_free(mesh);
}
