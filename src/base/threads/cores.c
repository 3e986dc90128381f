#define _GNU_SOURCE // NOLINT: the C library's own name, for sched_getaffinity()
#include "base/threads/cores.h"

#include <glib.h>
#include <sched.h>

typedef enum { IDLE, OFFERED, TAKEN, DONE } Progress;

/* One helper serves the whole process. It starts when first wanted and sleeps between jobs. */
static struct {
    GMutex lock; /* guards the rest */
    GCond offered, done, turn;
    GThread *thread;
    int limit, occupied;
    guint64 tickets, served; /* the queue of threads that wait to enter */
    Progress progress;
    PwHalfWork work;
    void *data;
} helper;

static _Thread_local bool entered, forgoes;

/* GLib counts the machine's processors, whatever taskset or a batch system allows. */
static int allowed_processors(void) {
#ifdef __linux__
    cpu_set_t set;
    if (sched_getaffinity(0, sizeof set, &set) == 0)
        return CPU_COUNT(&set);
#endif
    return (int)g_get_num_processors();
}

int pw_cores_count(void) {
    const int allowed = allowed_processors();
    return helper.limit > 0 ? MIN(helper.limit, allowed) : allowed;
}

void pw_cores_limit(int threads) {
    helper.limit = threads;
}

void pw_cores_enter(void) {
    if (helper.limit == 0)
        return;
    g_mutex_lock(&helper.lock);
    const guint64 ticket = helper.tickets++;
    while (ticket != helper.served || helper.occupied + (helper.progress != IDLE) >= helper.limit)
        g_cond_wait(&helper.turn, &helper.lock);
    helper.served++;
    helper.occupied++;
    entered = true;
    g_cond_broadcast(&helper.turn);
    g_mutex_unlock(&helper.lock);
}

void pw_cores_leave(void) {
    if (entered)
        pw_cores_occupy(-1);
    entered = false;
}

void pw_cores_pause(void) {
    if (!entered)
        return;
    pw_cores_leave();
    pw_cores_enter();
}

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
    const bool spare = helper.progress == IDLE && MAX(helper.occupied, 1) < pw_cores_count();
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
    g_cond_broadcast(&helper.turn);
    g_mutex_unlock(&helper.lock);
    return done;
}

void pw_both_halves(PwHalfWork work, void *data, bool large) {
    const bool offered = large && !forgoes && offer(work, data);
    work(data, 0);
    if (!offered || !collect())
        work(data, 1);
}

void pw_cores_forgo(void) {
    forgoes = true;
}

void pw_cores_occupy(int threads) {
    g_mutex_lock(&helper.lock);
    helper.occupied += threads;
    g_cond_broadcast(&helper.turn);
    g_mutex_unlock(&helper.lock);
}
