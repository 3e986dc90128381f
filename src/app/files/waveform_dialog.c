#include "app/files/waveform_dialog.h"

#include "app/dialogs.h"
#include "app/files/waveform_preview.h"
#include "app/widgets.h"
#include "case/validation.h"

G_DECLARE_FINAL_TYPE(PwWaveformDialog, pw_waveform_dialog, PW, WAVEFORM_DIALOG, AdwWindow)

/* The rows of the two lists of units are pw_file_units in its order, after one for no choice.
 * Those of the list of time columns are the file's columns, after one for none. */
struct _PwWaveformDialog {
    AdwWindow parent;
    PwDocument *document;
    PwSampleSet *samples;
    GArray *columns; /* of int: the file's column in each row of the list */
    PwSource *carotid;
    PwWaveformPreview preview;
    bool ready;

    AdwWindowTitle *title;
    GtkWidget *import, *plot;
    GtkLabel *figures, *warnings, *notes;
    GtkDropDown *column, *unit, *time_column, *time_unit, *target;
    GtkEditable *period, *mean, *from, *to;
    GtkCheckButton *keep_sign, *sort;
};

G_DEFINE_FINAL_TYPE(PwWaveformDialog, pw_waveform_dialog, ADW_TYPE_WINDOW)

enum { TARGET_THIS_CASE, TARGET_CAROTID };

static const PwFileUnit *unit_in_row(guint row, bool time) {
    for (const PwFileUnit *unit = pw_file_units; unit->name != NULL && row > 0; unit++)
        if ((unit->measures == PW_MEASURES_TIME) == time && --row == 0)
            return unit;
    return NULL;
}

static void list_units(GtkDropDown *list, bool time, const char *none) {
    g_autoptr(GtkStringList) names = gtk_string_list_new((const char *[]){none, NULL});
    for (guint row = 1; unit_in_row(row, time) != NULL; row++)
        gtk_string_list_append(names, unit_in_row(row, time)->symbol);
    gtk_drop_down_set_model(list, G_LIST_MODEL(names));
}

static void select_unit(GtkDropDown *list, const PwFileUnit *unit) {
    guint row = unit != NULL ? 1 : 0;
    while (unit != NULL && unit_in_row(row, unit->measures == PW_MEASURES_TIME) != unit)
        row++;
    gtk_drop_down_set_selected(list, row);
}

static int chosen_column(PwWaveformDialog *self) {
    return g_array_index(self->columns, int, gtk_drop_down_get_selected(self->column));
}

static const PwCase *target_case(PwWaveformDialog *self) {
    return gtk_drop_down_get_selected(self->target) == TARGET_CAROTID
               ? &self->carotid->settings
               : pw_session_settings(pw_document_session(self->document));
}

/* An empty entry gives 0, and one that is wrong is marked. */
static bool read_entry(GtkEditable *entry, bool positive, double *value) {
    const char *text = gtk_editable_get_text(entry);
    const bool good = *text == '\0' ||
                      (pw_parse_typed_number(text, value) && (positive ? *value > 0 : *value != 0));
    *value = good ? *value : 0;
    pw_widget_set_class(entry, "error", !good);
    return good;
}

/* NULL if the entry is empty or wrong. */
static const double *read_cut(GtkEditable *entry, double *time, const char **slip) {
    const char *text = gtk_editable_get_text(entry);
    const bool given = pw_parse_typed_number(text, time), wrong = !given && *text != '\0';
    pw_widget_set_class(entry, "error", wrong);
    *slip = wrong ? "From and To must be numbers of seconds." : *slip;
    return given ? time : NULL;
}

/* The file's own choice is left to it, so that frame numbers stay frame numbers. */
static PwCycleOptions chosen_columns(PwWaveformDialog *self) {
    PwCycleOptions options = {.column = chosen_column(self) + 1};
    const int row = (int)gtk_drop_down_get_selected(self->time_column);
    if (row != pw_cycle_clock(self->samples, &options) + 1)
        options.time_column = row > 0 ? row : PW_NO_TIMES;
    return options;
}

static void show_lines(GtkLabel *label, const GString *text) {
    gtk_label_set_text(label, text->str);
    gtk_widget_set_visible(GTK_WIDGET(label), text->len > 0);
}

