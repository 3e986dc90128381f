#include "fem/cores.h"

#include <glib.h>

typedef enum { IDLE, OFFERED, TAKEN, DONE } Progress;

/* One helper serves the whole process. It starts when first wanted and sleeps between jobs. */
static struct {
    GMutex lock; /* guards the rest */
    GCond offered, done;
    GThread *thread;
    int processors, occupied;
    Progress progress;
    PwHalfWork work;
    void *data;
} helper;

static void *help(G_GNUC_UNUSED void *unused) {
    g_mutex_lock(&helper.lock);
    for (;;) {
        while (helper.progress != OFFERED)
            g_cond_wait(&helper.offered, &helper.lock);
        helper.progress = TAKEN;
        g_mutex_unlock(&helper.lock);
        helper.work(helper.data, 1);
        g_mutex_lock(&helper.lock);
        helper.progress = DONE;
        g_cond_signal(&helper.done);
    }
    return NULL;
}

/* False if no core is spare, or the helper has another's job. */
static bool offer(PwHalfWork work, void *data) {
    g_mutex_lock(&helper.lock);
    if (helper.processors == 0)
        helper.processors = (int)g_get_num_processors();
    const bool spare = helper.progress == IDLE && MAX(helper.occupied, 1) < helper.processors;
    if (spare && helper.thread == NULL)
        helper.thread = g_thread_try_new("half", help, NULL, NULL);
    if (spare) {
        helper.work = work;
        helper.data = data;
        helper.progress = OFFERED;
    }
    g_mutex_unlock(&helper.lock);
    if (spare)
        g_cond_signal(&helper.offered);
    return spare;
}

/* Waits for the helper if it has begun. Otherwise takes the offer back, and returns false. */
static bool collect(void) {
    g_mutex_lock(&helper.lock);
    while (helper.progress == TAKEN)
        g_cond_wait(&helper.done, &helper.lock);
    const bool done = helper.progress == DONE;
    helper.progress = IDLE;
    g_mutex_unlock(&helper.lock);
    return done;
}

void pw_both_halves(PwHalfWork work, void *data, bool large) {
    const bool offered = large && offer(work, data);
    work(data, 0);
    if (!offered || !collect())
        work(data, 1);
}

void pw_cores_occupy(int threads) {
    g_mutex_lock(&helper.lock);
    helper.occupied += threads;
    g_mutex_unlock(&helper.lock);
}
