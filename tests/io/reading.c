/* The case reader takes what people type, and refuses the rest with its place and reason. */
#include "base/text.h"
#include "io/builtin.h"
#include "io/case/case_file.h"
#include "io/source.h"
#include "support/check.h"

#include <unistd.h>

static const char CLEAN[] = "name = \"Aorta é €\";\n"
                            "geometry = { length = 2.0; };\n"
                            "wall = { shear_modulus = 2e11; };\n"
                            "mesh = { axial = 10; };\n"
                            "coupling = { scheme = \"lc\"; };\n";

static void assert_reads_as_clean(const char *data, gsize length) {
    PwCase expected =
        test_case("geometry.length=2 wall.shear_modulus=2e11 mesh.axial=10 coupling.scheme=lc");
    g_strlcpy(expected.name, "Aorta é €", sizeof expected.name);
    PwCase c;
    g_autoptr(GError) error = NULL;
    pw_case_read(data, length, "a.cfg", &c, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(c.name, ==, expected.name);
    g_assert_cmpuint(pw_case_compare(&c, &expected), ==, 0);
}

static void encodings_and_marks(void) {
    static const char *const encodings[] = {"UTF-8",    "UTF-16LE", "UTF-16BE",
                                            "UTF-32LE", "UTF-32BE", "WINDOWS-1252"};
    g_autofree char *marked = g_strconcat("\ufeff", CLEAN, NULL);
    for (gsize k = 0; k < G_N_ELEMENTS(encodings); k++) {
        for (int mark = 0; mark < 2; mark++) {
            if (g_str_has_prefix(encodings[k], mark ? "WINDOWS" : "UTF-32"))
                continue;
            gsize length = 0;
            g_autofree char *bytes =
                g_convert(mark ? marked : CLEAN, -1, encodings[k], "UTF-8", NULL, &length, NULL);
            assert_reads_as_clean(bytes, length);
        }
    }
    PwCase c;
    static const char latin_1[] = "name = \"caf\xe9 \xb5\";";
    g_assert_true(pw_case_read(latin_1, strlen(latin_1), "a.cfg", &c, NULL));
    g_assert_cmpstr(c.name, ==, "café µ");
}

static void other_spellings(void) {
    static const char *const edits[][2] = {{"\n", "\r\n"},
                                           {"\n", "\r"},
                                           {"\"lc\"; };\n", "\"lc\"; }; # the end"},
                                           {"\"lc\"; };\n", "\"lc\"; }; // \"the end"},
                                           {"2.0", "2"},
                                           {"2.0", "+2."},
                                           {"2e11", "200000000000"},
                                           {"2e11", "200000000000L"},
                                           {"2e11", "2.0E+11"},
                                           {"10", "010"},
                                           {"10", "10.0"},
                                           {"geometry = { length", "GEOMETRY = { Length"},
                                           {"\"lc\"", "\"LC\""},
                                           {" = ", " : "},
                                           {";", ""},
                                           {" = ", "\u00a0=\t"},
                                           {"{ axial", "{ /* a { comment */ axial"},
                                           {"Aorta ", "Aorta\" \" "},
                                           {"mesh = { axial = 10; };", "mesh.axial = 10;"}};
    for (gsize k = 0; k < G_N_ELEMENTS(edits); k++) {
        g_autoptr(GString) text = g_string_new(CLEAN);
        g_assert_cmpuint(g_string_replace(text, edits[k][0], edits[k][1], 0), >, 0);
        assert_reads_as_clean(text->str, text->len);
    }
}

static void empty_file_is_the_defaults(void) {
    const PwCase defaults = pw_case_defaults();
    PwCase c;
    g_assert_true(pw_case_read("", 0, "a.cfg", &c, NULL));
    g_assert_cmpuint(pw_case_compare(&c, &defaults), ==, 0);
    g_autoptr(PwSource) spelt_out = pw_source_open(test_data("reference/pulse-sc.cfg"), NULL);
    g_assert_cmpuint(pw_case_compare(&spelt_out->settings, &defaults), ==, 0);
}

static void refusals_name_line_key_value_and_remedy(void) {
    static const char *const rows[][3] = {
        {"coupling = { alpah = 0.1; };", "coupling.alpah = 0.1", "nearest is coupling.alpha"},
        {"fluids = { density = 2; };", "fluids.density = 2", "nearest is fluid.density"},
        {"alpha = 0.1;", "alpha = 0.1", "nearest is coupling.alpha"},
        {"time = { step = 1; STEP = 2; };", "time.step = 2", "duplicate of line 3"},
        {"Name = \"b\";", "name = \"b\"", "duplicate of line 2"},
        {"time = { step = 1; }; time = { end = 2; };", "time = ", "duplicate"},
        {"coupling = { alpha = 0,12; };", "coupling.alpha = 0,12", "decimal point"},
        {"inlet = { peak = 80 000; };", "inlet.peak = 80 000", "not a number"},
        {"time = { step = 1 ms; };", "time.step = 1 ms", "from 1e-12 to 1e6 s"},
        {"time = { step = .; };", "time.step = .", "not a number"},
        {"time = { step = \"1e-3\"; };", "time.step = \"1e-3\"", "wrong type"},
        {"time = { step = [1, 2]; };", "time.step = [", "wrong type"},
        {"model =\ntime = { end = 1; };", "model has no value", "key = value"},
        {"time = 0.1;", "time = 0.1", "expected a group"},
        {"model = linear;", "model = linear", "double quotes"},
        {"model = \"tube\";", "model = tube", "\"channel\", \"linear\" or \"benchmark\""},
        {"mesh = { axial = 2.7; };", "mesh.axial = 2.7", "whole number"},
        {"mesh = { axial = 4294967326; };", "mesh.axial = 4294967326", "from 2 to 5000"},
        {"mesh = { axial = 5000; radial = 200; };", "mesh.radial = 200", "at most 50000"},
        {"fluid = { density = -1; };", "fluid.density = -1", "out of range"},
        {"inlet = { peak = 1e999; };", "inlet.peak = 1e999", "finite"},
        {"inlet = { peak = nan; };", "inlet.peak = nan", "finite"},
        {"inlet = { period = 1e-3; };", "inlet.period = 0.001", "at least inlet.duration"},
        {"probe = { z = 7; };", "probe.z = 7", "geometry.length"},
        {"time = { end = 1e9; };", "time.end = 1000000000", "limit of 1000000000 steps"},
        {"/* open\nmodel = \"linear\";", "comment", "not closed"},
        {"model = \"linear;\ntime = { end = 1; };", "model", "not closed"},
        {"model = \"linear\"; \" time = { end = 1; };", "string", "not closed"},
        {"time = { end = 1;", "syntax error", "brace"},
        {"@include \"/tmp\"", "@include", "not allowed"},
        {"version = 2; novelty = 1;", "version = 2", "newer Pulsewave"},
        {"novelty = 1; version = 2;", "version = 2", "newer Pulsewave"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autofree char *text = g_strconcat("# A case\r\nname = \"a\";\n", rows[k][0], NULL);
        const PwCase before = test_case("coupling.alpha=0.5");
        PwCase c = before;
        g_autoptr(GError) error = NULL;
        g_assert_false(pw_case_read(text, strlen(text), "a.cfg", &c, &error));
        g_assert_error(error, PW_ERROR, PW_ERROR_INPUT);
        assert_contains(error->message, "a.cfg:3: ");
        assert_contains(error->message, rows[k][1]);
        assert_contains(error->message, rows[k][2]);
        g_assert_cmpuint(pw_case_compare(&c, &before), ==, 0);
    }
}

static void assert_not_opened(const char *path, const char *reason) {
    g_autoptr(GError) error = NULL;
    g_assert_null(pw_source_open(path, &error));
    g_assert_error(error, PW_ERROR, PW_ERROR_INPUT);
    assert_contains(error->message, path);
    assert_contains(error->message, reason);
}

static void things_that_are_not_cases(void) {
    assert_not_opened(test_scratch("."), "directory");
    assert_not_opened("missing.cfg", "test-1, test-2");
    assert_not_opened("/dev/zero", "32 MiB");
    const char *huge = test_write(test_scratch("huge.cfg"), "#");
    g_assert_cmpint(truncate(huge, (off_t)1 << 32), ==, 0);
    assert_not_opened(huge, "32 MiB");
    g_autofree char *nested = g_strnfill(100000, '(');
    assert_not_opened(test_write(test_scratch("nested.cfg"), nested), "nesting");
    assert_not_opened(test_write(test_scratch("empty.pwc"), ""), "truncated");
}

static void typed_numbers(void) {
    static const char *const good[] = {"1e-3", "0,001", " 0.001 ", ",001", "1E−3"};
    static const char *const bad[] = {"", "abc", "1,000.5", "1e999", "nan", "1 2", "1e"};
    double value = 0;
    for (gsize k = 0; k < G_N_ELEMENTS(good); k++) {
        g_assert_true(pw_parse_typed_number(good[k], &value));
        g_assert_cmpfloat(value, ==, 1e-3);
    }
    for (gsize k = 0; k < G_N_ELEMENTS(bad); k++)
        g_assert_false(pw_parse_typed_number(bad[k], &value));
}

static void built_in_cases_run_as_predicted(void) {
    g_auto(GStrv) names = pw_builtin_names("cases");
    g_assert_cmpuint(g_strv_length(names), >=, 7);
    for (char **name = names; *name != NULL; name++) {
        const PwCase c = test_builtin(*name);
        const PwRun run = test_run(&c, false);
        g_assert_cmpint(run.verdict.outcome, <, PW_OUTCOME_GROWING);
        g_assert_false(run.prediction.fails);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(encodings_and_marks);
    TEST(other_spellings);
    TEST(empty_file_is_the_defaults);
    TEST(refusals_name_line_key_value_and_remedy);
    TEST(things_that_are_not_cases);
    TEST(typed_numbers);
    LONG_TEST(built_in_cases_run_as_predicted);
    return g_test_run();
}
