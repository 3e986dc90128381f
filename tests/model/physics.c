/* The models against conservation laws and exact solutions. */
#include "coupling/coupler_private.h"
#include "coupling/sweep.h"
#include "fem/p1.h"
#include "support/check.h"

/* ∮ u·n over the mesh on which the step was solved. The axis adds nothing. */
static double net_outflow(const PwSimulation *sim) {
    const PwFields *fields = sim->fields;
    const PwGrid *grid = &fields->fluid;
    const PwVec2 *points = sim->coupler->problem->fluid->points;
    double flow = pw_fields_column(fields, grid->columns - 1).flow_rate -
                  pw_fields_column(fields, 0).flow_rate;
    for (int i = 1; i < grid->columns; i++) {
        const int a = pw_grid_node(grid, i - 1, grid->rows - 1), b = a + grid->rows;
        for (int k = 0; k < 3; k++) { /* Simpson's rule */
            const PwVec2 u = pw_vec2_blend(fields->velocity[a], fields->velocity[b], k / 2.0);
            const double girth =
                pw_grid_girth(grid, pw_vec2_blend(points[a], points[b], k / 2.0).r);
            flow += (k == 1 ? 4 : 1) * girth / 6 *
                    (u.r * (points[b].z - points[a].z) - u.z * (points[b].r - points[a].r));
        }
    }
    return flow;
}

