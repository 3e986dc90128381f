/* The syntax of a lesson file: lines of "key: value" or "key = value". */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *rest; /* of the text, which must outlive this */
    int passed;       /* lines before `rest` */
    int line, indent; /* where the entry at hand starts */
    char *key;        /* NULL if its line has neither ":" nor "=" */
    char *value;      /* the whole line then */
} PwLessonLines;

/* Moves to the next line that is neither blank nor a comment. False at the end. */
bool pw_lesson_lines_next(PwLessonLines *lines);

/* Letter case and spaces do not tell keys apart. */
bool pw_lesson_lines_has_key(const PwLessonLines *lines, const char *key);

/* Joins to the value, with spaces, the lines below it that are indented further than its key. */
void pw_lesson_lines_take_text(PwLessonLines *lines);

/* Takes off the value what a case file would put around it: quotes, a semicolon, a comment. A list
 * runs on to its closing bracket. */
void pw_lesson_lines_take_setting(PwLessonLines *lines);

void pw_lesson_lines_clear(PwLessonLines *lines);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PwLessonLines, pw_lesson_lines_clear)
