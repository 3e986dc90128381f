#include "app/record/notebook.h"

#include "app/dialogs.h"
#include "case/panel_list.h"
#include "io/file.h"
#include "render/record/table.h"

#include <string.h>

enum { MAX_FIGURES = 30 };

struct _PwNotebook {
    GObject parent;
    PwDocument *document;
    PwSession *session;
    GSimpleActionGroup *actions;
    GPtrArray *figures;
    char *author;
    bool new_notes, new_figures; /* since they were last saved */
};

G_DEFINE_FINAL_TYPE(PwNotebook, pw_notebook, G_TYPE_OBJECT)

typedef struct {
    PwNotebook *notebook;
    bool csv;
    void (*proceed)(GtkWindow *window); /* once it is saved, or NULL */
} Saving;

static PwRunRecord *record_of(const PwNotebook *self) {
    return &pw_session_player(self->session)->view_state->record;
}

PwDocument *pw_notebook_document(PwNotebook *self) {
    g_return_val_if_fail(PW_IS_NOTEBOOK(self), NULL);
    return self->document;
}

GActionGroup *pw_notebook_actions(PwNotebook *self) {
    g_return_val_if_fail(PW_IS_NOTEBOOK(self), NULL);
    return G_ACTION_GROUP(self->actions);
}

const GPtrArray *pw_notebook_figures(PwNotebook *self) {
    g_return_val_if_fail(PW_IS_NOTEBOOK(self), NULL);
    return self->figures;
}

void pw_notebook_set_note(PwNotebook *self, int number, const char *note) {
    g_return_if_fail(PW_IS_NOTEBOOK(self));
    PwRecordRow *row = pw_record_row(record_of(self), number);
    if (row != NULL)
        pw_record_set_note(row, note);
    self->new_notes = true;
}

void pw_notebook_set_author(PwNotebook *self, const char *author) {
    g_return_if_fail(PW_IS_NOTEBOOK(self));
    g_free(self->author);
    self->author = g_strdup(author);
}

bool pw_notebook_unsaved(PwNotebook *self) {
    g_return_val_if_fail(PW_IS_NOTEBOOK(self), false);
    const GPtrArray *rows = record_of(self)->rows;
    bool noted = false;
    for (guint k = 0; k < rows->len; k++)
        noted |= ((const PwRecordRow *)rows->pdata[k])->note != NULL;
    return (self->new_notes && noted) || (self->new_figures && self->figures->len > 0);
}

static bool write_record(const PwNotebook *self, bool csv, const char *path, GError **error) {
    if (csv) {
        g_autofree char *text = pw_record_csv(record_of(self));
        return pw_file_write(path, text, strlen(text), error);
    }
    g_autoptr(GByteArray) pdf = pw_report_pdf(record_of(self), self->figures, self->author, error);
    return pdf != NULL && pw_file_write(path, pdf->data, pdf->len, error);
}

static void save_to(GtkWindow *window, const char *path, void *data) {
    g_autofree Saving *saving = data;
    PwNotebook *self = saving->notebook;
    g_autoptr(GError) error = NULL;
    if (path == NULL)
        return;
    if (!write_record(self, saving->csv, path, &error)) {
        pw_show_error(window, "The record was not saved", error);
        return;
    }
    self->new_notes = false;
    self->new_figures &= saving->csv;
    pw_document_visit(self->document, path);
    pw_toast(window, "Saved the record");
    if (saving->proceed != NULL)
        saving->proceed(window);
}

static void save(Saving saving) {
    PwDocument *document = saving.notebook->document;
    const char *author = saving.notebook->author;
    g_autofree char *words = g_strconcat("record", *author != '\0' ? " " : "", author, NULL);
    g_autofree char *stem = pw_file_safe_name(words);
    g_autofree char *name = g_strconcat(stem, saving.csv ? ".csv" : ".pdf", NULL);
    const PwChooser chooser = {"Save the Record",
                               GTK_FILE_CHOOSER_ACTION_SAVE,
                               name,
                               pw_document_folder(document),
                               saving.csv ? "CSV tables" : "PDF documents",
                               saving.csv ? "csv" : "pdf"};
    pw_choose_file(pw_document_window(document), &chooser, save_to,
                   g_memdup2(&saving, sizeof saving));
}

static void answer_loss(PwAnswer answer, void *data) {
    g_autofree Saving *saving = data;
    if (answer == PW_ANSWER_SAFE)
        save(*saving);
    else if (answer == PW_ANSWER_RISKY)
        saving->proceed(pw_document_window(saving->notebook->document));
}

void pw_notebook_guard(PwNotebook *self, void (*proceed)(GtkWindow *window)) {
    g_return_if_fail(PW_IS_NOTEBOOK(self));
    GtkWindow *window = pw_document_window(self->document);
    if (!pw_notebook_unsaved(self)) {
        proceed(window);
        return;
    }
    pw_ask(window,
           &(PwQuestion){"Save the Record?",
                         "The record of your runs has notes or figures that are not saved.",
                         "_Discard", "_Save"},
           answer_loss, g_memdup2(&(Saving){self, false, proceed}, sizeof(Saving)));
}

