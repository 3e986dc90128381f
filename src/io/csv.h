/* CSV as in RFC 4180, with a decimal point in every locale. */
#pragma once

#include "model/fields.h"
#include "sim/verdict.h"

/* Each of these appends a field and a comma. pw_csv_end_row() turns the last comma into a line end.
 */
void pw_csv_number(GString *row, double value);

/* Text that a spreadsheet would take for a formula gets an apostrophe in front. */
void pw_csv_text(GString *row, const char *text);

void pw_csv_end_row(GString *row);

/* An empty field for NaN. */
void pw_csv_optional(GString *row, double value);

/* A run's history: the header, and the row of a valid step. `error` is NULL for no such column. */
const char *pw_history_header(bool with_error);
void pw_history_row(GString *row, const PwVerdict *verdict, PwCrossSection probe,
                    const double *error);
