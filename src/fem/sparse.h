/* Square sparse matrices, stored by rows, whose pattern is fixed once built. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Stands for an unknown that a boundary condition holds at zero. It has no row and no column. */
enum { PW_FIXED = -1 };

/* Three cache lines of them, so that two threads can each use eight without sharing a line. */
enum { PW_SPARE_SLOTS = 24 };

typedef struct {
    int size;
    int entries;
    int *start;    /* size + 1 offsets into column and value */
    int *column;   /* ascending within a row */
    double *value; /* then PW_SPARE_SLOTS more, which soak up terms of PW_FIXED unknowns */
} PwSparse;

typedef struct PwPattern PwPattern;

PwPattern *pw_pattern_new(int size);

/* Reserves an entry for each pair of one of `rows` and one of `columns`. Repeats are harmless. */
void pw_pattern_add(PwPattern *pattern, int n_rows, const int *rows, int n_columns,
                    const int *columns);

/* Frees the pattern and returns a matrix of zeros on it. */
PwSparse *pw_pattern_finish(PwPattern *pattern);

PwSparse *pw_sparse_copy(const PwSparse *a);
void pw_sparse_free(PwSparse *a);
void pw_sparse_clear(PwSparse *a);

/* Whether every entry has its mirror image, whatever their values. */
bool pw_sparse_pattern_is_symmetric(const PwSparse *a);

/* The index in `value` of an entry, which must be in the pattern or involve PW_FIXED. */
int pw_sparse_slot(const PwSparse *a, int row, int column);

void pw_sparse_add(PwSparse *a, int row, int column, double term);

/* y ← y + factor · (rows first … last − 1 of A) x. y[0] belongs to row `first`. */
void pw_sparse_multiply_rows(const PwSparse *a, int first, int last, double factor, const double *x,
                             double *y);

/* y ← y + factor · A x */
void pw_sparse_multiply(const PwSparse *a, double factor, const double *x, double *y);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSparse, pw_sparse_free)
