#include "app/files/job.h"

#include "app/dialogs.h"
#include "app/widgets.h"

struct PwJob {
    const PwJobKind *kind;
    void *data;
    GApplication *application;
    GtkWindow *window;
    GCancellable *cancellable;
    gint permille; /* atomic */
    GtkWidget *dialog, *bar;
    guint timer;
};

GCancellable *pw_job_cancellable(PwJob *job) {
    return job->cancellable;
}

void pw_job_progress(double share, void *job) {
    g_atomic_int_set(&((PwJob *)job)->permille, (gint)(1000 * share));
}

static gboolean show_progress(void *data) {
    PwJob *job = data;
    const int permille = g_atomic_int_get(&job->permille);
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(job->bar), permille / 1000.0);
    gtk_progress_bar_set_text(GTK_PROGRESS_BAR(job->bar), permille < 1000 ? NULL : "Finishing…");
    return G_SOURCE_CONTINUE;
}

/* Closing the dialog, or the window behind it, cancels the job. */
static void open_dialog(PwJob *job) {
    job->dialog = g_object_ref(pw_message_dialog_new(job->window, job->kind->progress, NULL));
    job->bar = g_object_ref_sink(g_object_new(GTK_TYPE_PROGRESS_BAR, "show-text", TRUE, NULL));
    pw_widget_name(job->bar, "Progress");
    adw_message_dialog_set_extra_child(ADW_MESSAGE_DIALOG(job->dialog), job->bar);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(job->dialog), "cancel", "_Cancel");
    void *owners[] = {job->dialog, job->window};
    for (gsize k = 0; k < G_N_ELEMENTS(owners); k++)
        g_signal_connect_object(owners[k], "unrealize", G_CALLBACK(g_cancellable_cancel),
                                job->cancellable, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(job->dialog));
    job->timer = g_timeout_add(100, show_progress, job);
}

static void work(GTask *task, G_GNUC_UNUSED void *source, void *data,
                 G_GNUC_UNUSED GCancellable *cancellable) {
    PwJob *job = data;
    GError *error = NULL;
    char *message = job->kind->run(job, job->data, &error);
    if (message != NULL)
        g_task_return_pointer(task, message, g_free);
    else
        g_task_return_error(task, error);
}

static void report(const PwJob *job, const char *message, const GError *error) {
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        pw_toast(job->window, "Cancelled. The files written so far are kept.");
    else if (error != NULL)
        pw_show_error(job->window, job->kind->failure, error);
    else if (*message != '\0')
        pw_toast(job->window, message);
    if (error == NULL && job->kind->done != NULL)
        job->kind->done(job->window, job->data);
}

static void finish(G_GNUC_UNUSED GObject *source, GAsyncResult *result, void *data) {
    PwJob *job = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *message = g_task_propagate_pointer(G_TASK(result), &error);
    if (job->dialog != NULL) {
        g_source_remove(job->timer);
        gtk_window_destroy(GTK_WINDOW(job->dialog));
        g_object_unref(job->dialog);
        g_object_unref(job->bar);
    }
    if (gtk_widget_get_realized(GTK_WIDGET(job->window)))
        report(job, message, error);
    else if (error != NULL && !g_cancellable_is_cancelled(job->cancellable))
        g_printerr("pulsewave: %s\n", error->message);
    job->kind->free(job->data);
    g_object_unref(job->window);
    g_object_unref(job->cancellable);
    g_application_release(job->application);
    g_free(job);
}

void pw_job_start(GtkWindow *window, const PwJobKind *kind, void *data) {
    PwJob *job = g_new(PwJob, 1);
    *job = (PwJob){.kind = kind,
                   .data = data,
                   .application = G_APPLICATION(gtk_window_get_application(window)),
                   .window = g_object_ref(window),
                   .cancellable = g_cancellable_new()};
    g_application_hold(job->application);
    if (kind->progress != NULL)
        open_dialog(job);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, finish, job);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, work);
}
