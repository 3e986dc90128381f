/* The main window. It lays the parts out and ties them to one session and one document. */
#pragma once

#include "app/lessons/course.h"

#define PW_TYPE_WINDOW (pw_window_get_type())
G_DECLARE_FINAL_TYPE(PwWindow, pw_window, PW, WINDOW, AdwApplicationWindow)

PwWindow *pw_window_new(GtkApplication *application, const PwSource *source);

PwSession *pw_window_session(PwWindow *self);
PwCourse *pw_window_course(PwWindow *self);
