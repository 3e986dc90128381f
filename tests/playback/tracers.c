/* Tracers go where the fluid takes them, and an instant always has the same ones. */
#include "playback/offline_player.h"
#include "support/check.h"
#include "view/trails.h"

/* u_z = axis (1 − r²/R²) + shear z, u_r = −shear r */
static PwFields *flow(const PwCase *c, double axis, double shear) {
    PwFields *fields = pw_fields_new(&c->physics);
    for (int node = 0; node < pw_grid_nodes(&fields->fluid); node++) {
        const PwSite site = pw_grid_site(&fields->fluid, node);
        const PwVec2 at = pw_grid_point(&fields->fluid, site.column, site.row);
        fields->velocity[node] =
            (PwVec2){axis * (1 - pow(at.r / c->physics.radius, 2)) + shear * at.z, -shear * at.r};
    }
    return fields;
}

/* The flow is computed: a ramp into a stiff tube, so viscous that it has settled by 0.2 s. */
static void in_poiseuille_flow_each_keeps_its_radius_and_speed(void) {
    const PwCase c = test_case(
        "geometry.kind=tube model=linear coupling.scheme=monolithic wall.shear_modulus=1e11 "
        "wall.lame_lambda=1e11 fluid.viscosity=3.5 inlet.quantity=flow inlet.shape=ramp "
        "inlet.peak=5 outlet.kind=free mesh.axial=15 mesh.radial=6 time.step=0.01");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    g_assert_true(pw_offline_player_advance(offline, 0.2));
    const PwTracers before = offline->view_state->frame->tracers;
    g_assert_true(pw_offline_player_advance(offline, 0.3));
    const double axis = 2 * c.physics.inlet.peak / pw_section_area(&c.physics);
    int checked = 0;
    for (int k = 0; k < PW_TRACERS; k++) {
        const PwTracer a = before.at[k], b = offline->view_state->frame->tracers.at[k];
        if (a.z < 1.5 || a.z > 4) /* the ends disturb the profile */
            continue;
        assert_near(b.share, a.share, 2e-3);
        assert_near((b.z - a.z) / 0.1, axis * (1 - a.share * a.share), 0.02 * axis);
        checked++;
    }
    g_assert_cmpint(checked, >, 50);
}

/* Against a wall, z grows as exp(t) and r shrinks alike. This one step crosses up to 15 cells. */
static void long_step_follows_a_curved_path(void) {
    const PwCase c = pw_case_defaults();
    g_autoptr(PwFields) fields = flow(&c, 0, 1);
    PwTracers before, after;
    pw_tracers_seed(&before, c.physics.length);
    after = before;
    pw_tracers_carry(&after, fields, fields, 0.3);
    for (int k = 0; k < PW_TRACERS; k++) {
        if (before.at[k].z < 1 || before.at[k].z > 4)
            continue;
        assert_relative(after.at[k].z, before.at[k].z * exp(0.3), 1e-3);
        assert_relative(after.at[k].share, before.at[k].share * exp(-0.3), 1e-3);
    }
}

static void those_that_leave_come_back_at_the_other_end(void) {
    const PwCase c = pw_case_defaults();
    for (int sign = -1; sign <= 1; sign += 2) {
        g_autoptr(PwFields) fields = flow(&c, sign * 100, 0);
        PwTracers tracers;
        pw_tracers_seed(&tracers, c.physics.length);
        for (int step = 0; step < 100; step++)
            pw_tracers_carry(&tracers, fields, fields, 5e-3);
        int upstream = 0;
        for (int k = 0; k < PW_TRACERS; k++)
            upstream += tracers.at[k].z < c.physics.length / 2;
        assert_near(upstream, PW_TRACERS / 2.0, 0.1 * PW_TRACERS);
    }
}

static void scrubbing_back_gives_the_same_trails(void) {
    const PwCase c = test_case("mesh.axial=8 coupling.scheme=rn inlet.period=0.01");
    g_autoptr(PwOfflinePlayer) direct = pw_offline_player_new(&c, NULL, NULL);
    g_autoptr(PwOfflinePlayer) scrubbed = pw_offline_player_new(&c, NULL, NULL);
    pw_offline_player_advance(direct, 0.014);
    pw_offline_player_advance(scrubbed, 0.02);
    pw_view_state_show(scrubbed->view_state, 14);
    g_autofree PwTrail *a = pw_trails_new(direct->view_state),
                       *b = pw_trails_new(scrubbed->view_state);
    double longest = 0;
    for (int k = 0; k < PW_TRACERS; k++) {
        g_assert_cmpint(a[k].count, ==, b[k].count);
        for (int i = 0; i < a[k].count; i++) {
            g_assert_cmpfloat(a[k].points[i].z, ==, b[k].points[i].z);
            g_assert_cmpfloat(a[k].points[i].share, ==, b[k].points[i].share);
            longest = fmax(longest, fabs(a[k].points[i].z - a[k].points[0].z));
        }
    }
    /* None runs back to where its speck was before it was put somewhere else. */
    assert_between(longest, 0.05, c.physics.length / 12);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(in_poiseuille_flow_each_keeps_its_radius_and_speed);
    TEST(long_step_follows_a_curved_path);
    TEST(those_that_leave_come_back_at_the_other_end);
    TEST(scrubbing_back_gives_the_same_trails);
    return g_test_run();
}
