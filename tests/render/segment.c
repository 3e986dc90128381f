/* A segment in the pictures. */
#include "render/charts/charts.h"
#include "render/scene/readout.h"
#include "render/vessel/mesh.h"
#include "support/check.h"

static const PwTheme THEME = {.em = 13};
static const PwRect BOX = {0, 0, 900, 280};

static PwViewState *at_rest(const char *assignments) {
    const PwCase c = test_case("%s", assignments);
    return pw_view_state_new(&c);
}

static void section_has_the_shape_at_rest_and_holds_it(void) {
    g_autoptr(PwViewState) view_state = at_rest("segment.width=3 segment.centre=0.3");
    g_autoptr(PwScene) scene = pw_scene_new(view_state, &THEME, BOX);
    const PwPatch *wall = &scene->patches[1];
    for (int i = 0; i < wall->grid.columns; i++) {
        const PwVertex v = wall->vertices[pw_grid_node(&wall->grid, i, wall->grid.rows - 1)];
        const PwVec2 at = pw_viewport_point(&scene->viewport, (PwPoint){(double)v.x, (double)v.y});
        const double x = (at.z / 6 - 0.3) / 0.25;
        assert_near(at.r, 0.6 + (fabs(x) < 0.5 ? pow(cos(G_PI * x), 2) : 0), 1e-5);
        g_assert_cmpfloat(v.y, >, scene->viewport.area.y);
    }
    g_autofree char *inside = pw_readout(view_state, (PwVec2){1.8, 1.4});
    assert_contains(inside, "pressure");
    g_assert_null(pw_readout(view_state, (PwVec2){4, 1.4}));
}

/* How many lines of the tube, the section's among them, begin between two places. */
static int lines_between(const PwViewState *view_state, double from, double to) {
    const PwCamera camera = pw_camera(view_state, BOX, THEME.em);
    const PwSubject subject = pw_shown_subject(view_state);
    g_autoptr(PwVesselMesh) mesh = pw_vessel_mesh_new(&subject, 3, &THEME, &camera);
    int count = 0;
    for (guint k = 0; k < mesh->lines->len; k++) {
        const double z = 3 + g_array_index(mesh->lines, PwMeshLine, k).from.x / camera.per_z;
        count += z > from && z < to;
    }
    return count;
}

static void stent_is_drawn_where_it_is(void) {
    g_autoptr(PwViewState) plain = at_rest("geometry.kind=tube");
    g_autoptr(PwViewState) stented =
        at_rest("geometry.kind=tube segment.stiffness=25 segment.centre=0.7");
    g_assert_cmpint(lines_between(stented, 3.44, 4.96), >, lines_between(plain, 3.44, 4.96) + 200);
    g_assert_cmpint(lines_between(stented, -1, 3.44), ==, lines_between(plain, -1, 3.44));
    g_assert_cmpint(lines_between(stented, 4.96, 7), ==, lines_between(plain, 4.96, 7));
}

static int dashed_curves(const char *assignments) {
    g_autoptr(PwViewState) view_state = at_rest(assignments);
    g_autoptr(PwPlot) plot = pw_chart_map(view_state);
    int count = 0;
    for (guint k = 0; k < plot->curves->len; k++)
        count += ((const PwCurve *)plot->curves->pdata[k])->style == PW_STYLE_DASHED;
    return count;
}

static void propositions_are_shown_only_for_a_uniform_wall(void) {
    g_assert_cmpint(dashed_curves(""), >, 0);
    g_assert_cmpint(dashed_curves("segment.stiffness=2"), ==, 0);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(section_has_the_shape_at_rest_and_holds_it);
    TEST(stent_is_drawn_where_it_is);
    TEST(propositions_are_shown_only_for_a_uniform_wall);
    return g_test_run();
}
