/* Which lesson is open, and how far it has come. Its signal "changed" says that one of these has,
 * "turned" that the user has gone to a lesson or a button, and "answered" (const PwLesson *, int
 * choice) that a question has been voted on. */
#pragma once

#include "app/lessons/shelf.h"

#define PW_TYPE_COURSE (pw_course_get_type())
G_DECLARE_FINAL_TYPE(PwCourse, pw_course, PW, COURSE, GObject)

/* A lesson with no question, or whose question is passed over, is TOLD. */
typedef enum {
    PW_PHASE_CLOSED,
    PW_PHASE_ASKING,
    PW_PHASE_WATCHING,
    PW_PHASE_ANSWERED,
    PW_PHASE_TOLD
} PwPhase;

/* Plain data. All zero is no lesson. */
typedef struct {
    PwPhase phase;
    bool own;     /* it is on the shelf, and not built in */
    int lesson;   /* its index */
    int button;   /* the one that was last pressed */
    int guess;    /* the choice that was made */
    bool whole;   /* everything is shown, and not only what the lesson names */
    bool editing; /* every control is shown, but only the button's own panels */
} PwCoursePlace;

/* Gives the window the actions lesson.open, by name or alias, and open-own, by an index on the
 * shelf; try and answer, by a button's index, and press, for whichever of those are on show;
 * everything; next, previous and close. */
PwCourse *pw_course_new(PwDocument *document);

const GPtrArray *pw_course_builtin(PwCourse *self);
PwShelf *pw_course_shelf(PwCourse *self);

/* NULL if none is open. */
const PwLesson *pw_course_lesson(PwCourse *self);

PwCoursePlace pw_course_place(PwCourse *self);

/* The button whose settings the controls have, or −1. */
int pw_course_button(const PwCourse *self);

/* Runs a button of a lesson on the shelf, with no question and with every control. */
void pw_course_show_button(PwCourse *self, int lesson, int button);

/* Goes back to a place, and leaves the case as it is. */
void pw_course_return_to(PwCourse *self, PwCoursePlace place);
