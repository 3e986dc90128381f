/* A narrowed, widened or stiffened segment against theory and published results. */
#include "io/source.h"
#include "support/check.h"

static void radius_at_rest_follows_its_formula(void) {
    const PwCase c = test_case("segment.centre=0.25 segment.extent=0.4 segment.width=0.5");
    const PwGrid fluid = pw_fluid_grid(&c.physics), wall = pw_wall_grid(&c.physics);
    static const double radii[][2] = {{0, 0.5}, {3, 0.5}, {9, 0.375}, {15, 0.25}, {27, 0.5}};
    for (gsize k = 0; k < G_N_ELEMENTS(radii); k++) {
        const int column = (int)radii[k][0];
        assert_near(pw_grid_point(&fluid, column, 3).r, radii[k][1] / 2, 1e-15);
        assert_near(pw_grid_point(&wall, column, 0).r, radii[k][1], 1e-15);
        assert_near(pw_grid_top(&wall, column), radii[k][1] + 0.1, 1e-15);
    }
}

static void impossible_segment_is_refused(void) {
    static const char *const rows[][3] = {
        {"segment.centre=0.1", "segment.width=0.5", "must be from 0.125 to 0.875"},
        {"segment.centre=0.9", "segment.stiffness=2", "within the vessel"},
        {"model=benchmark", "segment.stiffness=2", "uniform wall"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        PwCase c = test_case("%s", rows[k][0]);
        g_autoptr(GError) error = NULL;
        g_assert_true(pw_case_assign(&c, rows[k][1], NULL));
        g_assert_false(pw_case_validate(&c, NULL, &error));
        assert_contains(error->message, rows[k][2]);
    }
}

static void unresolved_segment_draws_a_warning(void) {
    const PwCase coarse = test_case("segment.width=0.5 segment.extent=0.1");
    const PwCase enough = test_case_from(coarse, "mesh.axial=40");
    g_auto(GStrv) some = pw_case_warnings(&coarse, pw_by_key),
                  none = pw_case_warnings(&enough, pw_by_key);
    assert_contains(some[0], "mesh.axial to 40");
    g_assert_null(none[0]);
}

static double volume_of(const PwFields *fields) {
    const PwGrid *grid = &fields->fluid;
    g_autofree PwVec2 *points = g_new(PwVec2, pw_grid_nodes(grid));
    pw_fields_fluid_points(fields, 1, points);
    double volume = 0;
    for (int i = 1; i < grid->columns; i++) {
        const PwVec2 a = points[pw_grid_node(grid, i - 1, grid->rows - 1)];
        const PwVec2 b = points[pw_grid_node(grid, i, grid->rows - 1)];
        volume += (b.z - a.z) * (grid->revolved ? G_PI * (a.r * a.r + a.r * b.r + b.r * b.r) / 3
                                                : (a.r + b.r) / 2);
    }
    return volume;
}

/* What has flowed in and not out is what the vessel has swollen by, but for the step's lag of the
 * mesh, which is of the order of the strain. */
static void volume_is_conserved(void) {
    for (int k = 0; k < 4; k++) {
        const PwCase c = test_case("geometry.kind=%s segment.width=%g segment.stiffness=3 "
                                   "inlet.peak=0.01 coupling.scheme=monolithic",
                                   k % 2 ? "tube" : "plane", k / 2 ? 1.6 : 0.5);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        const double rest = volume_of(sim->fields);
        double stored = 0;
        for (int step = 0; step < 8; step++) {
            test_advance(sim, 1);
            stored += c.dt * (pw_fields_column(sim->fields, 0).flow_rate -
                              pw_fields_column(sim->fields, 60).flow_rate);
            assert_relative(volume_of(sim->fields) - rest, stored, 1e-5);
        }
    }
}

static void limits_are_the_independent_implementations(void) {
    static const struct {
        const char *segment;
        double plane, tube;
    } rows[] = {{"segment.width=0.5", 0.15748, 0.10492},
                {"segment.width=0.5 segment.centre=0.2", 0.14059, 0.06928},
                {"segment.width=1.6", 0.15388, 0.05585},
                {"segment.stiffness=100", 0.31355, 0.16799},
                {"segment.stiffness=0.2", 0.08545, 0.04226}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase plane = test_case("%s", rows[k].segment);
        const PwCase tube = test_case_from(plane, "geometry.kind=tube");
        assert_near(test_limits(&plane).sc_discrete, rows[k].plane, 5e-6);
        assert_near(test_limits(&tube).sc_discrete, rows[k].tube, 5e-6);
    }
}

static void lc_limit_is_right_to_two_per_cent(void) {
    static const char *const segments[] = {
        "segment.width=0.5 segment.centre=0.2", "segment.stiffness=100",
        "geometry.kind=tube segment.width=1.6", "geometry.kind=tube segment.stiffness=0.2"};
    for (gsize k = 0; k < 2 * G_N_ELEMENTS(segments); k++) {
        PwCase c = test_case("model=linear mesh.axial=16 mesh.radial=2 inlet.peak=100 time.end=2.5 "
                             "coupling.scheme=lc time.order=%d %s",
                             1 + (int)k % 2, segments[k / 2]);
        const double limit = test_limits(&c).lc_discrete;
        c.coupling.alpha = 0.98 * limit;
        assert_outcome(test_run(&c, false).verdict, "stable");
        c.coupling.alpha = 1.02 * limit;
        assert_outcome(test_run(&c, false).verdict, "unstable");
    }
}

/* The largest pressure at a quarter of the length in a span of time, with its sign. */
static double extreme(const GArray *history, double from, double to) {
    double found = 0;
    for (guint k = 0; k < history->len; k++) {
        const PwProbeRow r = g_array_index(history, PwProbeRow, k);
        if (r.time >= from && r.time <= to && fabs(r.probe.p_mean) > fabs(found))
            found = r.probe.p_mean;
    }
    return found;
}

/* A long wave that meets a wall s times as stiff is reflected by (√s − 1)/(√s + 1). */
static void stiffer_wall_reflects_as_in_theory(void) {
    static const double factors[] = {4, 0.25, 25};
    for (gsize k = 0; k < 2 * G_N_ELEMENTS(factors); k++) {
        const double s = factors[k / 2];
        PwCase c = test_case(
            "geometry.kind=%s model=linear fluid.viscosity=0 wall.lame_lambda=0 "
            "geometry.length=120 "
            "mesh.axial=120 mesh.radial=2 mesh.wall=1 segment.centre=0.75 segment.extent=0.5 "
            "segment.stiffness=%g inlet.duration=0.04 inlet.peak=100 time.order=2 time.step=5e-4 "
            "probe.z=30 coupling.scheme=monolithic",
            k % 2 ? "tube" : "plane", s);
        const double quarter = 30 / pw_wave_speed(&c.physics);
        c.end = 3 * quarter + 0.07;
        g_autoptr(GArray) history = test_run(&c, true).history;
        const double share =
            extreme(history, 3 * quarter, c.end) / extreme(history, 0, quarter + 0.04);
        g_test_message("%s, s = %g: %.3f", k % 2 ? "tube" : "plane", s, share);
        assert_near(share, (sqrt(s) - 1) / (sqrt(s) + 1), 0.03);
    }
}

/* The stream function f(r/R(z)) of Poiseuille's profile sticks to a wall of any shape. Its shear is
 * Poiseuille's for the radius there, times 1 + R′². Here R′ reaches 0.5. */
static double sloping_shear_error(const char *geometry, int level) {
    const PwCase c = test_case("geometry.kind=%s segment.width=0.5 mesh.axial=%d mesh.radial=%d",
                               geometry, 40 << level, 2 << level);
    g_autoptr(PwFields) fields = pw_fields_new(&c.physics);
    const PwGrid *grid = &fields->fluid;
    g_autofree double *exact = g_new(double, grid->columns), *found = g_new(double, grid->columns);
    for (int i = 0; i < grid->columns; i++) {
        const double x = (pw_grid_point(grid, i, 0).z / 6 - 0.5) / 0.25, radius = fields->height[i];
        const double slope = fabs(x) < 0.5 ? G_PI / 6 * sin(2 * G_PI * x) : 0;
        const double top_speed = grid->revolved ? 1 / (radius * radius) : 1 / radius;
        for (int j = 0; j < grid->rows; j++) {
            const double share = j / (grid->rows - 1.0), u = top_speed * (1 - share * share);
            fields->velocity[pw_grid_node(grid, i, j)] = (PwVec2){u, u * share * slope};
        }
        exact[i] = 2 * c.physics.viscosity * top_speed / radius * (1 + slope * slope);
    }
    for (int i = 0; i < grid->columns; i++)
        found[i] = pw_fields_column(fields, i).wall_shear;
    return test_distance(grid->columns, found, exact);
}

static void wall_shear_on_a_slope_converges(void) {
    for (int k = 0; k < 2; k++) {
        const char *geometry = k == 0 ? "plane" : "tube";
        const double coarse = sloping_shear_error(geometry, 1),
                     fine = sloping_shear_error(geometry, 2);
        g_test_message("%s: errors %.2e, %.2e", geometry, coarse, fine);
        assert_near(log2(coarse / fine), 2, 0.2);
        assert_between(fine, 0, 3e-3);
    }
}

/* Where the wall's shear turns from backward to forward for the last time, cm. */
static double reattachment(const PwFields *fields) {
    for (int i = fields->fluid.columns - 3; i > 0; i--) {
        const double here = pw_fields_column(fields, i).wall_shear;
        const double next = pw_fields_column(fields, i + 1).wall_shear;
        if (here < 0 && next >= 0)
            return (i + here / (here - next)) * pw_grid_dz(&fields->fluid);
    }
    return 0;
}

/* Varghese, Frankel and Fischer 2007: 75% of the area is blocked, at Reynolds number 500. */
static void steady_stenosis_is_the_published_one(void) {
    g_autoptr(PwSource) source = pw_source_open(test_data("reference/steady-stenosis.cfg"), NULL);
    const PwPhysics *physics = &source->settings.physics;
    g_autoptr(PwSimulation) sim = pw_simulation_new(&source->settings);
    test_advance(sim, 60);
    const PwGrid *grid = &sim->fields->fluid;
    const double throat = physics->segment.centre * physics->length;
    const int node = pw_grid_node(grid, (int)round(throat / pw_grid_dz(grid)), 0);
    const double speed =
        sim->fields->velocity[node].z / (physics->inlet.peak / pw_section_area(physics));
    const double length = (reattachment(sim->fields) - throat) / (2 * physics->radius);
    g_test_message("speed %.3f, reattachment %.2f", speed, length);
    assert_relative(speed, 4.596, 0.02);
    assert_relative(length, 11.0, 0.06);
}

static void built_in_vessels_run_without_a_warning(void) {
    static const char *const names[] = {"stenosis", "aneurysm", "stent"};
    for (gsize k = 0; k < G_N_ELEMENTS(names); k++) {
        PwCase c = test_builtin(names[k]);
        g_auto(GStrv) warnings = pw_case_warnings(&c, pw_by_key);
        g_assert_null(warnings[0]);
        c.end = fmin(c.end, 0.3);
        assert_outcome(test_run(&c, false).verdict, "converged");
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(radius_at_rest_follows_its_formula);
    TEST(impossible_segment_is_refused);
    TEST(unresolved_segment_draws_a_warning);
    TEST(volume_is_conserved);
    TEST(limits_are_the_independent_implementations);
    TEST(lc_limit_is_right_to_two_per_cent);
    TEST(stiffer_wall_reflects_as_in_theory);
    TEST(wall_shear_on_a_slope_converges);
    TEST(steady_stenosis_is_the_published_one);
    TEST(built_in_vessels_run_without_a_warning);
    return g_test_run();
}
