#include "base/threads/task_thread.h"

#include "base/threads/service.h"

struct PwTaskThread {
    PwService service;
    PwTaskFunction run;
    GDestroyNotify free_request, free_answer;
    void *request; /* not yet begun */
    bool running, answered;
    void *answer;
};

static void drop(PwService *service) {
    PwTaskThread *self = (PwTaskThread *)service;
    if (self->request != NULL)
        self->free_request(self->request);
    if (self->answer != NULL)
        self->free_answer(self->answer);
    self->request = self->answer = NULL;
    self->answered = false;
}

static bool work(PwService *service) {
    PwTaskThread *self = (PwTaskThread *)service;
    void *request = g_steal_pointer(&self->request);
    if (request == NULL)
        return false;
    self->running = true;
    g_atomic_int_set(&service->cancel, 0);
    g_mutex_unlock(&service->lock);
    void *answer = self->run(request, &service->cancel);
    self->free_request(request);
    g_mutex_lock(&service->lock);
    self->running = false;
    self->answered = g_atomic_int_get(&service->cancel) == 0;
    if (self->answered)
        self->answer = answer;
    else if (answer != NULL)
        self->free_answer(answer);
    return true;
}

PwTaskThread *pw_task_thread_new(const char *name, PwTaskFunction run, GDestroyNotify free_request,
                                 GDestroyNotify free_answer) {
    PwTaskThread *self = g_new0(PwTaskThread, 1);
    self->run = run;
    self->free_request = free_request;
    self->free_answer = free_answer;
    pw_service_start(&self->service, name, work, drop);
    return self;
}

void pw_task_thread_free(PwTaskThread *self) {
    if (self != NULL)
        pw_service_stop(&self->service);
}

void pw_task_thread_request(PwTaskThread *self, void *request) {
    g_mutex_lock(&self->service.lock);
    drop(&self->service);
    self->request = request;
    g_atomic_int_set(&self->service.cancel, 1);
    pw_service_wake_and_unlock(&self->service);
}

bool pw_task_thread_take(PwTaskThread *self, void **answer) {
    g_mutex_lock(&self->service.lock);
    const bool answered = self->answered;
    *answer = g_steal_pointer(&self->answer);
    self->answered = false;
    g_mutex_unlock(&self->service.lock);
    return answered;
}

bool pw_task_thread_busy(PwTaskThread *self) {
    g_mutex_lock(&self->service.lock);
    const bool busy = self->request != NULL || self->running || self->answered;
    g_mutex_unlock(&self->service.lock);
    return busy;
}
