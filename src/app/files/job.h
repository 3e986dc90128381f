/* Slow work on files, done off the main thread. The program waits for its jobs before it exits. */
#pragma once

#include <adwaita.h>

typedef struct PwJob PwJob;

typedef struct {
    const char *failure;  /* the error dialog's heading */
    const char *progress; /* the heading of a dialog with progress and Cancel, or NULL for none */
    /* On the job's thread. Returns a message for a toast, which may be empty, or NULL on failure.
     */
    char *(*run)(PwJob *job, void *data, GError **error);
    /* On the main thread after a success, if the window is still there. May be NULL. */
    void (*done)(GtkWindow *window, void *data);
    GDestroyNotify free;
} PwJobKind;

/* `kind` must be static. The job takes `data`. */
void pw_job_start(GtkWindow *window, const PwJobKind *kind, void *data);

/* For `run`. */
GCancellable *pw_job_cancellable(PwJob *job);
void pw_job_progress(double share, void *job);
