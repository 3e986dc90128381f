#include "app/preferences.h"

static const char GROUP[] = "Window";

static char *file_path(void) {
    return g_build_filename(g_get_user_config_dir(), "pulsewave", "window.ini", NULL);
}

static const PwParameter *unit_parameter(void) {
    return pw_parameter_find("view.pressure_unit", NULL);
}

/* A presentation's full screen leaves the default size as it was. */
static void save(PwWindow *window, GActionGroup *application) {
    g_autoptr(GKeyFile) file = g_key_file_new();
    int width = 0, height = 0;
    gtk_window_get_default_size(GTK_WINDOW(window), &width, &height);
    g_key_file_set_integer(file, GROUP, "Width", width);
    g_key_file_set_integer(file, GROUP, "Height", height);
    g_key_file_set_boolean(file, GROUP, "Maximized", gtk_window_is_maximized(GTK_WINDOW(window)));
    g_autoptr(GVariant) style = g_action_group_get_action_state(application, "style");
    g_key_file_set_string(file, GROUP, "Style", g_variant_get_string(style, NULL));
    const PwPressureUnit unit = pw_session_settings(pw_window_session(window))->view.preferred_unit;
    g_key_file_set_string(file, GROUP, "PressureUnit", unit_parameter()->choices[unit]);

    g_autofree char *path = file_path(), *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, 0700) == 0)
        g_key_file_save_to_file(file, path, NULL);
}

static void restore(PwWindow *window, GActionGroup *application) {
    enum { LARGEST_SIDE = 16384 };
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *path = file_path();
    if (!g_key_file_load_from_file(file, path, G_KEY_FILE_NONE, NULL))
        return;
    const int width = g_key_file_get_integer(file, GROUP, "Width", NULL);
    const int height = g_key_file_get_integer(file, GROUP, "Height", NULL);
    if (MIN(width, height) > 0 && MAX(width, height) <= LARGEST_SIDE)
        gtk_window_set_default_size(GTK_WINDOW(window), width, height);
    if (g_key_file_get_boolean(file, GROUP, "Maximized", NULL))
        gtk_window_maximize(GTK_WINDOW(window));
    g_autofree char *style = g_key_file_get_string(file, GROUP, "Style", NULL);
    if (style != NULL)
        g_action_group_change_action_state(application, "style", g_variant_new_string(style));
    g_autofree char *unit = g_key_file_get_string(file, GROUP, "PressureUnit", NULL);
    PwCase parsed = pw_case_defaults();
    if (unit != NULL && pw_parameter_parse(unit_parameter(), &parsed, unit, NULL)) {
        PwSession *session = pw_window_session(window);
        pw_session_player(session)->view_state->settings.view.preferred_unit = parsed.view.unit;
        pw_session_update(session, PW_CHANGED_ALL);
    }
}

void pw_preferences_install(PwWindow *window) {
    GActionGroup *application = G_ACTION_GROUP(gtk_window_get_application(GTK_WINDOW(window)));
    restore(window, application);
    g_signal_connect_object(window, "unrealize", G_CALLBACK(save), application, 0);
}
