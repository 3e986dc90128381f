/* A list of numbers that never changes. Equal lists are one object, kept until the program ends as
 * GLib's interned strings are, so a pointer to one is plain data: it is copied by assignment and
 * compared with ==, on any thread. NULL is the empty list. */
#pragma once

#include <stdbool.h>

enum { PW_MAX_TABLE_ROWS = 200000 };

typedef struct {
    int count;
    const double *values;
    double min, max;
    int rising; /* how many values from the start each exceed the one before */
} PwTable;

/* Copies the values unless a table already has them. Each new list stays in memory, so make tables
 * of what a user has chosen, and not of every preview. */
const PwTable *pw_table(int count, const double *values);

static inline int pw_table_count(const PwTable *table) {
    return table ? table->count : 0;
}
