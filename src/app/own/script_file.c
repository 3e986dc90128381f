#include "app/own/script_file.h"

#include "app/dialogs.h"
#include "base/text.h"
#include "io/builtin.h"
#include "io/file.h"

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
