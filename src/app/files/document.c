#include "app/files/document.h"

#include "app/dialogs.h"
#include "app/files/job.h"
#include "app/files/recent.h"
#include "base/text.h"
#include "io/case_file.h"
#include "io/file.h"

struct _PwDocument {
    GObject parent;
    GtkWindow *window;
    PwSession *session;
    char *path, *folder;
    PwCase saved;
};

G_DEFINE_FINAL_TYPE(PwDocument, pw_document, G_TYPE_OBJECT)

/* What to do once the changes are saved or given up. */
typedef struct {
    PwDocument *document;
    void (*proceed)(void *data);
    void *data;
    GDestroyNotify free;
} Pending;

static void settle(Pending *pending, bool proceed) {
    if (proceed && pending->proceed != NULL)
        pending->proceed(pending->data);
    if (pending->free != NULL)
        pending->free(pending->data);
    g_free(pending);
}

const char *pw_document_path(PwDocument *self) {
    return self->path;
}

const char *pw_document_folder(PwDocument *self) {
    return self->folder;
}

void pw_document_visit(PwDocument *self, const char *path) {
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    g_free(self->folder);
    self->folder = g_path_get_dirname(whole);
}

bool pw_document_modified(PwDocument *self) {
    const PwCase *now = pw_session_settings(self->session);
    const unsigned changed = pw_case_compare(&self->saved, now);
    if (self->path != NULL || !g_str_equal(self->saved.name, now->name))
        return changed != 0;
    return (changed & ~(unsigned)PW_AFFECTS_VIEW) != 0;
}

/* `path` may be the document's own. */
static void set_saved(PwDocument *self, const PwCase *saved, const char *path) {
    char *copy = g_strdup(path);
    g_free(self->path);
    self->path = copy;
    self->saved = *saved;
    g_signal_emit_by_name(self, "changed");
}

void pw_document_load(PwDocument *self, const PwSource *source) {
    PwPlayer *player = pw_session_player(self->session);
    pw_player_load(player, &source->settings,
                   source->state != NULL ? pw_state_copy(source->state) : NULL);
    pw_player_set_playing(player, source->state == NULL);
    /* Save must never put a case file in the place of a picture or a checkpoint. */
    set_saved(self, &source->stored, source->kind == PW_SOURCE_CASE ? source->path : NULL);
    if (source->path != NULL) {
        pw_document_visit(self, source->path);
        pw_recent_add(source->path);
    }
    g_signal_emit_by_name(self, "replaced");
    pw_session_update(self->session, 0);
}

static void save_to(GtkWindow *window, const char *path, void *data) {
    Pending *pending = data;
    PwDocument *self = pending->document;
    g_autoptr(GError) error = NULL;
    const bool saved =
        path != NULL && pw_case_save(pw_session_settings(self->session), path, &error);
    if (saved) {
        pw_document_visit(self, path);
        pw_recent_add(path);
        set_saved(self, pw_session_settings(self->session), path);
    } else if (error != NULL) {
        pw_show_error(window, "The case was not saved", error);
    }
    settle(pending, saved);
}

static void save(Pending *pending, bool choose) {
    PwDocument *self = pending->document;
    if (self->path != NULL && !choose) {
        save_to(self->window, self->path, pending);
        return;
    }
    g_autofree char *stem = pw_file_safe_name(pw_session_settings(self->session)->name);
    g_autofree char *name = self->path != NULL ? g_filename_display_basename(self->path)
                                               : g_strconcat(stem, ".cfg", NULL);
    pw_choose_file(
        self->window,
        &(PwChooser){"Save Case", GTK_FILE_CHOOSER_ACTION_SAVE, name, self->folder, "Cases", "cfg"},
        save_to, pending);
}

/* NULL if the dialog has been answered already. */
static Pending *take_pending(GObject *dialog) {
    /* The answer may close the window, which the dialog would then outlive. */
    gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL);
    return g_object_steal_data(dialog, "pending");
}

static void respond_save(GObject *dialog) {
    Pending *pending = take_pending(dialog);
    if (pending != NULL)
        save(pending, false);
}

static void respond_discard(GObject *dialog) {
    Pending *pending = take_pending(dialog);
    if (pending != NULL)
        settle(pending, true);
}

static void respond_cancel(GObject *dialog) {
    Pending *pending = take_pending(dialog);
    if (pending != NULL)
        settle(pending, false);
}

static void drop_pending(void *pending) {
    settle(pending, false);
}

static bool only_explored(PwDocument *self) {
    PwCase c = *pw_session_settings(self->session);
    c.coupling.scheme = self->saved.coupling.scheme;
    c.coupling.alpha = self->saved.coupling.alpha;
    c.physics.wall_density = self->saved.physics.wall_density;
    c.dt = self->saved.dt;
    c.probe = self->saved.probe;
    c.view = self->saved.view;
    return self->path == NULL && pw_case_compare(&self->saved, &c) == 0;
}

