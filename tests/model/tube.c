/* The round tube against exact solutions, and its limits against runs. */
#include "coupling/theory/theory.h"
#include "support/check.h"

#include <complex.h>

#define STIFF "geometry.kind=tube wall.shear_modulus=1e15 fluid.viscosity=1 outlet.kind=free "

static void assert_second_order(const double errors[3], double finest) {
    g_test_message("errors %.2e, %.2e, %.2e", errors[0], errors[1], errors[2]);
    assert_between(log2(errors[0] / errors[1]), 1.6, 4);
    assert_between(log2(errors[1] / errors[2]), 1.7, 4);
    assert_between(errors[2], 0, finest);
}

/* Q = π R⁴ Δp/(8 μ L), and the wall's shear is R Δp/(2L). */
static void hagen_poiseuille_flow_and_its_wall_shear(void) {
    double flow[3], shear[3];
    for (int level = 0; level < 3; level++) {
        const PwCase c = test_case(STIFF "mesh.axial=%d mesh.radial=%d inlet.shape=ramp "
                                         "inlet.peak=0.01 time.step=100 coupling.scheme=monolithic",
                                   6 << level, 2 << level);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 5);
        const PwCrossSection section = pw_simulation_probe(sim);
        flow[level] = fabs(section.flow_rate / (G_PI * 0.0625 * 0.01 / (8 * 6)) - 1);
        shear[level] = fabs(section.wall_shear / (0.5 * 0.01 / (2 * 6)) - 1);
    }
    assert_second_order(flow, 5e-3);
    assert_second_order(shear, 5e-3);
}

/* I₀, by its series. */
static double complex bessel(double complex x) {
    double complex sum = 1, term = 1;
    for (int k = 1; k < 40; k++) {
        term *= x * x / (4 * k * k);
        sum += term;
    }
    return sum;
}

/* Under p_in = sin ωt, u = Im[(1 − I₀(r√(iω/ν))/I₀(R√(iω/ν))) exp(iωt)/(iωρL)]. Womersley's number
 * is 4. The step falls as h², since the method is of first order in time. */
static double womersley_error(int level) {
    const double omega = 64, period = 2 * G_PI / omega;
    const int steps = 24 << (2 * level);
    PwCase c = test_case(STIFF "model=linear mesh.axial=%d mesh.radial=%d time.step=%.17g "
                               "coupling.scheme=monolithic",
                         4 << level, 2 << level, period / steps);
    g_autofree double *times = g_new(double, steps + 1), *values = g_new(double, steps + 1);
    for (int k = 0; k <= steps; k++) {
        times[k] = k * c.dt;
        values[k] = sin(omega * times[k]);
    }
    c.physics.inlet = (PwInlet){.shape = PW_INLET_WAVEFORM,
                                .rate = 1,
                                .times = pw_table(steps + 1, times),
                                .values = pw_table(steps + 1, values)};
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 3 * steps);
    const double complex root = csqrt(I * omega);
    double error = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
        test_advance(sim, steps / 4);
        const PwGrid *grid = &sim->fields->fluid;
        for (int j = 0; j < grid->rows; j++) {
            const double complex shape = 1 - bessel(root * j * pw_grid_dr(grid)) / bessel(root / 2);
            const double exact = cimag(shape * cexp(I * omega * pw_simulation_time(sim)) / I);
            const double u = sim->fields->velocity[pw_grid_node(grid, grid->columns / 2, j)].z;
            error = fmax(error, fabs(u * omega * 6 - exact));
        }
    }
    return error;
}

static void womersley_profile_in_a_stiff_tube(void) {
    assert_second_order((double[]){womersley_error(0), womersley_error(1), womersley_error(2)},
                        0.015);
}

/* How far a closed tube under a steady pressure falls short of Lamé's solution in plane strain,
 * η = p a R (1/(λ + c) + b/(a c))/(2 (b − a)), with a = R² and b = (R + H)². */
static double inflation_shortfall(PwCase c) {
    c = test_case_from(c, "geometry.kind=tube model=linear inlet.shape=ramp inlet.peak=100 "
                          "outlet.kind=windkessel outlet.r2=1e15 outlet.compliance=0 "
                          "time.step=1e4 coupling.scheme=monolithic");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 4);
    const double radius = c.physics.radius, shear = c.physics.shear_modulus;
    const double a = radius * radius, b = pow(radius + c.physics.thickness, 2);
    const double exact =
        100 * a * radius * (1 / (c.physics.lame_lambda + shear) + b / (a * shear)) / (2 * (b - a));
    assert_relative(100 / pw_ring_stiffness(&c.physics), exact, 1e-14);
    return 1 - pw_simulation_probe(sim).eta_r / exact;
}

