#include "analysis/limits_thread.h"

#include "base/threads/service.h"
#include "case/parameters.h"

/* The thread's own, which needs no lock. */
typedef struct {
    PwCase c;
    PwProblem *problem;
    PwStability stability;
} Workspace;

struct PwLimitsThread {
    PwService service;
    Workspace workspace;
    bool requested, working, fresh;
    PwCase request;
    PwStability answer;
};

static void compute_limits(Workspace *workspace, const PwCase *c, const gint *cancel) {
    if (workspace->problem == NULL || (pw_case_compare(&workspace->c, c) & PW_AFFECTS_MESH)) {
        pw_problem_free(workspace->problem);
        workspace->problem = pw_problem_new(&c->physics);
    }
    workspace->c = *c;
    workspace->stability.known = pw_limits_compute(workspace->problem, &c->physics, c->dt,
                                                   &workspace->stability.limits, cancel);
    pw_stability_aim(&workspace->stability, c);
}

static bool work(PwService *service) {
    PwLimitsThread *self = (PwLimitsThread *)service;
    Workspace *workspace = &self->workspace;
    if (!self->working)
        return false;
    const bool requested = self->requested;
    const PwCase c = self->request;
    self->requested = false;
    g_mutex_unlock(&service->lock);
    if (requested)
        compute_limits(workspace, &c, &service->cancel);
    else
        pw_stability_extend(&workspace->stability, c.view.map, workspace->problem,
                            &service->cancel);
    g_mutex_lock(&service->lock);
    if (!self->requested) {
        self->answer = workspace->stability;
        self->fresh = true;
        self->working = !pw_stability_complete(&workspace->stability);
    }
    return true;
}

static void clear(PwService *service) {
    pw_problem_free(((PwLimitsThread *)service)->workspace.problem);
}

PwLimitsThread *pw_limits_thread_new(void) {
    PwLimitsThread *self = g_new0(PwLimitsThread, 1);
    pw_service_start(&self->service, "limits", work, clear);
    return self;
}

void pw_limits_thread_free(PwLimitsThread *self) {
    if (self != NULL)
        pw_service_stop(&self->service);
}

void pw_limits_thread_request(PwLimitsThread *self, const PwCase *c) {
    g_mutex_lock(&self->service.lock);
    self->request = *c;
    self->requested = self->working = true;
    self->fresh = false;
    pw_service_wake_and_unlock(&self->service);
}

bool pw_limits_thread_take(PwLimitsThread *self, PwStability *stability) {
    g_mutex_lock(&self->service.lock);
    const bool fresh = self->fresh;
    if (fresh)
        *stability = self->answer;
    self->fresh = false;
    g_mutex_unlock(&self->service.lock);
    return fresh;
}

bool pw_limits_thread_busy(PwLimitsThread *self) {
    g_mutex_lock(&self->service.lock);
    const bool busy = self->working || self->fresh;
    g_mutex_unlock(&self->service.lock);
    return busy;
}
