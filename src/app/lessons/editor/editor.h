/* The window in which a lecturer's lessons are written, put in order and saved. It edits the shelf
 * in place, so closing it loses nothing. */
#pragma once

#include "app/lessons/course.h"

/* Gives the document's window the actions author.add, author.add-lesson and author.edit, each of
 * which brings up the editor. With a built-in lesson open, add and edit start from a copy of it. */
void pw_lesson_editor_install(PwDocument *document, PwCourse *course);