static void update(PwWaveformDialog *self) {
    if (!self->ready)
        return;
    PwCycleOptions options = chosen_columns(self);
    options.unit = unit_in_row(gtk_drop_down_get_selected(self->unit), false);
    options.time_unit = unit_in_row(gtk_drop_down_get_selected(self->time_unit), true);
    options.keep_sign = gtk_check_button_get_active(self->keep_sign);
    options.sort = gtk_check_button_get_active(self->sort);
    const char *slip = NULL;
    double from = 0, to = 0;
    options.from = read_cut(self->from, &from, &slip);
    options.to = read_cut(self->to, &to, &slip);
    if (pw_cycle_clock(self->samples, &options) == options.column - 1)
        slip = "The values and the times must be in different columns.";
    if (!read_entry(self->mean, false, &options.mean))
        slip = "The mean must be a number other than 0.";
    if (!read_entry(self->period, true, &options.period))
        slip = "The period must be a positive number of seconds.";
    pw_waveform_preview_clear(&self->preview);
    self->preview = pw_waveform_preview(self->samples, options, target_case(self));
    gtk_label_set_text(self->figures, slip != NULL ? slip : self->preview.figures);
    pw_widget_set_class(self->figures, "error", slip != NULL || self->preview.faulty);
    show_lines(self->warnings, self->preview.warnings);
    show_lines(self->notes, self->preview.notes);
    gtk_widget_set_sensitive(self->import, slip == NULL && self->preview.cycle != NULL);
    gtk_widget_queue_draw(self->plot);
}

/* A unit that was chosen for one column says nothing about another. */
static void time_column_changed(PwWaveformDialog *self) {
    if (!self->ready)
        return;
    self->ready = false;
    PwCycleOptions stated = chosen_columns(self);
    const unsigned needs = pw_cycle_complete(self->samples, &stated);
    const bool seconds = !(needs & (PW_NEEDS_PERIOD | PW_NEEDS_TIME_UNIT | PW_NEEDS_TIMES));
    const bool clock = pw_cycle_clock(self->samples, &stated) >= 0;
    select_unit(self->time_unit,
                seconds && stated.time_unit == NULL ? pw_file_unit("s") : stated.time_unit);
    void *const timed[] = {self->time_unit, self->from, self->to, self->sort};
    for (gsize k = 0; k < G_N_ELEMENTS(timed); k++)
        gtk_widget_set_sensitive(timed[k], clock);
    if (!clock) {
        gtk_editable_set_text(self->from, "");
        gtk_editable_set_text(self->to, "");
    }
    g_object_set(self->period, "placeholder-text",
                 needs & PW_NEEDS_PERIOD ? "Needed" : "As in the file", NULL);
    self->ready = true;
    update(self);
}

/* The times follow the column, unless the user has said that there are none. */
static void column_changed(PwWaveformDialog *self) {
    if (!self->ready)
        return;
    self->ready = false;
    PwCycleOptions stated = {.column = chosen_column(self) + 1};
    pw_cycle_complete(self->samples, &stated);
    select_unit(self->unit, stated.unit);
    const int clock = pw_cycle_clock(self->samples, &stated);
    if (gtk_drop_down_get_selected(self->time_column) > 0)
        gtk_drop_down_set_selected(self->time_column,
                                   clock + 1 != stated.column ? (guint)(clock + 1) : 0);
    self->ready = true;
    time_column_changed(self);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data) {
    const PwWaveformDialog *self = data;
    const PwTheme theme = pw_widget_theme(GTK_WIDGET(area));
    g_auto(PwPen) pen = pw_pen_new(cr, &theme);
    pw_pen_ink(&pen, PW_INK_BACKGROUND, 1);
    cairo_paint(cr);
    if (self->preview.plot != NULL)
        pw_plot_draw(self->preview.plot, &pen, (PwRect){8, 8, width - 16, height - 16});
}

static void import(PwWaveformDialog *self) {
    if (!gtk_widget_get_sensitive(self->import))
        return;
    PwDocument *document = self->document;
    const PwCase before = *target_case(self);
    PwCase c = before;
    g_autoptr(GError) error = NULL;
    if (!pw_cycle_apply(self->preview.cycle, &c, &error) || !pw_case_validate(&c, NULL, &error)) {
        pw_show_error(GTK_WINDOW(self), "The waveform was not imported", error);
        return;
    }
    const bool other_case = gtk_drop_down_get_selected(self->target) == TARGET_CAROTID;
    gtk_window_destroy(GTK_WINDOW(self));
    if (other_case)
        pw_document_offer(document, &c, &before);
    else
        pw_session_start_with(pw_document_session(document), &c);
}

/* Columns of one name, as in X,Y,X,Y, are told apart by their numbers. */
static char *column_label(const PwSampleSet *samples, int k) {
    g_autofree char *name = pw_one_line(samples->columns[k].name, 22);
    return *name != '\0' ? g_strdup_printf("%d: %s", k + 1, name)
                         : g_strdup_printf("Column %d", k + 1);
}

