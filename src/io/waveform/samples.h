/* A text file of numbers in columns, before anything is made of them. docs/waveforms.md has the
 * forms that it can take. */
#pragma once

#include "io/waveform/units.h"

#include <glib.h>

enum { PW_MAX_COLUMNS = 256, PW_MAX_SAMPLES = 150000, PW_MAX_SAMPLES_BYTES = 64 << 20 };

typedef struct {
    const char *text;
    int number; /* from 1 */
} PwLine;

typedef enum {
    PW_ROLE_SIGNAL,
    PW_ROLE_TIMES,
    PW_ROLE_LIKELY_TIMES, /* by their place alone */
    PW_ROLE_FRAMES,       /* it only numbers the rows */
    PW_ROLE_WORDS,
} PwRole;

typedef struct {
    char *name;             /* one line of text; empty if it has none */
    PwMeasures named;       /* what that name says it is */
    const PwFileUnit *unit; /* that the file states, or NULL */
    bool foreign_unit;      /* the file states one that is not ours */
    PwRole role;
    double *values; /* one for each row; NaN where the cell is no number */
    int length;     /* the rows up to its last cell that is not empty */
    int numbers;    /* how many of its cells are numbers */
    bool digits;    /* some cell has a digit, as a date does */
    bool hundreds;  /* it has a number like 950, beside which 1.200 may be 1200 */
} PwSampleColumn;

typedef struct {
    char *source; /* the file's name, fit for a message */
    char *text;
    GArray *rows; /* of PwLine, which point into the text */
    char separator, mark;
    bool mark_seen; /* or else the decimal mark is the separator's usual one */
    int count;
    PwSampleColumn *columns;
    int counts_line; /* a first line of counts that was passed over, or 0 */
    const PwFileUnit *noted_time, *noted_value; /* the only such units in the comments, or NULL */
} PwSampleSet;

/* They have at least two rows, and a column of signal. */
PwSampleSet *pw_samples_open(const char *path, GError **error);
PwSampleSet *pw_samples_decode(const guint8 *data, gsize length, const char *path, GError **error);
void pw_samples_free(PwSampleSet *samples);

/* Whether a file that did not open as a case is better taken for a waveform. */
bool pw_samples_suspected(const char *path);

/* Sets an error for bad input, as in "file:line: problem", and returns false. −1 is no row. */
G_GNUC_PRINTF(4, 5)
bool pw_samples_refuse(const PwSampleSet *samples, int row, GError **error, const char *format,
                       ...);

/* The same for a cell whose value is NaN. */
bool pw_samples_refuse_cell(const PwSampleSet *samples, int row, int column, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSampleSet, pw_samples_free)
