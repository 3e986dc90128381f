#include "app/dialogs.h"

#include "base/text.h"

#include <string.h>

/* libadwaita 1.2 uses freed memory if a toast is dismissed while it is still sliding in. */
AdwToast *pw_toast_at_once(AdwToastOverlay *overlay, AdwToast *toast) {
    GtkSettings *settings = gtk_widget_get_settings(GTK_WIDGET(overlay));
    g_object_set(settings, "gtk-enable-animations", FALSE, NULL);
    adw_toast_set_priority(toast, ADW_TOAST_PRIORITY_HIGH);
    adw_toast_overlay_add_toast(overlay, toast);
    gtk_settings_reset_property(settings, "gtk-enable-animations");
    return toast;
}

static AdwToastOverlay *overlay_of(GtkWindow *window) {
    return ADW_TOAST_OVERLAY(adw_application_window_get_content(ADW_APPLICATION_WINDOW(window)));
}

void pw_toast(GtkWindow *window, const char *text) {
    g_autofree char *line = pw_one_line(text, 300), *markup = g_markup_escape_text(line, -1);
    adw_toast_overlay_add_toast(overlay_of(window), adw_toast_new(markup));
}

AdwToast *pw_lasting_toast(GtkWindow *window, const char *text) {
    g_autofree char *line = pw_one_line(text, 800);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "name", "notice", "label", line, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 80, NULL);
    return pw_toast_at_once(overlay_of(window), g_object_new(ADW_TYPE_TOAST, "custom-title", label,
                                                             "timeout", 0, NULL));
}

/* libadwaita 1.7 keeps a copy of the heading on one line, and measures it at widths that it does
 * not fit, which GTK 4.18 warns of. This lets it fit any width that it can be offered. */
static void let_heading_shrink(GtkWidget *parent) {
    for (GtkWidget *child = gtk_widget_get_first_child(parent); child != NULL;
         child = gtk_widget_get_next_sibling(child)) {
        if (GTK_IS_LABEL(child) && !gtk_label_get_wrap(GTK_LABEL(child))) {
            gtk_label_set_ellipsize(GTK_LABEL(child), PANGO_ELLIPSIZE_END);
            gtk_widget_set_size_request(parent, 100, -1);
        }
        let_heading_shrink(child);
    }
}

GtkWidget *pw_message_dialog_new(GtkWindow *window, const char *heading, const char *body) {
    GtkWidget *dialog = adw_message_dialog_new(window, heading, body);
    let_heading_shrink(dialog);
    return dialog;
}

void pw_show_error(GtkWindow *window, const char *heading, const GError *error) {
    g_autofree char *body = pw_one_line(error->message, 800);
    GtkWidget *dialog = pw_message_dialog_new(window, heading, body);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", "_Close");
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

typedef struct {
    PwAnswered answered; /* NULL once it has been called */
    void *data;
} Asking;

static void give_answer(Asking *asking, PwAnswer answer) {
    const PwAnswered answered = asking->answered;
    asking->answered = NULL;
    if (answered != NULL)
        answered(answer, asking->data);
}

static void take_answer(GtkWindow *dialog, const char *response, Asking *asking) {
    /* The answer may close the window, which the dialog would then outlive. */
    gtk_window_set_transient_for(dialog, NULL);
    if (g_str_equal(response, "cancel"))
        give_answer(asking, PW_ANSWER_CANCEL);
    else
        give_answer(asking, g_str_equal(response, "safe") ? PW_ANSWER_SAFE : PW_ANSWER_RISKY);
}

static void drop_question(void *asking) {
    give_answer(asking, PW_ANSWER_CANCEL);
    g_free(asking);
}

void pw_ask(GtkWindow *window, const PwQuestion *question, PwAnswered answered, void *data) {
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(pw_message_dialog_new(window, question->heading, question->body));
    adw_message_dialog_add_responses(dialog, "cancel", "_Cancel", "risky", question->risky, "safe",
                                     question->safe, NULL);
    adw_message_dialog_set_response_appearance(dialog, "risky", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "safe", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "safe");
    adw_message_dialog_set_close_response(dialog, "cancel");
    Asking *asking = g_memdup2(&(Asking){answered, data}, sizeof(Asking));
    g_object_set_data_full(G_OBJECT(dialog), "asking", asking, drop_question);
    g_signal_connect(dialog, "response", G_CALLBACK(take_answer), asking);
    gtk_window_present(GTK_WINDOW(dialog));
}

void pw_ask_to_overwrite(GtkWindow *window, const char *path, bool changed, PwAnswered answered,
                         void *data) {
    g_autofree char *file = g_filename_display_basename(path), *name = pw_one_line(file, 60);
    g_autofree char *body =
        changed
            ? g_strdup_printf(
                  "“%s” was changed outside this window. Overwriting it loses those changes.", name)
            : g_strdup_printf("Saving writes “%s” afresh, so its comments and layout will go.",
                              name);
    pw_ask(window,
           &(PwQuestion){changed ? "Overwrite the Changed File?" : "Lose the File’s Comments?",
                         body, "_Overwrite", "Save _As…"},
           answered, data);
}

typedef struct {
    GtkFileChooserNative *native;
    GtkWindow *window;
    char *suffix; /* or NULL */
    PwChosen chosen;
    void *data;
} Choice;

static void finish(Choice *choice, const char *path) {
    g_signal_handlers_disconnect_by_data(choice->window, choice);
    g_signal_handlers_disconnect_by_data(choice->native, choice);
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(choice->native));
    choice->chosen(choice->window, path, choice->data);
    g_object_unref(choice->native);
    g_free(choice->suffix);
    g_free(choice);
}

