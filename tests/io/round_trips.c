/* What is saved comes back exactly, from this release and from every earlier one. */
#include "io/case/case_file.h"
#include "io/checkpoint.h"
#include "io/source.h"
#include "support/check.h"

#include <libconfig.h>

static void random_name(GRand *random, PwCase *c) {
    static const char *const pieces[] = {
        "<b>", "&amp;", "\"", "\\",      "\\n",      "\n", "\r", "\t",     "\x01", "α",
        "𝛼",   "/*",    "#",  "; x = 1", "@include", " ",  "%s", "\ufeff", "\\x41"};
    c->name[0] = '\0';
    for (int k = g_rand_int_range(random, 0, 12); k > 0; k--)
        g_strlcat(c->name, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))],
                  sizeof c->name);
}

static PwCase random_case(GRand *random) {
    PwCase c = pw_case_defaults();
    random_name(random, &c);
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        double value = g_rand_int_range(random, 0, 5);
        if (p->kind == PW_KIND_INTEGER)
            value = g_rand_int_range(random, (int)p->min, (int)p->max + 1);
        else if (p->kind == PW_KIND_REAL)
            value = test_log_uniform(random, fmax(p->min, 1e-300), p->max) *
                    (p->min < 0 && g_rand_boolean(random) ? -1 : 1);
        PwCase changed = c;
        if (p->kind != PW_KIND_TEXT && pw_parameter_set(p, &changed, value, NULL) &&
            pw_case_validate(&changed, NULL, NULL))
            c = changed;
    }
    return c;
}

static void random_cases_survive_saving(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (int trial = 0; trial < 500; trial++) {
        const PwCase c = random_case(random);
        g_autofree char *text = pw_case_write(&c);
        g_autoptr(GError) error = NULL;
        PwCase back;
        pw_case_read(text, strlen(text), "saved", &back, &error);
        g_assert_no_error(error);
        g_assert_cmpstr(back.name, ==, c.name);
        g_assert_cmpuint(pw_case_compare(&back, &c), ==, 0);
    }
}

static void saved_case_is_commented_libconfig(void) {
    const PwCase c = test_case("wall.shear_modulus=200000000000 coupling.tolerance=1e-12");
    g_autofree char *text = pw_case_write(&c);
    assert_contains(text, "# dyn/cm²");
    config_t config;
    config_init(&config);
    g_assert_true(config_read_string(&config, text));
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        const config_setting_t *setting = config_lookup(&config, p->key);
        g_assert_nonnull(setting);
        if (p->kind == PW_KIND_REAL)
            g_assert_cmpfloat(config_setting_get_float(setting), ==, pw_parameter_get(p, &c));
    }
    config_destroy(&config);
}

static GBytes *encoded(const PwSimulation *sim) {
    g_autoptr(PwState) state = pw_simulation_save(sim);
    return pw_checkpoint_encode(state);
}

static PwSource *decode(GBytes *bytes, GError **error) {
    return pw_source_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), "a.pwc", error);
}

static void assert_resumes(PwSimulation *whole, int steps) {
    g_autoptr(GBytes) bytes = encoded(whole);
    g_autoptr(PwSource) source = decode(bytes, NULL);
    g_autoptr(PwSimulation) resumed = pw_simulation_start(&source->settings, source->state);
    g_autoptr(GBytes) again = encoded(resumed);
    g_assert_true(g_bytes_equal(again, bytes));
    test_advance(whole, steps);
    test_advance(resumed, steps);
    assert_near(test_fields_distance(resumed->fields, whole->fields), 0, 1e-12);
    g_assert_cmpfloat(pw_simulation_time(resumed), ==, pw_simulation_time(whole));
    g_assert_cmpint(resumed->verdict.iterations, ==, whole->verdict.iterations);
    assert_relative(resumed->verdict.sawtooth.amplitude, whole->verdict.sawtooth.amplitude, 1e-9);
}

static const char *const SCHEMES[] = {"coupling.scheme=lc",     "coupling.scheme=monolithic",
                                      "coupling.rule=constant", "coupling.rule=optimal",
                                      "coupling.rule=mr",       "coupling.rule=aitken",
                                      "coupling.rule=iqn-ils"};
