/* Lessons: a case, a few sentences and things to try, read from data/lessons. */
#pragma once

#include "case/case.h"

/* A button of a lesson. */
typedef struct {
    char *label;
    PwCase settings;
    GStrv expected; /* the pw_outcome_key() promised for each run on show, for the tests to check */
} PwTrial;

/* What a lesson asks before it runs. */
typedef struct {
    char *text; /* NULL if it asks nothing */
    GStrv choices;
    int right;   /* the index of the choice that is */
    int trial;   /* the index of the one whose run gives the answer */
    double time; /* s: by when it has, unless it goes wrong sooner */
} PwQuestion;

typedef struct {
    /* From the file's name: "02a-mode" gives "2a" and "mode". A number never changes, so a lesson
     * that goes between two others takes a letter. */
    char *number, *name;
    char *title, *text;
    PwQuestion question;
    GArray *trials; /* of PwTrial. The lesson opens with the first */
} PwLesson;

/* All of them, in teaching order. The array owns them. */
GPtrArray *pw_lessons_load(void);

/* The index of the one with this name or number, or −1. */
int pw_lessons_find(const GPtrArray *lessons, const char *word);
