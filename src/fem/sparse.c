#include "fem/sparse.h"

#include "fem/simd.h"
#include "fem/vector.h"

#include <string.h>

typedef struct {
    int count, capacity;
    int *columns; /* ascending */
} Row;

struct PwPattern {
    int size;
    Row *rows;
};

/* The first index in the ascending list whose item is at least `wanted`. */
static int lower_bound(const int *list, int count, int wanted) {
    int low = 0;
    while (count > 0) {
        const int half = count / 2;
        const bool right = list[low + half] < wanted;
        low = right ? low + half + 1 : low;
        count = right ? count - half - 1 : half;
    }
    return low;
}

static void row_insert(Row *row, int column) {
    const int at = lower_bound(row->columns, row->count, column);
    if (at < row->count && row->columns[at] == column)
        return;
    if (row->count == row->capacity) {
        row->capacity = MAX(24, 2 * row->capacity);
        row->columns = g_renew(int, row->columns, (gsize)row->capacity);
    }
    memmove(row->columns + at + 1, row->columns + at, (size_t)(row->count - at) * sizeof(int));
    row->columns[at] = column;
    row->count++;
}

PwPattern *pw_pattern_new(int size) {
    PwPattern *pattern = g_new(PwPattern, 1);
    *pattern = (PwPattern){size, g_new0(Row, (gsize)size)};
    return pattern;
}

void pw_pattern_add(PwPattern *pattern, int n_rows, const int *rows, int n_columns,
                    const int *columns) {
    for (int i = 0; i < n_rows; i++)
        for (int j = 0; j < n_columns; j++)
            if (rows[i] != PW_FIXED && columns[j] != PW_FIXED)
                row_insert(&pattern->rows[rows[i]], columns[j]);
}

static PwSparse *sparse_new(int size, int entries) {
    PwSparse *a = g_new(PwSparse, 1);
    *a = (PwSparse){size, entries, g_new0(int, (gsize)(size + 1)), g_new(int, (gsize)(entries + 1)),
                    g_new0(double, (gsize)(entries + PW_SPARE_SLOTS))};
    return a;
}

PwSparse *pw_pattern_finish(PwPattern *pattern) {
    int entries = 0;
    for (int i = 0; i < pattern->size; i++)
        entries += pattern->rows[i].count;
    PwSparse *a = sparse_new(pattern->size, entries);
    for (int i = 0; i < pattern->size; i++) {
        const Row *row = &pattern->rows[i];
        for (int k = 0; k < row->count; k++)
            a->column[a->start[i] + k] = row->columns[k];
        a->start[i + 1] = a->start[i] + row->count;
        g_free(row->columns);
    }
    g_free(pattern->rows);
    g_free(pattern);
    return a;
}

PwSparse *pw_sparse_copy(const PwSparse *a) {
    PwSparse *copy = sparse_new(a->size, a->entries);
    memcpy(copy->start, a->start, (size_t)(a->size + 1) * sizeof(int));
    memcpy(copy->column, a->column, (size_t)a->entries * sizeof(int));
    pw_copy(a->entries, a->value, copy->value);
    return copy;
}

void pw_sparse_free(PwSparse *a) {
    if (a == NULL)
        return;
    g_free(a->start);
    g_free(a->column);
    g_free(a->value);
    g_free(a);
}

void pw_sparse_clear(PwSparse *a) {
    pw_zero(a->entries + PW_SPARE_SLOTS, a->value);
}

/* Going down the rows meets the entries of each column in the order of its mirror row. */
bool pw_sparse_pattern_is_symmetric(const PwSparse *a) {
    g_autofree int *next = g_memdup2(a->start, (gsize)a->size * sizeof *next);
    for (int row = 0; row < a->size; row++) {
        for (int k = a->start[row]; k < a->start[row + 1]; k++) {
            const int column = a->column[k];
            if (next[column] == a->start[column + 1] || a->column[next[column]++] != row)
                return false;
        }
    }
    return true;
}

int pw_sparse_slot(const PwSparse *a, int row, int column) {
    if (row == PW_FIXED || column == PW_FIXED)
        return a->entries;
    const int first = a->start[row], end = a->start[row + 1];
    const int slot = first + lower_bound(a->column + first, end - first, column);
    g_assert(slot < end && a->column[slot] == column);
    return slot;
}

void pw_sparse_add(PwSparse *a, int row, int column, double term) {
    a->value[pw_sparse_slot(a, row, column)] += term;
}

PW_SIMD_CLONES void pw_sparse_multiply_rows(const PwSparse *a, int first, int last, double factor,
                                            const double *x, double *y) {
    for (int i = first; i < last; i++) {
        PwLanes sums = {0};
        int k = a->start[i];
        const int end = a->start[i + 1];
        for (; k + PW_PAD <= end; k += PW_PAD)
            sums += *(const PwLanes *)(a->value + k) * PW_GATHER(x, a->column + k);
        double sum = PW_TOTAL(sums);
        for (; k < end; k++)
            sum += a->value[k] * x[a->column[k]];
        y[i - first] += factor * sum;
    }
}

void pw_sparse_multiply(const PwSparse *a, double factor, const double *x, double *y) {
    pw_sparse_multiply_rows(a, 0, a->size, factor, x, y);
}
