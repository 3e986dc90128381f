#include "io/lesson/lesson_runs.h"

#include "case/comparison.h"

#include <math.h>

int pw_trial_run_count(const PwTrial *trial) {
    return MAX(pw_compared_count(&trial->settings), 1);
}

PwCase pw_trial_case(const PwLesson *lesson, const PwTrial *trial, int run) {
    const PwCase *own = &trial->settings;
    PwCase c = pw_compared_count(own) > 0 ? pw_compared_case(own, run) : *own;
    if (!pw_inlet_repeats(&c.physics.inlet))
        return c;
    const double period = pw_inlet_period(&c.physics.inlet);
    const bool answers =
        lesson->question.text != NULL && trial == pw_lesson_trial(lesson, lesson->question.trial);
    c.end = fmax(fmin(10 * period, 1.1), fmax(period, answers ? lesson->question.time : 0));
    c.end = fmin(fmax(c.end, c.dt), c.dt * PW_MAX_STEPS);
    return c;
}
