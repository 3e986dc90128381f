/* A strict reader of RFC 4180 CSV with a header, independent of the program's writer. */
#pragma once

#include <glib.h>

typedef struct {
    GPtrArray *cells; /* row by row, the header first */
    int columns, rows;
} Table;

/* Fails the test if the rows are not all as long as the header. */
Table *table_parse(const char *text);
Table *table_load(const char *path);
void table_free(Table *table);

/* Rows count from 0, after the header. */
const char *table_text(const Table *table, int row, const char *column);
/* Fails the test unless the cell is a finite number. */
double table_number(const Table *table, int row, const char *column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)
