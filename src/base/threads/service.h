/* What the window's background threads share: a lock, a way to be woken, and an end that nobody
 * waits for. A factorisation cannot be interrupted, and on a fine mesh it takes many seconds. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct PwService PwService;

/* The first member of a thread's own structure. */
struct PwService {
    gint cancel; /* atomic: the work under way is no longer wanted */
    GMutex lock; /* guards the rest, and the structure that this begins */
    GCond wake;
    bool quit;

    /* On the thread, with the lock held on entry and on return. False if there is nothing to do. */
    bool (*work)(PwService *service);
    /* Frees what the structure holds, as the thread's last act. */
    void (*clear)(PwService *service);
};

/* Starts the thread, which from then on owns the structure. That comes from g_new0(). */
void pw_service_start(PwService *service, const char *name, bool (*work)(PwService *),
                      void (*clear)(PwService *));

/* Cancels the work and returns at once. The thread frees the structure when it can. */
void pw_service_stop(PwService *service);

void pw_service_wake_and_unlock(PwService *service);
