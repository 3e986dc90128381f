#include "playback/solver_thread.h"

#include "base/threads/service.h"
#include "case/parameters.h"
#include "playback/frame_source.h"

/* Frames that nobody has taken yet may fill this much memory. */
enum { MAX_WAITING_BYTES = 16 << 20 };

struct PwSolverThread {
    PwService service;
    PwFrameSource *source; /* the thread's own, which needs no lock */

    bool start, configure; /* commands not yet obeyed */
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
static void obey(PwSolverThread *solver) {
    const bool start = solver->start, configure = solver->configure;
    const PwCase settings = solver->settings;
    g_autoptr(PwState) state = g_steal_pointer(&solver->state);
    solver->start = solver->configure = false;
    solver->solving = true;
    g_atomic_int_set(&solver->service.cancel, 0);
    g_mutex_unlock(&solver->service.lock);

    const gint64 began = g_get_monotonic_time();
    if (start) {
        pw_frame_source_free(solver->source);
        solver->source = pw_frame_source_new(&settings, state, &solver->service.cancel);
    } else if (configure) {
        pw_frame_source_reconfigure(solver->source, &settings);
    }
    g_autoptr(PwFrame) frame =
        start ? pw_frame_source_frame(solver->source) : pw_frame_source_step(solver->source);

    g_mutex_lock(&solver->service.lock);
    solver->solving = false;
    if (solver->start || pw_frame_main(frame)->verdict.outcome == PW_OUTCOME_CANCELLED)
        return;
    solver->step_seconds = start ? 0 : 1e-6 * (double)(g_get_monotonic_time() - began);
    solver->running = !frame->stopped;
    solver->frame_bytes = pw_frame_bytes(frame);
    g_queue_push_tail(&solver->frames, g_steal_pointer(&frame));
}

static bool work(PwService *service) {
    PwSolverThread *solver = (PwSolverThread *)service;
    if (!solver->start && !step_is_due(solver))
        return false;
    obey(solver);
    return true;
}

static void drop_run(PwSolverThread *solver) {
    while (!g_queue_is_empty(&solver->frames))
        pw_frame_unref(g_queue_pop_head(&solver->frames));
    g_clear_pointer(&solver->state, pw_state_free);
    g_atomic_int_set(&solver->service.cancel, 1);
}

static void clear(PwService *service) {
    drop_run((PwSolverThread *)service);
    pw_frame_source_free(((PwSolverThread *)service)->source);
}

PwSolverThread *pw_solver_thread_new(void) {
    PwSolverThread *solver = g_new0(PwSolverThread, 1);
    pw_service_start(&solver->service, "solver", work, clear);
    return solver;
}

void pw_solver_thread_free(PwSolverThread *solver) {
    if (solver != NULL)
        pw_service_stop(&solver->service);
}

void pw_solver_thread_start(PwSolverThread *solver, const PwCase *settings, PwState *state) {
    g_mutex_lock(&solver->service.lock);
    drop_run(solver);
    solver->start = true;
    solver->settings = *settings;
    solver->state = state;
    solver->requested = 0;
    pw_service_wake_and_unlock(&solver->service);
}

void pw_solver_thread_configure(PwSolverThread *solver, const PwCase *settings) {
    g_mutex_lock(&solver->service.lock);
    if (pw_case_compare(&solver->settings, settings) & PW_AFFECTS_SOLUTION)
        g_atomic_int_set(&solver->service.cancel, 1);
    solver->configure = true;
    solver->settings = *settings;
    g_mutex_unlock(&solver->service.lock);
}

void pw_solver_thread_request(PwSolverThread *solver, int frames) {
    g_mutex_lock(&solver->service.lock);
    solver->requested = frames;
    pw_service_wake_and_unlock(&solver->service);
}

PwFrame *pw_solver_thread_take(PwSolverThread *solver) {
    g_mutex_lock(&solver->service.lock);
    PwFrame *frame = g_queue_pop_head(&solver->frames);
    if (frame != NULL && solver->requested > 0)
        solver->requested--;
    pw_service_wake_and_unlock(&solver->service);
    return frame;
}

bool pw_solver_thread_busy(PwSolverThread *solver) {
    g_mutex_lock(&solver->service.lock);
    const bool busy =
        solver->start || solver->solving || solver->frames.length > 0 || step_is_due(solver);
    g_mutex_unlock(&solver->service.lock);
    return busy;
}

bool pw_solver_thread_solving(PwSolverThread *solver) {
    g_mutex_lock(&solver->service.lock);
    const bool solving = solver->solving;
    g_mutex_unlock(&solver->service.lock);
    return solving;
}

double pw_solver_thread_step_seconds(PwSolverThread *solver) {
    g_mutex_lock(&solver->service.lock);
    const double seconds = solver->step_seconds;
    g_mutex_unlock(&solver->service.lock);
    return seconds;
}
