/* Runs on all cores give what one thread would. */
#include "base/data.h"
#include "support/check.h"

static void prepare(int index, PwCase *settings, G_GNUC_UNUSED void *data) {
    *settings = test_case("mesh.axial=8 time.end=5e-3 coupling.alpha=%g", 0.03 * (index + 1));
}

static bool receive(int index, const PwRun *run, void *received) {
    g_assert_cmpint(index, ==, (*(int *)received)++);
    const PwRun alone = test_run(&run->settings, false);
    assert_near(run->settings.coupling.alpha, 0.03 * (index + 1), 1e-12);
    g_assert_cmpint(run->verdict.outcome, ==, alone.verdict.outcome);
    g_assert_cmpfloat(run->mean_iterations, ==, alone.mean_iterations);
    g_array_unref(run->history);
    return index < 9;
}

static void batch_keeps_order_and_can_stop(void) {
    int received = 0;
    pw_batch_run(&(PwBatch){30, true, false, prepare, receive, &received});
    g_assert_cmpint(received, ==, 10);
}

static void *ask_for_data(void *waiting) {
    g_atomic_int_add((gint *)waiting, -1);
    while (g_atomic_int_get((gint *)waiting) > 0)
        continue;
    return pw_data();
}

/* Only a process's first use can go wrong. */
static void two_threads_may_be_first_to_the_built_in_files(void) {
    if (g_test_subprocess()) {
        gint waiting = 2;
        GThread *other = g_thread_new("other", ask_for_data, &waiting);
        g_assert_nonnull(ask_for_data(&waiting));
        g_assert_nonnull(g_thread_join(other));
        return;
    }
    for (int k = 0; k < 20; k++) {
        g_test_trap_subprocess(NULL, 0, 0);
        g_test_trap_assert_passed();
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(batch_keeps_order_and_can_stop);
    TEST(two_threads_may_be_first_to_the_built_in_files);
    return g_test_run();
}