static void activate_save(G_GNUC_UNUSED GSimpleAction *action, GVariant *format, void *self) {
    save((Saving){self, g_str_equal(g_variant_get_string(format, NULL), "csv"), NULL});
}

static void activate_keep(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *data) {
    PwNotebook *self = data;
    GtkWindow *window = pw_document_window(self->document);
    if (self->figures->len == MAX_FIGURES) {
        pw_toast(window, "The record has no room for another figure. Remove one first.");
        return;
    }
    g_ptr_array_add(self->figures, pw_figure_new(pw_session_view_state(self->session)));
    self->new_figures = true;
    g_autofree char *news = g_strdup_printf("Kept as figure %u of the record", self->figures->len);
    pw_toast(window, news);
    g_signal_emit_by_name(self, "changed");
}

static void activate_drop(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, void *data) {
    PwNotebook *self = data;
    if (g_variant_get_uint32(index) >= self->figures->len)
        return;
    g_ptr_array_remove_index(self->figures, g_variant_get_uint32(index));
    g_signal_emit_by_name(self, "changed");
}

/* A run of the open case comes back as an edit. That of another opens its own case, so that Save
 * cannot put it into this one's file. */
static void activate_bring_back(G_GNUC_UNUSED GSimpleAction *action, GVariant *number, void *data) {
    const PwNotebook *self = data;
    const PwRecordRow *row = pw_record_row(record_of(self), g_variant_get_int32(number));
    if (row == NULL)
        return;
    PwCase c = row->settings, stored = row->base;
    g_strlcpy(stored.name, c.name, sizeof stored.name);
    if (c.view.page == PW_PAGE_COMPARE)
        pw_panels_turn_page(&c.view, PW_PAGE_FLOW);
    if (g_str_equal(c.name, pw_session_settings(self->session)->name))
        pw_session_start_with(self->session, &c);
    else
        pw_document_offer(self->document, &c, &stored);
}

static void note_answer(const PwNotebook *self, const PwLesson *lesson, int choice) {
    const PwLessonQuestion *question = &lesson->question;
    pw_record_answer(record_of(self), &pw_lesson_trial(lesson, question->trial)->settings,
                     question->text, question->choices[choice], choice == question->right);
}

/* A lesson has a case for each button, which goes by that button's label. */
static void note_case(const PwNotebook *self, PwCourse *course) {
    const PwCase *saved = &pw_document_origin(self->document)->saved;
    const PwLesson *lesson = pw_course_lesson(course);
    PwCase *base = &record_of(self)->base;
    *base = *saved;
    for (int k = 0; lesson != NULL && k < (int)lesson->trials->len; k++) {
        const PwTrial *trial = pw_lesson_trial(lesson, k);
        if (lesson->trials->len > 1 && pw_case_compare(&trial->settings, saved) == 0)
            g_snprintf(base->name, sizeof base->name, "%s › %s", lesson->title, trial->label);
    }
}

static void note_new_case(const PwNotebook *self) {
    record_of(self)->base = pw_document_origin(self->document)->saved;
}

PwNotebook *pw_notebook_new(PwDocument *document, PwCourse *course) {
    static const GActionEntry entries[] = {
        {.name = "keep", .activate = activate_keep},
        {.name = "drop", .activate = activate_drop, .parameter_type = "u"},
        {.name = "bring-back", .activate = activate_bring_back, .parameter_type = "i"},
        {.name = "save", .activate = activate_save, .parameter_type = "s"}};
    PwNotebook *self = g_object_new(PW_TYPE_NOTEBOOK, NULL);
    self->document = document;
    self->session = pw_document_session(document);
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(GTK_WIDGET(pw_document_window(document)), "record",
                                   pw_notebook_actions(self));
    g_signal_connect_object(course, "answered", G_CALLBACK(note_answer), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "replaced", G_CALLBACK(note_new_case), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(course, "changed", G_CALLBACK(note_case), self, G_CONNECT_SWAPPED);
    return self;
}

static void finalize(GObject *object) {
    PwNotebook *self = PW_NOTEBOOK(object);
    g_object_unref(self->actions);
    g_ptr_array_unref(self->figures);
    g_free(self->author);
    G_OBJECT_CLASS(pw_notebook_parent_class)->finalize(object);
}

static void pw_notebook_class_init(PwNotebookClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("changed", PW_TYPE_NOTEBOOK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void pw_notebook_init(PwNotebook *self) {
    self->actions = g_simple_action_group_new();
    self->figures = g_ptr_array_new_with_free_func((GDestroyNotify)pw_figure_free);
    self->author = g_strdup("");
}
