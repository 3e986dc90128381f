/* What is shown of each mode is what the schemes do to it: its balance, its factor, and its part of
 * the error from sweep to sweep. */
#include "sim/exchange.h"
#include "support/check.h"

static PwModes *modes_of(const PwCase *c) {
    PwModes *modes = pw_coupling_modes(&c->coupling, &c->physics, c->dt, NULL);
    g_assert_nonnull(modes);
    return modes;
}

static double ratio_of(PwBalance balance) {
    return balance.added_mass / (balance.mass + balance.stiffness);
}

static double factor_of(const PwCase *c, const PwModes *modes, int mode) {
    double complex factors[PW_MAX_FACTORS];
    g_assert_cmpint(pw_coupling_factors(&c->coupling, modes, mode, factors), ==, 1);
    return creal(factors[0]);
}

static void gain_is_the_ratio_in_the_balance(void) {
    static const char *const variants[] = {"", "geometry.kind=tube",
                                           "wall.density=30 time.step=5e-5",
                                           "inlet.quantity=flow outlet.kind=windkessel"};
    for (gsize v = 0; v < G_N_ELEMENTS(variants); v++) {
        const PwCase c = test_case("%s", variants[v]);
        g_autoptr(PwModes) modes = modes_of(&c);
        for (const PwMode *mode = modes->mode; mode < modes->mode + modes->count; mode++) {
            assert_relative(ratio_of(mode->balance), mode->gain, 1e-6);
            assert_relative(ratio_of(mode->sawtooth_balance), mode->sawtooth_gain, 1e-6);
        }
    }
}

static void benchmark_has_the_papers_balance(void) {
    for (int tube = 0; tube < 2; tube++) {
        const PwCase c = test_case("model=benchmark geometry.kind=%s", tube ? "tube" : "plane");
        const PwRing ring = pw_ring(&c.physics, 1);
        g_autoptr(PwModes) modes = modes_of(&c);
        const PwMode *mode = &modes->mode[0];
        assert_relative(mode->balance.mass, ring.mass, 1e-9);
        assert_relative(mode->balance.stiffness, ring.stiffness * c.dt * c.dt, 1e-9);
        assert_relative(mode->balance.added_mass, ring.added_mass, 1e-3);
        assert_relative(mode->sawtooth_balance.stiffness, ring.stiffness * c.dt * c.dt / 4, 1e-9);
    }
}

/* A fluid that is told κ times a ring's resistance leaves (1 − κ) λ/(λ + κ) of the error. K follows
 * the least eigenvalue of the rings' mass matrix, which is h/4, where a sine has h (2 + cos θ)/3.
 */
static void robin_has_the_rings_factors_on_the_benchmark(void) {
    static const double settings[] = {0.5, 1, 2, 4};
    for (gsize s = 0; s < G_N_ELEMENTS(settings); s++) {
        const PwCase c =
            test_case("model=benchmark coupling.scheme=rn coupling.robin_factor=%g", settings[s]);
        g_autoptr(PwModes) modes = modes_of(&c);
        for (int k = 0; k < modes->count; k++) {
            const double theta = (k + 1) * G_PI / (2 * c.physics.axial), gain = modes->mode[k].gain;
            const double told = settings[s] * 3 / (4 * (2 + cos(theta)));
            assert_near(factor_of(&c, modes, k), (1 - told) * gain / (gain + told), 1e-3);
        }
    }
}

static void robins_first_factor_is_its_contraction(void) {
    static const double settings[] = {0.5, 2, 4};
    for (gsize s = 0; s < G_N_ELEMENTS(settings); s++) {
        const PwCase c = test_case("model=linear coupling.scheme=rn coupling.solves=0 "
                                   "coupling.tolerance=1e-12 coupling.robin_factor=%g",
                                   settings[s]);
        g_autoptr(PwModes) modes = modes_of(&c);
        g_autoptr(PwExchange) exchange = pw_exchange_record(&c, NULL, NULL, NULL);
        assert_relative(factor_of(&c, modes, 0),
                        copysign(exchange->verdict.contraction, 1 - settings[s]), 1e-3);
    }
}

