#include "app/dialogs.h"
#include "app/lessons/editor/editor_private.h"
#include "app/lessons/editor/fields.h"
#include "app/widgets.h"
#include "base/text.h"
#include "io/lesson/lesson_edit.h"

G_DEFINE_FINAL_TYPE(PwLessonEditor, pw_lesson_editor, ADW_TYPE_WINDOW)

AdwToast *pw_editor_say(PwLessonEditor *self, const char *words) {
    g_return_val_if_fail(PW_IS_LESSON_EDITOR(self), NULL);
    g_autofree char *markup = g_markup_escape_text(words, -1);
    return pw_toast_at_once(self->toasts, adw_toast_new(markup));
}

static void withdraw_offer(PwLessonEditor *self) {
    if (self->offer != NULL)
        adw_toast_dismiss(self->offer);
    g_clear_weak_pointer(&self->offer);
    g_clear_pointer(&self->before, pw_sequence_free);
}

static void offer_undo(PwLessonEditor *self, const char *sentence) {
    withdraw_offer(self);
    self->before = pw_sequence_copy(pw_shelf_sequence(self->shelf));
    self->losing = true;
    g_set_weak_pointer(&self->offer, pw_editor_say(self, sentence));
    g_object_set(self->offer, "timeout", 0, "button-label", "_Undo", "action-name", "editor.undo",
                 NULL);
}

static void show_list(PwLessonEditor *self) {
    const GPtrArray *lessons = pw_editor_lessons(self);
    self->filling = true;
    for (GtkListBoxRow *row = NULL;
         (row = gtk_list_box_get_row_at_index(self->list, (int)lessons->len)) != NULL;)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    for (int k = 0; k < (int)lessons->len; k++) {
        if (gtk_list_box_get_row_at_index(self->list, k) == NULL)
            gtk_list_box_append(self->list, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                                         PANGO_ELLIPSIZE_END, NULL));
        GtkWidget *label = gtk_list_box_row_get_child(gtk_list_box_get_row_at_index(self->list, k));
        gtk_label_set_text(GTK_LABEL(label), ((const PwLesson *)lessons->pdata[k])->title);
    }
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, self->selected));
    self->filling = false;
}

static void show_state(PwLessonEditor *self) {
    static const char *const needing_a_lesson[] = {"save", "save-as", "try", "remove"};
    const char *path = pw_shelf_path(self->shelf);
    g_autofree char *file =
        path != NULL ? g_filename_display_basename(path) : g_strdup("Not saved");
    g_autofree char *name = pw_one_line(file, 60);
    adw_window_title_set_title(self->heading,
                               pw_shelf_modified(self->shelf) ? "• Your Lessons" : "Your Lessons");
    adw_window_title_set_subtitle(self->heading, name);
    show_list(self);
    for (gsize k = 0; k < G_N_ELEMENTS(needing_a_lesson); k++)
        pw_action_enable(self->actions, needing_a_lesson[k], self->selected >= 0);
    pw_action_enable(self->actions, "up", self->selected > 0);
    pw_action_enable(self->actions, "down", self->selected + 1 < (int)pw_editor_lessons(self)->len);
    gtk_widget_set_visible(self->nothing, self->selected < 0);
}

void pw_editor_select(PwLessonEditor *self, int index) {
    g_return_if_fail(PW_IS_LESSON_EDITOR(self));
    self->selected = MIN(MAX(index, 0), (int)pw_editor_lessons(self)->len - 1);
    pw_lesson_form_show(self->form, pw_editor_lesson(self));
    show_state(self);
}

static void row_selected(PwLessonEditor *self, GtkListBoxRow *row) {
    if (!self->filling && row != NULL)
        pw_editor_select(self, gtk_list_box_row_get_index(row));
}

static void shelf_changed(PwLessonEditor *self) {
    if (!self->losing)
        withdraw_offer(self);
    self->losing = false;
    show_state(self);
}

static void shelf_replaced(PwLessonEditor *self) {
    self->filling = true;
    pw_line_field_set(self->sequence_title, pw_shelf_sequence(self->shelf)->title);
    pw_editor_select(self, self->selected);
}

/* What is added goes to the lesson that was last opened, or last picked here. */
static void lesson_opened(PwLessonEditor *self) {
    const PwCoursePlace place = pw_course_place(self->course);
    if (place.own && place.lesson != self->selected)
        pw_editor_select(self, place.lesson);
}

static void sequence_title_changed(PwLessonEditor *self) {
    if (self->filling)
        return;
    PwSequence *sequence = pw_shelf_sequence(self->shelf);
    g_free(sequence->title);
    sequence->title = pw_line_field_text(self->sequence_title);
    if (g_str_equal(sequence->title,
                    gtk_entry_get_placeholder_text(GTK_ENTRY(self->sequence_title))))
        g_clear_pointer(&sequence->title, g_free);
    pw_shelf_edited(self->shelf);
}

static void move(PwLessonEditor *self, int direction) {
    void *lesson = g_ptr_array_steal_index(pw_editor_lessons(self), (guint)self->selected);
    self->selected += direction;
    g_ptr_array_insert(pw_editor_lessons(self), self->selected, lesson);
    pw_shelf_edited(self->shelf);
}

