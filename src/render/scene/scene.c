#include "render/scene/scene.h"

#include "render/scene/segment_marks.h"
#include "render/scene/specks.h"
#include "view/shown.h"

#include <math.h>

/* Mesh lines closer than this many pixels would merge into a tint, so only some are drawn. */
static const double MESH_GAP = 3;

typedef struct {
    const PwSubject *subject;
    const PwTheme *theme;
    PwScene *scene;
    PwColour colour; /* of the strokes being added */
    double width;
} Builder;

PwVec2 pw_drawn_displacement(const PwFields *fields, double magnification, PwVec2 displacement) {
    return (PwVec2){magnification * displacement.z,
                    fmax(magnification * displacement.r,
                         -0.97 * (fields->fluid.height + fmin(fields->fluid.bump.rise, 0)))};
}

static PwVec2 drawn_interface(const Builder *b, const PwFields *fields, int column) {
    return pw_drawn_displacement(fields, b->subject->magnification,
                                 pw_fields_interface(fields, column));
}

static PwVertex vertex(const Builder *b, PwVec2 point, double value) {
    const PwPoint pixel = pw_viewport_pixel(&b->scene->viewport, point);
    return (PwVertex){(float)pixel.x, (float)pixel.y, pw_palette_place(&b->scene->palette, value)};
}

/* With no more nodes than the picture can tell apart, so that a fine mesh draws as quickly. */
static PwPatch thinned_patch(const PwViewport *viewport, PwGrid grid) {
    grid.columns = (int)fmin(grid.columns, 2 + grid.length * viewport->per_z / MESH_GAP);
    grid.rows = (int)fmin(grid.rows, 2 + grid.height * viewport->per_r / MESH_GAP);
    return (PwPatch){.grid = grid, .vertices = g_new0(PwVertex, (gsize)pw_grid_nodes(&grid))};
}

/* The node of the mesh that a patch's vertex shows. */
static int shown_node(const PwGrid *mesh, const PwPatch *patch, int index) {
    const PwSite site = pw_grid_site(&patch->grid, index);
    return pw_grid_node(mesh, site.column * (mesh->columns - 1) / MAX(patch->grid.columns - 1, 1),
                        site.row * (mesh->rows - 1) / MAX(patch->grid.rows - 1, 1));
}

static PwPatch fluid_patch(const Builder *b) {
    const PwFields *fields = b->subject->fields;
    const PwField field = b->subject->field;
    PwPatch patch = thinned_patch(&b->scene->viewport, fields->fluid);
    if (field == PW_FIELD_DISPLACEMENT)
        patch.flat = pw_theme_colour(b->theme, PW_INK_FLUID);
    for (int k = 0; k < pw_grid_nodes(&patch.grid); k++) {
        const int node = shown_node(&fields->fluid, &patch, k);
        const PwSite site = pw_grid_site(&fields->fluid, node);
        const PwVec2 top = drawn_interface(b, fields, site.column);
        const PwVec2 u = fields->velocity[node];
        patch.vertices[k] =
            vertex(b, pw_grid_stretched_point(&fields->fluid, site, top),
                   field == PW_FIELD_SPEED ? hypot(u.z, u.r)
                                           : fields->pressure[node] - fields->rest_pressure);
    }
    return patch;
}

static PwPatch wall_patch(const Builder *b) {
    const PwFields *fields = b->subject->fields;
    PwPatch patch = thinned_patch(&b->scene->viewport, fields->wall);
    if (b->subject->field != PW_FIELD_DISPLACEMENT)
        patch.flat = pw_theme_colour(b->theme, PW_INK_WALL);
    for (int k = 0; k < pw_grid_nodes(&patch.grid); k++) {
        const int node = shown_node(&fields->wall, &patch, k);
        const PwSite site = pw_grid_site(&fields->wall, node);
        const PwVec2 eta = pw_fields_interface(fields, site.column),
                     own = fields->displacement[node];
        PwVec2 point = pw_grid_point(&fields->wall, site.column, site.row);
        point.z += b->subject->magnification * own.z;
        point.r +=
            drawn_interface(b, fields, site.column).r + b->subject->magnification * (own.r - eta.r);
        patch.vertices[k] = vertex(b, point, own.r);
    }
    return patch;
}

static void choose_pen(Builder *b, PwInk ink, float opacity, double width) {
    b->colour = pw_theme_colour(b->theme, ink);
    b->colour.alpha = opacity;
    b->width = width * b->theme->em / 13;
}

