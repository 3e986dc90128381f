#include "support/check.h"

#include "coupling/own/script.h"
#include "io/builtin.h"

#include <glib/gstdio.h>
#include <stdlib.h>

static char *scratch;

static void remove_tree(const char *path) {
    g_autoptr(GDir) dir =
        g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    for (const char *name = NULL; dir != NULL && (name = g_dir_read_name(dir)) != NULL;) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_remove(path);
}

static void remove_scratch(void) {
    remove_tree(scratch);
}

void test_init(int *argc, char ***argv) {
    scratch = g_dir_make_tmp("pulsewave-test-XXXXXX", NULL);
    g_assert_nonnull(scratch);
    g_assert_cmpint(atexit(remove_scratch), ==, 0);
    /* Recent files and settings must not touch the user's own. */
    g_setenv("XDG_DATA_HOME", test_scratch("data"), TRUE);
    g_setenv("XDG_CONFIG_HOME", test_scratch("config"), TRUE);
    g_test_init(argc, argv, NULL);
}

void test_add(const char *name, GTestFunc function) {
    g_autofree char *path = g_strdelimit(g_strconcat("/", name, NULL), "_", '-');
    g_test_add_func(path, function);
}

void check_between(double value, double low, double high, const char *what, const char *where) {
    if (!(value >= low && value <= high))
        g_error("%s: %s is %.12g, outside [%.12g, %.12g]", where, what, value, low, high);
}

void check_contains(const char *text, const char *part, const char *where) {
    if (text == NULL || strstr(text, part) == NULL)
        g_error("%s: \"%s\" is not in \"%s\"", where, part, text != NULL ? text : "(null)");
}

PwCase test_case_from(PwCase base, const char *assignments, ...) {
    va_list arguments;
    va_start(arguments, assignments);
    g_autofree char *text = g_strdup_vprintf(assignments, arguments);
    va_end(arguments);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    for (char **word = words; *word != NULL; word++)
        if (**word != '\0' && !pw_case_assign(&base, *word, &error))
            g_error("%s", error->message);
    if (!pw_case_validate(&base, NULL, &error))
        g_error("%s", error->message);
    return base;
}

PwCase test_builtin(const char *name) {
    PwCase c;
    g_assert_true(pw_builtin_case(name, &c, NULL));
    return c;
}

void test_choose_example(const char *name) {
    g_autofree char *path = g_strconcat(TEST_FOLDER "/../data/schemes/", name, ".py", NULL);
    g_assert_true(pw_script_choose(path, NULL));
}

PwRun test_run(const PwCase *c, bool keep_history) {
    return pw_run(c, &(PwRunOptions){.keep_history = keep_history});
}

PwLimits test_limits(const PwCase *c) {
    PwLimits limits;
    g_assert_true(pw_case_limits(c, &limits, NULL));
    return limits;
}

void test_advance(PwSimulation *sim, int steps) {
    for (int k = 0; k < steps; k++)
        if (!pw_simulation_step(sim))
            g_error("step %d: %s", (int)sim->verdict.step,
                    pw_verdict_describe(&sim->verdict, &sim->settings, pw_by_key));
}

double test_distance(int n, const double *a, const double *b) {
    g_autofree double *difference = g_new(double, n);
    pw_combine(n, 1, a, -1, b, difference);
    const double largest = pw_max_abs(n, difference);
    return largest == 0 ? 0 : largest / pw_max_abs(n, b);
}

double test_fields_distance(const PwFields *a, const PwFields *b) {
    const int fluid = pw_grid_nodes(&a->fluid), wall = pw_grid_nodes(&a->wall);
    const double distances[] = {
        test_distance(fluid, a->pressure, b->pressure),
        test_distance(2 * fluid, (const void *)a->velocity, (const void *)b->velocity),
        test_distance(2 * wall, (const void *)a->displacement, (const void *)b->displacement)};
    return pw_max_abs(G_N_ELEMENTS(distances), distances);
}

void assert_same_state(const PwSimulation *sim, const PwState *expected) {
    g_autoptr(PwState) state = pw_simulation_save(sim);
    g_assert_cmpint(pw_sections_count(state->sections), ==, pw_sections_count(expected->sections));
    for (int s = 0; s < pw_sections_count(state->sections); s++) {
        const PwNamedValues *section = pw_sections_at(state->sections, s);
        const GArray *values = section->values;
        const GArray *wanted = pw_sections_find(expected->sections, section->name);
        if (wanted == NULL || wanted->len != values->len ||
            (values->len > 0 &&
             memcmp(values->data, wanted->data, values->len * sizeof(double)) != 0))
            g_error("the states differ in the section %s", section->name);
    }
}

double test_log_uniform(GRand *random, double low, double high) {
    return exp(g_rand_double_range(random, log(low), log(high)));
}

const char *test_data(const char *name) {
    g_autofree char *path = g_build_filename(TEST_FOLDER, name, NULL);
    return g_intern_string(path);
}

const char *test_scratch(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *name = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *path = g_build_filename(scratch, name, NULL);
    return g_intern_string(path);
}

char *test_read(const char *path) {
    char *text = NULL;
    g_autoptr(GError) error = NULL;
    if (!g_file_get_contents(path, &text, NULL, &error))
        g_error("%s", error->message);
    return text;
}

const char *test_write(const char *path, const char *text) {
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

char *test_listing(const char *folder) {
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(dir);
    for (const char *name = NULL; (name = g_dir_read_name(dir)) != NULL;)
        g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, compare_names);
    g_ptr_array_add(names, NULL);
    return g_strjoinv(" ", (char **)names->pdata);
}
