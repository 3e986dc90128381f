/* The plots of a heartbeat: their units, and the quantities at the probe. */
#include "playback/offline_player.h"
#include "render/charts/charts.h"
#include "support/check.h"

static PwOfflinePlayer *carotid;

static const PwViewState *with(const char *assignments) {
    const PwCase c = test_case_from(carotid->view_state->settings, "%s", assignments);
    pw_view_state_configure(carotid->view_state, &c);
    return carotid->view_state;
}

static PwPoint point_of(const PwPlot *plot, int index) {
    const GArray *points = ((const PwCurve *)plot->curves->pdata[0])->points;
    return g_array_index(points, PwPoint, index < 0 ? points->len - 1 : (guint)index);
}

static void history_shows_each_quantity_in_its_unit(void) {
    const PwCrossSection probe = pw_fields_section(carotid->view_state->fields, 6.3);
    const struct {
        const char *settings, *title;
        double value;
    } rows[] = {{"view.history=p_mean", "(mmHg)", probe.p_mean * 760 / 1013250},
                {"view.pressure_unit=kPa", "(kPa)", probe.p_mean / 1e4},
                {"view.pressure_unit=dyn/cm2", "(dyn/cm²)", probe.p_mean},
                {"view.history=flow_rate", "(cm³/s)", probe.flow_rate},
                {"view.history=eta_z", "Axial", probe.eta_z},
                {"view.history=wall_shear", "shear", probe.wall_shear}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autoptr(PwPlot) plot = pw_chart_history(with(rows[k].settings));
        assert_contains(plot->title, rows[k].title);
        assert_near(point_of(plot, -1).x, 0.3, 1e-12);
        assert_relative(point_of(plot, -1).y, rows[k].value, 1e-6);
        const PwSpan extent = pw_plot_extent(plot);
        assert_between(pw_axis_share(&plot->y, extent.min), 0, 1);
        assert_between(pw_axis_share(&plot->y, extent.max), 0.5, 1);
        assert_between(pw_axis_share(&plot->y, extent.max) - pw_axis_share(&plot->y, extent.min),
                       0.25, 1);
    }
}

static void velocity_profile_carries_the_flow_rate(void) {
    g_autoptr(PwPlot) plot = pw_chart_velocity(carotid->view_state);
    const int rows = carotid->view_state->fields->fluid.rows;
    double flow = 0;
    for (int j = rows - 1; j < 2 * rows - 2; j++) {
        const PwPoint a = point_of(plot, j), b = point_of(plot, j + 1);
        flow += G_PI / 3 * (b.y - a.y) * (a.x * (2 * a.y + b.y) + b.x * (a.y + 2 * b.y));
    }
    assert_relative(flow, pw_fields_section(carotid->view_state->fields, 6.3).flow_rate, 5e-3);
    g_assert_cmpfloat(point_of(plot, 1).x, ==, point_of(plot, 2 * rows - 3).x);
}

static PwPoint last_point(const PwCurve *curve) {
    return g_array_index(curve->points, PwPoint, curve->points->len - 1);
}

/* u = (z − 2)(z − 4)(1 − r²/R²) runs backwards between z = 2 and z = 4. */
static void reversed_flow_is_marked_where_it_is(void) {
    const PwCase c = pw_case_defaults();
    g_autoptr(PwViewState) view_state = pw_view_state_new(&c);
    PwFields *f = view_state->fields;
    for (int node = 0; node < pw_grid_nodes(&f->fluid); node++) {
        const PwSite site = pw_grid_site(&f->fluid, node);
        const PwVec2 at = pw_grid_point(&f->fluid, site.column, site.row);
        f->velocity[node].z = (at.z - 2) * (at.z - 4) * (1 - 4 * at.r * at.r);
    }
    g_autoptr(PwPlot) plot = pw_chart_shear(view_state);
    g_assert_cmpuint(plot->curves->len, ==, 3);
    const PwCurve *band = plot->curves->pdata[2];
    assert_near(g_array_index(band->points, PwPoint, 0).x, 2, 0.01);
    assert_near(last_point(band).x, 4, 0.01);
}

/* In a plane channel, a flow rate Q settles to a top speed of 1.5 Q/R and a drop of 3 μ L Q/R³. */
static void drop_and_top_speed_are_poiseuilles(void) {
    const PwCase c = test_case("model=linear coupling.scheme=monolithic mesh.axial=6 mesh.radial=6 "
                               "fluid.viscosity=1 inlet.quantity=flow inlet.profile=parabolic "
                               "inlet.shape=ramp inlet.peak=1 time.step=0.05 time.end=3 "
                               "outlet.kind=free");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, c.end));
    const double mean = c.physics.inlet.peak / pw_section_area(&c.physics);
    g_autoptr(PwPlot) speed = pw_chart_top_speed(offline->view_state);
    g_autoptr(PwPlot) drop = pw_chart_pressure_drop(offline->view_state);
    assert_relative(last_point(speed->curves->pdata[0]).y, 1.5 * mean, 0.05);
    assert_relative(last_point(drop->curves->pdata[0]).y, 3 * 6 * mean / 0.25, 0.05);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    const PwCase c = test_builtin("carotid");
    carotid = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(carotid, 0.3));
    TEST(history_shows_each_quantity_in_its_unit);
    TEST(velocity_profile_carries_the_flow_rate);
    TEST(reversed_flow_is_marked_where_it_is);
    TEST(drop_and_top_speed_are_poiseuilles);
    return g_test_run();
}
