/* The solver thread and the limits thread give what one thread would, whatever they are told. */
#include "analysis/limits_thread.h"
#include "base/threads/service.h"
#include "base/threads/task_thread.h"
#include "playback/solver_thread.h"
#include "support/check.h"

/* A step that would iterate for hours. */
static const char ENDLESS[] = "coupling.alpha=1e-9 coupling.max_iterations=10000000 mesh.axial=60";

static PwFrame *next_frame(PwSolverThread *solver) {
    PwFrame *frame = NULL;
    while ((frame = pw_solver_thread_take(solver)) == NULL) {
        g_assert_true(pw_solver_thread_busy(solver));
        g_usleep(200);
    }
    return frame;
}

/* Starts a run and takes its frame at rest. */
static PwSolverThread *started(const PwCase *c) {
    PwSolverThread *solver = pw_solver_thread_new();
    pw_solver_thread_start(solver, c, NULL);
    g_autoptr(PwFrame) first = next_frame(solver);
    assert_outcome(pw_frame_main(first)->verdict, "at-rest");
    return solver;
}

static void frames_are_the_simulations_steps(void) {
    const PwCase c = pw_case_defaults();
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    g_autoptr(PwSolverThread) solver = started(&c);
    pw_solver_thread_request(solver, 8);
    for (int step = 1; step <= 8; step++) {
        g_autoptr(PwFrame) frame = next_frame(solver);
        test_advance(sim, 1);
        g_assert_cmpint(frame->step, ==, step);
        g_assert_cmpfloat(test_fields_distance(pw_frame_main(frame)->fields, sim->fields), ==, 0);
        g_assert_cmpint(pw_frame_main(frame)->trace.count, ==, sim->verdict.iterations);
        assert_between(pw_frame_main(frame)->error, 1e-9, 1e-3);
    }
    g_assert_false(pw_solver_thread_busy(solver));
}

static void newest_setting_wins_and_interrupts_a_step(void) {
    PwCase c = test_case("%s", ENDLESS);
    g_autoptr(PwSolverThread) solver = started(&c);
    pw_solver_thread_request(solver, 1);
    for (int k = 2; k < 50; k++) {
        c.coupling.alpha = k * 1e-9;
        pw_solver_thread_configure(solver, &c);
        g_usleep(500);
    }
    c.coupling.alpha = 0.1;
    pw_solver_thread_configure(solver, &c);
    g_autoptr(PwFrame) frame = next_frame(solver);
    assert_outcome(pw_frame_main(frame)->verdict, "converged");
    g_assert_cmpint(frame->step, ==, 1);
    g_assert_cmpfloat(pw_frame_settings(frame)->coupling.alpha, ==, 0.1);
}

static void await_solving(PwSolverThread *solver) {
    while (!pw_solver_thread_solving(solver))
        g_usleep(100);
}

static void restart_and_free_interrupt_a_step(void) {
    const PwCase c = test_case("%s", ENDLESS), other = test_case("mesh.axial=5");
    g_autoptr(PwSolverThread) solver = started(&c);
    pw_solver_thread_request(solver, 1);
    await_solving(solver);
    pw_solver_thread_start(solver, &other, NULL);
    g_autoptr(PwFrame) frame = next_frame(solver);
    g_assert_cmpint(pw_frame_main(frame)->fields->fluid.columns, ==, 11);
    pw_solver_thread_start(solver, &c, NULL);
    pw_solver_thread_request(solver, 2);
    await_solving(solver);
    g_assert_true(pw_solver_thread_busy(solver));
}

static void random_commands_never_mix_two_runs(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(10);
    PwCase c = test_case("mesh.axial=6 mesh.radial=1 inlet.period=0.02");
    g_autoptr(PwSolverThread) solver = started(&c);
    gint64 next = 1, taken = 0;
    while (taken < 400) {
        const int choice = g_rand_int_range(random, 0, 20);
        if (choice == 0) {
            c.physics.axial = g_rand_int_range(random, 2, 9);
            pw_solver_thread_start(solver, &c, NULL);
            next = 0;
        } else if (choice < 5) {
            c.coupling.scheme = (PwSchemeId)g_rand_int_range(random, 0, PW_SCHEME_COUNT);
            c.coupling.alpha = test_log_uniform(random, 0.02, 0.2);
            pw_solver_thread_configure(solver, &c);
        }
        pw_solver_thread_request(solver, g_rand_int_range(random, 0, 5));
        g_usleep(100);
        g_autoptr(PwFrame) frame = pw_solver_thread_take(solver);
        if (frame == NULL)
            continue;
        g_assert_cmpint(pw_frame_main(frame)->verdict.step, ==, next++);
        g_assert_cmpint(pw_frame_main(frame)->fields->fluid.columns, ==, 2 * c.physics.axial + 1);
        taken++;
    }
}

