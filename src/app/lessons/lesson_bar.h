/* The open lesson's words and its buttons. It is hidden while there is none. */
#pragma once

#include "app/lessons/course.h"

#define PW_TYPE_LESSON_BAR (pw_lesson_bar_get_type())
G_DECLARE_FINAL_TYPE(PwLessonBar, pw_lesson_bar, PW, LESSON_BAR, AdwBin)

void pw_lesson_bar_bind(PwLessonBar *self, PwCourse *course);
