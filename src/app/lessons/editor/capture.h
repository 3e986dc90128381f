/* Turns what the window shows into a lesson, or into a button of one. */
#pragma once

#include "io/lesson/lesson.h"

#define PW_UNTITLED "Untitled lesson"

/* It has one button, and shows the scheme, the sliders and what is observed. */
PwLesson *pw_capture_lesson(const PwCase *settings);

/* Appends a button, labelled by what sets it apart from the one before. False if there is no room.
 */
bool pw_capture_button(PwLesson *lesson, const PwCase *settings);
