/* One line of a table, as spreadsheets, scripts and Fortran programs write them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { PW_MAX_COLUMNS = 256 };

/* The cells, trimmed and unquoted, and at most one more than PW_MAX_COLUMNS. A space as `separator`
 * stands for any run of blanks. A # after a blank starts a comment. */
GPtrArray *pw_split_cells(const char *line, char separator);

/* Reads a finite decimal number, with an exponent in C's or Fortran's way. `mark` gets its decimal
 * mark, a point or a comma, or 0 if it has none. Either result may be NULL. */
bool pw_cell_number(const char *cell, double *value, char *mark);

/* The text of a comment line without its marker, or NULL if the line is no comment. */
const char *pw_comment_text(const char *line);
