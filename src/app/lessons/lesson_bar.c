#include "app/lessons/lesson_bar.h"

struct _PwLessonBar {
    AdwBin parent;
    GtkLabel *title, *text, *count;
    GtkBox *trials, *choices;
    PwCourse *course;
};

G_DEFINE_FINAL_TYPE(PwLessonBar, pw_lesson_bar, ADW_TYPE_BIN)

static char *words_of(const PwLesson *lesson, PwCoursePlace place) {
    const PwLessonQuestion *question = &lesson->question;
    if (place.phase == PW_PHASE_TOLD)
        return g_markup_escape_text(lesson->text, -1);
    if (place.phase == PW_PHASE_ASKING)
        return g_markup_escape_text(question->text, -1);
    if (place.phase == PW_PHASE_WATCHING)
        return g_markup_printf_escaped("%s <b>You said “%s”. Watch the run…</b>", question->text,
                                       question->choices[place.guess]);
    const char *right = question->choices[question->right];
    if (place.guess == question->right)
        return g_markup_printf_escaped("<b>✓ You were right: “%s”.</b> %s", right, lesson->text);
    return g_markup_printf_escaped("✗ You said “%s”. <b>The answer is “%s”.</b> %s",
                                   question->choices[place.guess], right, lesson->text);
}

/* The buttons that are there are used again, so that the one with the keyboard keeps it. */
static void show_buttons(GtkBox *box, GType type, const char *action, char *const *labels) {
    GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(box));
    for (int k = 0; labels != NULL && labels[k] != NULL; k++) {
        if (button == NULL) {
            button = g_object_new(type, "focus-on-click", FALSE, "action-target",
                                  g_variant_new_int32(k), "action-name", action, NULL);
            gtk_box_append(box, button);
        }
        gtk_button_set_label(GTK_BUTTON(button), labels[k]);
        GtkLabel *label = GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button)));
        gtk_label_set_wrap(label, TRUE);
        gtk_label_set_wrap_mode(label, PANGO_WRAP_WORD_CHAR);
        button = gtk_widget_get_next_sibling(button);
    }
    for (GtkWidget *next = NULL; button != NULL; button = next) {
        next = gtk_widget_get_next_sibling(button);
        gtk_box_remove(box, button);
    }
}

static void update(PwLessonBar *self) {
    const PwLesson *lesson = pw_course_lesson(self->course);
    const PwCoursePlace place = pw_course_place(self->course);
    gtk_widget_set_visible(GTK_WIDGET(self), lesson != NULL);
    if (lesson == NULL)
        return;
    gtk_label_set_text(self->title, lesson->title);
    g_autofree char *words = words_of(lesson, place);
    g_autoptr(GString) text = g_string_new(words);
    g_string_replace(text, " = ", "\u00a0=\u00a0", 0); /* no line break in an equation */
    gtk_label_set_markup(self->text, text->str);
    char *labels[PW_MAX_BUTTONS + 1] = {0};
    for (int k = 0; k < (int)lesson->trials->len; k++)
        labels[k] = pw_lesson_trial(lesson, k)->label;
    show_buttons(self->trials, GTK_TYPE_TOGGLE_BUTTON, "lesson.try", labels);
    show_buttons(self->choices, GTK_TYPE_BUTTON, "lesson.answer", lesson->question.choices);
    gtk_widget_set_visible(GTK_WIDGET(self->choices), place.phase == PW_PHASE_ASKING);
    gtk_widget_set_visible(GTK_WIDGET(self->trials),
                           place.phase != PW_PHASE_ASKING &&
                               (labels[1] != NULL || g_strcmp0(labels[0], PW_FIRST_LABEL) != 0));
    const PwSequence *own = pw_shelf_sequence(pw_course_shelf(self->course));
    g_autofree char *count = g_strdup_printf("%d of %u", place.lesson + 1, own->lessons->len);
    gtk_label_set_text(self->count, count);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->count), pw_sequence_title(own));
    gtk_widget_set_visible(GTK_WIDGET(self->count), place.own && own->lessons->len > 1);
}

void pw_lesson_bar_bind(PwLessonBar *self, PwCourse *course) {
    g_return_if_fail(PW_IS_LESSON_BAR(self));
    self->course = course;
    g_signal_connect_object(course, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
}

static void pw_lesson_bar_class_init(PwLessonBarClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget, "/ui/lesson-bar.ui");
    gtk_widget_class_bind_template_child(widget, PwLessonBar, title);
    gtk_widget_class_bind_template_child(widget, PwLessonBar, text);
    gtk_widget_class_bind_template_child(widget, PwLessonBar, count);
    gtk_widget_class_bind_template_child(widget, PwLessonBar, trials);
    gtk_widget_class_bind_template_child(widget, PwLessonBar, choices);
}

static void pw_lesson_bar_init(PwLessonBar *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
