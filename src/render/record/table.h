/* The record's rows in words, for the window and the PDF; and as CSV. All texts are plain. */
#pragma once

#include "view/record.h"

enum { PW_RECORD_COLUMNS = 14 };

typedef struct {
    const char *heading;
    int width; /* in digits */
} PwRecordColumn;

extern const PwRecordColumn pw_record_columns[PW_RECORD_COLUMNS];

/* What a reader needs to be told about them. */
extern const char pw_record_legend[];

/* One for each column. */
GStrv pw_record_cells(const PwRecordRow *row);

/* The case's name, what differed from that case, and on a line of its own any answer. */
char *pw_record_story(const PwRecordRow *row);

char *pw_record_csv(const PwRunRecord *record);
