#include "app/lessons/shelf.h"

#include "app/dialogs.h"
#include "app/files/file_watch.h"
#include "app/files/logout.h"
#include "app/files/recent.h"
#include "base/text.h"
#include "io/file.h"
#include "io/lesson/lesson_file.h"

#include <string.h>

struct _PwShelf {
    GObject parent;
    PwDocument *document;
    GtkWindow *window;
    PwSequence *sequence;
    char *path;
    GBytes *text; /* what the file held when it was last read or written */
    PwFileWatch *watch;
    AdwToast *notice; /* about the file on disk, or NULL */
    bool modified;
    bool leaving; /* the user has let the window close */
    PwLogoutHold hold;
};

G_DEFINE_FINAL_TYPE(PwShelf, pw_shelf, G_TYPE_OBJECT)

/* What to do once the edits are saved or given up. */
typedef struct Errand {
    PwShelf *shelf;
    GtkWindow *parent;
    void (*proceed)(struct Errand *errand); /* or NULL */
    char *path;                             /* of a file that is to be opened, or NULL */
} Errand;

PwSequence *pw_shelf_sequence(PwShelf *self) {
    g_return_val_if_fail(PW_IS_SHELF(self), NULL);
    return self->sequence;
}

const char *pw_shelf_path(PwShelf *self) {
    g_return_val_if_fail(PW_IS_SHELF(self), NULL);
    return self->path;
}

bool pw_shelf_modified(PwShelf *self) {
    g_return_val_if_fail(PW_IS_SHELF(self), false);
    return self->modified && self->sequence->lessons->len > 0;
}

static void announce(PwShelf *self, bool modified) {
    self->modified = modified;
    pw_logout_hold(&self->hold, self->window,
                   pw_shelf_modified(self) ? "Lessons have changes that are not saved" : NULL);
    g_signal_emit_by_name(self, "changed");
}

void pw_shelf_edited(PwShelf *self) {
    g_return_if_fail(PW_IS_SHELF(self));
    announce(self, true);
}

static void replace(PwShelf *self, PwSequence *sequence, bool modified) {
    G_GNUC_UNUSED g_autoptr(PwSequence) old = self->sequence; /* in use until the signal is over */
    self->sequence = sequence;
    g_signal_emit_by_name(self, "replaced");
    announce(self, modified);
}

void pw_shelf_replace(PwShelf *self, PwSequence *sequence) {
    g_return_if_fail(PW_IS_SHELF(self));
    replace(self, sequence, true);
}

/* It stays until the next, since the lecturer is looking at a text editor. NULL takes it away. */
static void give_notice(PwShelf *self, const char *words) {
    if (self->notice != NULL)
        adw_toast_dismiss(self->notice);
    g_clear_weak_pointer(&self->notice);
    if (words != NULL)
        g_set_weak_pointer(&self->notice, pw_lasting_toast(self->window, words));
}

static void hold_text(PwShelf *self, GBytes *text) {
    g_clear_pointer(&self->text, g_bytes_unref);
    self->text = text != NULL ? g_bytes_ref(text) : NULL;
    give_notice(self, NULL);
}

static void reload(void *data) {
    PwShelf *self = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) text = NULL;
    if (!pw_file_differs(self->path, self->text)) {
        give_notice(self, NULL);
        return;
    }
    if (pw_shelf_modified(self)) {
        give_notice(self, "The file of lessons has changed on disk. It was not read again, since "
                          "this window has edits that are not saved.");
        return;
    }
    PwSequence *sequence = pw_sequence_open_text(self->path, &text, &error);
    if (sequence == NULL) {
        give_notice(self, error->message);
        return;
    }
    hold_text(self, text);
    replace(self, sequence, false);
}

static void belong_to(PwShelf *self, const char *path, GBytes *text) {
    char *whole = path != NULL ? g_canonicalize_filename(path, NULL) : NULL;
    g_free(self->path);
    self->path = whole;
    hold_text(self, text);
    g_clear_pointer(&self->watch, pw_file_watch_free);
    if (whole == NULL)
        return;
    self->watch = pw_file_watch_new(whole, reload, self);
    pw_document_visit(self->document, whole);
    pw_recent_add(whole);
}

static Errand *errand_new(PwShelf *self, void (*proceed)(Errand *errand), const char *path) {
    return g_memdup2(&(Errand){self, self->window, proceed, g_strdup(path)}, sizeof(Errand));
}

static void settle(Errand *errand, bool proceed) {
    if (proceed && errand->proceed != NULL)
        errand->proceed(errand);
    g_free(errand->path);
    g_free(errand);
}

static void save_to(GtkWindow *parent, const char *path, void *data) {
    Errand *errand = data;
    PwShelf *self = errand->shelf;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) text = path != NULL ? pw_sequence_save(self->sequence, path, &error) : NULL;
    if (text != NULL) {
        belong_to(self, path, text);
        announce(self, false);
    } else if (error != NULL) {
        pw_show_error(parent, "The lessons were not saved", error);
    }
    settle(errand, text != NULL);
}

static void save_as(Errand *errand) {
    PwShelf *self = errand->shelf;
    g_autofree char *stem = pw_file_safe_name(pw_sequence_title(self->sequence));
    g_autofree char *name = self->path != NULL ? g_filename_display_basename(self->path)
                                               : g_strconcat(stem, "." PW_LESSON_SUFFIX, NULL);
    pw_choose_file(errand->parent,
                   &(PwChooser){"Save Lessons", GTK_FILE_CHOOSER_ACTION_SAVE, name,
                                pw_document_folder(self->document), "Lessons", PW_LESSON_SUFFIX},
                   save_to, errand);
}

