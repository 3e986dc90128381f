#include "app/files/opening.h"

#include "app/dialogs.h"
#include "app/files/job.h"
#include "app/files/waveform_dialog.h"
#include "io/lesson/lesson_file.h"

typedef struct {
    PwDocument *document;
    char *name;
    bool waveform; /* it is not to be tried as a case */
    bool lessons;  /* it has turned out to hold some */
    PwSource *source;
    PwSampleSet *samples;
} Opening;

static void free_opening(void *data) {
    Opening *opening = data;
    g_free(opening->name);
    pw_source_free(opening->source);
    pw_samples_free(opening->samples);
    g_free(opening);
}

static char *read_source(G_GNUC_UNUSED PwJob *job, void *data, GError **error) {
    Opening *opening = data;
    opening->lessons = pw_is_lesson_file(opening->name);
    if (opening->lessons)
        return g_strdup("");
    if (!opening->waveform) {
        opening->source = pw_source_open(opening->name, error);
        if (opening->source != NULL || !pw_samples_suspected(opening->name))
            return opening->source != NULL ? g_strdup("") : NULL;
        g_clear_error(error);
    }
    opening->samples = pw_samples_open(opening->name, error);
    return opening->samples != NULL ? g_strdup("") : NULL;
}

static void take_source(void *data) {
    const Opening *opening = data;
    pw_document_load(opening->document, opening->source);
}

/* The question comes after the reading, so a file that is refused costs nothing. */
static void offer_source(GtkWindow *window, void *data) {
    Opening *opening = data;
    if (opening->lessons) {
        gtk_widget_activate_action(GTK_WIDGET(window), "shelf.open", "^ay", opening->name);
        return;
    }
    if (opening->samples != NULL) {
        pw_document_visit(opening->document, opening->name);
        pw_waveform_dialog_show(opening->document, g_steal_pointer(&opening->samples));
        return;
    }
    Opening *kept = g_new0(Opening, 1);
    kept->document = opening->document;
    kept->source = g_steal_pointer(&opening->source);
    pw_document_guard(kept->document, kept->source->kind == PW_SOURCE_BUILTIN, take_source, kept,
                      free_opening);
}

static void start_reading(PwDocument *self, const char *path, bool waveform) {
    static const PwJobKind kind = {"The file was not opened", NULL, read_source, offer_source,
                                   free_opening};
    if (path != NULL)
        pw_job_start(
            pw_document_window(self), &kind,
            g_memdup2(&(Opening){.document = self, .name = g_strdup(path), .waveform = waveform},
                      sizeof(Opening)));
}

static void open_path(GtkWindow *window, const char *path, void *self) {
    if (path != NULL && g_str_has_suffix(path, ".py"))
        gtk_widget_activate_action(GTK_WIDGET(window), "scheme.offer", "^ay", path);
    else
        start_reading(self, path, false);
}

static void import_path(G_GNUC_UNUSED GtkWindow *window, const char *path, void *self) {
    start_reading(self, path, true);
}

static gboolean dropped(PwDocument *self, const GValue *value) {
    const char *path = g_file_peek_path(g_value_get_object(value));
    open_path(pw_document_window(self), path, self);
    return path != NULL;
}

static void activate_open(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *data) {
    PwDocument *self = data;
    pw_choose_file(
        pw_document_window(self),
        &(PwChooser){"Open", GTK_FILE_CHOOSER_ACTION_OPEN, NULL, pw_document_folder(self),
                     "Cases, lessons, snapshots and checkpoints", "cfg png pwc " PW_LESSON_SUFFIX},
        open_path, self);
}

static void activate_import(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                            void *self) {
    pw_choose_file(pw_document_window(self),
                   &(PwChooser){"Import a Waveform", GTK_FILE_CHOOSER_ACTION_OPEN, NULL,
                                pw_document_folder(self), NULL, NULL},
                   import_path, self);
}

static void activate_open_uri(G_GNUC_UNUSED GSimpleAction *action, GVariant *uri, void *self) {
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
    open_path(pw_document_window(self), g_file_peek_path(file), self);
}

static void activate_builtin(G_GNUC_UNUSED GSimpleAction *action, GVariant *name, void *data) {
    PwDocument *self = data;
    Opening opening = {.document = self,
                       .source = pw_source_builtin(g_variant_get_string(name, NULL), NULL)};
    if (opening.source != NULL)
        offer_source(pw_document_window(self), &opening);
}

void pw_opening_install(PwDocument *document, GActionMap *actions) {
    static const GActionEntry entries[] = {
        {.name = "open", .activate = activate_open},
        {.name = "import-waveform", .activate = activate_import},
        {.name = "open-uri", .activate = activate_open_uri, .parameter_type = "s"},
        {.name = "open-builtin", .activate = activate_builtin, .parameter_type = "s"}};
    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), document);
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_signal_connect_object(target, "drop", G_CALLBACK(dropped), document, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(GTK_WIDGET(pw_document_window(document)),
                              GTK_EVENT_CONTROLLER(target));
}