static void robin_flips_no_mode_at_its_usual_factor(void) {
    for (int tube = 0; tube < 2; tube++) {
        const PwCase c = test_case("coupling.scheme=rn geometry.kind=%s", tube ? "tube" : "plane");
        g_autoptr(PwModes) modes = modes_of(&c);
        for (int k = 0; k < modes->count; k++)
            assert_between(factor_of(&c, modes, k), 0, 0.15);
    }
}

static double error_in(const PwModes *modes, int mode, const PwExchange *exchange, int sweep) {
    return pw_mode_error(modes, mode, exchange->sweep[sweep].gap);
}

/* The gains are those of the independent implementation. */
static void constant_alpha_multiplies_each_modes_error_by_its_factor(void) {
    static const double gains[] = {11.566, 3.0724, 1.4886, 0.92137, 0.64527};
    const PwCase c = pw_case_defaults();
    g_autoptr(PwModes) modes = modes_of(&c);
    g_autoptr(PwExchange) exchange = pw_exchange_record(&c, NULL, NULL, NULL);
    for (int k = 0; k < (int)G_N_ELEMENTS(gains); k++) {
        const double factor = 1 - c.coupling.alpha * (1 + gains[k]);
        assert_near(factor_of(&c, modes, k), factor, 1e-4);
        for (int sweep = 1; sweep < 8; sweep++)
            assert_near(error_in(modes, k, exchange, sweep) /
                            error_in(modes, k, exchange, sweep - 1),
                        factor, 1e-4);
    }
}

/* The benchmark's modes are sines, so the error can be split by ∫ e sin without them. */
static void errors_are_the_sine_coefficients_on_the_benchmark(void) {
    const PwCase c = test_case("model=benchmark coupling.rule=aitken coupling.tolerance=1e-12");
    g_autoptr(PwModes) modes = modes_of(&c);
    g_autoptr(PwExchange) exchange = pw_exchange_record(&c, NULL, NULL, NULL);
    const double *solution = exchange->sweep[exchange->count - 1].answer;
    const int cells = modes->size - 1;
    for (int sweep = 0; sweep < 4; sweep++) {
        for (int k = 0; k < 3; k++) {
            const double *w = exchange->sweep[sweep].imposed, theta = (k + 1) * G_PI / cells;
            double integral = 0;
            for (int i = 1; i < cells; i++)
                for (int j = i - 1; j <= i + 1; j++)
                    integral += (j == i ? 4 : 1) * (w[j] - solution[j]) * sin(theta * i);
            assert_relative(error_in(modes, k, exchange, sweep),
                            integral / (cells * (2 + cos(theta))), 1e-6);
        }
    }
}

static void only_fixed_rules_have_factors(void) {
    double complex factors[PW_MAX_FACTORS];
    const PwCase optimal = test_case("coupling.rule=optimal");
    g_autoptr(PwModes) modes = modes_of(&optimal);
    assert_near(factor_of(&optimal, modes, 0), -11.566 / 13.566, 1e-4);
    static const char *const others[] = {"rule=mr", "rule=aitken", "rule=iqn-ils",
                                         "scheme=monolithic", "scheme=rn"};
    for (gsize k = 0; k < G_N_ELEMENTS(others); k++) {
        const PwCase c = test_case("coupling.%s", others[k]);
        g_assert_cmpint(pw_coupling_factors(&c.coupling, modes, 0, factors), ==, 0);
        g_assert_cmpint(pw_coupling_same_modes(&c.coupling, &optimal.coupling), ==,
                        !pw_scheme(&c.coupling)->uses_robin);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(gain_is_the_ratio_in_the_balance);
    TEST(benchmark_has_the_papers_balance);
    TEST(robin_has_the_rings_factors_on_the_benchmark);
    TEST(robins_first_factor_is_its_contraction);
    TEST(robin_flips_no_mode_at_its_usual_factor);
    TEST(constant_alpha_multiplies_each_modes_error_by_its_factor);
    TEST(errors_are_the_sine_coefficients_on_the_benchmark);
    TEST(only_fixed_rules_have_factors);
    return g_test_run();
}
