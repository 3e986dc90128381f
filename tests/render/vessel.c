/* The tube in 3D: its mesh, its camera and its picture without OpenGL. */
#include "playback/offline_player.h"
#include "render/scene/channel.h"
#include "render/vessel/solid.h"
#include "support/check.h"
#include "support/pixels.h"
#include "view/scales.h"

static const PwTheme THEME = {.em = 13};
static const PwRect BOX = {0, 0, 900, 230}, SMALL_BOX = {0, 0, 620, 150};

/* The default tube, with a bulge of 0.1 cm and a pressure of 6e4 dyn/cm² that peak at z = 2 cm. */
static PwViewState *bulging(const char *assignments) {
    const PwCase c = test_case("geometry.kind=tube %s", assignments);
    PwViewState *view_state = pw_view_state_new(&c);
    PwFields *f = view_state->fields;
    for (int column = 0; column < f->wall.columns; column++) {
        const double shape = exp(-2 * pow(column * pw_grid_dz(&f->wall) - 2, 2));
        for (int row = 0; row < f->wall.rows; row++)
            f->displacement[pw_grid_node(&f->wall, column, row)].r = 0.1 * shape;
        for (int row = 0; row < f->fluid.rows; row++)
            f->pressure[pw_grid_node(&f->fluid, column, row)] = f->rest_pressure + 6e4 * shape;
    }
    view_state->colours.pressure = 8e4;
    return view_state;
}

static PwVesselMesh *mesh_of(const PwViewState *view_state, const PwCamera *camera) {
    const PwSubject subject = pw_shown_subject(view_state);
    return pw_vessel_mesh_new(&subject, pw_case_probe(&view_state->settings), &THEME, camera);
}

static PwImage *picture_of(const PwViewState *view_state, PwRect box) {
    PwImage *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)box.width, (int)box.height);
    cairo_t *cr = cairo_create(image);
    g_auto(PwPen) pen = pw_pen_new(cr, &THEME);
    pw_pen_ink(&pen, PW_INK_BACKGROUND, 1);
    cairo_paint(cr);
    pw_draw_channel(view_state, &pen, box);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    return image;
}

static const PwMeshPoint *corner(const PwVesselMesh *mesh, guint triangle, int k) {
    return &g_array_index(mesh->points, PwMeshPoint,
                          g_array_index(mesh->triangles, PwTriangle, triangle).corners[k % 3]);
}

static PwVec3 area_vector(const PwVesselMesh *mesh, guint t) {
    const PwVec3 a = corner(mesh, t, 0)->at, b = corner(mesh, t, 1)->at, c = corner(mesh, t, 2)->at;
    const PwVec3 u = {b.x - a.x, b.y - a.y, b.z - a.z}, v = {c.x - a.x, c.y - a.y, c.z - a.z};
    return (PwVec3){(u.y * v.z - u.z * v.y) / 2, (u.z * v.x - u.x * v.z) / 2,
                    (u.x * v.y - u.y * v.x) / 2};
}

static char *place_name(PwVec3 p) {
    return g_strdup_printf("%ld %ld %ld", lround(97 * p.x), lround(97 * p.y), lround(97 * p.z));
}

/* Each edge is run through as often in one direction as in the other. */
static void assert_closed(const PwVesselMesh *mesh) {
    g_autoptr(GHashTable) open = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint t = 0; t < mesh->triangles->len; t++) {
        for (int k = 0; k < 3; k++) {
            g_autofree char *from = place_name(corner(mesh, t, k)->at);
            g_autofree char *to = place_name(corner(mesh, t, k + 1)->at);
            const int order = strcmp(from, to);
            char *edge = g_strjoin(", ", order < 0 ? from : to, order < 0 ? to : from, NULL);
            const int balance =
                GPOINTER_TO_INT(g_hash_table_lookup(open, edge)) + (order > 0) - (order < 0);
            g_hash_table_replace(open, edge, GINT_TO_POINTER(balance));
        }
    }
    GHashTableIter edges;
    g_hash_table_iter_init(&edges, open);
    for (void *balance = NULL; g_hash_table_iter_next(&edges, NULL, &balance);)
        g_assert_cmpint(GPOINTER_TO_INT(balance), ==, 0);
}