static void mass_is_conserved_in_every_step(void) {
    static const char *const variants[] = {
        "coupling.scheme=monolithic",
        "coupling.scheme=lc coupling.alpha=0.05",
        "coupling.tolerance=1e-12",
        "coupling.rule=iqn-ils",
        "model=linear outlet.kind=free",
        "geometry.kind=tube coupling.scheme=monolithic",
        "geometry.kind=tube coupling.rule=iqn-ils",
        "geometry.kind=tube model=linear coupling.scheme=lc coupling.alpha=0.025",
        "coupling.scheme=monolithic outlet.kind=absorbing-implicit"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case("%s", variants[k]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        double peak = 0;
        for (int step = 0; step < 30; step++) {
            test_advance(sim, 1);
            peak = fmax(peak, fabs(pw_fields_column(sim->fields, 0).flow_rate));
            assert_near(net_outflow(sim), 0, 1e-10 * peak);
        }
        assert_between(peak, 10, 200);
    }
}

static double quadratic_form(const PwSparse *a, const double *x) {
    g_autofree double *image = g_new0(double, a->size);
    pw_sparse_multiply(a, 1, x, image);
    return pw_dot(a->size, x, image);
}

/* Kinetic, of the fluid and the wall, and elastic. The wall's matrix is M/Δt² + K. */
static double energy(const PwSimulation *sim) {
    const PwProblem *problem = sim->coupler->problem;
    const PwWall *wall = problem->wall;
    const double *eta = sim->coupler->solution + problem->at.displacement;
    double twice = quadratic_form(wall->mass, wall->velocity) +
                   quadratic_form(wall->system.matrix, eta) -
                   quadratic_form(wall->mass, eta) / (wall->step.h * wall->step.h);
    for (int t = 0; t < pw_grid_triangles(&problem->fluid->grid); t++) {
        int nodes[3];
        pw_grid_triangle(&problem->fluid->grid, t, nodes);
        const PwP1 e = pw_p1(problem->fluid->points, nodes, problem->fluid->grid.revolved);
        for (int k = 0; k < 9; k++) {
            const PwVec2 u = sim->fields->velocity[nodes[k / 3]];
            const PwVec2 v = sim->fields->velocity[nodes[k % 3]];
            twice += sim->settings.physics.fluid_density * pw_p1_mass(&e, k / 3, k % 3) *
                     (u.z * v.z + u.r * v.r);
        }
    }
    return twice / 2;
}

static void energy_falls_once_the_load_has_gone(void) {
    static const char *const variants[] = {"fluid.viscosity=0.035", "fluid.viscosity=0.002",
                                           "fluid.viscosity=0",
                                           "fluid.viscosity=0 geometry.kind=tube inlet.peak=2e4"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case("coupling.scheme=monolithic %s", variants[k]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 5);
        for (int step = 5; step < 600; step++) {
            const double before = energy(sim);
            test_advance(sim, 1);
            assert_between(energy(sim), 0, before);
        }
    }
}

/* Between rigid walls, Q = Δp R³/(3 μ L) through the half channel, and p falls linearly. */
static void poiseuille_flow_at_second_order(void) {
    static const char *const models[] = {"linear", "channel"};
    for (gsize m = 0; m < G_N_ELEMENTS(models); m++) {
        double errors[3], pressures[3];
        for (int level = 0; level < 3; level++) {
            const PwCase c =
                test_case("model=%s mesh.axial=%d mesh.radial=%d fluid.viscosity=1 wall.beta=1e14 "
                          "inlet.shape=ramp inlet.peak=0.01 outlet.kind=free time.step=100 "
                          "coupling.scheme=monolithic",
                          models[m], 6 << level, 2 << level);
            g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
            test_advance(sim, 5);
            const PwCrossSection section = pw_simulation_probe(sim);
            errors[level] = fabs(section.flow_rate / (0.01 * 0.125 / (3 * 6)) - 1);
            pressures[level] = fabs(section.p_mean / 0.005 - 1);
        }
        assert_near(log2(errors[0] / errors[1]), 2, 0.1);
        assert_near(log2(errors[1] / errors[2]), 2, 0.1);
        assert_between(log2(pressures[1] / pressures[2]), 1.9, 4);
    }
}

/* Far from its clamped ends, a thin wall under a steady pressure moves by p/(β H). */
static void wall_carries_a_steady_pressure(void) {
    static const char *const models[] = {"linear fluid.viscosity=50", "benchmark"};
    for (gsize m = 0; m < G_N_ELEMENTS(models); m++) {
        const PwCase c =
            test_case("model=%s geometry.thickness=0.02 inlet.shape=ramp inlet.peak=100 "
                      "outlet.kind=free time.step=1 coupling.scheme=monolithic",
                      models[m]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 5);
        assert_relative(pw_simulation_probe(sim).eta_r, 50 / (5.7e6 * 0.02), 0.01);
    }
}

static void linear_model_is_the_channel_at_small_amplitude(void) {
    const PwCase channel = test_case("inlet.peak=1 coupling.scheme=monolithic");
    const PwCase linear = test_case_from(channel, "model=linear");
    g_autoptr(PwSimulation) a = pw_simulation_new(&channel);
    g_autoptr(PwSimulation) b = pw_simulation_new(&linear);
    test_advance(a, 12);
    test_advance(b, 12);
    assert_between(test_fields_distance(a->fields, b->fields), 1e-9, 1e-4);
}

/* The most negative pressure in mid-channel, which a free end sends back. */
static double reflection(const char *kind) {
    const PwCase c = test_case("model=linear outlet.kind=%s time.step=2e-4 inlet.duration=0.01 "
                               "coupling.scheme=monolithic",
                               kind);
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    double lowest = 0;
    while (!pw_simulation_finished(sim)) {
        test_advance(sim, 1);
        lowest = fmin(lowest, pw_simulation_probe(sim).p_mean);
    }
    return -lowest / c.physics.inlet.peak;
}

static void absorbing_outlets_absorb(void) {
    assert_between(reflection("free"), 0.5, 1);
    assert_between(reflection("absorbing"), 0, 0.1);
    assert_between(reflection("absorbing-implicit"), 0, 0.1);
}

static void matrices_are_factored_only_when_they_change(void) {
    static const struct {
        const char *model;
        int factorisations;
    } rows[] = {{"channel", 10}, {"linear", 1}, {"benchmark", 1}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case("model=%s", rows[k].model);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 10);
        const PwLuCounts counts = pw_sweep_counts(sim->coupler->problem);
        g_assert_cmpint(counts.factorisations, ==, rows[k].factorisations);
        g_assert_cmpint(counts.pivot_searches, <=, 1);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(mass_is_conserved_in_every_step);
    TEST(energy_falls_once_the_load_has_gone);
    TEST(poiseuille_flow_at_second_order);
    TEST(wall_carries_a_steady_pressure);
    TEST(linear_model_is_the_channel_at_small_amplitude);
    TEST(absorbing_outlets_absorb);
    TEST(matrices_are_factored_only_when_they_change);
    return g_test_run();
}
