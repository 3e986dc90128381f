#include "app/files/file_watch.h"

#include <stdlib.h>

/* In ms. An editor saves in several steps, and the file is not whole between them. */
enum { QUIET = 250 };

struct PwFileWatch {
    GFileMonitor *monitor; /* or NULL */
    guint timer;
    void (*changed)(void *data);
    void *data;
};

static gboolean tell(void *data) {
    PwFileWatch *watch = data;
    watch->timer = 0;
    watch->changed(watch->data);
    return G_SOURCE_REMOVE;
}

static void stirred(PwFileWatch *watch, G_GNUC_UNUSED GFile *file, G_GNUC_UNUSED GFile *other,
                    GFileMonitorEvent event) {
    if (event == G_FILE_MONITOR_EVENT_ATTRIBUTE_CHANGED)
        return;
    g_clear_handle_id(&watch->timer, g_source_remove);
    watch->timer = g_timeout_add(QUIET, tell, watch);
}

PwFileWatch *pw_file_watch_new(const char *path, void (*changed)(void *data), void *data) {
    char *real = realpath(path, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(real != NULL ? real : path);
    free(real);
    PwFileWatch *watch = g_new(PwFileWatch, 1);
    *watch =
        (PwFileWatch){g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL), 0, changed, data};
    if (watch->monitor != NULL)
        g_signal_connect_swapped(watch->monitor, "changed", G_CALLBACK(stirred), watch);
    return watch;
}

void pw_file_watch_free(PwFileWatch *watch) {
    if (watch->monitor != NULL) {
        g_signal_handlers_disconnect_by_data(watch->monitor, watch);
        g_file_monitor_cancel(watch->monitor);
        g_object_unref(watch->monitor);
    }
    g_clear_handle_id(&watch->timer, g_source_remove);
    g_free(watch);
}
