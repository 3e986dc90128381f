/* A second core is used only when it is spare, and changes no result. */
#include "base/threads/cores.h"
#include "coupling/coupler_private.h"
#include "coupling/sweep.h"
#include "support/check.h"

static PwState *fine_run(void) {
    const PwCase c =
        test_case("mesh.axial=100 mesh.radial=14 coupling.scheme=lc coupling.alpha=0.05");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 2);
    g_assert_cmpint(pw_sweep_counts(sim->coupler->problem).pivot_searches, ==, 0);
    return pw_simulation_save(sim);
}

static void results_do_not_depend_on_the_cores(void) {
    g_autoptr(PwState) shared = fine_run();
    pw_cores_occupy(1000);
    g_autoptr(PwState) alone = fine_run();
    pw_cores_occupy(-1000);
    g_autoptr(PwSimulation) sim = pw_simulation_restore(shared, NULL);
    assert_same_state(sim, alone);
}

typedef struct {
    GThread *threads[2];
    int calls[2];
    gint begun;   /* the second half has */
    int patience; /* ms for which the first half waits for that */
} Job;

static void note_half(void *data, int half) {
    Job *job = data;
    job->threads[half] = g_thread_self();
    job->calls[half]++;
    if (half == 1)
        g_atomic_int_set(&job->begun, 1);
    for (int ms = 0; ms < job->patience && !g_atomic_int_get(&job->begun); ms++)
        g_usleep(1000);
}

static bool takes_two_threads(bool large, int patience) {
    Job job = {.patience = patience};
    pw_both_halves(note_half, &job, large);
    g_assert_true(job.calls[0] == 1 && job.calls[1] == 1);
    return job.threads[0] != job.threads[1];
}

static void helper_works_only_on_a_spare_core(void) {
    const int processors = pw_cores_count();
    g_assert_false(takes_two_threads(false, 20));
    pw_cores_occupy(processors);
    g_assert_false(takes_two_threads(true, 20));
    pw_cores_occupy(-processors);
    g_assert_true(processors == 1 || takes_two_threads(true, 60000));
}

static void *ask_often(G_GNUC_UNUSED void *unused) {
    for (int k = 0; k < 2000; k++)
        takes_two_threads(true, k % 100 == 0);
    return NULL;
}

static void each_half_is_done_once_however_many_ask(void) {
    GThread *other = g_thread_new("other", ask_often, NULL);
    ask_often(NULL);
    g_thread_join(other);
}

static void *take_turns(void *inside) {
    pw_cores_enter();
    for (int k = 0; k < 200; k++) {
        g_assert_cmpint(g_atomic_int_add((gint *)inside, 1), ==, 0);
        g_assert_false(takes_two_threads(true, k % 50 == 0));
        g_atomic_int_add((gint *)inside, -1);
        pw_cores_pause();
    }
    pw_cores_leave();
    return NULL;
}

static void under_a_limit_threads_take_turns(void) {
    gint inside = 0;
    pw_cores_limit(1);
    GThread *other = g_thread_new("other", take_turns, &inside);
    take_turns(&inside);
    g_thread_join(other);
    pw_cores_limit(0);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(results_do_not_depend_on_the_cores);
    TEST(helper_works_only_on_a_spare_core);
    TEST(each_half_is_done_once_however_many_ask);
    TEST(under_a_limit_threads_take_turns);
    return g_test_run();
}
