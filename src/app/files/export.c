#include "app/files/export.h"

#include "app/dialogs.h"
#include "app/files/export_jobs.h"
#include "app/files/run_choice.h"
#include "app/widgets.h"
#include "case/comparison.h"
#include "io/file.h"

/* It belongs to the window. */
typedef struct {
    GtkWindow *window;
    PwSession *session;
    PwDocument *document;
    int width, height; /* the last size that was chosen */
} Exporter;

typedef struct {
    PwDocument *document;
    const PwJobKind *kind;
    PwExport *export;
} Request;

static PwExport *export_new(const Exporter *self) {
    PwExport *export = g_new0(PwExport, 1);
    export->settings = *pw_session_settings(self->session);
    export->style = (PwSnapshotStyle){self->width, self->height,
                                      pw_widget_theme(GTK_WIDGET(self->window)).dark};
    export->frames = g_ptr_array_new_with_free_func((GDestroyNotify)pw_frame_unref);
    return export;
}

static void chosen(GtkWindow *window, const char *path, void *data) {
    g_autofree Request *request = data;
    if (path == NULL) {
        pw_export_free(request->export);
        return;
    }
    pw_document_visit(request->document, path);
    request->export->path = g_strdup(path);
    pw_job_start(window, request->kind, request->export);
}

/* Asks where to put the export, and takes it. With no `suffixes` it asks for a folder. */
static void ask(const Exporter *self, const PwJobKind *kind, PwExport *export, const char *title,
                const char *filter, const char *suffixes) {
    g_autofree char *stem = pw_file_safe_name(export->settings.name);
    g_autofree char *name = suffixes != NULL ? g_strdup_printf("%s.%.3s", stem, suffixes) : NULL;
    const PwChooser chooser = {
        title,  name != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
        name,   pw_document_folder(self->document),
        filter, suffixes};
    pw_choose_file(self->window, &chooser, chosen,
                   g_memdup2(&(Request){self->document, kind, export}, sizeof(Request)));
}

static PwExport *take_snapshot(const Exporter *self) {
    const PwViewState *view_state = pw_session_view_state(self->session);
    PwExport *export = export_new(self);
    export->settings = pw_snapshot_case(view_state);
    export->image = pw_snapshot_draw(view_state, &export->style);
    return export;
}

static void copy(const Exporter *self) {
    PwExport *export = take_snapshot(self);
    const int stride = cairo_image_surface_get_stride(export->image);
    /* cairo leaves the fourth byte of these pixels at 255, so they pass for opaque ARGB. */
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(export->image),
                                   (gsize)stride * (gsize)self->height, pw_export_free, export);
    g_autoptr(GdkTexture) texture = gdk_memory_texture_new(
        self->width, self->height, GDK_MEMORY_DEFAULT, pixels, (gsize)stride);
    gdk_clipboard_set_texture(gtk_widget_get_clipboard(GTK_WIDGET(self->window)), texture);
    pw_toast(self->window, "Copied the snapshot to the clipboard");
}

static int chosen_side(GObject *dialog, const char *name) {
    GtkSpinButton *spin = g_object_get_data(dialog, name);
    gtk_spin_button_update(spin);
    return gtk_spin_button_get_value_as_int(spin);
}

static void take_size(Exporter *self, GObject *dialog) {
    self->width = chosen_side(dialog, "width");
    self->height = chosen_side(dialog, "height");
}

static void respond_copy(GObject *dialog, G_GNUC_UNUSED const char *response, Exporter *self) {
    take_size(self, dialog);
    copy(self);
}

static void respond_save(GObject *dialog, G_GNUC_UNUSED const char *response, Exporter *self) {
    take_size(self, dialog);
    ask(self, &pw_snapshot_job, take_snapshot(self), "Save Snapshot", "PNG pictures", "png");
}

static void respond_record(GObject *dialog, G_GNUC_UNUSED const char *response, Exporter *self) {
    take_size(self, dialog);
    ask(self, &pw_record_job, export_new(self), "Choose a Folder for the Frames", NULL, NULL);
}

static void append_side(GtkWidget *dialog, GtkWidget *box, const char *name, int value) {
    GtkWidget *spin =
        gtk_spin_button_new_with_range(PW_SNAPSHOT_MIN_SIDE, PW_SNAPSHOT_MAX_SIDE, 10);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin), value);
    gtk_spin_button_set_update_policy(GTK_SPIN_BUTTON(spin), GTK_UPDATE_IF_VALID);
    gtk_text_set_activates_default(GTK_TEXT(gtk_editable_get_delegate(GTK_EDITABLE(spin))), TRUE);
    pw_widget_name(spin, name);
    g_object_set_data(G_OBJECT(dialog), name, spin);
    gtk_box_append(GTK_BOX(box), spin);
}

static void ask_size(Exporter *self, bool recording) {
    GtkWidget *widget = pw_message_dialog_new(
        self->window, recording ? "Record an Animation" : "Snapshot",
        recording ? "The case is played from its start to its end time, at the current speed. "
                    "Choose the size in pixels."
                  : "The picture holds the case, so opening it brings these settings back. "
                    "Choose its size in pixels.");
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(widget);
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "spacing", 6, "halign", GTK_ALIGN_CENTER, NULL);
    append_side(widget, box, "width", self->width);
    gtk_box_append(GTK_BOX(box), gtk_label_new("×"));
    append_side(widget, box, "height", self->height);
    adw_message_dialog_set_extra_child(dialog, box);
    const char *accept = recording ? "record" : "save";
    adw_message_dialog_add_response(dialog, "cancel", "_Cancel");
    if (!recording)
        adw_message_dialog_add_response(dialog, "copy", "C_opy");
    adw_message_dialog_add_response(dialog, accept, recording ? "_Record…" : "_Save…");
    adw_message_dialog_set_response_appearance(dialog, accept, ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, accept);
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect(dialog, "response::copy", G_CALLBACK(respond_copy), self);
    g_signal_connect(dialog, "response::save", G_CALLBACK(respond_save), self);
    g_signal_connect(dialog, "response::record", G_CALLBACK(respond_record), self);
    gtk_window_present(GTK_WINDOW(dialog));
}