static void answer_overwrite(PwAnswer answer, void *data) {
    Errand *errand = data;
    if (answer == PW_ANSWER_CANCEL)
        settle(errand, false);
    else if (answer == PW_ANSWER_SAFE)
        save_as(errand);
    else
        save_to(errand->parent, errand->shelf->path, errand);
}

static void save(Errand *errand) {
    PwShelf *self = errand->shelf;
    if (self->path == NULL) {
        save_as(errand);
        return;
    }
    const bool changed = pw_file_differs(self->path, self->text);
    if (changed || pw_lesson_text_has_comments(self->text))
        pw_ask_to_overwrite(errand->parent, self->path, changed, answer_overwrite, errand);
    else
        save_to(errand->parent, self->path, errand);
}

void pw_shelf_save(PwShelf *self, GtkWindow *parent, bool anew) {
    g_return_if_fail(PW_IS_SHELF(self));
    Errand *errand = errand_new(self, NULL, NULL);
    errand->parent = parent;
    (anew ? save_as : save)(errand);
}

static void answer_edits(PwAnswer answer, void *errand) {
    if (answer == PW_ANSWER_SAFE)
        save(errand);
    else
        settle(errand, answer == PW_ANSWER_RISKY);
}

static void guard(Errand *errand) {
    PwShelf *self = errand->shelf;
    if (!pw_shelf_modified(self)) {
        settle(errand, true);
        return;
    }
    g_autofree char *title = pw_one_line(pw_sequence_title(self->sequence), 60);
    g_autofree char *body = g_strdup_printf("“%s” has changes that are not saved.", title);
    pw_ask(self->window, &(PwQuestion){"Save the Lessons?", body, "_Discard", "_Save"},
           answer_edits, errand);
}

static PwSequence *read_or_complain(PwShelf *self, const char *path, GBytes **text) {
    g_autoptr(GError) error = NULL;
    PwSequence *sequence = pw_sequence_open_text(path, text, &error);
    if (sequence == NULL)
        pw_show_error(self->window, "The lessons were not opened", error);
    return sequence;
}

/* It reads the file again, since the answer to the question may have been to save over it. */
static void take_file(Errand *errand) {
    g_autoptr(GBytes) text = NULL;
    PwSequence *sequence = read_or_complain(errand->shelf, errand->path, &text);
    if (sequence == NULL)
        return;
    belong_to(errand->shelf, errand->path, text);
    replace(errand->shelf, sequence, false);
    g_signal_emit_by_name(errand->shelf, "opened");
}

/* A file that is refused costs no question. */
static void activate_open(G_GNUC_UNUSED GSimpleAction *action, GVariant *name, void *self) {
    const char *path = g_variant_get_bytestring(name);
    g_autoptr(PwSequence) trial = read_or_complain(self, path, NULL);
    if (trial != NULL)
        guard(errand_new(self, take_file, path));
}

static void clear(Errand *errand) {
    belong_to(errand->shelf, NULL, NULL);
    replace(errand->shelf, pw_sequence_new(), false);
}

static void activate_close(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           void *self) {
    guard(errand_new(self, clear, NULL));
}

/* The window may have questions of its own, and so may stay. */
static void close_window(Errand *errand) {
    g_autoptr(PwShelf) self = g_object_ref(errand->shelf);
    self->leaving = true;
    gtk_window_close(self->window);
    self->leaving = false;
}

static gboolean close_request(PwShelf *self) {
    const bool ask = pw_shelf_modified(self) && !self->leaving;
    if (ask)
        guard(errand_new(self, close_window, NULL));
    return ask;
}

static void let_go(PwShelf *self) {
    g_clear_pointer(&self->watch, pw_file_watch_free);
    g_clear_weak_pointer(&self->notice);
    pw_logout_hold(&self->hold, NULL, NULL);
}

PwShelf *pw_shelf_new(PwDocument *document) {
    static const GActionEntry entries[] = {
        {.name = "open", .activate = activate_open, .parameter_type = "ay"},
        {.name = "close", .activate = activate_close}};
    PwShelf *self = g_object_new(PW_TYPE_SHELF, NULL);
    self->document = document;
    self->window = pw_document_window(document);
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_insert_action_group(GTK_WIDGET(self->window), "shelf", G_ACTION_GROUP(group));
    g_signal_connect_object(self->window, "close-request", G_CALLBACK(close_request), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->window, "unrealize", G_CALLBACK(let_go), self, G_CONNECT_SWAPPED);
    return self;
}

static void finalize(GObject *object) {
    PwShelf *self = PW_SHELF(object);
    let_go(self);
    pw_sequence_free(self->sequence);
    g_free(self->path);
    g_clear_pointer(&self->text, g_bytes_unref);
    G_OBJECT_CLASS(pw_shelf_parent_class)->finalize(object);
}

static void pw_shelf_class_init(PwShelfClass *klass) {
    static const char *const signals[] = {"changed", "replaced", "opened"};
    G_OBJECT_CLASS(klass)->finalize = finalize;
    for (gsize k = 0; k < G_N_ELEMENTS(signals); k++)
        g_signal_new(signals[k], PW_TYPE_SHELF, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                     0);
}

static void pw_shelf_init(PwShelf *self) {
    self->sequence = pw_sequence_new();
}
