#include "base/threads/service.h"

#include "base/threads/cores.h"
#include "base/threads/thread.h"

static void *serve(void *data) {
    pw_thread_give_way();
    PwService *service = data;
    for (bool quit = false; !quit;) {
        pw_cores_enter();
        g_mutex_lock(&service->lock);
        quit = service->quit;
        const bool idle = !quit && !service->work(service);
        pw_cores_leave();
        if (idle)
            g_cond_wait(&service->wake, &service->lock);
        g_mutex_unlock(&service->lock);
    }
    service->clear(service);
    g_mutex_clear(&service->lock);
    g_cond_clear(&service->wake);
    g_free(service);
    return NULL;
}

void pw_service_start(PwService *service, const char *name, bool (*work)(PwService *),
                      void (*clear)(PwService *)) {
    service->work = work;
    service->clear = clear;
    g_mutex_init(&service->lock);
    g_cond_init(&service->wake);
    g_thread_unref(g_thread_new(name, serve, service));
}

void pw_service_stop(PwService *service) {
    g_mutex_lock(&service->lock);
    service->quit = true;
    g_atomic_int_set(&service->cancel, 1);
    pw_service_wake_and_unlock(service);
}

void pw_service_wake_and_unlock(PwService *service) {
    g_cond_signal(&service->wake);
    g_mutex_unlock(&service->lock);
}
