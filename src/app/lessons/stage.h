/* Keeps out of sight the controls that the open lesson does not name. */
#pragma once

#include "app/lessons/course.h"

/* A widget of `window` with style classes such as "control-alpha" is shown if the lesson names one
 * of those controls. One with "not-in-lesson" is shown only with everything else. */
void pw_stage_install(GtkWindow *window, PwCourse *course);
