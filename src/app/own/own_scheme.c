#include "app/own/own_scheme.h"

#include "app/dialogs.h"
#include "app/files/file_watch.h"
#include "app/own/script_file.h"
#include "base/text.h"
#include "case/comparison.h"
#include "coupling/own/script.h"

/* Seconds after which a step is remarked on. The first has to start Python as well. */
enum { SLOW_STEP = 5, SLOW_FIRST_STEP = 20 };

G_DECLARE_FINAL_TYPE(PwOwnScheme, pw_own_scheme, PW, OWN_SCHEME, GSimpleActionGroup)

struct _PwOwnScheme {
    GSimpleActionGroup parent;
    PwDocument *document;
    GtkButton *button;
    char *path; /* NULL until one is chosen */
    PwFileWatch *watch;
    bool asked; /* for the script that the case now lacks */
    guint asking, watching;
    gint64 step; /* the newest, and the seconds for which the next has been awaited */
    int waited;
};

G_DEFINE_FINAL_TYPE(PwOwnScheme, pw_own_scheme, G_TYPE_SIMPLE_ACTION_GROUP)

static PwSession *session_of(PwOwnScheme *self) {
    return pw_document_session(self->document);
}

static bool lacks_script(PwOwnScheme *self) {
    return pw_runs_script(pw_session_settings(session_of(self))) && pw_script_version() == 0;
}

/* Only a step that is under way counts, so this says nothing of a paused run. */
static gboolean watch_the_step(void *data) {
    PwOwnScheme *self = data;
    PwPlayer *player = pw_session_player(session_of(self));
    const PwFrame *newest = pw_timeline_newest(&player->view_state->timeline);
    const gint64 step = newest != NULL ? newest->step : -1;
    const bool waiting = step == self->step && player->playing && pw_script_version() != 0 &&
                         pw_runs_script(&player->view_state->settings) &&
                         pw_solver_thread_solving(player->solver);
    self->step = step;
    self->waited = waiting ? self->waited + 1 : 0;
    if (self->waited == (step > 0 ? SLOW_STEP : SLOW_FIRST_STEP)) {
        g_autofree char *text = g_strdup_printf("%s is still in step %" G_GINT64_FORMAT
                                                ". If a loop never ends, mend it and save.",
                                                pw_script_name(), MAX(step, 0) + 1);
        pw_toast(pw_document_window(self->document), text);
    }
    return G_SOURCE_CONTINUE;
}

static void run_saved(void *data);

/* Makes it the script that runs from now on. */
static bool take(PwOwnScheme *self, const char *path) {
    g_autoptr(GError) error = NULL;
    if (!pw_script_choose(path, &error)) {
        pw_show_error(pw_document_window(self->document), "The script was not read", error);
        return false;
    }
    if (g_strcmp0(path, self->path) != 0) {
        g_clear_pointer(&self->watch, pw_file_watch_free);
        g_free(self->path);
        self->path = g_strdup(path);
        self->watch = pw_file_watch_new(path, run_saved, self);
    }
    gtk_label_set_text(GTK_LABEL(gtk_button_get_child(self->button)), pw_script_name());
    gtk_widget_set_visible(GTK_WIDGET(self->button), TRUE);
    if (self->watching == 0)
        self->watching = g_timeout_add_seconds(1, watch_the_step, self);
    return true;
}

static void start_from_rest(PwOwnScheme *self) {
    PwPlayer *player = pw_session_player(session_of(self));
    self->waited = 0;
    pw_player_load(player, pw_session_settings(session_of(self)), NULL);
    pw_player_set_playing(player, true);
    pw_session_update(session_of(self), 0);
}

static void run(PwOwnScheme *self, const char *path) {
    const bool lacked = lacks_script(self);
    if (path == NULL || !take(self, path))
        return;
    PwPlayer *player = pw_session_player(session_of(self));
    const PwFrame *newest = pw_timeline_newest(&player->view_state->timeline);
    if (lacked && newest != NULL && newest->step > 0 && !newest->stopped && !player->playing) {
        pw_toast(pw_document_window(self->document), pw_script_checkpoint_note);
        pw_session_update(session_of(self), PW_CHANGED_ALL);
        return;
    }
    PwCase c = *pw_session_settings(session_of(self));
    if (!lacked) {
        c.coupling = pw_coupling_scripted(&c.coupling);
        if (player->view_state->editing == 0)
            pw_comparison_add_script(&c);
        pw_session_edit(session_of(self), &c, NULL);
    }
    start_from_rest(self);
}

static void run_saved(void *data) {
    PwOwnScheme *self = data;
    if (pw_script_version() != 0 && g_file_test(self->path, G_FILE_TEST_EXISTS))
        run(self, self->path);
}

/* The button's own action selects the scheme. */
static void pressed(PwOwnScheme *self) {
    if (pw_script_version() == 0 && take(self, self->path) &&
        pw_player_failed(pw_session_player(session_of(self))))
        start_from_rest(self);
}

static void run_chosen(G_GNUC_UNUSED GtkWindow *window, const char *path, void *self) {
    if (path == NULL)
        return;
    pw_document_visit(PW_OWN_SCHEME(self)->document, path);
    run(self, path);
}

