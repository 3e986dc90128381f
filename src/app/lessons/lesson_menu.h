/* The Lessons menu. */
#pragma once

#include "app/lessons/course.h"

GMenuModel *pw_lesson_menu_new(PwCourse *course);
