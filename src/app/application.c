#include "app/application.h"

#include "app/renderer.h"

#include "app/accessibility.h"
#include "app/dialogs.h"
#include "app/help/glossary_window.h"
#include "app/help/shortcuts.h"
#include "app/preferences.h"
#include "app/window.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/text.h"
#include "config.h"
#include "ui-resources.h"

#include <glib-unix.h>
#include <signal.h>

static void activate_about(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           void *application) {
    AdwAboutWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", gtk_application_get_active_window(application),
        "destroy-with-parent", TRUE, "application-name", "Pulsewave", "application-icon", PW_APP_ID,
        "version", PW_VERSION, "developer-name", "After the schemes of F. Renzi and C. Vergara",
        "comments",
        "A laboratory for the added-mass instability.\n\nThe SC-DN-α and LC-DN-α schemes, their "
        "analysis and Tests I to V are from Francesca Renzi and Christian Vergara, “A Stable "
        "Loosely-Coupled Dirichlet-Neumann Scheme for Fluid-Structure Interaction with Large Added "
        "Mass”, arXiv:2511.01035. This program is independent of its authors.",
        NULL);
    adw_about_window_add_link(about, "The Paper on arXiv", "https://arxiv.org/abs/2511.01035");
    gtk_window_present(GTK_WINDOW(about));
}

static void activate_shortcuts(G_GNUC_UNUSED GSimpleAction *action,
                               G_GNUC_UNUSED GVariant *parameter, void *application) {
    pw_shortcuts_show(gtk_application_get_active_window(application));
}

static void activate_glossary(G_GNUC_UNUSED GSimpleAction *action,
                              G_GNUC_UNUSED GVariant *parameter, void *application) {
    pw_glossary_show(gtk_application_get_active_window(application));
}

static void change_style(GSimpleAction *action, GVariant *state, G_GNUC_UNUSED void *data) {
    static const struct {
        const char *name;
        AdwColorScheme colours;
    } styles[] = {{"system", ADW_COLOR_SCHEME_DEFAULT},
                  {"light", ADW_COLOR_SCHEME_FORCE_LIGHT},
                  {"dark", ADW_COLOR_SCHEME_FORCE_DARK}};
    for (gsize k = 0; k < G_N_ELEMENTS(styles); k++) {
        if (g_str_equal(g_variant_get_string(state, NULL), styles[k].name)) {
            adw_style_manager_set_color_scheme(adw_style_manager_get_default(), styles[k].colours);
            g_simple_action_set_state(action, state);
        }
    }
}

/* GTK mirrors its widgets for the locale's language. But the words are English, and the scales that
 * are drawn beside the widgets are not mirrored. */
static void keep_left_to_right(void) {
    gtk_widget_set_default_direction(GTK_TEXT_DIR_LTR);
}

static void activate(GtkApplication *application, const PwLaunch *launch) {
    keep_left_to_right();
    gtk_window_set_default_icon_name(PW_APP_ID);
    GtkWidget *window = GTK_WIDGET(pw_window_new(application, launch->source));
    pw_shortcuts_install(GTK_WINDOW(window));
    if (launch->remember)
        pw_preferences_install(PW_WINDOW(window));
    gtk_window_present(GTK_WINDOW(window));
    if (launch->lesson != NULL)
        gtk_widget_activate_action(window, "lesson.open", "s", launch->lesson);
    if (launch->lesson_file != NULL)
        gtk_widget_activate_action(window, "shelf.open", "^ay", launch->lesson_file);
    if (launch->waveform != NULL) {
        g_autoptr(GFile) file = g_file_new_for_path(launch->waveform);
        g_autofree char *uri = g_file_get_uri(file);
        gtk_widget_activate_action(window, "file.open-uri", "s", uri);
    }
    if (launch->present)
        gtk_widget_activate_action(window, "win.present", NULL);
}

GApplication *pw_application_new(PwLaunch *launch) {
    static const GActionEntry entries[] = {{.name = "about", .activate = activate_about},
                                           {.name = "glossary", .activate = activate_glossary},
                                           {.name = "shortcuts", .activate = activate_shortcuts},
                                           {.name = "style",
                                            .parameter_type = "s",
                                            .state = "'system'",
                                            .change_state = change_style}};
    pw_ui_get_resource(); /* makes the linker keep it; it registers itself */
    g_set_application_name("Pulsewave");
    /* Each launch is a process of its own, so that two cases can run side by side. */
    GApplication *application =
        G_APPLICATION(adw_application_new(PW_APP_ID, G_APPLICATION_NON_UNIQUE));
    g_object_set(application, "register-session", TRUE, NULL); /* so that it can hold up a logout */
    g_application_set_resource_base_path(application, "/ui");
    g_action_map_add_action_entries(G_ACTION_MAP(application), entries, G_N_ELEMENTS(entries),
                                    application);
    g_signal_connect(application, "startup", G_CALLBACK(pw_choose_renderer), NULL);
    g_signal_connect(application, "startup", G_CALLBACK(pw_accessibility_install), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(activate), launch);
    return application;
}

/* A signal asks no question, but lets a file that is being written finish. */
static gboolean terminate(void *application) {
    GtkWindow *window = gtk_application_get_active_window(application);
    if (window != NULL)
        gtk_window_destroy(window);
    return G_SOURCE_CONTINUE;
}

static guint watch_signal(int number, GApplication *application) {
    return pw_interrupt_ignored(number) ? 0 : g_unix_signal_add(number, terminate, application);
}

bool pw_application_run(PwLaunch *launch, GError **error) {
    if (!gtk_init_check()) {
        g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM,
                    "cannot open a display; the subcommands need none, see pulsewave --help");
        return false;
    }
    g_autoptr(GApplication) application = pw_application_new(launch);
    guint signals[] = {watch_signal(SIGINT, application), watch_signal(SIGTERM, application),
                       watch_signal(SIGHUP, application)};
    const int status = g_application_run(application, 0, NULL);
    for (gsize k = 0; k < G_N_ELEMENTS(signals); k++)
        g_clear_handle_id(&signals[k], g_source_remove);
    if (status != 0)
        g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM, "the window could not be started");
    return status == 0;
}

static void note_answer(bool *answered) {
    *answered = true;
}

void pw_application_show_error(const char *heading, const GError *error) {
    if (!gtk_init_check())
        return;
    g_set_application_name("Pulsewave");
    adw_init();
    keep_left_to_right();
    bool answered = false;
    g_autofree char *body = pw_one_line(error->message, 800);
    GtkWidget *dialog = pw_message_dialog_new(NULL, heading, body);
    gtk_window_set_title(GTK_WINDOW(dialog), heading);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", "_Close");
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(note_answer), &answered);
    gtk_window_present(GTK_WINDOW(dialog));
    while (!answered)
        g_main_context_iteration(NULL, TRUE);
}
