/* The stages that make samples of a text: its lines, cells, layout, headings and roles. */
#pragma once

#include "io/waveform/samples.h"

static inline bool pw_matches(const char *pattern, const char *text) {
    return g_regex_match_simple(pattern, text, G_REGEX_CASELESS, 0);
}

/* Cuts the text in place, and adds a PwLine for each line that holds more than separators, or for
 * each entry of an OpenFOAM list. Returns why the text is no table, or NULL. */
const char *pw_find_lines(char *text, GArray *lines);

/* The text of a comment line without its marker, or NULL if the line is no comment. */
const char *pw_comment_text(const char *line);

/* The cells, trimmed and unquoted, and at most one more than PW_MAX_COLUMNS. A space as `separator`
 * stands for any run of blanks. A # after a blank starts a comment. */
GPtrArray *pw_split_cells(const char *line, char separator);

typedef struct {
    bool valid;    /* the cell is a finite number. If not, the rest is zero */
    double value;  /* with `mark` as its decimal mark */
    char mark;     /* a point, a comma or 0 */
    bool doubtful; /* the mark could stand for thousands, as in 12,500 */
    bool clock;    /* it is a time such as 0:01.5, and the value is in seconds */
} PwCellNumber;

PwCellNumber pw_cell_number(const char *cell);

typedef struct {
    char separator;
    int width; /* the usual number of cells; 0 if no line has numbers */
    bool numeric[PW_MAX_COLUMNS + 1];
    guint first; /* the index of the first row among the lines */
} PwTableLayout;

PwTableLayout pw_find_layout(const GArray *lines);

/* Gives every column its name and its unit, and takes the units that the comments state. */
void pw_read_headings(PwSampleSet *samples, const GArray *lines, const PwTableLayout *layout);

/* Returns how many columns hold a signal. */
int pw_assign_roles(PwSampleSet *samples);
