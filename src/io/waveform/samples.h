/* A text file of numbers in columns, before anything is made of them. docs/waveforms.md has the
 * forms that it can take. */
#pragma once

#include "io/waveform/units.h"

#include <glib.h>

enum { PW_MAX_SAMPLES = 150000, PW_MAX_SAMPLES_BYTES = 64 << 20 };

typedef struct {
    char *name;             /* one line of text; empty if it has none */
    const PwFileUnit *unit; /* that its heading states, or NULL */
    bool foreign_unit;      /* the heading has something in brackets that is no unit of ours */
    bool numeric;           /* at least half of its cells are numbers */
    GArray *values;         /* of double, up to the first fault */
    int fault_line;         /* of the first cell that is no number, or 0 */
    char *fault;            /* what is wrong there */
} PwSampleColumn;

typedef struct {
    char *source;  /* the file's name, fit for a message */
    GArray *lines; /* of int: where each row is in the file */
    int count;
    PwSampleColumn *columns;
    int counts_line; /* a first line of counts that was passed over, or 0 */
    const PwFileUnit *noted_time, *noted_value; /* the only such units in the comments, or NULL */
} PwSamples;

/* They have at least two rows. A cell that is no number is a fault of its column alone. */
PwSamples *pw_samples_open(const char *path, GError **error);
PwSamples *pw_samples_decode(const guint8 *data, gsize length, const char *path, GError **error);
void pw_samples_free(PwSamples *samples);

/* Whether a file that did not open as a case is better taken for a waveform. */
bool pw_samples_suspected(const char *path);

/* Sets an error for bad input, as in "file:line: problem", and returns false. 0 is no line. */
G_GNUC_PRINTF(4, 5)
bool pw_samples_refuse(const PwSamples *samples, int line, GError **error, const char *format, ...);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSamples, pw_samples_free)
