/* The fields of one lesson, which edit it as they are typed in. Its signal "edited" follows each
 * edit, and "losing" (a sentence) comes before one that takes something away. */
#pragma once

#include "app/session.h"
#include "io/lesson/lesson.h"

#define PW_TYPE_LESSON_FORM (pw_lesson_form_get_type())
G_DECLARE_FINAL_TYPE(PwLessonForm, pw_lesson_form, PW, LESSON_FORM, AdwBin)

/* Its buttons use the actions editor.add-button and editor.show-button, of a parent. */
void pw_lesson_form_bind(PwLessonForm *self, PwSession *session);

/* It borrows the lesson, which may be NULL, until the next call. */
void pw_lesson_form_show(PwLessonForm *self, PwLesson *lesson);

/* Gives the keyboard to a button's label, or with −1 to the title. */
void pw_lesson_form_focus(PwLessonForm *self, int button);