/* Where the file leaves a doubt, the first signal with a unit is shown, or else the first. */
static void list_columns(PwWaveformDialog *self) {
    g_autoptr(GtkStringList) signals = gtk_string_list_new(NULL);
    g_autoptr(GtkStringList) all = gtk_string_list_new((const char *[]){"None", NULL});
    PwCycleOptions obvious = {0};
    pw_cycle_complete(self->samples, &obvious);
    int selected = 0, best = 0;
    for (int k = 0; k < self->samples->count; k++) {
        const PwSampleColumn *column = &self->samples->columns[k];
        gtk_string_list_take(all, column_label(self->samples, k));
        if (!pw_cycle_may_take(self->samples, &(PwCycleOptions){.time_column = PW_NO_TIMES}, k))
            continue;
        gtk_string_list_take(signals, column_label(self->samples, k));
        const int merit = column->role != PW_ROLE_SIGNAL
                              ? 0
                              : 1 + (column->unit != NULL) + (k + 1 == obvious.column);
        selected = merit > best ? (int)self->columns->len : selected;
        best = MAX(best, merit);
        g_array_append_val(self->columns, k);
    }
    gtk_drop_down_set_model(self->column, G_LIST_MODEL(signals));
    gtk_drop_down_set_selected(self->column, (guint)selected);
    gtk_drop_down_set_model(self->time_column, G_LIST_MODEL(all));
    gtk_drop_down_set_selected(self->time_column,
                               (guint)(pw_cycle_clock(self->samples, &obvious) + 1));
}

static void fill(PwWaveformDialog *self) {
    g_autofree char *file = g_path_get_basename(self->samples->source);
    g_autofree char *subtitle = g_strdup_printf("%s, %u rows", file, self->samples->rows->len);
    adw_window_title_set_subtitle(self->title, subtitle);
    list_columns(self);
    list_units(self->unit, false, "Choose…");
    list_units(self->time_unit, true, "Not stated");
    /* A case that is made for a pulse has the wrong step and outlet for a heartbeat. */
    const PwCase *now = pw_session_settings(pw_document_session(self->document));
    gtk_drop_down_set_selected(self->target, now->physics.inlet.shape == PW_INLET_WAVEFORM
                                                 ? TARGET_THIS_CASE
                                                 : TARGET_CAROTID);
    self->ready = true;
    column_changed(self);
}

void pw_waveform_dialog_show(PwDocument *document, PwSampleSet *samples) {
    PwWaveformDialog *self = g_object_new(pw_waveform_dialog_get_type(), "transient-for",
                                          pw_document_window(document), NULL);
    self->document = document;
    self->samples = samples;
    fill(self);
    gtk_window_present(GTK_WINDOW(self));
    GtkWidget *next = GTK_WIDGET(self->period);
    if (gtk_drop_down_get_selected(self->unit) == 0)
        next = GTK_WIDGET(self->unit);
    gtk_widget_grab_focus(self->preview.cycle != NULL ? self->import : next);
}

/* The controls still send signals as they are taken apart. */
static void dispose(GObject *object) {
    PW_WAVEFORM_DIALOG(object)->ready = false;
    G_OBJECT_CLASS(pw_waveform_dialog_parent_class)->dispose(object);
}

static void finalize(GObject *object) {
    PwWaveformDialog *self = PW_WAVEFORM_DIALOG(object);
    pw_waveform_preview_clear(&self->preview);
    pw_samples_free(self->samples);
    pw_source_free(self->carotid);
    g_array_unref(self->columns);
    G_OBJECT_CLASS(pw_waveform_dialog_parent_class)->finalize(object);
}

static void pw_waveform_dialog_class_init(PwWaveformDialogClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_add_binding_action(widget, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget, "/ui/waveform-dialog.ui");
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, title);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, import);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, plot);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, figures);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, warnings);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, notes);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, column);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, unit);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, time_unit);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, target);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, period);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, mean);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, keep_sign);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, time_column);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, from);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, to);
    gtk_widget_class_bind_template_child(widget, PwWaveformDialog, sort);
    gtk_widget_class_bind_template_callback(widget, time_column_changed);
    gtk_widget_class_bind_template_callback(widget, update);
    gtk_widget_class_bind_template_callback(widget, column_changed);
    gtk_widget_class_bind_template_callback(widget, import);
}

static void pw_waveform_dialog_init(PwWaveformDialog *self) {
    self->columns = g_array_new(FALSE, FALSE, sizeof(int));
    self->carotid = pw_source_builtin("carotid", NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->plot), draw, self, NULL);
}
