/* Every row of the table of schemes, through every command. A new row is covered by being there. */
#include "support/check.h"
#include "support/program.h"
#include "support/table.h"

/* Settings that any scheme should run well. */
static char *options(const PwScheme *scheme) {
    return g_strdup_printf("%s%s --set coupling.alpha=0.05 --set mesh.axial=10",
                           scheme->scripted ? "--scheme \"$TESTS\"/../data/schemes/"
                                            : "--set coupling.scheme=",
                           scheme->scripted ? "lc_dn_alpha.py" : scheme->key);
}

static void run_resumes_from_its_checkpoint(const void *scheme) {
    g_autofree char *set = options(scheme);
    g_autofree char *whole = shell_ok("pulsewave run %s | tail -n 20", set);
    g_autofree char *resumed =
        shell_ok("pulsewave run %s --set time.end=0.01 --checkpoint part.pwc >/dev/null && "
                 "pulsewave run part.pwc %s --set time.end=0.03 | tail -n +2",
                 set, ((const PwScheme *)scheme)->scripted ? set : "");
    assert_contains(whole, "\n30,");
    g_assert_cmpstr(resumed, ==, whole);
}

static void sweep_observes_what_it_predicts(const void *data) {
    const PwScheme *scheme = data;
    g_autofree char *set = options(scheme);
    g_free(shell_ok("pulsewave sweep %s --vary coupling.alpha=0.05,1 >sweep.csv", set));
    g_autoptr(Table) table = table_load(test_scratch("sweep.csv"));
    PwCase c = test_case("coupling.scheme=%s", scheme->key);
    const bool iterates = pw_coupling_iterates(&c.coupling);
    for (int row = 0; row < 2; row++) {
        static const char *const words[2][2][2] = {
            {{"stable", "stable"}, {"unstable", "unstable"}},
            {{"converges", "converged"}, {"diverges", "diverged"}}};
        const char *const *expected = words[iterates][row == 1 && scheme->uses_alpha];
        g_assert_cmpstr(table_text(table, row, "prediction"), ==,
                        scheme->predict != NULL || scheme->limit != NULL ? expected[0] : "unknown");
        g_assert_cmpstr(table_text(table, row, "outcome"), ==, expected[1]);
    }
}

static void snapshot_draws_it_under_its_name(const void *data) {
    const PwScheme *scheme = data;
    g_autofree char *set = options(scheme);
    g_free(shell_ok("pulsewave snapshot %s --out shot.png --plots plots.csv", set));
    g_autoptr(Table) table = table_load(test_scratch("plots.csv"));
    g_assert_cmpstr(table_text(table, 0, "curve"), ==,
                    scheme->scripted ? "lc_dn_alpha.py" : scheme->name);
}

static void add(const char *name, const PwScheme *scheme, GTestDataFunc test) {
    g_autofree char *path = g_strdup_printf("/%s/%s", scheme->key, name);
    g_test_add_data_func(path, scheme, test);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    for (const PwScheme *scheme = pw_schemes; scheme < pw_schemes + PW_SCHEME_COUNT; scheme++) {
        add("run-resumes-from-its-checkpoint", scheme, run_resumes_from_its_checkpoint);
        add("sweep-observes-what-it-predicts", scheme, sweep_observes_what_it_predicts);
        add("snapshot-draws-it-under-its-name", scheme, snapshot_draws_it_under_its_name);
    }
    return g_test_run();
}
