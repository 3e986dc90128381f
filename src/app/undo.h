/* Undo, Redo and Reset. A step is an edit of the case, or the opening of another case or a lesson.
 */
#pragma once

#include "app/lessons/course.h"

/* Gives the document's window the actions win.undo, win.redo and win.reset. What is open now is as
 * far back as they go. */
void pw_undo_install(PwDocument *document, PwCourse *course);