void pw_document_guard(PwDocument *self, bool exploring, void (*proceed)(void *data), void *data,
                       GDestroyNotify free) {
    Pending *pending = g_memdup2(&(Pending){self, proceed, data, free}, sizeof(Pending));
    if (!pw_document_modified(self) || (exploring && only_explored(self))) {
        settle(pending, true);
        return;
    }
    g_autofree char *name = pw_one_line(pw_session_settings(self->session)->name, 60);
    g_autofree char *body = g_strdup_printf("“%s” has changes that are not saved.", name);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(self->window, "Save Changes?", body));
    adw_message_dialog_add_responses(dialog, "cancel", "_Cancel", "discard", "_Discard", "save",
                                     "_Save", NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    g_object_set_data_full(G_OBJECT(dialog), "pending", pending, drop_pending);
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect(dialog, "response::save", G_CALLBACK(respond_save), NULL);
    g_signal_connect(dialog, "response::discard", G_CALLBACK(respond_discard), NULL);
    g_signal_connect(dialog, "response::cancel", G_CALLBACK(respond_cancel), NULL);
    gtk_window_present(GTK_WINDOW(dialog));
}

typedef struct {
    PwDocument *document;
    char *name;
    PwSource *source;
} Opening;

static void free_opening(void *data) {
    Opening *opening = data;
    g_free(opening->name);
    pw_source_free(opening->source);
    g_free(opening);
}

static char *read_source(G_GNUC_UNUSED PwJob *job, void *data, GError **error) {
    Opening *opening = data;
    opening->source = pw_source_open(opening->name, error);
    return opening->source != NULL ? g_strdup("") : NULL;
}

static void take_source(void *data) {
    const Opening *opening = data;
    pw_document_load(opening->document, opening->source);
}

/* The question comes after the reading, so a file that is refused costs nothing. */
static void offer_source(G_GNUC_UNUSED GtkWindow *window, void *data) {
    Opening *opening = data, *kept = g_new0(Opening, 1);
    kept->document = opening->document;
    kept->source = g_steal_pointer(&opening->source);
    pw_document_guard(kept->document, kept->source->kind == PW_SOURCE_BUILTIN, take_source, kept,
                      free_opening);
}

static void open_path(GtkWindow *window, const char *path, void *self) {
    static const PwJobKind kind = {"The file was not opened", NULL, read_source, offer_source,
                                   free_opening};
    if (path != NULL)
        pw_job_start(window, &kind,
                     g_memdup2(&(Opening){self, g_strdup(path), NULL}, sizeof(Opening)));
}

static gboolean dropped(PwDocument *self, const GValue *value) {
    const char *path = g_file_peek_path(g_value_get_object(value));
    open_path(self->window, path, self);
    return path != NULL;
}

static void activate_open(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *data) {
    PwDocument *self = data;
    pw_choose_file(self->window,
                   &(PwChooser){"Open", GTK_FILE_CHOOSER_ACTION_OPEN, NULL, self->folder,
                                "Cases, snapshots and checkpoints", "cfg png pwc"},
                   open_path, self);
}

static void activate_open_uri(G_GNUC_UNUSED GSimpleAction *action, GVariant *uri, void *self) {
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
    open_path(PW_DOCUMENT(self)->window, g_file_peek_path(file), self);
}

static void activate_builtin(G_GNUC_UNUSED GSimpleAction *action, GVariant *name, void *data) {
    PwDocument *self = data;
    Opening opening = {self, NULL, pw_source_builtin(g_variant_get_string(name, NULL), NULL)};
    if (opening.source != NULL)
        offer_source(self->window, &opening);
}

static void activate_save(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *self) {
    save(g_memdup2(&(Pending){.document = self}, sizeof(Pending)), false);
}

static void activate_save_as(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                             void *self) {
    save(g_memdup2(&(Pending){.document = self}, sizeof(Pending)), true);
}

static void announce(void *self) {
    g_signal_emit_by_name(self, "changed");
}

PwDocument *pw_document_new(GtkWindow *window, PwSession *session) {
    static const GActionEntry entries[] = {
        {.name = "open", .activate = activate_open},
        {.name = "open-uri", .activate = activate_open_uri, .parameter_type = "s"},
        {.name = "open-builtin", .activate = activate_builtin, .parameter_type = "s"},
        {.name = "save", .activate = activate_save},
        {.name = "save-as", .activate = activate_save_as}};
    PwDocument *self = g_object_new(PW_TYPE_DOCUMENT, NULL);
    self->window = window;
    self->session = session;
    self->saved = *pw_session_settings(session);
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_insert_action_group(GTK_WIDGET(window), "file", G_ACTION_GROUP(group));
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_signal_connect_object(target, "drop", G_CALLBACK(dropped), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(target));
    pw_session_follow(session, PW_CHANGED_SETTINGS, announce, self);
    return self;
}

static void finalize(GObject *object) {
    g_free(PW_DOCUMENT(object)->path);
    g_free(PW_DOCUMENT(object)->folder);
    G_OBJECT_CLASS(pw_document_parent_class)->finalize(object);
}

static void pw_document_class_init(PwDocumentClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("changed", PW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_signal_new("replaced", PW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void pw_document_init(G_GNUC_UNUSED PwDocument *self) {
}
