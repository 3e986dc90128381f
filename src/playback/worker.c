#include "playback/worker.h"

#include "base/thread.h"
#include "playback/producer.h"

/* Frames that nobody has taken yet may fill this much memory. */
enum { MAX_WAITING_BYTES = 16 << 20 };

struct PwWorker {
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

static bool step_is_due(const PwWorker *worker) {
    return worker->running && (int)worker->frames.length < worker->requested &&
           worker->frames.length * worker->frame_bytes < MAX_WAITING_BYTES;
}

/* Starts a run or takes a step. The lock is held on entry and on return, but not in between. */
static void obey(PwWorker *worker, PwProducer **producer) {
    const bool start = worker->start, configure = worker->configure;
    const PwCase settings = worker->settings;
    g_autoptr(PwState) state = g_steal_pointer(&worker->state);
    worker->start = worker->configure = false;
    worker->solving = true;
    g_atomic_int_set(&worker->cancel, 0);
    g_mutex_unlock(&worker->lock);

    const gint64 began = g_get_monotonic_time();
    if (start) {
        pw_producer_free(*producer);
        *producer = pw_producer_new(&settings, state, &worker->cancel);
    } else if (configure) {
        pw_producer_reconfigure(*producer, &settings);
    }
    g_autoptr(PwFrame) frame = start ? pw_producer_frame(*producer) : pw_producer_step(*producer);

    g_mutex_lock(&worker->lock);
    worker->solving = false;
    if (worker->start || frame->verdict.outcome == PW_OUTCOME_CANCELLED)
        return;
    worker->step_seconds = start ? 0 : 1e-6 * (double)(g_get_monotonic_time() - began);
    worker->running = !pw_outcome_failed(frame->verdict.outcome);
    worker->frame_bytes = pw_frame_bytes(frame);
    g_queue_push_tail(&worker->frames, g_steal_pointer(&frame));
}

static void *work(void *data) {
    pw_thread_give_way();
    PwWorker *worker = data;
    g_autoptr(PwProducer) producer = NULL;
    g_mutex_lock(&worker->lock);
    while (!worker->quit) {
        if (worker->start || step_is_due(worker))
            obey(worker, &producer);
        else
            g_cond_wait(&worker->wake, &worker->lock);
    }
    g_mutex_unlock(&worker->lock);
    return NULL;
}

PwWorker *pw_worker_new(void) {
    PwWorker *worker = g_new0(PwWorker, 1);
    g_mutex_init(&worker->lock);
    g_cond_init(&worker->wake);
    worker->thread = g_thread_new("solver", work, worker);
    return worker;
}

static void wake_and_unlock(PwWorker *worker) {
    g_cond_signal(&worker->wake);
    g_mutex_unlock(&worker->lock);
}

static void drop_run(PwWorker *worker) {
    while (!g_queue_is_empty(&worker->frames))
        pw_frame_unref(g_queue_pop_head(&worker->frames));
    g_clear_pointer(&worker->state, pw_state_free);
    g_atomic_int_set(&worker->cancel, 1);
}

void pw_worker_free(PwWorker *worker) {
    if (worker == NULL)
        return;
    g_mutex_lock(&worker->lock);
    worker->quit = true;
    g_atomic_int_set(&worker->cancel, 1);
    wake_and_unlock(worker);
    g_thread_join(worker->thread);
    drop_run(worker);
    g_mutex_clear(&worker->lock);
    g_cond_clear(&worker->wake);
    g_free(worker);
}

void pw_worker_start(PwWorker *worker, const PwCase *settings, PwState *state) {
    g_mutex_lock(&worker->lock);
    drop_run(worker);
    worker->start = true;
    worker->settings = *settings;
    worker->state = state;
    worker->requested = 0;
    wake_and_unlock(worker);
}

void pw_worker_configure(PwWorker *worker, const PwCase *settings) {
    g_mutex_lock(&worker->lock);
    worker->configure = true;
    worker->settings = *settings;
    g_atomic_int_set(&worker->cancel, 1);
    g_mutex_unlock(&worker->lock);
}

void pw_worker_request(PwWorker *worker, int frames) {
    g_mutex_lock(&worker->lock);
    worker->requested = frames;
    wake_and_unlock(worker);
}

PwFrame *pw_worker_take(PwWorker *worker) {
    g_mutex_lock(&worker->lock);
    PwFrame *frame = g_queue_pop_head(&worker->frames);
    if (frame != NULL && worker->requested > 0)
        worker->requested--;
    wake_and_unlock(worker);
    return frame;
}

bool pw_worker_busy(PwWorker *worker) {
    g_mutex_lock(&worker->lock);
    const bool busy =
        worker->start || worker->solving || worker->frames.length > 0 || step_is_due(worker);
    g_mutex_unlock(&worker->lock);
    return busy;
}

double pw_worker_step_seconds(PwWorker *worker) {
    g_mutex_lock(&worker->lock);
    const double seconds = worker->step_seconds;
    g_mutex_unlock(&worker->lock);
    return seconds;
}