/* The tube is very long, since its clamped ends stretch the middle by a share of order R/L. */
static void lame_inflation(void) {
    double errors[3];
    for (int level = 0; level < 3; level++)
        errors[level] = inflation_shortfall(test_case("wall.lame_lambda=7.5e5 geometry.length=1000 "
                                                      "mesh.axial=1000 mesh.radial=1 mesh.wall=%d",
                                                      1 << level));
    assert_second_order(errors, 1e-3);
}

static void nearly_incompressible_wall_does_not_lock(void) {
    static const double ratios[] = {0.47, 0.495, 0.499, 0.4999, 0.4999999};
    static const char *const tubes[] = {"", "geometry.length=12.6 geometry.radius=0.3 "
                                            "geometry.thickness=0.03 mesh.radial=4"};
    for (gsize k = 0; k < 2 * G_N_ELEMENTS(ratios); k++) {
        const PwLame lame = pw_lame_from_elasticity((PwElasticity){3e6, ratios[k / 2]});
        assert_relative(pw_elasticity_from_lame(lame).young, 3e6, 1e-14);
        assert_relative(pw_elasticity_from_lame(lame).poisson, ratios[k / 2], 1e-14);
        const PwCase c = test_case("wall.shear_modulus=%.17g wall.lame_lambda=%.17g %s", lame.shear,
                                   lame.lambda, tubes[k % 2]);
        const double shortfall = inflation_shortfall(c);
        g_test_message("R = %g, ν = %.7g: %.4f short", c.physics.radius, ratios[k / 2], shortfall);
        assert_between(shortfall, -0.01, k < 2 ? 0.01 : 0.03);
    }
}

static void added_mass_is_bessels(void) {
    const PwCase c = test_case("geometry.kind=tube");
    for (int mode = 1; mode < 40; mode += 6) {
        const double kappa = mode * G_PI / 6, x = kappa / 2;
        const double slope = cimag(bessel(x + 1e-20 * I)) * 1e20; /* I₁ = I₀′ */
        assert_relative(pw_ring(&c.physics, mode).added_mass, creal(bessel(x)) / (kappa * slope),
                        1e-12);
    }
    const double kappa = 1e5 * G_PI / 6;
    assert_relative(pw_ring(&c.physics, 100000).added_mass, (1 + 1 / kappa) / kappa, 1e-9);
}

static void benchmark_tends_to_the_tubes_propositions(void) {
    double sc[3], lc[3];
    for (int level = 0; level < 3; level++) {
        const PwCase c =
            test_case("model=benchmark geometry.kind=tube mesh.axial=%d mesh.radial=%d",
                      10 << level, 1 << level);
        const PwLimits limits = test_limits(&c);
        sc[level] = fabs(limits.sc_discrete / limits.sc_theory - 1);
        lc[level] = fabs(limits.lc_discrete / limits.lc_theory - 1);
    }
    assert_second_order(sc, 1e-3);
    assert_second_order(lc, 1e-3);
}

static void assert_threshold(PwCase c, double limit, const char *below, const char *above) {
    c.coupling.alpha = 0.98 * limit;
    assert_outcome(test_run(&c, false).verdict, below);
    c.coupling.alpha = 1.02 * limit;
    assert_outcome(test_run(&c, false).verdict, above);
}

static void limits_are_sharp_with_each_inlet_and_outlet(void) {
    static const char *const inlets[] = {"pressure inlet.peak=100", "flow inlet.peak=0.1"};
    static const char *const outlets[] = {"absorbing", "absorbing-implicit", "free",
                                          "windkessel outlet.r1=500"};
    for (gsize k = 0; k < 2 * G_N_ELEMENTS(outlets); k++) {
        const PwCase c = test_case("geometry.kind=tube model=linear mesh.axial=12 mesh.radial=2 "
                                   "inlet.quantity=%s outlet.kind=%s",
                                   inlets[k % 2], outlets[k / 2]);
        const PwLimits limits = test_limits(&c);
        g_test_message("%s, %s: %g and %g", inlets[k % 2], outlets[k / 2], limits.sc_discrete,
                       limits.lc_discrete);
        assert_threshold(test_case_from(c, "time.end=2e-3 coupling.max_iterations=200000"),
                         limits.sc_discrete, "converged", "diverged");
        assert_threshold(test_case_from(c, "time.end=2.5 coupling.scheme=lc"), limits.lc_discrete,
                         "stable", "unstable");
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(hagen_poiseuille_flow_and_its_wall_shear);
    TEST(womersley_profile_in_a_stiff_tube);
    TEST(lame_inflation);
    TEST(nearly_incompressible_wall_does_not_lock);
    TEST(added_mass_is_bessels);
    TEST(benchmark_tends_to_the_tubes_propositions);
    TEST(limits_are_sharp_with_each_inlet_and_outlet);
    return g_test_run();
}