static void stroke(const Builder *b, PwVertex from, PwVertex to) {
    const PwRect area = b->scene->viewport.area;
    if ((double)MAX(from.x, to.x) >= area.x && (double)MIN(from.x, to.x) <= area.x + area.width)
        g_array_append_vals(b->scene->strokes,
                            &(PwStroke){from.x, from.y, to.x, to.y, (float)b->width, b->colour}, 1);
}

static PwVertex at(const PwPatch *patch, int column, int row) {
    const PwGrid *grid = &patch->grid;
    return patch
        ->vertices[pw_grid_node(grid, MIN(column, grid->columns - 1), MIN(row, grid->rows - 1))];
}

/* How many cells to step over so that lines are at least `gap` pixels apart. */
static int stride(double cell_pixels, double gap) {
    return (int)fmin(ceil(gap / cell_pixels), 1e6);
}

static void add_mesh(Builder *b, const PwPatch *patch) {
    const PwViewport *viewport = &b->scene->viewport;
    const int along = stride(pw_grid_dz(&patch->grid) * viewport->per_z, 2 * MESH_GAP);
    const int across = stride(pw_grid_dr(&patch->grid) * viewport->per_r, MESH_GAP);
    choose_pen(b, PW_INK_EDGE, 0.4F, 0.7);
    for (int i = 0; i + 1 < patch->grid.columns; i += along) {
        for (int j = 0; j + 1 < patch->grid.rows; j += across) {
            stroke(b, at(patch, i, j), at(patch, i + along, j));
            stroke(b, at(patch, i, j), at(patch, i, j + across));
            if (along == 1 && across == 1)
                stroke(b, at(patch, i, j), at(patch, i + 1, j + 1));
        }
    }
}

static void add_arrow(const Builder *b, PwVertex foot, double dx, double dy) {
    const double length = hypot(dx, dy);
    if (length < 1.5)
        return;
    const double head = fmin(0.45, 0.4 * b->theme->em / length);
    const PwVertex tip = {foot.x + (float)dx, foot.y + (float)dy, 0};
    stroke(b, foot, tip);
    for (int side = -1; side <= 1; side += 2)
        stroke(b, tip,
               (PwVertex){tip.x - (float)(head * (dx + 0.5 * side * dy)),
                          tip.y - (float)(head * (dy - 0.5 * side * dx)), 0});
}

/* An arrow for the top of the speed range is PW_ARROW_LENGTH long; none is more than twice that. */
static void add_arrows(Builder *b) {
    const PwPatch *fluid = &b->scene->patches[0];
    const PwViewport *viewport = &b->scene->viewport;
    const double em = b->theme->em, range = b->subject->colours.speed;
    const int along = stride(pw_grid_dz(&fluid->grid) * viewport->per_z, 2 * em);
    const int across = stride(pw_grid_dr(&fluid->grid) * viewport->per_r, 0.9 * em);
    for (int i = along / 2; i < fluid->grid.columns; i += along) {
        for (int j = 0; j < fluid->grid.rows; j += across) {
            const PwFields *fields = b->subject->fields;
            const PwVec2 u =
                fields
                    ->velocity[shown_node(&fields->fluid, fluid, pw_grid_node(&fluid->grid, i, j))];
            const double scale = PW_ARROW_LENGTH * em / fmax(range, hypot(u.z, u.r) / 2);
            const PwVertex foot = at(fluid, i, j);
            choose_pen(b, pw_ink_over(b->subject, fluid, foot), 1, 1.2);
            add_arrow(b, foot, scale * u.z, -scale * u.r);
        }
    }
}

static void add_edges(Builder *b) {
    const PwPatch *fluid = &b->scene->patches[0], *wall = &b->scene->patches[1];
    const int last = wall->grid.columns - 1, outer = wall->grid.rows - 1;
    choose_pen(b, b->theme->dark ? PW_INK_WALL : PW_INK_EDGE, 1, 1.4);
    for (int i = 0; i < last; i++)
        stroke(b, at(wall, i, outer), at(wall, i + 1, outer));
    choose_pen(b, PW_INK_EDGE, 1, 1.6);
    for (int i = 0; i < last; i++)
        stroke(b, at(wall, i, 0), at(wall, i + 1, 0));
    choose_pen(b, PW_INK_MUTED, 1, 1.4);
    stroke(b, at(fluid, 0, 0), at(wall, 0, outer));
    stroke(b, at(fluid, last, 0), at(wall, last, outer));
}

