/* Lessons: a few sentences, perhaps a question, and buttons that each hold a whole case. */
#pragma once

#include "case/case.h"

/* The lengths are in characters. */
enum {
    PW_MAX_LESSONS = 100,
    PW_MAX_BUTTONS = 6,
    PW_MAX_CHOICES = 6,
    PW_MAX_LABEL = 40, /* of a button or a choice; and of a name or a group */
    PW_MAX_TITLE = 100,
    PW_MAX_TEXT = 1000, /* of a lesson's text, and of its question */
};

/* The label of a lesson's only button, if it is given none. */
#define PW_FIRST_LABEL "Start"

/* The parts of the window that a lesson may show beside its panels. */
typedef enum {
    PW_CONTROL_SCHEME,
    PW_CONTROL_ALPHA,
    PW_CONTROL_RATIO,
    PW_CONTROL_STEP,
    PW_CONTROL_PREDICTED,
    PW_CONTROL_OBSERVED,
    PW_CONTROL_ACCURACY,
    PW_CONTROL_LIMITS,
    PW_CONTROL_MAP,
    PW_CONTROL_GEOMETRY,
    PW_CONTROL_TOOLS,
    PW_CONTROLS
} PwControl;

/* A set of controls has the bit 1 << control for each. */
enum { PW_ALL_CONTROLS = (1 << PW_CONTROLS) - 1 };

/* Their names in a file. Ends with NULL. */
extern const char *const pw_control_keys[PW_CONTROLS + 1];

/* A button of a lesson. */
typedef struct {
    char *label;
    PwCase settings;
    GStrv expected; /* the pw_outcome_key() promised for each run on show, or NULL */
} PwTrial;

/* What a lesson asks before it runs. */
typedef struct {
    char *text; /* NULL if it asks nothing */
    GStrv choices;
    int right;   /* the index of the choice that is */
    int trial;   /* the index of the button whose run gives the answer */
    double time; /* s: by when it has, unless it goes wrong sooner */
} PwLessonQuestion;

typedef struct {
    char *name;    /* what --lesson takes, or NULL. Every built-in lesson has one */
    GStrv aliases; /* what it takes besides, or NULL */
    char *group;   /* its heading in the menu, or NULL */
    char *title, *text;
    unsigned controls;
    PwLessonQuestion question;
    GArray *trials; /* of PwTrial. The lesson opens with the first */
} PwLesson;

/* It has no words and no button yet, and shows every control. */
PwLesson *pw_lesson_new(const char *title);
PwLesson *pw_lesson_copy(const PwLesson *lesson);
void pw_lesson_free(PwLesson *lesson);

static inline PwTrial *pw_lesson_trial(const PwLesson *lesson, int index) {
    return &g_array_index(lesson->trials, PwTrial, index);
}

/* Appends a button that expects nothing. Its case takes the lesson's title for a name. */
PwTrial *pw_lesson_add_trial(PwLesson *lesson, const char *label, const PwCase *settings);

/* The index of the button that holds just these settings, whatever their name; or −1. */
int pw_lesson_find_trial(const PwLesson *lesson, const PwCase *settings);

/* The characters of its text or of its question, whichever has more. */
long pw_lesson_longest_text(const PwLesson *lesson);

/* What one file holds. */
typedef struct {
    char *title;        /* NULL if it has none of its own */
    GPtrArray *lessons; /* of PwLesson, owned */
} PwSequence;

PwSequence *pw_sequence_new(void);
void pw_sequence_free(PwSequence *sequence);

/* Its own title, or else its first lesson's. */
const char *pw_sequence_title(const PwSequence *sequence);

/* The built-in lessons, in the order of their files' names. The array owns them. */
GPtrArray *pw_lessons_load(void);

/* The index of the one with this name or alias, in any letter case; or −1. */
int pw_lessons_find(const GPtrArray *lessons, const char *word);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwLesson, pw_lesson_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSequence, pw_sequence_free)
