/* Inlets, the Windkessel and the pressure at rest. */
#include "coupling/coupler_private.h"
#include "coupling/sweep.h"
#include "io/checkpoint.h"
#include "model/wiggles.h"
#include "support/check.h"

#define ARTERY                                                                                     \
    "geometry.kind=tube mesh.axial=8 mesh.radial=2 inlet.quantity=flow inlet.peak=5 "              \
    "inlet.duration=0.02 outlet.kind=windkessel outlet.r1=500 outlet.compliance=2e-6 "             \
    "coupling.rule=iqn-ils coupling.alpha=0.005 "

static void inlets_follow_their_formulas(void) {
    const PwInlet pulse = {.peak = 8, .duration = 4, .period = 10};
    const PwInlet ramp = {.shape = PW_INLET_RAMP, .peak = 8, .duration = 4, .period = 10};
    const double times[] = {0, 1, 2, 4, 7, 12};
    const double pulses[] = {0, 4, 8, 0, 0, 8}, ramps[] = {0, 4 - 2 * G_SQRT2, 4, 8, 8, 8};
    for (gsize k = 0; k < G_N_ELEMENTS(times); k++) {
        assert_near(pw_inlet_signal(&pulse, 100, times[k]), pulses[k], 1e-14);
        assert_near(pw_inlet_signal(&ramp, 100, times[k]), ramps[k], 1e-14);
    }
    g_assert_cmpfloat(pw_inlet_period(&pulse), ==, 10);
    g_assert_false(pw_inlet_repeats(&ramp));
}

static void waveform_starts_at_its_first_time_and_fades_in_from_rest(void) {
    PwInlet inlet = test_case("inlet.times=5,6,8,9 inlet.values=100,110,90,100 "
                              "inlet.shape=waveform inlet.fade_in=2")
                        .physics.inlet;
    const double times[] = {0, 1, 2.5, 3, 4.5, 405}, departures[] = {0, 5, -5, -10, 5, 10};
    for (gsize k = 0; k < G_N_ELEMENTS(times); k++)
        assert_near(pw_inlet_signal(&inlet, 100, times[k]), departures[k], 1e-13);
    g_assert_cmpfloat(pw_inlet_period(&inlet), ==, 4);
    g_assert_cmpfloat(pw_inlet_range(&inlet, 100).low, ==, -10);
    PwInlet faster = inlet;
    faster.rate = 2;
    g_assert_cmpfloat(pw_inlet_period(&faster), ==, 2);
    assert_near(pw_inlet_signal(&faster, 100, 3.25), departures[2], 1e-13);
    assert_near(pw_inlet_mean(&faster, 100), 0, 1e-13);
    inlet.quantity = PW_INLET_FLOW;
    assert_near(pw_inlet_signal(&inlet, 100, 1), 55, 1e-13);
    g_assert_cmpfloat(pw_inlet_range(&inlet, 100).high, ==, 110);
}

static void flow_inlet_delivers_its_signal_under_every_scheme(void) {
    for (int k = 0; k < 2 * PW_SCHEME_COUNT; k++) {
        const PwCase c = test_case(ARTERY "coupling.scheme=%s geometry.kind=%s",
                                   pw_scheme_keys[k / 2], k % 2 ? "tube" : "plane");
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        for (int step = 1; step <= 15; step++) {
            test_advance(sim, 1);
            assert_near(pw_fields_column(sim->fields, 0).flow_rate,
                        5 * pow(sin(G_PI * step / 20), 2), 1e-10);
        }
        g_assert_cmpint(pw_sweep_counts(sim->coupler->problem).pivot_searches, ==, 0);
    }
}

static double steady_inlet_pressure(const char *profile) {
    const PwCase c =
        test_case("geometry.kind=tube geometry.radius=0.2 geometry.length=10 fluid.viscosity=0.04 "
                  "wall.shear_modulus=1e15 outlet.kind=free inlet.quantity=flow inlet.shape=ramp "
                  "inlet.peak=10 inlet.profile=%s fluid.upwind=true time.step=0.05 "
                  "coupling.scheme=monolithic",
                  profile);
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 80);
    return pw_fields_column(sim->fields, 0).p_mean;
}

/* Poiseuille needs 8μLQ/πR⁴. The two exact figures are the independent implementation's. */
static void parabolic_inlet_has_no_entrance_loss(void) {
    const double developed = steady_inlet_pressure("parabolic");
    assert_relative(developed, 8 * 0.04 * 10 * 10 / (G_PI * pow(0.2, 4)), 0.01);
    assert_near(developed, 6411, 1);
    assert_near(steady_inlet_pressure("plug"), 9031, 1);
}

/* Behind a rigid tube with a steady flow, P rises from rest to P_venous + R₂Q with the time
 * constant R₂C, here 20 ms; backward Euler takes 1/(1 + Δt/R₂C) for the decay in a step. */
