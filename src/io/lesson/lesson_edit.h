/* Edits of a lesson that keep its parts in step with each other. */
#pragma once

#include "io/lesson/lesson.h"

/* Its cases are renamed with it. */
void pw_lesson_set_title(PwLesson *lesson, const char *title);

/* NULL takes the question away, and keeps its choices for the next. A lesson's first question has
 * the choices Yes and No, neither marked as right, and is answered by the last button. */
void pw_lesson_set_question(PwLesson *lesson, const char *text);

/* The answer comes at the end of that button's run. */
void pw_lesson_answer_by(PwLesson *lesson, int trial);

/* These return false, and change nothing, if the lesson would be left without a button or two
 * choices, or with too many, or if there is no such place. The question follows its button. */
bool pw_lesson_swap_trials(PwLesson *lesson, int a, int b);
bool pw_lesson_remove_trial(PwLesson *lesson, int index);
bool pw_lesson_add_choice(PwLesson *lesson, const char *text);
bool pw_lesson_remove_choice(PwLesson *lesson, int index);

/* Gives a button another case, of which it expects nothing. */
void pw_lesson_set_trial(PwLesson *lesson, int index, const PwCase *settings);

PwSequence *pw_sequence_copy(const PwSequence *sequence);