static void stability_is_for_the_newest_request(void) {
    g_autoptr(PwLimitsThread) limits_thread = pw_limits_thread_new();
    PwCase c = test_case("mesh.axial=12");
    for (int k = 1; k <= 20; k++) {
        c.physics.wall_density = k;
        c.dt = 1e-4 * k;
        pw_limits_thread_request(limits_thread, &c);
        g_usleep(300);
    }
    const PwLimits exact = test_limits(&c);
    PwStability stability = {0};
    while (pw_limits_thread_busy(limits_thread)) {
        if (pw_limits_thread_take(limits_thread, &stability))
            assert_relative(stability.limits.lc_discrete, exact.lc_discrete, 1e-9);
        g_usleep(300);
    }
    g_assert_true(pw_stability_complete(&stability));
    assert_relative(pw_map_limit(&stability.maps[PW_MAP_DENSITY], PW_SCHEME_LC, 20),
                    exact.lc_discrete, 0.02);
    assert_relative(pw_map_limit(&stability.maps[PW_MAP_STEP], PW_SCHEME_SC, c.dt),
                    exact.sc_discrete, 0.02);
}

static bool is_blocked;
static GMutex gate;

/* Work that cannot be interrupted, like a factorisation. */
static bool wait_at_gate(PwService *service) {
    is_blocked = true;
    g_mutex_unlock(&service->lock);
    g_mutex_lock(&gate);
    g_mutex_unlock(&gate);
    g_mutex_lock(&service->lock);
    return true;
}

static gint cleared;

static void note_cleared(G_GNUC_UNUSED PwService *service) {
    g_atomic_int_set(&cleared, 1);
}

static void stopping_cancels_the_work_and_does_not_wait(void) {
    PwService *service = g_new0(PwService, 1);
    g_mutex_lock(&gate);
    pw_service_start(service, "test", wait_at_gate, note_cleared);
    for (bool blocked = false; !blocked; g_usleep(100)) {
        g_mutex_lock(&service->lock);
        blocked = is_blocked;
        g_mutex_unlock(&service->lock);
    }
    pw_service_stop(service);
    g_assert_cmpint(g_atomic_int_get(&cleared), ==, 0);
    g_assert_cmpint(g_atomic_int_get(&service->cancel), ==, 1);
    g_mutex_unlock(&gate);
    while (g_atomic_int_get(&cleared) == 0)
        g_usleep(100);
}

/* If each move cancelled the step, one of thousands of iterations would never end. */
static void moving_the_probe_lets_the_step_finish(void) {
    PwCase c = test_case("coupling.alpha=5e-4 coupling.max_iterations=100000");
    g_autoptr(PwSolverThread) solver = started(&c);
    pw_solver_thread_request(solver, 1);
    g_autoptr(PwFrame) frame = NULL;
    for (int moves = 0; (frame = pw_solver_thread_take(solver)) == NULL; moves++) {
        g_assert_cmpint(moves, <, 200000);
        c.probe = 1 + moves % 2;
        pw_solver_thread_configure(solver, &c);
        g_usleep(200);
    }
    g_assert_cmpint(pw_frame_main(frame)->verdict.iterations, >, 10000);
}

static gint tasks_begun, answers_freed;

/* It answers only once it has been cancelled. */
static void *answer_too_late(const void *request, const gint *cancel) {
    g_atomic_int_inc(&tasks_begun);
    while (g_atomic_int_get(cancel) == 0)
        g_usleep(100);
    return g_strdup(request);
}

static void free_answer(void *answer) {
    g_free(answer);
    g_atomic_int_inc(&answers_freed);
}

static void cancelled_task_gives_no_answer(void) {
    PwTaskThread *thread = pw_task_thread_new("test", answer_too_late, g_free, free_answer);
    pw_task_thread_request(thread, g_strdup("stale"));
    while (g_atomic_int_get(&tasks_begun) == 0)
        g_usleep(100);
    pw_task_thread_request(thread, NULL);
    for (void *answer = NULL; pw_task_thread_busy(thread); g_usleep(100))
        g_assert_false(pw_task_thread_take(thread, &answer));
    g_assert_cmpint(g_atomic_int_get(&answers_freed), ==, 1);
    pw_task_thread_free(thread);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(frames_are_the_simulations_steps);
    TEST(newest_setting_wins_and_interrupts_a_step);
    TEST(restart_and_free_interrupt_a_step);
    TEST(random_commands_never_mix_two_runs);
    TEST(stability_is_for_the_newest_request);
    TEST(stopping_cancels_the_work_and_does_not_wait);
    TEST(moving_the_probe_lets_the_step_finish);
    TEST(cancelled_task_gives_no_answer);
    return g_test_run();
}
