#include "app/lessons/editor/capture.h"
#include "app/lessons/editor/editor_private.h"

static const PwCase *window_settings(const PwLessonEditor *self) {
    return pw_session_settings(pw_document_session(self->document));
}

/* A case with no file is now kept by its lesson, and needs no question of its own. */
static void note_as_kept(PwLessonEditor *self) {
    if (pw_document_path(self->document) == NULL)
        pw_origin_set_saved(pw_document_origin(self->document), window_settings(self), NULL, NULL);
    pw_session_update(pw_document_session(self->document), PW_CHANGED_SETTINGS);
}

/* Takes the lesson. */
static bool append_lesson(PwLessonEditor *self, PwLesson *lesson) {
    if (pw_editor_lessons(self)->len == PW_MAX_LESSONS) {
        pw_editor_say(self, "This file is full. Save it, and start another.");
        pw_lesson_free(lesson);
        return false;
    }
    g_ptr_array_add(pw_editor_lessons(self), lesson);
    pw_editor_select(self, G_MAXINT);
    pw_shelf_edited(self->shelf);
    pw_lesson_form_focus(self->form, -1);
    return true;
}

/* The lesson that was open is left behind, with its question and its choice of controls. */
static void add_lesson(PwLessonEditor *self) {
    if (!append_lesson(self, pw_capture_lesson(window_settings(self))))
        return;
    note_as_kept(self);
    pw_course_return_to(self->course, (PwCoursePlace){0});
}

static void add_button(PwLessonEditor *self) {
    PwLesson *lesson = pw_editor_lesson(self);
    if (lesson == NULL) {
        add_lesson(self);
    } else if (pw_lesson_find_trial(lesson, window_settings(self)) >= 0) {
        pw_editor_say(self, "A button shows that already. Change the window, then add it.");
    } else if (pw_capture_button(lesson, window_settings(self))) {
        note_as_kept(self);
        pw_editor_select(self, self->selected);
        pw_shelf_edited(self->shelf);
        pw_lesson_form_focus(self->form, (int)lesson->trials->len - 1);
    } else {
        pw_editor_say(self, "This lesson has no room for another button. Add a new lesson.");
    }
}

/* Goes on with a copy of the built-in lesson that is open, if one is. */
static bool adopt_builtin(PwLessonEditor *self) {
    PwCoursePlace place = pw_course_place(self->course);
    if (place.phase == PW_PHASE_CLOSED || place.own)
        return false;
    PwLesson *copy = pw_lesson_copy(pw_course_lesson(self->course));
    g_clear_pointer(&copy->name, g_free);
    g_clear_pointer(&copy->aliases, g_strfreev);
    g_clear_pointer(&copy->group, g_free);
    if (append_lesson(self, copy)) {
        const bool asking = place.phase == PW_PHASE_ASKING;
        place.own = place.editing = true;
        place.lesson = self->selected;
        pw_course_return_to(self->course, place);
        if (asking && pw_course_button(self->course) >= 0)
            pw_course_show_button(self->course, self->selected, 0);
    }
    return true;
}

static void add_to_lesson(PwLessonEditor *self) {
    const bool changed = pw_course_button(self->course) < 0;
    if (!adopt_builtin(self) || (changed && pw_course_place(self->course).own))
        add_button(self);
}

static void edit(PwLessonEditor *self) {
    adopt_builtin(self);
}

/* It belongs to the main window, and makes the editor when that is first wanted. */
typedef struct {
    PwDocument *document;
    PwCourse *course;
    PwLessonEditor *editor;
} Author;

static const PwEditorCommand FROM_THE_WINDOW[] = {
    {"add", add_to_lesson}, {"add-lesson", add_lesson}, {"edit", edit}};

static void activate_author(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, void *data) {
    Author *author = data;
    GtkWindow *window = pw_document_window(author->document);
    if (GTK_IS_EDITABLE(gtk_window_get_focus(window))) /* leaving it commits what is typed */
        gtk_widget_child_focus(GTK_WIDGET(window), GTK_DIR_TAB_FORWARD);
    if (author->editor == NULL) {
        author->editor = pw_editor_new(author->document, author->course);
        pw_editor_add_action(author->editor, g_simple_action_new("add-lesson", NULL),
                             G_CALLBACK(add_lesson));
        pw_editor_add_action(author->editor, g_simple_action_new("add-button", NULL),
                             G_CALLBACK(add_button));
    }
    gtk_window_present(GTK_WINDOW(author->editor));
    for (gsize k = 0; k < G_N_ELEMENTS(FROM_THE_WINDOW); k++)
        if (g_str_equal(g_action_get_name(G_ACTION(action)), FROM_THE_WINDOW[k].name))
            FROM_THE_WINDOW[k].run(author->editor);
}

void pw_lesson_editor_install(PwDocument *document, PwCourse *course) {
    Author *author = g_memdup2(&(Author){document, course, NULL}, sizeof(Author));
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    for (gsize k = 0; k < G_N_ELEMENTS(FROM_THE_WINDOW); k++)
        g_action_map_add_action_entries(
            G_ACTION_MAP(group),
            &(GActionEntry){.name = FROM_THE_WINDOW[k].name, .activate = activate_author}, 1,
            author);
    g_object_set_data_full(G_OBJECT(group), "author", author, g_free);
    gtk_widget_insert_action_group(GTK_WIDGET(pw_document_window(document)), "author",
                                   G_ACTION_GROUP(group));
}
