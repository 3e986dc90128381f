#include "app/files/document.h"

#include "app/dialogs.h"
#include "app/files/logout.h"
#include "app/files/recent.h"
#include "base/text.h"
#include "io/case/case_comments.h"
#include "io/case/case_file.h"
#include "io/file.h"

#include <string.h>

struct _PwDocument {
    GObject parent;
    GtkWindow *window;
    GActionMap *actions; /* the window holds them */
    PwSession *session;
    PwOrigin *origin;
    bool in_lesson;
    char *folder;
    PwLogoutHold hold;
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

GActionMap *pw_document_actions(PwDocument *self) {
    g_return_val_if_fail(PW_IS_DOCUMENT(self), NULL);
    return self->actions;
}

GtkWindow *pw_document_window(PwDocument *self) {
    g_return_val_if_fail(PW_IS_DOCUMENT(self), NULL);
    return self->window;
}

PwSession *pw_document_session(PwDocument *self) {
    g_return_val_if_fail(PW_IS_DOCUMENT(self), NULL);
    return self->session;
}

const char *pw_document_path(PwDocument *self) {
    g_return_val_if_fail(PW_IS_DOCUMENT(self), NULL);
    return self->origin->path;
}

const char *pw_document_folder(PwDocument *self) {
    g_return_val_if_fail(PW_IS_DOCUMENT(self), NULL);
    return self->folder;
}

void pw_document_visit(PwDocument *self, const char *path) {
    g_return_if_fail(PW_IS_DOCUMENT(self));
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    g_free(self->folder);
    self->folder = g_path_get_dirname(whole);
}

bool pw_document_modified(PwDocument *self) {
    g_return_val_if_fail(PW_IS_DOCUMENT(self), false);
    if (self->in_lesson && self->origin->path == NULL)
        return false;
    const PwCase *now = pw_session_settings(self->session);
    const unsigned changed = pw_case_compare(&self->origin->saved, now);
    if (self->origin->path != NULL || !g_str_equal(self->origin->saved.name, now->name))
        return changed != 0;
    return (changed & ~(unsigned)PW_AFFECTS_VIEW) != 0;
}

static void allow_logout(PwDocument *self) {
    pw_logout_hold(&self->hold, NULL, NULL);
}

static void announce(void *data) {
    PwDocument *self = data;
    pw_logout_hold(&self->hold, self->window,
                   pw_document_modified(self) ? "A case has changes that are not saved" : NULL);
    g_signal_emit_by_name(self, "changed");
}

PwOrigin *pw_document_origin(PwDocument *self) {
    g_return_val_if_fail(PW_IS_DOCUMENT(self), NULL);
    return self->origin;
}

void pw_document_set_in_lesson(PwDocument *self, bool in_lesson) {
    g_return_if_fail(PW_IS_DOCUMENT(self));
    self->in_lesson = in_lesson;
    announce(self);
}

/* It takes `origin`. */
static void replace(PwDocument *self, PwOrigin *origin, const PwCase *settings,
                    const PwState *state) {
    g_signal_emit_by_name(self, "replacing");
    PwPlayer *player = pw_session_player(self->session);
    pw_player_conceal(player, false);
    pw_player_load(player, settings, state != NULL ? pw_state_copy(state) : NULL);
    pw_player_set_playing(player, state == NULL);
    pw_origin_unref(self->origin);
    self->origin = origin;
    announce(self);
    g_signal_emit_by_name(self, "replaced");
    pw_session_update(self->session, 0);
}

void pw_document_return_to(PwDocument *self, PwOrigin *origin, const PwCase *settings) {
    g_return_if_fail(PW_IS_DOCUMENT(self));
    replace(self, pw_origin_ref(origin), settings, NULL);
}

void pw_document_load(PwDocument *self, const PwSource *source) {
    g_return_if_fail(PW_IS_DOCUMENT(self));
    replace(self, pw_origin_new(source), &source->settings, source->state);
    if (source->path != NULL) {
        pw_document_visit(self, source->path);
        pw_recent_add(source->path);
    }
    g_auto(GStrv) warnings = pw_source_warnings(source);
    for (char **warning = warnings; *warning != NULL; warning++)
        pw_toast(self->window, *warning);
}

static void save_to(GtkWindow *window, const char *path, void *data) {
    Pending *pending = data;
    PwDocument *self = pending->document;
    const PwCase *settings = pw_session_settings(self->session);
    char *written = pw_case_write(settings);
    g_autoptr(GBytes) text = g_bytes_new_take(written, strlen(written));
    g_autoptr(GError) error = NULL;
    const bool saved = path != NULL && pw_file_write(path, written, strlen(written), &error);
    if (saved) {
        pw_document_visit(self, path);
        pw_recent_add(path);
        pw_origin_set_saved(self->origin, settings, path, text);
        announce(self);
    } else if (error != NULL) {
        pw_show_error(window, "The case was not saved", error);
    }
    settle(pending, saved);
}

static void save_as(Pending *pending) {
    PwDocument *self = pending->document;
    g_autofree char *stem = pw_file_safe_name(pw_session_settings(self->session)->name);
    g_autofree char *name = self->origin->path != NULL
                                ? g_filename_display_basename(self->origin->path)
                                : g_strconcat(stem, ".cfg", NULL);
    pw_choose_file(
        self->window,
        &(PwChooser){"Save Case", GTK_FILE_CHOOSER_ACTION_SAVE, name, self->folder, "Cases", "cfg"},
        save_to, pending);
}

static void answer_overwrite(PwAnswer answer, void *data) {
    Pending *pending = data;
    if (answer == PW_ANSWER_RISKY)
        save_to(pending->document->window, pending->document->origin->path, pending);
    else if (answer == PW_ANSWER_SAFE)
        save_as(pending);
    else
        settle(pending, false);
}

static void save(Pending *pending) {
    PwDocument *self = pending->document;
    if (self->origin->path == NULL) {
        save_as(pending);
        return;
    }
    const bool changed = pw_file_differs(self->origin->path, self->origin->text);
    if (!changed && !pw_case_has_own_comments(self->origin->text, &self->origin->saved)) {
        save_to(self->window, self->origin->path, pending);
        return;
    }
    pw_ask_to_overwrite(self->window, self->origin->path, changed, answer_overwrite, pending);
}

static void answer_changes(PwAnswer answer, void *pending) {
    if (answer == PW_ANSWER_SAFE)
        save(pending);
    else
        settle(pending, answer == PW_ANSWER_RISKY);
}

static bool only_explored(PwDocument *self) {
    PwCase c = *pw_session_settings(self->session);
    c.coupling.scheme = self->origin->saved.coupling.scheme;
    c.coupling.alpha = self->origin->saved.coupling.alpha;
    c.physics.wall_density = self->origin->saved.physics.wall_density;
    c.dt = self->origin->saved.dt;
    c.probe = self->origin->saved.probe;
    c.view = self->origin->saved.view;
    return self->origin->path == NULL && pw_case_compare(&self->origin->saved, &c) == 0;
}

void pw_document_guard(PwDocument *self, bool exploring, void (*proceed)(void *data), void *data,
                       GDestroyNotify free) {
    g_return_if_fail(PW_IS_DOCUMENT(self));
    Pending *pending = g_memdup2(&(Pending){self, proceed, data, free}, sizeof(Pending));
    if (!pw_document_modified(self) || (exploring && only_explored(self))) {
        settle(pending, true);
        return;
    }
    g_autofree char *name = pw_one_line(pw_session_settings(self->session)->name, 60);
    g_autofree char *body = g_strdup_printf("“%s” has changes that are not saved.", name);
    pw_ask(self->window, &(PwQuestion){"Save Changes?", body, "_Discard", "_Save"}, answer_changes,
           pending);
}

typedef struct {
    PwDocument *document;
    PwSource source;
} Offer;

static void take_offer(void *data) {
    const Offer *offer = data;
    pw_document_load(offer->document, &offer->source);
}

void pw_document_offer(PwDocument *self, const PwCase *settings, const PwCase *stored) {
    g_return_if_fail(PW_IS_DOCUMENT(self));
    const Offer offer = {self, {.settings = *settings, .stored = *stored}};
    pw_document_guard(self, true, take_offer, g_memdup2(&offer, sizeof offer), g_free);
}

static void activate_save(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *self) {
    save(g_memdup2(&(Pending){.document = self}, sizeof(Pending)));
}

static void activate_save_as(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                             void *self) {
    save_as(g_memdup2(&(Pending){.document = self}, sizeof(Pending)));
}

PwDocument *pw_document_new(GtkWindow *window, PwSession *session) {
    static const GActionEntry entries[] = {{.name = "save", .activate = activate_save},
                                           {.name = "save-as", .activate = activate_save_as}};
    PwDocument *self = g_object_new(PW_TYPE_DOCUMENT, NULL);
    self->window = window;
    self->session = session;
    const PwCase *c = pw_session_settings(session);
    self->origin = pw_origin_new(&(PwSource){.settings = *c, .stored = *c});
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_insert_action_group(GTK_WIDGET(window), "file", G_ACTION_GROUP(group));
    self->actions = G_ACTION_MAP(group);
    g_signal_connect_object(window, "unrealize", G_CALLBACK(allow_logout), self, G_CONNECT_SWAPPED);
    pw_session_follow(session, PW_CHANGED_SETTINGS, announce, self);
    return self;
}

static void finalize(GObject *object) {
    pw_origin_unref(PW_DOCUMENT(object)->origin);
    g_free(PW_DOCUMENT(object)->folder);
    allow_logout(PW_DOCUMENT(object));
    G_OBJECT_CLASS(pw_document_parent_class)->finalize(object);
}

static void pw_document_class_init(PwDocumentClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("changed", PW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_signal_new("replacing", PW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_signal_new("replaced", PW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void pw_document_init(G_GNUC_UNUSED PwDocument *self) {
}