static void mesh_is_closed_and_its_normals_point_out(void) {
    static const char *const variants[] = {"", "mesh.axial=240 mesh.radial=24 mesh.wall=16",
                                           "view.field=displacement view.magnification=2"};
    for (gsize v = 0; v < G_N_ELEMENTS(variants); v++) {
        g_autoptr(PwViewState) view_state = bulging(variants[v]);
        const PwCamera camera = pw_camera(view_state, BOX, THEME.em);
        g_autoptr(PwVesselMesh) mesh = mesh_of(view_state, &camera);
        assert_closed(mesh);
        g_assert_cmpuint(mesh->triangles->len, <, 25000);
        double volume = 0;
        for (guint t = 0; t < mesh->triangles->len; t++) {
            const PwVec3 area = area_vector(mesh, t);
            const double size = sqrt(pw_vec3_dot(area, area));
            volume += pw_vec3_dot(area, corner(mesh, t, 0)->at) / 3;
            for (int k = 0; k < 3 && size > 1e-6; k++)
                assert_between(pw_vec3_dot(area, corner(mesh, t, k)->normal) / size, 0.99,
                               1 + 1e-9);
        }
        /* π ∫ r² dz for the Gaussian bulge, of which 41 parts in 56 are kept. */
        const double whole =
            v < 2 ? G_PI * (0.36 * 6 + 1.2 * 0.1 * sqrt(G_PI / 2) + 0.01 * sqrt(G_PI / 4))
                  : G_PI * (0.11 * 6 + 0.2 * 0.2 * sqrt(G_PI / 2));
        assert_relative(volume / (camera.per_z * camera.per_r * camera.per_r), whole * 41 / 56,
                        0.004);
    }
}

static void sawtooth_is_lit_as_one(void) {
    g_autoptr(PwViewState) view_state = bulging("");
    PwFields *f = view_state->fields;
    for (int node = 0; node < pw_grid_nodes(&f->wall); node++)
        f->displacement[node].r = pw_grid_site(&f->wall, node).column % 2 == 0 ? 0.06 : -0.06;
    const PwCamera camera = pw_camera(view_state, BOX, THEME.em);
    g_autoptr(PwVesselMesh) mesh = mesh_of(view_state, &camera);
    const double lean = sin(atan2(0.12 * camera.per_r, pw_grid_dz(&f->wall) * camera.per_z));
    for (guint k = 0; k < mesh->points->len; k++)
        if (g_array_index(mesh->points, PwMeshPoint, k).surface == PW_SURFACE_SKIN)
            assert_near(fabs(g_array_index(mesh->points, PwMeshPoint, k).normal.x), lean, 1e-4);
}

static void probe_is_a_ring_on_the_magnified_wall(void) {
    g_autoptr(PwViewState) view_state = bulging("view.magnification=3");
    view_state->settings.probe = 2;
    const PwCamera camera = pw_camera(view_state, BOX, THEME.em);
    g_autoptr(PwVesselMesh) mesh = mesh_of(view_state, &camera);
    const PwColour purple = pw_theme_colour(&THEME, PW_INK_PURPLE);
    double girth = 0;
    for (guint k = 0; k < mesh->lines->len; k++) {
        const PwMeshLine line = g_array_index(mesh->lines, PwMeshLine, k);
        if (line.colour.red != purple.red || line.colour.blue != purple.blue)
            continue;
        assert_near(3 + line.to.x / camera.per_z, 2, 1e-5);
        assert_near(hypot(line.to.y, line.to.z) / camera.per_r, 0.9, 1e-5);
        if (hypot(line.from.y, line.from.z) > 0)
            girth += hypot(line.to.y - line.from.y, line.to.z - line.from.z) / camera.per_r;
    }
    assert_relative(girth, 2 * G_PI * 0.9, 1e-3);
}

/* What the faces span, in shares of the area. */
static PwRect covered(const PwViewState *view_state, PwRect box) {
    g_autoptr(PwSolid) solid = pw_solid_new(view_state, &THEME, box);
    PwPoint low = {1, 1}, high = {0, 0};
    for (guint k = 0; k < 3 * solid->faces; k++) {
        const guint32 index = g_array_index(solid->triangles, PwTriangle, k / 3).corners[k % 3];
        const PwSolidVertex v = g_array_index(solid->vertices, PwSolidVertex, index);
        const PwPoint p = {((double)v.x - solid->area.x) / solid->area.width,
                           ((double)v.y - solid->area.y) / solid->area.height};
        assert_between(p.x, 0, 1);
        assert_between(p.y, 0, 1);
        low = (PwPoint){fmin(low.x, p.x), fmin(low.y, p.y)};
        high = (PwPoint){fmax(high.x, p.x), fmax(high.y, p.y)};
    }
    return (PwRect){low.x, low.y, high.x - low.x, high.y - low.y};
}

static void tube_fills_the_picture_and_stays_in_it(void) {
    const PwCase cases[] = {test_case("geometry.kind=tube"), test_builtin("carotid"),
                            test_builtin("tube-pulse")};
    for (gsize k = 0; k < 2 * G_N_ELEMENTS(cases); k++) {
        g_autoptr(PwViewState) view_state = pw_view_state_new(&cases[k / 2]);
        const PwRect span = covered(view_state, k % 2 == 0 ? BOX : SMALL_BOX);
        assert_between(span.width, 0.8, 1);
        assert_between(span.height, 0.5, 1);
    }
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(PwViewState) view_state = bulging("view.ranges=locked");
    for (int k = 0; k < 40; k++) {
        pw_camera_orbit(&view_state->settings.view, g_rand_double_range(random, -999, 999),
                        g_rand_double_range(random, -999, 999));
        g_assert_true(pw_case_validate(&view_state->settings, NULL, NULL));
        view_state->settings.view.magnification = test_log_uniform(random, 0.1, 1e3);
        pw_choose_scales(view_state);
        covered(view_state, SMALL_BOX);
    }
}

