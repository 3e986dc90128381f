/* What the two halves of the reader share: lesson_read.c follows the file's structure, and
 * lesson_keys.c takes each key's value. */
#pragma once

#include "io/lesson/lesson.h"
#include "io/lesson/lesson_lines.h"

/* Where a line stands: before the first lesson, before a lesson's first button, or under one. */
typedef enum { PW_IN_HEAD = 1 << 0, PW_IN_LESSON = 1 << 1, PW_IN_BUTTON = 1 << 2 } PwLessonPart;

typedef struct {
    PwLessonLines lines;
    PwSequence *sequence;
    PwLessonPart part;
    PwLesson *lesson; /* the last of the sequence */
    PwCase shared;    /* what the lesson's buttons start from */
    PwCase *settings; /* what a setting goes to: that, or the last button's */
    /* From a key to its line, in the head or the lesson, and under the last button. */
    GHashTable *lesson_lines, *button_lines;
    bool has_settings; /* the part at hand */
    int answer_line;   /* of the lesson's "Answer at", or 0 */
    int blamed;        /* the line that an error is about */
} PwLessonReader;

typedef struct {
    const char *key;
    unsigned parts; /* where it may stand */
    bool repeats;
    bool (*read)(PwLessonReader *reader, GError **error); /* NULL if it begins a part */
} PwLessonKey;

/* Ends with a NULL key. */
extern const PwLessonKey pw_lesson_keys[];

/* Sets the error and returns false. */
G_GNUC_PRINTF(2, 3) bool pw_lesson_refuse(GError **error, const char *format, ...);

/* Whether the value at hand is there, and has no more than so many characters. */
bool pw_lesson_value_fits(const PwLessonReader *reader, int most, GError **error);
