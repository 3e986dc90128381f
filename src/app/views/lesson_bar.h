/* The open lesson's words and its buttons. It is hidden while there is none. */
#pragma once

#include "app/files/document.h"

#define PW_TYPE_LESSON_BAR (pw_lesson_bar_get_type())
G_DECLARE_FINAL_TYPE(PwLessonBar, pw_lesson_bar, PW, LESSON_BAR, AdwBin)

/* Also gives `window` the actions lesson.open, by name or number; try and answer, by a button's
 * index, and press, for whichever of those are on show; next, previous and close. */
void pw_lesson_bar_bind(PwLessonBar *self, PwSession *session, PwDocument *document,
                        GtkWidget *window);

/* An item for each lesson. */
GMenuModel *pw_lesson_bar_menu_new(PwLessonBar *self);
