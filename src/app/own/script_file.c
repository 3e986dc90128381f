#include "app/own/script_file.h"

#include "app/dialogs.h"
#include "base/text.h"
#include "io/builtin.h"
#include "io/file.h"

#include <stdlib.h>

enum { SETTLING_MS = 100 }; /* a save is several events */

struct PwScriptFile {
    char *path;
    GFileMonitor *monitor; /* NULL if the file cannot be watched */
    guint timer;
    void (*saved)(void *data);
    void *data;
};

/* It asks for the editor of plain text, since the program for Python files might run them. */
static bool open_in_editor(GtkWindow *window, const char *path) {
    g_autoptr(GAppInfo) editor = g_app_info_get_default_for_type("text/plain", FALSE);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GdkAppLaunchContext) context =
        gdk_display_get_app_launch_context(gtk_widget_get_display(GTK_WIDGET(window)));
    return editor != NULL &&
           g_app_info_launch(editor, &(GList){.data = file}, G_APP_LAUNCH_CONTEXT(context), NULL);
}

bool pw_script_file_create(GtkWindow *window, const char *path) {
    g_autoptr(GBytes) text = pw_builtin_file("python", "new_scheme", "py");
    g_autoptr(GError) error = NULL;
    if (!pw_file_write(path, g_bytes_get_data(text, NULL), g_bytes_get_size(text), &error)) {
        pw_show_error(window, "The scheme was not saved", error);
        return false;
    }
    g_autofree char *shown = pw_one_line(path, 400);
    g_autofree char *advice = g_strdup_printf("No editor started. Open %s in one.", shown);
    if (!open_in_editor(window, path))
        pw_toast(window, advice);
    return true;
}

static gboolean settled(void *data) {
    PwScriptFile *file = data;
    file->timer = 0;
    if (g_file_test(file->path, G_FILE_TEST_EXISTS))
        file->saved(file->data);
    return G_SOURCE_REMOVE;
}

static void changed(PwScriptFile *file, G_GNUC_UNUSED GFile *which, G_GNUC_UNUSED GFile *other,
                    GFileMonitorEvent event) {
    if (event != G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT)
        return;
    g_clear_handle_id(&file->timer, g_source_remove);
    file->timer = g_timeout_add(SETTLING_MS, settled, file);
}

PwScriptFile *pw_script_file_new(const char *path, void (*saved)(void *data), void *data) {
    char *target = realpath(path, NULL); /* an editor writes through a link */
    g_autoptr(GFile) watched = g_file_new_for_path(target != NULL ? target : path);
    free(target);
    PwScriptFile *file = g_new(PwScriptFile, 1);
    *file =
        (PwScriptFile){g_strdup(path), g_file_monitor_file(watched, 0, NULL, NULL), 0, saved, data};
    if (file->monitor != NULL)
        g_signal_connect_swapped(file->monitor, "changed", G_CALLBACK(changed), file);
    return file;
}

void pw_script_file_free(PwScriptFile *file) {
    if (file == NULL)
        return;
    if (file->monitor != NULL)
        g_file_monitor_cancel(file->monitor);
    g_clear_object(&file->monitor);
    g_clear_handle_id(&file->timer, g_source_remove);
    g_free(file->path);
    g_free(file);
}

const char *pw_script_file_path(const PwScriptFile *file) {
    return file->path;
}
