/* What lesson_form.c shares with form_rows.c, which holds its lists of buttons and of choices. */
#pragma once

#include "app/lessons/editor/capture.h"
#include "app/lessons/editor/lesson_form.h"

struct _PwLessonForm {
    AdwBin parent;
    GtkWidget *title, *answers, *add_choice;
    GtkTextView *text, *question;
    GtkLabel *caution;
    GtkBox *buttons, *choices;
    GtkDropDown *answered_by;
    GtkGrid *controls;
    GtkCheckButton *ticks[PW_CONTROLS];
    PwSession *session;
    PwLesson *lesson;
    bool filling; /* the fields follow the lesson, and not the other way round */
};

static inline void pw_lesson_form_edited(PwLessonForm *self) {
    g_signal_emit_by_name(self, "edited");
}

void pw_lesson_form_install_rows(PwLessonForm *self);
void pw_lesson_form_fill_buttons(PwLessonForm *self);
void pw_lesson_form_fill_choices(PwLessonForm *self);