static const char *const MODELS[] = {"channel", "linear", "benchmark"};

static void seven_and_thirteen_steps_equal_twenty(void) {
    for (gsize k = 0; k < G_N_ELEMENTS(SCHEMES) * G_N_ELEMENTS(MODELS); k++) {
        const PwCase c =
            test_case("coupling.alpha=0.05 %s model=%s", SCHEMES[k / 3], MODELS[k % 3]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 7);
        assert_resumes(sim, 13);
    }
}

static void random_runs_survive_a_checkpoint(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    for (gsize trial = 0; trial < 42; trial++) {
        PwCase c = test_case("%s model=%s coupling.alpha=0.02 inlet.peak=1e4", SCHEMES[trial % 7],
                             MODELS[trial % 3]);
        c.physics.axial = g_rand_int_range(random, 2, 12);
        c.physics.radial = g_rand_int_range(random, 1, 4);
        c.physics.outlet = (PwOutlet)g_rand_int_range(random, 0, 3);
        random_name(random, &c);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, g_rand_int_range(random, 0, 5));
        c.dt = test_log_uniform(random, 5e-4, 2e-3);
        pw_simulation_reconfigure(sim, &c);
        test_advance(sim, g_rand_int_range(random, 0, 5));
        assert_resumes(sim, 4);
    }
}

static void assert_refused(GBytes *bytes, const char *reason) {
    g_autoptr(GError) error = NULL;
    g_assert_null(decode(bytes, &error));
    g_assert_error(error, PW_ERROR, PW_ERROR_INPUT);
    assert_contains(error->message, "a.pwc: ");
    assert_contains(error->message, reason);
    g_bytes_unref(bytes);
}

static GBytes *flipped(GBytes *bytes, gsize at, guint8 bits) {
    gsize size = 0;
    guint8 *data = g_bytes_unref_to_data(g_bytes_ref(bytes), &size);
    data[at] ^= bits;
    return g_bytes_new_take(data, size);
}

static void damaged_checkpoints_are_refused(void) {
    const PwCase c = test_case("mesh.axial=2 mesh.radial=1 coupling.rule=iqn-ils");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 3);
    g_autoptr(GBytes) bytes = encoded(sim);
    for (gsize at = 0; at < g_bytes_get_size(bytes); at += at < 64 ? 1 : 7) {
        assert_refused(g_bytes_new_from_bytes(bytes, 0, at), "truncated");
        assert_refused(flipped(bytes, at, (guint8)(1 << at % 8)), "checkpoint");
    }
    assert_refused(flipped(bytes, 8, 1), "version 3 needs a newer Pulsewave");

    g_autoptr(PwState) whole = pw_simulation_save(sim);
    g_assert_cmpint(pw_sections_count(whole->sections), ==, 7);
    for (int s = 0; s < 14; s++) { /* a right checksum on wrong contents */
        g_autoptr(PwState) state = pw_state_copy(whole);
        GArray *section = pw_sections_at(state->sections, s / 2)->values;
        if (s % 2 == 0)
            g_array_set_size(section, section->len - 1);
        else
            g_array_index(section, double, 1) = NAN;
        assert_refused(pw_checkpoint_encode(state), "damaged");
    }
}

