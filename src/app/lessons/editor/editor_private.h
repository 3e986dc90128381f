/* What editor.c, the window, shares with adding.c, which brings the main window's state into it. */
#pragma once

#include "app/lessons/editor/editor.h"
#include "app/lessons/editor/lesson_form.h"

#define PW_TYPE_LESSON_EDITOR (pw_lesson_editor_get_type())
G_DECLARE_FINAL_TYPE(PwLessonEditor, pw_lesson_editor, PW, LESSON_EDITOR, AdwWindow)

struct _PwLessonEditor {
    AdwWindow parent;
    AdwToastOverlay *toasts;
    AdwWindowTitle *heading;
    GtkWidget *sequence_title, *nothing;
    GtkListBox *list;
    PwLessonForm *form;
    GSimpleActionGroup *actions;
    PwDocument *document;
    PwCourse *course;
    PwShelf *shelf;
    int selected;       /* the lesson in the form; −1 if there is none */
    bool filling;       /* the widgets follow the shelf */
    PwSequence *before; /* the last loss, until the next edit; or NULL */
    AdwToast *offer;    /* to undo it, or NULL */
    bool losing;        /* that loss is the edit under way */
};

typedef struct {
    const char *name;
    void (*run)(PwLessonEditor *self);
} PwEditorCommand;

static inline GPtrArray *pw_editor_lessons(const PwLessonEditor *self) {
    return pw_shelf_sequence(self->shelf)->lessons;
}

static inline PwLesson *pw_editor_lesson(const PwLessonEditor *self) {
    return self->selected >= 0 ? pw_editor_lessons(self)->pdata[self->selected] : NULL;
}

PwLessonEditor *pw_editor_new(PwDocument *document, PwCourse *course);

/* The editor owns the toast. */
AdwToast *pw_editor_say(PwLessonEditor *self, const char *words);

/* Puts the lesson nearest to this index in the form. */
void pw_editor_select(PwLessonEditor *self, int index);

/* Takes the action into the group "editor". `run` gets the editor, then the action's parameter. */
void pw_editor_add_action(PwLessonEditor *self, GSimpleAction *action, GCallback run);
