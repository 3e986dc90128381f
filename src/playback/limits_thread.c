#include "playback/limits_thread.h"

#include "base/thread.h"
#include "case/parameters.h"

struct PwLimitsThread {
    GThread *thread;
    GMutex lock; /* guards the rest */
    GCond wake;
    bool quit, requested, working, fresh;
    PwCase request;
    PwStability answer;
};

/* The thread's own. */
typedef struct {
    PwCase c;
    PwProblem *problem;
    PwStability stability;
} Workspace;

static void compute_limits(Workspace *workspace, const PwCase *c) {
    if (workspace->problem == NULL || (pw_case_compare(&workspace->c, c) & PW_AFFECTS_MESH)) {
        pw_problem_free(workspace->problem);
        workspace->problem = pw_problem_new(&c->physics);
    }
    workspace->c = *c;
    workspace->stability.known =
        pw_limits_compute(workspace->problem, &c->physics, c->dt, &workspace->stability.limits);
    pw_stability_aim(&workspace->stability, c);
}

static void *work(void *data) {
    pw_thread_give_way();
    PwLimitsThread *self = data;
    g_autofree Workspace *workspace = g_new0(Workspace, 1);
    g_mutex_lock(&self->lock);
    while (!self->quit) {
        if (!self->working) {
            g_cond_wait(&self->wake, &self->lock);
            continue;
        }
        const bool requested = self->requested;
        const PwCase c = self->request;
        self->requested = false;
        g_mutex_unlock(&self->lock);
        if (requested)
            compute_limits(workspace, &c);
        else
            pw_stability_extend(&workspace->stability, c.view.map, workspace->problem);
        g_mutex_lock(&self->lock);
        if (!self->requested) {
            self->answer = workspace->stability;
            self->fresh = true;
            self->working = !pw_stability_complete(&workspace->stability);
        }
    }
    g_mutex_unlock(&self->lock);
    pw_problem_free(workspace->problem);
    return NULL;
}

PwLimitsThread *pw_limits_thread_new(void) {
    PwLimitsThread *self = g_new0(PwLimitsThread, 1);
    g_mutex_init(&self->lock);
    g_cond_init(&self->wake);
    self->thread = g_thread_new("limits", work, self);
    return self;
}

void pw_limits_thread_free(PwLimitsThread *self) {
    if (self == NULL)
        return;
    g_mutex_lock(&self->lock);
    self->quit = true;
    g_cond_signal(&self->wake);
    g_mutex_unlock(&self->lock);
    g_thread_join(self->thread);
    g_mutex_clear(&self->lock);
    g_cond_clear(&self->wake);
    g_free(self);
}

void pw_limits_thread_request(PwLimitsThread *self, const PwCase *c) {
    g_mutex_lock(&self->lock);
    self->request = *c;
    self->requested = self->working = true;
    self->fresh = false;
    g_cond_signal(&self->wake);
    g_mutex_unlock(&self->lock);
}

bool pw_limits_thread_take(PwLimitsThread *self, PwStability *stability) {
    g_mutex_lock(&self->lock);
    const bool fresh = self->fresh;
    if (fresh)
        *stability = self->answer;
    self->fresh = false;
    g_mutex_unlock(&self->lock);
    return fresh;
}

bool pw_limits_thread_busy(PwLimitsThread *self) {
    g_mutex_lock(&self->lock);
    const bool busy = self->working || self->fresh;
    g_mutex_unlock(&self->lock);
    return busy;
}
