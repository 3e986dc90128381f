/* The whole error and its parts. The values are those of the independent implementation. */
#include "study/whole_error.h"

#include "support/check.h"

static PwWholeError measure(const PwCase *c) {
    PwRung *rungs[PW_RUNGS];
    pw_rungs_run(c, &(PwRungWatch){0}, rungs);
    const PwWholeError whole = pw_whole_error_of(rungs);
    pw_rungs_clear(rungs);
    return whole;
}

static void assert_parts(PwWholeError whole, const double expected[PW_PARTS], PwPart largest) {
    for (PwPart part = 0; part < PW_PARTS; part++)
        assert_relative(whole.part[part].value, expected[part], 0.01);
    g_assert_cmpint(pw_largest_part(&whole), ==, largest);
}

static void another_scheme_needs_only_its_own_run(void) {
    const PwCase lc = test_case("coupling.scheme=lc coupling.alpha=0.05"),
                 robin = test_case("coupling.scheme=rn");
    PwRung *rungs[PW_RUNGS];
    pw_rungs_run(&lc, &(PwRungWatch){0}, rungs);
    assert_parts(pw_whole_error_of(rungs), (double[]){0.8133, 0.6238, 0.08644, 0.9443},
                 PW_PART_COUPLING);
    for (PwRungId id = 0; id < PW_RUNGS; id++)
        g_assert_cmpint(pw_same_rung(&lc, &robin, id), ==, id != PW_RUNG_CASE);
    pw_rung_free(rungs[PW_RUNG_CASE]);
    rungs[PW_RUNG_CASE] = pw_rung_run(&robin, PW_RUNG_CASE, &(PwRungWatch){0});
    assert_parts(pw_whole_error_of(rungs), (double[]){0.03274, 0.6238, 0.08644, 0.6282},
                 PW_PART_TIME_STEP);
    pw_rungs_clear(rungs);
}

static void short_second_order_steps_leave_the_mesh(void) {
    const PwCase c = test_case("coupling.scheme=rn time.order=2 time.step=1e-4 time.end=0.015");
    assert_parts(measure(&c), (double[]){0.003064, 0.01918, 0.06833, 0.06593}, PW_PART_MESH);
}

static void rungs_are_shared_only_where_nothing_bears_on_them(void) {
    static const char *const rows[][2] = {
        {"view.zoom=2 probe.z=1", "yyyy"}, {"time.order=2", "nnyy"}, {"time.end=0.02", "nnnn"},
        {"time.step=5e-4", "nnnn"},        {"inlet.peak=1", "nnnn"}, {"mesh.wall=3", "nnnn"}};
    const PwCase c = pw_case_defaults();
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase other = test_case("%s", rows[k][0]);
        for (PwRungId id = 0; id < PW_RUNGS; id++)
            g_assert_cmpint(pw_same_rung(&c, &other, id), ==, rows[k][1][id] == 'y');
    }
}

static void missing_run_costs_only_its_own_parts(void) {
    static const char *const rows[][3] = {
        {"coupling.alpha=1", "nyyn", "the run itself fails at t = 0.001 s (diverged)"},
        {"mesh.wall=101", "yynn", "twice as fine would pass a size limit (mesh.wall = 202"},
        {"time.step=1e-9", "nnnn", "are kept"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case("mesh.axial=3 mesh.radial=1 time.end=2e-3 %s", rows[k][0]);
        const PwWholeError whole = measure(&c);
        for (PwPart part = 0; part < PW_PARTS; part++) {
            g_assert_false(whole.part[part].pending);
            g_assert_cmpint(isnan(whole.part[part].value) != 0, ==, rows[k][1][part] == 'n');
            if (rows[k][1][part] == 'n')
                assert_contains(whole.part[part].missing, rows[k][2]);
        }
    }
}

static void cancelled_rung_gives_nothing(void) {
    const PwCase c = pw_case_defaults();
    g_assert_null(pw_rung_run(&c, PW_RUNG_FINE_STEP, &(PwRungWatch){.cancel = &(gint){1}}));
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(another_scheme_needs_only_its_own_run);
    TEST(short_second_order_steps_leave_the_mesh);
    TEST(rungs_are_shared_only_where_nothing_bears_on_them);
    TEST(missing_run_costs_only_its_own_parts);
    TEST(cancelled_rung_gives_nothing);
    return g_test_run();
}
