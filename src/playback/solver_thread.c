#include "playback/solver_thread.h"

#include "base/thread.h"
#include "playback/frame_source.h"

/* Frames that nobody has taken yet may fill this much memory. */
enum { MAX_WAITING_BYTES = 16 << 20 };

struct PwSolverThread {
    GThread *thread;
    gint cancel; /* atomic: the step under way is no longer wanted */

    GMutex lock; /* guards the rest */
    GCond wake;
    bool quit, start, configure; /* commands not yet obeyed */
    PwCase settings;
    PwState *state;
    int requested;
    GQueue frames;
    gsize frame_bytes;
    bool running; /* there is a run, and it has not failed */
    bool solving;
    double step_seconds;
};

static bool step_is_due(const PwSolverThread *solver) {
    return solver->running && (int)solver->frames.length < solver->requested &&
           solver->frames.length * solver->frame_bytes < MAX_WAITING_BYTES;
}

/* Starts a run or takes a step. The lock is held on entry and on return, but not in between. */
static void obey(PwSolverThread *solver, PwFrameSource **source) {
    const bool start = solver->start, configure = solver->configure;
    const PwCase settings = solver->settings;
    g_autoptr(PwState) state = g_steal_pointer(&solver->state);
    solver->start = solver->configure = false;
    solver->solving = true;
    g_atomic_int_set(&solver->cancel, 0);
    g_mutex_unlock(&solver->lock);

    const gint64 began = g_get_monotonic_time();
    if (start) {
        pw_frame_source_free(*source);
        *source = pw_frame_source_new(&settings, state, &solver->cancel);
    } else if (configure) {
        pw_frame_source_reconfigure(*source, &settings);
    }
    g_autoptr(PwFrame) frame =
        start ? pw_frame_source_frame(*source) : pw_frame_source_step(*source);

    g_mutex_lock(&solver->lock);
    solver->solving = false;
    if (solver->start || pw_frame_main(frame)->verdict.outcome == PW_OUTCOME_CANCELLED)
        return;
    solver->step_seconds = start ? 0 : 1e-6 * (double)(g_get_monotonic_time() - began);
    solver->running = !pw_outcome_failed(pw_frame_main(frame)->verdict.outcome);
    solver->frame_bytes = pw_frame_bytes(frame);
    g_queue_push_tail(&solver->frames, g_steal_pointer(&frame));
}

static void *work(void *data) {
    pw_thread_give_way();
    PwSolverThread *solver = data;
    g_autoptr(PwFrameSource) source = NULL;
    g_mutex_lock(&solver->lock);
    while (!solver->quit) {
        if (solver->start || step_is_due(solver))
            obey(solver, &source);
        else
            g_cond_wait(&solver->wake, &solver->lock);
    }
    g_mutex_unlock(&solver->lock);
    return NULL;
}

PwSolverThread *pw_solver_thread_new(void) {
    PwSolverThread *solver = g_new0(PwSolverThread, 1);
    g_mutex_init(&solver->lock);
    g_cond_init(&solver->wake);
    solver->thread = g_thread_new("solver", work, solver);
    return solver;
}

static void wake_and_unlock(PwSolverThread *solver) {
    g_cond_signal(&solver->wake);
    g_mutex_unlock(&solver->lock);
}

static void drop_run(PwSolverThread *solver) {
    while (!g_queue_is_empty(&solver->frames))
        pw_frame_unref(g_queue_pop_head(&solver->frames));
    g_clear_pointer(&solver->state, pw_state_free);
    g_atomic_int_set(&solver->cancel, 1);
}

void pw_solver_thread_free(PwSolverThread *solver) {
    if (solver == NULL)
        return;
    g_mutex_lock(&solver->lock);
    solver->quit = true;
    g_atomic_int_set(&solver->cancel, 1);
    wake_and_unlock(solver);
    g_thread_join(solver->thread);
    drop_run(solver);
    g_mutex_clear(&solver->lock);
    g_cond_clear(&solver->wake);
    g_free(solver);
}

void pw_solver_thread_start(PwSolverThread *solver, const PwCase *settings, PwState *state) {
    g_mutex_lock(&solver->lock);
    drop_run(solver);
    solver->start = true;
    solver->settings = *settings;
    solver->state = state;
    solver->requested = 0;
    wake_and_unlock(solver);
}

void pw_solver_thread_configure(PwSolverThread *solver, const PwCase *settings) {
    g_mutex_lock(&solver->lock);
    solver->configure = true;
    solver->settings = *settings;
    g_atomic_int_set(&solver->cancel, 1);
    g_mutex_unlock(&solver->lock);
}

void pw_solver_thread_request(PwSolverThread *solver, int frames) {
    g_mutex_lock(&solver->lock);
    solver->requested = frames;
    wake_and_unlock(solver);
}

PwFrame *pw_solver_thread_take(PwSolverThread *solver) {
    g_mutex_lock(&solver->lock);
    PwFrame *frame = g_queue_pop_head(&solver->frames);
    if (frame != NULL && solver->requested > 0)
        solver->requested--;
    wake_and_unlock(solver);
    return frame;
}

bool pw_solver_thread_busy(PwSolverThread *solver) {
    g_mutex_lock(&solver->lock);
    const bool busy =
        solver->start || solver->solving || solver->frames.length > 0 || step_is_due(solver);
    g_mutex_unlock(&solver->lock);
    return busy;
}

double pw_solver_thread_step_seconds(PwSolverThread *solver) {
    g_mutex_lock(&solver->lock);
    const double seconds = solver->step_seconds;
    g_mutex_unlock(&solver->lock);
    return seconds;
}
