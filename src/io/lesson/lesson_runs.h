/* The runs that a lesson's button shows, as cases that can be run to an end and checked. */
#pragma once

#include "io/lesson/lesson.h"

/* One, unless it compares several. */
int pw_trial_run_count(const PwTrial *trial);

/* In the window an inlet that repeats runs on for ever. Here it runs for ten periods, or for 1.1 s
 * if that is less; but always for one whole period, and until the question is answered. */
PwCase pw_trial_case(const PwLesson *lesson, const PwTrial *trial, int run);