/* The samples were written by the release that introduced each version, and never change. */
static void samples_open_whole(void) {
    static const char *const files[] = {"formats/case-1.cfg", "formats/snapshot-1.png",
                                        "formats/checkpoint-1.pwc", "formats/checkpoint-2.pwc"};
    PwCase expected = test_case("mesh.axial=6 mesh.radial=2 wall.density=2.5 coupling.rule=iqn-ils "
                                "time.end=0.007 probe.z=1.5 view.mesh=true view.zoom=2");
    g_strlcpy(expected.name, "Sample <α> \"1\"", sizeof expected.name);
    g_autoptr(PwFields) other = NULL;
    for (gsize k = 0; k < G_N_ELEMENTS(files); k++) {
        g_autoptr(PwSource) source = pw_source_open(test_data(files[k]), NULL);
        g_assert_nonnull(source);
        g_assert_cmpuint(pw_case_compare(&source->settings, &expected), ==, 0);
        if (!g_str_has_suffix(files[k], ".pwc"))
            continue;
        g_autoptr(PwSimulation) resumed = pw_simulation_start(&expected, source->state);
        /* What the first release printed for steps 7 and 8. It lacked Temam's term, which moves the
         * second. */
        assert_relative(pw_simulation_probe(resumed).p_mean, 24867.254472722074, 1e-9);
        assert_relative(pw_simulation_probe(resumed).eta_r, 0.050835371287111644, 1e-9);
        assert_relative(pw_simulation_probe(resumed).flow_rate, 27.384448818453503, 1e-9);
        test_advance(resumed, 1);
        assert_relative(pw_simulation_probe(resumed).p_mean, 17271.78248677917, 5e-3);
        assert_relative(pw_simulation_probe(resumed).eta_r, 0.031139455293100065, 5e-3);
        test_advance(resumed, 12);
        g_assert_cmpint(resumed->clock.step, ==, 20);
        if (other == NULL)
            other = pw_fields_copy(resumed->fields);
        else
            assert_near(test_fields_distance(resumed->fields, other), 0, 1e-6);
    }
}

static void sections_are_found_by_name(void) {
    const PwCase c = test_case("mesh.axial=4 coupling.rule=iqn-ils");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 3);
    g_autoptr(PwState) state = pw_simulation_save(sim);
    g_autoptr(PwState) shuffled = pw_state_new(&c);
    pw_sections_put(shuffled->sections, "unheard_of", 1, &(double){1});
    for (int s = pw_sections_count(state->sections); s-- > 0;) {
        const PwNamedValues *section = pw_sections_at(state->sections, s);
        pw_sections_put(shuffled->sections, section->name, (int)section->values->len,
                        (const void *)section->values->data);
    }
    g_autoptr(GBytes) bytes = pw_checkpoint_encode(shuffled);
    g_autoptr(PwSource) source = decode(bytes, NULL);
    g_autoptr(PwSimulation) resumed = pw_simulation_start(&c, source->state);
    assert_same_state(resumed, state);
}

/* It has a waveform, and the sections of a Windkessel and of Robin-Neumann. The figures are those
 * of the unbroken run that wrote it. */
static void artery_sample_resumes(void) {
    g_autoptr(PwSource) source = pw_source_open(test_data("formats/checkpoint-2-artery.pwc"), NULL);
    g_assert_nonnull(source);
    g_autoptr(PwSimulation) sim = pw_simulation_start(&source->settings, source->state);
    test_advance(sim, 4);
    g_assert_cmpint(sim->clock.step, ==, 12);
    assert_relative(pw_simulation_probe(sim).p_mean, 130249.34083820984, 1e-9);
    assert_relative(pw_simulation_probe(sim).eta_r, 0.006396413417747995, 1e-7);
    assert_relative(pw_simulation_probe(sim).flow_rate, 9.283590117716834, 1e-7);
}

static void repeated_section_is_refused(void) {
    const PwCase c = test_case("mesh.axial=2 mesh.radial=1");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    g_autoptr(PwState) state = pw_simulation_save(sim);
    pw_sections_put(state->sections, "later", 3, (const double[]){7, 0, 0});
    g_autoptr(GBytes) unknown = pw_checkpoint_encode(state);
    g_autoptr(PwSource) source = decode(unknown, NULL);
    g_assert_nonnull(source);
    union {
        const PwNamedValues *given;
        PwNamedValues *renamed;
    } last = {pw_sections_at(state->sections, pw_sections_count(state->sections) - 1)};
    g_strlcpy(last.renamed->name, "clock", sizeof last.renamed->name);
    assert_refused(pw_checkpoint_encode(state), "damaged");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(random_cases_survive_saving);
    TEST(saved_case_is_commented_libconfig);
    TEST(seven_and_thirteen_steps_equal_twenty);
    TEST(random_runs_survive_a_checkpoint);
    TEST(damaged_checkpoints_are_refused);
    TEST(samples_open_whole);
    TEST(sections_are_found_by_name);
    TEST(artery_sample_resumes);
    TEST(repeated_section_is_refused);
    return g_test_run();
}