static void abandon(Choice *choice) {
    finish(choice, NULL);
}

/* The suffix is not added if that would replace a file that the chooser did not ask about. */
static char *complete(const char *path, const char *suffix) {
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *longer = g_strdup_printf("%s.%s", path, suffix != NULL ? suffix : "");
    if (suffix == NULL || strchr(name, '.') != NULL || g_file_test(path, G_FILE_TEST_EXISTS) ||
        g_file_test(longer, G_FILE_TEST_EXISTS))
        return g_strdup(path);
    return g_steal_pointer(&longer);
}

static void respond(Choice *choice, int response) {
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(choice->native))
                                : NULL;
    const char *local = file != NULL ? g_file_peek_path(file) : NULL;
    g_autofree char *path = local != NULL ? complete(local, choice->suffix) : NULL;
    if (file != NULL && local == NULL)
        pw_toast(choice->window,
                 "Only files on this computer, or in a mounted folder, can be used.");
    finish(choice, path);
}

static void add_filters(GtkFileChooser *dialog, const char *name, char *const *suffixes) {
    g_autoptr(GtkFileFilter) ours = gtk_file_filter_new(), all = gtk_file_filter_new();
    gtk_file_filter_set_name(ours, name);
    for (; *suffixes != NULL; suffixes++)
        gtk_file_filter_add_suffix(ours, *suffixes);
    gtk_file_filter_set_name(all, "All files");
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(dialog, ours);
    gtk_file_chooser_add_filter(dialog, all);
}

void pw_choose_file(GtkWindow *window, const PwChooser *chooser, PwChosen chosen, void *data) {
    Choice *choice = g_new(Choice, 1);
    const char *accept =
        chooser->action == GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER ? "_Select" : NULL;
    *choice =
        (Choice){gtk_file_chooser_native_new(chooser->title, window, chooser->action, accept, NULL),
                 window, NULL, chosen, data};
    GtkFileChooser *dialog = GTK_FILE_CHOOSER(choice->native);
    if (chooser->filter != NULL) {
        g_auto(GStrv) suffixes = g_strsplit(chooser->suffixes, " ", -1);
        add_filters(dialog, chooser->filter, suffixes);
        if (chooser->action == GTK_FILE_CHOOSER_ACTION_SAVE)
            choice->suffix = g_strdup(suffixes[0]);
    }
    if (chooser->folder != NULL) {
        g_autoptr(GFile) folder = g_file_new_for_path(chooser->folder);
        gtk_file_chooser_set_current_folder(dialog, folder, NULL);
    }
    if (chooser->name != NULL)
        gtk_file_chooser_set_current_name(dialog, chooser->name);
    g_signal_connect_swapped(choice->native, "response", G_CALLBACK(respond), choice);
    g_signal_connect_swapped(window, "unrealize", G_CALLBACK(abandon), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(choice->native), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(choice->native));
}