static void create_chosen(GtkWindow *window, const char *path, void *self) {
    if (path != NULL && pw_script_file_create(window, path))
        run_chosen(window, path, self);
}

static void choose(PwOwnScheme *self, bool create) {
    const PwChooser chooser = {create ? "New Scheme" : "Run a Scheme",
                               create ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
                               create ? "my_scheme.py" : NULL,
                               pw_document_folder(self->document),
                               "Python scripts",
                               "py"};
    pw_choose_file(pw_document_window(self->document), &chooser,
                   create ? create_chosen : run_chosen, self);
}

static void answered(GObject *dialog, const char *response, PwOwnScheme *self) {
    if (g_str_equal(response, "run"))
        run(self, g_object_get_data(dialog, "path"));
    else if (g_str_equal(response, "choose"))
        choose(self, false);
}

/* Enter never runs a script. `path` may be NULL if another may be chosen. */
static void ask(PwOwnScheme *self, const char *heading, const char *body, const char *path,
                bool other) {
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        pw_message_dialog_new(pw_document_window(self->document), heading, body));
    adw_message_dialog_add_response(dialog, "cancel", "_Cancel");
    if (other)
        adw_message_dialog_add_response(dialog, "choose", "Choose a _Script…");
    if (path != NULL)
        adw_message_dialog_add_response(dialog, "run", "_Run");
    adw_message_dialog_set_close_response(dialog, "cancel");
    adw_message_dialog_set_default_response(dialog, other ? "choose" : "cancel");
    g_object_set_data_full(G_OBJECT(dialog), "path", g_strdup(path), g_free);
    g_signal_connect_object(dialog, "response", G_CALLBACK(answered), self, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

static gboolean ask_for_script(void *data) {
    PwOwnScheme *self = data;
    self->asking = 0;
    if (!lacks_script(self))
        return G_SOURCE_REMOVE;
    const char *name = gtk_label_get_text(GTK_LABEL(gtk_button_get_child(self->button)));
    g_autofree char *offer = self->path != NULL ? g_strdup_printf("Run %s?", name) : NULL;
    g_autofree char *body =
        g_strjoin(" ", "This case is coupled by a script of your own. A case never names the file.",
                  offer, NULL);
    ask(self, "Which script?", body, self->path, true);
    return G_SOURCE_REMOVE;
}

static void follow_settings(void *data) {
    PwOwnScheme *self = data;
    if (lacks_script(self) && !self->asked && self->asking == 0)
        self->asking = g_idle_add_full(G_PRIORITY_DEFAULT, ask_for_script, self, NULL);
    self->asked = lacks_script(self);
}

/* The new run takes no step before the next tick of the clock. */
static void case_replaced(PwOwnScheme *self) {
    pw_script_forget();
    self->asked = false;
    follow_settings(self);
}

static void activate_choose(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, void *self) {
    choose(self, g_str_equal(g_action_get_name(G_ACTION(action)), "new"));
}

static void activate_offer(G_GNUC_UNUSED GSimpleAction *action, GVariant *parameter, void *self) {
    const char *path = g_variant_get_bytestring(parameter);
    g_autofree char *shown = pw_one_line(path, 400);
    g_autofree char *body = g_strdup_printf(
        "%s is a program, and can do whatever you can. Run it as your scheme only if you trust it.",
        shown);
    ask(self, "Run this script?", body, path, false);
}

/* The window is going, and the document with it. */
static void stop(PwOwnScheme *self) {
    g_clear_handle_id(&self->asking, g_source_remove);
    g_clear_handle_id(&self->watching, g_source_remove);
    g_clear_pointer(&self->watch, pw_file_watch_free);
    g_clear_pointer(&self->path, g_free);
}

static void finalize(GObject *object) {
    stop(PW_OWN_SCHEME(object));
    G_OBJECT_CLASS(pw_own_scheme_parent_class)->finalize(object);
}

static void pw_own_scheme_class_init(PwOwnSchemeClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = finalize;
}

static void pw_own_scheme_init(PwOwnScheme *self) {
    static const GActionEntry entries[] = {
        {.name = "new", .activate = activate_choose},
        {.name = "open", .activate = activate_choose},
        {.name = "offer", .activate = activate_offer, .parameter_type = "ay"}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}

void pw_own_scheme_install(PwDocument *document, GtkButton *button) {
    g_autoptr(GObject) object = g_object_new(pw_own_scheme_get_type(), NULL);
    PwOwnScheme *self = PW_OWN_SCHEME(object);
    GtkWidget *window = GTK_WIDGET(pw_document_window(document));
    self->document = document;
    self->button = button;
    gtk_widget_insert_action_group(window, "scheme", G_ACTION_GROUP(self));
    g_signal_connect_object(window, "unrealize", G_CALLBACK(stop), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(button, "clicked", G_CALLBACK(pressed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "replaced", G_CALLBACK(case_replaced), self,
                            G_CONNECT_SWAPPED);
    g_autoptr(GBytes) chosen = pw_script_contents();
    if (chosen != NULL)
        take(self, g_bytes_get_data(chosen, NULL));
    pw_session_follow(session_of(self), PW_CHANGED_SETTINGS, follow_settings, self);
}