static void windkessel_fills_at_its_time_constant(void) {
    const PwCase c =
        test_case(ARTERY "model=linear coupling.scheme=monolithic fluid.viscosity=0 "
                         "fluid.density=1e-7 wall.shear_modulus=1e16 inlet.shape=ramp "
                         "inlet.duration=1e-6 wall.rest_pressure=3e4 outlet.venous_pressure=1e3");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    for (int step = 1; step <= 100; step++) {
        test_advance(sim, 1);
        const double steady = 1e3 + 1e4 * 5;
        assert_relative(pw_simulation_probe(sim).p_mean,
                        500 * 5 + steady + (3e4 - steady) * pow(1.05, -step), 1e-6);
    }
}

static void pressure_at_rest_only_shifts_the_pressure(void) {
    const PwCase low = test_case(ARTERY),
                 high = test_case(ARTERY "wall.rest_pressure=1e5 outlet.venous_pressure=1e5");
    g_autoptr(PwSimulation) a = pw_simulation_new(&low);
    g_autoptr(PwSimulation) b = pw_simulation_new(&high);
    g_assert_cmpfloat(pw_simulation_probe(b).p_mean, ==, 1e5);
    test_advance(a, 10);
    test_advance(b, 10);
    assert_near(pw_simulation_probe(b).p_mean - pw_simulation_probe(a).p_mean, 1e5, 1e-9);
    g_assert_cmpfloat(pw_simulation_probe(b).eta_r, ==, pw_simulation_probe(a).eta_r);
}

static void resumed_windkessel_run_equals_an_unbroken_one(void) {
    for (int k = 0; k < PW_SCHEME_COUNT; k++) {
        const PwCase c =
            test_case(ARTERY "inlet.times=0,0.01,0.03 inlet.values=0,5,0 inlet.shape=waveform "
                             "wall.rest_pressure=1e4 fluid.upwind=true coupling.scheme=%s",
                      pw_scheme_keys[k]);
        g_autoptr(PwSimulation) whole = pw_simulation_new(&c);
        test_advance(whole, 18);
        g_autoptr(PwState) halfway = pw_simulation_save(whole);
        g_autoptr(GBytes) bytes = pw_checkpoint_encode(halfway);
        g_autoptr(PwState) read = pw_checkpoint_decode(g_bytes_get_data(bytes, NULL),
                                                       g_bytes_get_size(bytes), "a.pwc", NULL);
        g_autoptr(PwSimulation) resumed = pw_simulation_restore(read, NULL);
        test_advance(whole, 18);
        test_advance(resumed, 18);
        g_autoptr(PwState) end = pw_simulation_save(whole);
        assert_same_state(resumed, end);
    }
}

/* The largest wiggles of a run, looked for whether or not it upwinds. */
static double wiggles_in(PwCase c) {
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    c.physics.upwind = false;
    double largest = 0;
    while (!pw_simulation_finished(sim)) {
        test_advance(sim, 1);
        largest = fmax(largest, pw_wiggles(sim->fields, &c.physics, pw_simulation_time(sim)));
    }
    return largest;
}

static void wiggles_are_found_where_upwinding_removes_them(void) {
    const PwCase beat =
        test_case_from(test_builtin("carotid"), "time.end=0.6 coupling.scheme=monolithic");
    assert_between(wiggles_in(test_case_from(beat, "fluid.upwind=false")), 0.05, 0.15);
    g_assert_cmpfloat(wiggles_in(beat), ==, 0);
    g_assert_cmpfloat(wiggles_in(test_builtin("test-4")), ==, 0);
    g_assert_cmpfloat(
        wiggles_in(test_case("inlet.period=0.03 time.end=0.3 coupling.scheme=monolithic")), ==, 0);
    const PwCase pulse = test_case("geometry.kind=tube time.order=2 time.step=2e-4 time.end=0.012 "
                                   "coupling.scheme=monolithic");
    assert_between(wiggles_in(pulse), 0.3, 2);
    g_assert_cmpfloat(wiggles_in(test_case_from(pulse, "fluid.upwind=true")), ==, 0);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    test_choose_example("robin_neumann");
    TEST(inlets_follow_their_formulas);
    TEST(waveform_starts_at_its_first_time_and_fades_in_from_rest);
    TEST(flow_inlet_delivers_its_signal_under_every_scheme);
    TEST(parabolic_inlet_has_no_entrance_loss);
    TEST(windkessel_fills_at_its_time_constant);
    TEST(pressure_at_rest_only_shifts_the_pressure);
    TEST(resumed_windkessel_run_equals_an_unbroken_one);
    TEST(wiggles_are_found_where_upwinding_removes_them);
    return g_test_run();
}
