/* Lessons: a case, a few sentences and things to try, read from data/lessons. */
#pragma once

#include "case/case.h"

/* A button of a lesson. */
typedef struct {
    char *label;
    PwCase settings;
    char *expected; /* the pw_outcome_key() that the lesson promises, for the tests to check */
} PwTrial;

typedef struct {
    char *id; /* the file's name */
    char *title, *text;
    GArray *trials; /* of PwTrial. The lesson opens with the first */
} PwLesson;

/* All of them, in teaching order. The array owns them. */
GPtrArray *pw_lessons_load(void);