static double red_over(PwImage *image, const PwCamera *camera, double z) {
    const PwRect spot = {(pw_camera_axis_x(camera, z) - 5) / BOX.width,
                         (camera->origin.y - 12) / BOX.height, 10 / BOX.width, 8 / BOX.height};
    return pixels_share(image, spot, is_red);
}

static void pulse_shows_where_it_is_and_not_through_the_wall(void) {
    static const char *const sides[] = {"wall.rest_pressure=1e5", "view.turn=-70 view.tilt=10",
                                        "view.turn=146 view.tilt=180", "view.turn=146"};
    for (gsize k = 0; k < G_N_ELEMENTS(sides); k++) {
        g_autoptr(PwViewState) view_state = bulging(sides[k]);
        const PwCamera camera = pw_camera(view_state, BOX, THEME.em);
        g_autoptr(PwImage) image = picture_of(view_state, BOX);
        g_assert_cmpint(pw_camera_axis_x(&camera, 0) < pw_camera_axis_x(&camera, 6), ==, k < 2);
        assert_near(red_over(image, &camera, 2), k < 3 ? 1 : 0, 0);
        assert_near(red_over(image, &camera, 0.5) + red_over(image, &camera, 4), 0, 0);
    }
}

static void pixels_lead_back_to_their_points(void) {
    g_autoptr(PwViewState) view_state = bulging("view.turn=-10 view.tilt=5");
    const PwCamera camera = pw_camera(view_state, BOX, THEME.em);
    assert_near(pw_camera_axis_z(&camera, pw_camera_axis_x(&camera, 4.3)), 4.3, 1e-12);
    const double r = 0.3 * camera.per_r, angle = 66 * G_PI / 180;
    const PwVec3 face = {1.3 * camera.per_z, r * sin(angle), r * cos(angle)};
    const PwVec3 p = pw_camera_project(&camera, face);
    const PwPoint pixel = {p.x, p.y};
    PwVec2 point = {0, 0};
    g_assert_true(pw_solid_pick(view_state, &THEME, BOX, pixel, &point));
    assert_near(point.z, 4.3, 1e-6);
    assert_near(point.r, 0.3, 1e-6);

    view_state->settings = pw_camera_focus(view_state, BOX, THEME.em, 4, pixel, pixel);
    g_assert_true(pw_solid_pick(view_state, &THEME, BOX, pixel, &point));
    assert_near(point.z, 4.3, 1e-6);
    assert_near(point.r, 0.3, 1e-6);
    view_state->settings.view.tilt = 180;
    g_assert_false(pw_solid_pick(view_state, &THEME, BOX, pixel, &point));
}

static void extreme_runs_can_be_drawn(void) {
    static const char *const variants[] = {
        "coupling.scheme=lc view.field=speed view.turn=56",
        "coupling.alpha=1 view.field=displacement",
        "inlet.peak=1e308",
        "model=benchmark coupling.scheme=lc coupling.alpha=1 view.magnification=1e6 view.zoom=100",
        "coupling.scheme=lc view.magnification=1e6 view.ranges=locked",
        "geometry.length=1e6 geometry.radius=1e-6",
        "geometry.length=1e-3 geometry.radius=1e3"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case(
            "geometry.kind=tube mesh.axial=10 view.mesh=true view.arrows=true view.outline=true %s",
            variants[k]);
        g_test_message("%s", variants[k]);
        g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
        pw_offline_player_advance(offline, 0.0205);
        pw_offline_player_pose(offline);
        g_autoptr(PwSolid) solid = pw_solid_new(offline->view_state, &THEME, SMALL_BOX);
        g_assert_cmpuint(solid->faces, >, 0);
        for (guint n = 0; n < solid->vertices->len; n++) {
            const PwSolidVertex v = g_array_index(solid->vertices, PwSolidVertex, n);
            g_assert_true(isfinite(v.x + v.y + v.colour.red) && fabsf(v.nearness) < 1);
        }
        cairo_surface_destroy(picture_of(offline->view_state, SMALL_BOX));
        cairo_surface_destroy(picture_of(offline->view_state, (PwRect){0, 0, 1, 1}));
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(mesh_is_closed_and_its_normals_point_out);
    TEST(sawtooth_is_lit_as_one);
    TEST(probe_is_a_ring_on_the_magnified_wall);
    TEST(tube_fills_the_picture_and_stays_in_it);
    TEST(pulse_shows_where_it_is_and_not_through_the_wall);
    TEST(pixels_lead_back_to_their_points);
    TEST(extreme_runs_can_be_drawn);
    return g_test_run();
}
