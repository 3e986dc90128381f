/* The runs that a window has made: a row for each setting that was run for long enough to judge.
 * The stability map's marks are these rows. */
#pragma once

#include "study/prediction.h"
#include "study/whole_error.h"
#include "view/frame.h"

/* Past this many rows, the oldest that has no answer and no note makes room. */
enum { PW_RECORD_ROWS = 300 };

typedef struct {
    int number;    /* from 1 */
    guint version; /* the record's, when this row last changed */
    PwCase settings;
    guint script;       /* its pw_script_version(), or 0 under a built-in scheme */
    const char *scheme; /* pw_scheme_name() at the time, and which version of a script it was */
    PwCase base;        /* the case that those were reached from */
    PwVerdict verdict;  /* the latest, but a failure stands. At rest if it has yet to be judged */
    bool predicted;
    PwPrediction prediction;
    double sweeps;           /* a step, on average; NaN if none was taken */
    double errors[PW_PARTS]; /* NaN where they are not known */
    bool measured;           /* the whole error has come, and the running one is no longer needed */
    char *question, *answer; /* of a lesson, or NULL */
    bool right;
    char *note; /* or NULL */
} PwRecordRow;

/* One run on show, since its settings last changed. */
typedef struct {
    PwCase settings;
    gint64 step;          /* the last that was seen */
    gint64 steps, sweeps; /* in all */
    int calm;             /* steps that went well, with something moving */
    int number;           /* of its row, or 0 */
} PwRecordWatch;

typedef struct {
    GPtrArray *rows; /* of PwRecordRow, oldest first */
    int numbered;    /* the last number that was given */
    int settled;     /* the same, as it stood at the last edit */
    guint version;   /* goes up with each change of a row */
    PwCase base;     /* for the rows to come */
    PwRecordWatch watches[PW_MAX_COMPARED];
} PwRunRecord;

void pw_record_init(PwRunRecord *record, const PwCase *base);
void pw_record_clear(PwRunRecord *record);

/* NULL if there is no such row. */
PwRecordRow *pw_record_row(const PwRunRecord *record, int number);

/* Notes a failure at once, and a success when it has lasted. A frame that was computed with other
 * settings than `controls` is passed over. */
void pw_record_watch(PwRunRecord *record, const PwCase *controls, const PwFrame *frame);

/* The controls are about to move. If that carries a drag on, the rows that it has made go. */
void pw_record_note_edit(PwRunRecord *record, bool carried_on);

/* These give the rows that they hold for what has been worked out for `c`. */
void pw_record_add_limits(PwRunRecord *record, const PwCase *c, const PwLimits *limits);
void pw_record_add_errors(PwRunRecord *record, const PwCase *c, const PwWholeError *whole);

/* Puts an answer on the row of the run that settles it. A first answer stands. */
void pw_record_answer(PwRunRecord *record, const PwCase *c, const char *question,
                      const char *answer, bool right);

/* An empty note is none. */
void pw_record_set_note(PwRecordRow *row, const char *note);