static void add_wall_at_rest(Builder *b) {
    const PwViewport *viewport = &b->scene->viewport;
    const PwGrid *wall = &b->subject->fields->wall;
    const double dash = 0.5 * b->theme->em / viewport->per_z;
    choose_pen(b, PW_INK_GREEN, 1, 1.5);
    for (int k = 0; viewport->length.min + 1.7 * k * dash < viewport->length.max; k++) {
        const double z = viewport->length.min + 1.7 * k * dash;
        for (int side = 0; side < 2; side++) {
            const double r = wall->bottom + side * wall->height;
            stroke(b, vertex(b, (PwVec2){z, r + pw_grid_rise(wall, z)}, 0),
                   vertex(b, (PwVec2){z + dash, r + pw_grid_rise(wall, z + dash)}, 0));
        }
    }
}

/* Each on a halo, which sets it off from the colours. The lines are opaque, since their pieces
 * overlap, so they fade by taking on the halo's colour. */
static void add_outlines(Builder *b) {
    static const float strengths[PW_MAX_OUTLINES] = {1, 0.6F, 0.35F};
    const PwColour ink = pw_theme_colour(b->theme, PW_INK_TEXT), paper = b->scene->background;
    const int points = MAX(b->scene->patches[1].grid.columns, 2);
    for (int pass = 2 * b->subject->outline_count; pass-- > 0;) {
        const PwFields *fields = b->subject->outlines[pass / 2];
        const float s = pass % 2 == 1 ? 0 : strengths[pass / 2];
        choose_pen(b, PW_INK_TEXT, 1, pass % 2 == 1 ? 2.8 : 1.4);
        b->colour =
            (PwColour){s * ink.red + (1 - s) * paper.red, s * ink.green + (1 - s) * paper.green,
                       s * ink.blue + (1 - s) * paper.blue, 1};
        PwVertex before = {0};
        for (int k = 0; k < points; k++) {
            const int column = k * (fields->wall.columns - 1) / (points - 1);
            const PwVec2 rest = pw_grid_point(&fields->wall, column, 0);
            const PwVec2 eta = drawn_interface(b, fields, column);
            const PwVertex here = vertex(b, (PwVec2){rest.z + eta.z, rest.r + eta.r}, 0);
            if (k > 0)
                stroke(b, before, here);
            before = here;
        }
    }
}

PwScene *pw_scene_of(const PwSubject *subject, const PwTheme *theme, const PwViewport *viewport) {
    PwScene *scene = g_new(PwScene, 1);
    *scene = (PwScene){.viewport = *viewport,
                       .palette = pw_palette(subject->field, &subject->colours),
                       .background = pw_theme_colour(theme, PW_INK_BACKGROUND),
                       .strokes = g_array_new(FALSE, FALSE, sizeof(PwStroke))};
    Builder builder = {.subject = subject, .theme = theme, .scene = scene};
    scene->patches[0] = fluid_patch(&builder);
    scene->patches[1] = wall_patch(&builder);
    for (int k = 0; k < 2 && subject->mesh; k++)
        add_mesh(&builder, &scene->patches[k]);
    if (subject->segment != NULL)
        pw_scene_mark_stiffness(scene, subject->segment, theme);
    add_outlines(&builder);
    add_edges(&builder);
    if (subject->at_rest)
        add_wall_at_rest(&builder);
    if (subject->arrows)
        add_arrows(&builder);
    if (subject->traced != NULL)
        pw_scene_add_specks(scene, subject, theme);
    return scene;
}

PwSubject pw_shown_subject(const PwViewState *view_state) {
    const PwViewSettings *view = &view_state->settings.view;
    PwSubject subject = {.fields = view_state->fields,
                         .field = view->field,
                         .colours = view_state->colours,
                         .magnification = view_state->magnification,
                         .segment = &view_state->settings.physics.segment,
                         .mesh = view->mesh,
                         .arrows = view->arrows,
                         .traced = view->tracers ? view_state : NULL,
                         .at_rest = view->outline};
    subject.outline_count = pw_shown_outlines(view_state, subject.outlines);
    return subject;
}

PwScene *pw_scene_new(const PwViewState *view_state, const PwTheme *theme, PwRect box) {
    const PwSubject subject = pw_shown_subject(view_state);
    const PwViewport viewport = pw_viewport(view_state, box, theme->em);
    return pw_scene_of(&subject, theme, &viewport);
}

void pw_scene_free(PwScene *scene) {
    if (scene == NULL)
        return;
    g_free(scene->patches[0].vertices);
    g_free(scene->patches[1].vertices);
    g_array_unref(scene->strokes);
    g_free(scene);
}