static void move_up(PwLessonEditor *self) {
    move(self, -1);
}

static void move_down(PwLessonEditor *self) {
    move(self, 1);
}

static void remove_lesson(PwLessonEditor *self) {
    g_autofree char *sentence = g_strdup_printf("“%s” was removed", pw_editor_lesson(self)->title);
    offer_undo(self, sentence);
    /* The form still points at it until another is selected. */
    G_GNUC_UNUSED g_autoptr(PwLesson) lesson =
        g_ptr_array_steal_index(pw_editor_lessons(self), (guint)self->selected);
    pw_editor_select(self, self->selected);
    pw_shelf_edited(self->shelf);
}

static void undo(PwLessonEditor *self) {
    if (self->before != NULL)
        pw_shelf_replace(self->shelf, g_steal_pointer(&self->before));
}

static void save(PwLessonEditor *self) {
    pw_shelf_save(self->shelf, GTK_WINDOW(self), false);
}

static void save_as(PwLessonEditor *self) {
    pw_shelf_save(self->shelf, GTK_WINDOW(self), true);
}

static void start_afresh(PwLessonEditor *self) {
    gtk_window_close(GTK_WINDOW(self));
    gtk_widget_activate_action(GTK_WIDGET(pw_document_window(self->document)), "shelf.close", NULL);
}

static void try_lesson(PwLessonEditor *self) {
    gtk_window_close(GTK_WINDOW(self));
    gtk_widget_activate_action(GTK_WIDGET(pw_document_window(self->document)), "lesson.open-own",
                               "i", self->selected);
}

static void show_button(PwLessonEditor *self, GVariant *index) {
    pw_course_show_button(self->course, self->selected, g_variant_get_int32(index));
}

void pw_editor_add_action(PwLessonEditor *self, GSimpleAction *action, GCallback run) {
    g_return_if_fail(PW_IS_LESSON_EDITOR(self));
    g_signal_connect_object(action, "activate", run, self, G_CONNECT_SWAPPED);
    g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(action));
    g_object_unref(action);
}

PwLessonEditor *pw_editor_new(PwDocument *document, PwCourse *course) {
    static const PwEditorCommand commands[] = {
        {"up", move_up}, {"down", move_down},  {"remove", remove_lesson},    {"undo", undo},
        {"save", save},  {"save-as", save_as}, {"close-file", start_afresh}, {"try", try_lesson}};
    PwLessonEditor *self =
        g_object_new(PW_TYPE_LESSON_EDITOR, "transient-for", pw_document_window(document), NULL);
    self->document = document;
    self->course = course;
    self->shelf = pw_course_shelf(course);
    for (gsize k = 0; k < G_N_ELEMENTS(commands); k++)
        pw_editor_add_action(self, g_simple_action_new(commands[k].name, NULL),
                             G_CALLBACK(commands[k].run));
    pw_editor_add_action(self, g_simple_action_new("show-button", G_VARIANT_TYPE_INT32),
                         G_CALLBACK(show_button));
    pw_lesson_form_bind(self->form, pw_document_session(document));
    g_signal_connect_object(self->form, "edited", G_CALLBACK(pw_shelf_edited), self->shelf,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->shelf, "changed", G_CALLBACK(shelf_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->shelf, "replaced", G_CALLBACK(shelf_replaced), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(course, "turned", G_CALLBACK(lesson_opened), self, G_CONNECT_SWAPPED);
    shelf_replaced(self);
    lesson_opened(self);
    return self;
}

static void finalize(GObject *object) {
    PwLessonEditor *self = PW_LESSON_EDITOR(object);
    g_clear_weak_pointer(&self->offer);
    pw_sequence_free(self->before);
    g_object_unref(self->actions);
    G_OBJECT_CLASS(pw_lesson_editor_parent_class)->finalize(object);
}

static void pw_lesson_editor_class_init(PwLessonEditorClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    g_type_ensure(PW_TYPE_LESSON_FORM);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, "/ui/lesson-editor.ui");
    gtk_widget_class_bind_template_child(widget, PwLessonEditor, toasts);
    gtk_widget_class_bind_template_child(widget, PwLessonEditor, heading);
    gtk_widget_class_bind_template_child(widget, PwLessonEditor, sequence_title);
    gtk_widget_class_bind_template_child(widget, PwLessonEditor, nothing);
    gtk_widget_class_bind_template_child(widget, PwLessonEditor, list);
    gtk_widget_class_bind_template_child(widget, PwLessonEditor, form);
    gtk_widget_class_bind_template_callback(widget, row_selected);
    gtk_widget_class_bind_template_callback(widget, sequence_title_changed);
    gtk_widget_class_bind_template_callback(widget, offer_undo);
    gtk_widget_class_add_binding_action(widget, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_add_binding_action(widget, GDK_KEY_s, GDK_CONTROL_MASK, "editor.save", NULL);
}

static void pw_lesson_editor_init(PwLessonEditor *self) {
    self->actions = g_simple_action_group_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_entry_set_max_length(GTK_ENTRY(self->sequence_title), PW_MAX_TITLE);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "editor", G_ACTION_GROUP(self->actions));
}
