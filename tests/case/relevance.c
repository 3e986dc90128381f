/* A key is said to have no effect exactly when changing it leaves the run as it was. */
#include "case/relevance.h"
#include "io/case/case_file.h"
#include "support/check.h"

/* Moves the parameter to another value that the case allows. False if there is none at hand. */
static bool vary(const PwParameter *p, PwCase *c) {
    if (p->kind == PW_KIND_TABLE)
        return pw_parameter_parse(p, c, "0, 3", NULL);
    const double now = pw_parameter_get(p, c);
    double other = now == 0 ? 3e-3 : 0.7 * now;
    if (p->kind != PW_KIND_REAL)
        other = now > p->min ? now - 1 : now + 1;
    if (strcmp(p->key, "coupling.max_iterations") == 0)
        other = 1;
    if (strcmp(p->key, "coupling.tolerance") == 0)
        other = 0.1;
    return pw_parameter_set(p, c, other, NULL) && pw_case_validate(c, NULL, NULL);
}

static PwCrossSection outcome(const PwCase *c) {
    g_autoptr(PwSimulation) sim = pw_simulation_new(c);
    for (int step = 0; step < 6; step++)
        pw_simulation_step(sim);
    return pw_simulation_probe(sim);
}

static void keys_without_effect_are_those_that_change_nothing(void) {
    static const char *const variants[] = {
        "",
        "model=benchmark coupling.scheme=lc coupling.alpha=0.02",
        "model=linear inlet.shape=ramp coupling.scheme=monolithic",
        "inlet.times=0,1 inlet.values=1,2 inlet.shape=waveform coupling.rule=aitken",
        "inlet.quantity=flow inlet.peak=1 outlet.kind=windkessel coupling.rule=iqn-ils",
        "coupling.scheme=rn",
        "coupling.scheme=rn coupling.solves=0",
        "coupling.rule=mr geometry.kind=tube",
        "model=benchmark geometry.kind=tube coupling.scheme=monolithic",
    };
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c =
            test_case("mesh.axial=4 mesh.radial=2 inlet.peak=1e3 inlet.duration=2.5e-3 "
                      "coupling.alpha=0.05 %s",
                      variants[k]);
        const PwCrossSection before = outcome(&c);
        for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
            PwCase varied = c;
            if (!(p->affects & PW_AFFECTS_SOLUTION) || !vary(p, &varied))
                continue;
            const PwCrossSection after = outcome(&varied);
            const bool same = after.p_mean == before.p_mean && after.eta_r == before.eta_r;
            if (same != (pw_parameter_no_effect(p, &c) != NULL))
                g_test_fail_printf("%s %s in \"%s\"", p->key, same ? "does nothing" : "acts",
                                   variants[k]);
        }
    }
}

static char *keys_of(const char *text) {
    g_autoptr(GPtrArray) keys = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    PwCase c;
    g_assert_true(pw_case_read_keys(text, strlen(text), "a.cfg", &c, keys, NULL));
    return g_strjoinv(" ", (char **)keys->pdata);
}

static void reader_tells_the_keys_that_a_file_sets(void) {
    g_autofree char *none = keys_of("# only a comment\ninlet = { };");
    g_autofree char *two = keys_of("Time = { STEP = 1e-3; }; model = \"linear\";");
    g_assert_cmpstr(none, ==, "");
    g_assert_cmpstr(two, ==, "model time.step");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(keys_without_effect_are_those_that_change_nothing);
    TEST(reader_tells_the_keys_that_a_file_sets);
    return g_test_run();
}
