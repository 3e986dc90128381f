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
    const PwSection probe = pw_fields_section(carotid->view_state->fields, 6.3);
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

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    const PwCase c = test_builtin("carotid");
    carotid = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(carotid, 0.3));
    TEST(history_shows_each_quantity_in_its_unit);
    TEST(velocity_profile_carries_the_flow_rate);
    return g_test_run();
}