/* A compared run is saved as a case of its own, which opens on that run alone. */
static PwExport *export_of_run(const Exporter *self, int run) {
    PwExport *export = export_new(self);
    export->run = run;
    if (run >= PW_RUN_COMPARED) {
        export->settings = pw_compared_case(&export->settings, run - PW_RUN_COMPARED);
        export->settings.view.page = PW_PAGE_FLOW;
    }
    return export;
}

static void save_checkpoint(int run, void *data) {
    const Exporter *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    PwExport *export = export_of_run(self, run);
    g_ptr_array_add(export->frames,
                    pw_frame_ref(view_state->timeline.frames->pdata[view_state->index]));
    ask(self, &pw_checkpoint_job, export, "Save Checkpoint", "Checkpoints", "pwc");
}

static void save_series(int run, void *data) {
    const Exporter *self = data;
    const GPtrArray *frames = pw_session_view_state(self->session)->timeline.frames;
    PwExport *export = export_of_run(self, run);
    for (guint k = 0; k < frames->len; k++)
        if (!pw_outcome_failed(((const PwFrame *)frames->pdata[k])->runs[run].verdict.outcome))
            g_ptr_array_add(export->frames, pw_frame_ref(frames->pdata[k]));
    if (export->frames->len == 0) {
        pw_toast(self->window, "That run failed before the oldest frame on the timeline.");
        pw_export_free(export);
        return;
    }
    /* The folder's case is the one that was solved, though the controls may have moved on. */
    const PwFrame *last = export->frames->pdata[export->frames->len - 1];
    const PwCase *solved = &last->runs[run].state->settings;
    export->settings.physics = solved->physics;
    export->settings.coupling = solved->coupling;
    export->settings.dt = solved->dt;
    ask(self, &pw_vtk_job, export, "Choose a Folder for the Timeline's Frames", NULL, NULL);
}

/* What is saved is what is on show, so it holds still behind the dialog. */
static Exporter *paused(Exporter *self) {
    pw_player_set_playing(pw_session_player(self->session), false);
    pw_session_update(self->session, 0);
    return self;
}

static void activate_copy(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *self) {
    copy(self);
}

static void activate_snapshot(G_GNUC_UNUSED GSimpleAction *action,
                              G_GNUC_UNUSED GVariant *parameter, void *self) {
    ask_size(paused(self), false);
}

static void activate_record(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                            void *self) {
    ask_size(paused(self), true);
}

static void activate_checkpoint(G_GNUC_UNUSED GSimpleAction *action,
                                G_GNUC_UNUSED GVariant *parameter, void *data) {
    Exporter *self = paused(data);
    pw_choose_run(self->window, self->session, save_checkpoint, self);
}

static void activate_vtk(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                         void *data) {
    Exporter *self = paused(data);
    pw_choose_run(self->window, self->session, save_series, self);
}

static void activate_plots(G_GNUC_UNUSED GSimpleAction *action, GVariant *format, void *data) {
    const Exporter *self = paused(data);
    const char *suffix = g_variant_get_string(format, NULL);
    PwExport *export = export_new(self);
    export->sheet = pw_sheet_of_view_state(pw_session_view_state(self->session));
    g_autofree char *filter = g_ascii_strup(suffix, -1);
    ask(self, &pw_plots_job, export, "Export Plots", filter, suffix);
}

static void activate_figure(G_GNUC_UNUSED GSimpleAction *action, GVariant *choice, void *data) {
    const char *key = NULL, *suffix = NULL;
    g_variant_get(choice, "(&s&s)", &key, &suffix);
    PwPanelList panel = {.count = 1};
    if (!pw_panel_find(key, &panel.ids[0], NULL))
        return;
    const Exporter *self = paused(data);
    PwExport *export = export_new(self);
    export->sheet = pw_sheet_of_panels(pw_session_view_state(self->session), &panel);
    g_strlcpy(export->settings.name, key, sizeof export->settings.name); /* it names the file */
    g_autofree char *filter = g_ascii_strup(suffix, -1);
    ask(self, &pw_plots_job, export, "Save Figure", filter, suffix);
}

void pw_export_install(GtkWindow *window, PwSession *session, PwDocument *document) {
    static const GActionEntry entries[] = {
        {.name = "snapshot", .activate = activate_snapshot},
        {.name = "copy", .activate = activate_copy},
        {.name = "record", .activate = activate_record},
        {.name = "checkpoint", .activate = activate_checkpoint},
        {.name = "vtk", .activate = activate_vtk},
        {.name = "figure", .activate = activate_figure, .parameter_type = "(ss)"},
        {.name = "plots", .activate = activate_plots, .parameter_type = "s"}};
    Exporter *self =
        g_memdup2(&(Exporter){window, session, document, 1920, 1080}, sizeof(Exporter));
    g_object_set_data_full(G_OBJECT(window), "exporter", self, g_free);
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_insert_action_group(GTK_WIDGET(window), "export", G_ACTION_GROUP(group));
}
