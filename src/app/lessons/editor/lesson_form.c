#include "app/lessons/editor/lesson_form.h"

#include "app/lessons/editor/fields.h"
#include "app/lessons/editor/form_private.h"
#include "app/widgets.h"
#include "case/panel_list.h"
#include "io/lesson/lesson_edit.h"

enum { ENOUGH_PANELS = 3 };

G_DEFINE_FINAL_TYPE(PwLessonForm, pw_lesson_form, ADW_TYPE_BIN)

static const char *const CONTROL_NAMES[PW_CONTROLS] = {
    "Scheme",        "α",           "Density ratio",  "Δt",
    "Predicted",     "Observed",    "Accuracy",       "Limits on sliders",
    "Stability map", "Plane, Tube", "Pages and tools"};

static char *caution_for(const PwLesson *lesson) {
    const long longest = pw_lesson_longest_text(lesson);
    if (longest > PW_MAX_TEXT)
        return g_strdup_printf("This has %ld characters. Shorten it to %d before you save.",
                               longest, PW_MAX_TEXT);
    if (lesson->question.text != NULL && lesson->question.right < 0)
        return g_strdup("Mark which choice is right.");
    for (int k = 0; k < (int)lesson->trials->len; k++) {
        const PwViewSettings *view = &pw_lesson_trial(lesson, k)->settings.view;
        const int count = pw_panels_shown(view).count;
        if (count > ENOUGH_PANELS && pw_panels_chosen(view))
            return g_strdup_printf("“%s” shows %d panels. Three are easier to follow; the window’s "
                                   "Panels menu chooses them.",
                                   pw_lesson_trial(lesson, k)->label, count);
    }
    return NULL;
}

static void show_what_applies(PwLessonForm *self) {
    g_autofree char *caution = caution_for(self->lesson);
    gtk_label_set_text(self->caution, caution != NULL ? caution : "");
    gtk_widget_set_visible(GTK_WIDGET(self->caution), caution != NULL);
    gtk_widget_set_visible(self->answers, self->lesson->question.text != NULL);
}

static void title_changed(PwLessonForm *self) {
    if (self->filling)
        return;
    g_autofree char *title = pw_line_field_text(self->title);
    pw_lesson_set_title(self->lesson, title);
    pw_lesson_form_edited(self);
}

static void title_entered(PwLessonForm *self) {
    gtk_widget_grab_focus(GTK_WIDGET(self->text));
}

static void text_changed(PwLessonForm *self) {
    if (self->filling)
        return;
    g_free(self->lesson->text);
    self->lesson->text = pw_text_field_text(self->text);
    pw_lesson_form_edited(self);
}

static void question_changed(PwLessonForm *self) {
    if (self->filling)
        return;
    g_autofree char *text = pw_text_field_text(self->question);
    const bool first = self->lesson->question.choices == NULL;
    pw_lesson_set_question(self->lesson, *text != '\0' ? text : NULL);
    if (first)
        pw_lesson_form_fill_choices(self);
    pw_lesson_form_edited(self);
}

static void control_toggled(PwLessonForm *self) {
    if (self->filling)
        return;
    self->lesson->controls = 0;
    for (int k = 0; k < PW_CONTROLS; k++)
        self->lesson->controls |= gtk_check_button_get_active(self->ticks[k]) ? 1U << k : 0;
    pw_lesson_form_edited(self);
}

/* So that Undo in a field never brings in another lesson's words. */
static void set_text(GtkTextView *field, const char *text) {
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(field);
    gtk_text_buffer_begin_irreversible_action(buffer);
    gtk_text_buffer_set_text(buffer, text != NULL ? text : "", -1);
    gtk_text_buffer_end_irreversible_action(buffer);
}

void pw_lesson_form_show(PwLessonForm *self, PwLesson *lesson) {
    g_return_if_fail(PW_IS_LESSON_FORM(self));
    self->lesson = lesson;
    self->filling = true;
    gtk_widget_set_visible(GTK_WIDGET(self), lesson != NULL);
    if (lesson == NULL)
        return;
    pw_line_field_set(self->title, lesson->title);
    set_text(self->text, lesson->text);
    set_text(self->question, lesson->question.text);
    for (int k = 0; k < PW_CONTROLS; k++)
        gtk_check_button_set_active(self->ticks[k], (lesson->controls & 1U << k) != 0);
    self->filling = false;
    pw_lesson_form_fill_buttons(self);
    pw_lesson_form_fill_choices(self);
    show_what_applies(self);
}

void pw_lesson_form_focus(PwLessonForm *self, int button) {
    g_return_if_fail(PW_IS_LESSON_FORM(self));
    GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(self->buttons));
    for (int k = 0; k < button; k++)
        row = gtk_widget_get_next_sibling(row);
    gtk_widget_grab_focus(button >= 0 ? gtk_widget_get_first_child(row) : self->title);
}

void pw_lesson_form_bind(PwLessonForm *self, PwSession *session) {
    g_return_if_fail(PW_IS_LESSON_FORM(self));
    self->session = session;
}

static void pw_lesson_form_class_init(PwLessonFormClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    g_signal_new("edited", PW_TYPE_LESSON_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_signal_new("losing", PW_TYPE_LESSON_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_STRING);
    gtk_widget_class_set_template_from_resource(widget, "/ui/lesson-form.ui");
    gtk_widget_class_bind_template_child(widget, PwLessonForm, title);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, text);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, question);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, caution);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, answers);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, choices);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, add_choice);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, answered_by);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, buttons);
    gtk_widget_class_bind_template_child(widget, PwLessonForm, controls);
    gtk_widget_class_bind_template_callback(widget, title_changed);
    gtk_widget_class_bind_template_callback(widget, title_entered);
    gtk_widget_class_bind_template_callback(widget, text_changed);
    gtk_widget_class_bind_template_callback(widget, question_changed);
}

static void pw_lesson_form_init(PwLessonForm *self) {
    self->filling = true;
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->title), PW_UNTITLED);
    gtk_entry_set_max_length(GTK_ENTRY(self->title), PW_MAX_TITLE);
    for (int k = 0; k < PW_CONTROLS; k++) {
        self->ticks[k] = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", CONTROL_NAMES[k], "name",
                                      pw_control_keys[k], NULL);
        gtk_grid_attach(self->controls, GTK_WIDGET(self->ticks[k]), k % 4, k / 4, 1, 1);
        g_signal_connect_swapped(self->ticks[k], "toggled", G_CALLBACK(control_toggled), self);
    }
    g_signal_connect(self, "edited", G_CALLBACK(show_what_applies), NULL);
    pw_lesson_form_install_rows(self);
}
