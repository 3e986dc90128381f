#include "coupling/schemes/iqn_ils.h"

#include "fem/vector.h"

#include <math.h>

/* A column of V is dropped when newer ones explain all but this share of it. Old columns describe a
 * mesh that has since moved, and near-dependence would magnify that error. */
static const double FILTER = 1e-2;

/* The present step's columns are exact, so they are dropped only when round-off has spoilt them. */
static const double FRESH_FILTER = 1e-9;

typedef struct {
    int age;       /* steps */
    double *v, *w; /* scaled so that ‖v‖ = 1 */
} Column;

struct PwIqn {
    int n, count;
    Column columns[PW_IQN_MAX_COLUMNS]; /* newest first; those past `count` are spare */
    bool has_last;                      /* whether this step has had a sweep */
    double *residual, *answer;          /* of the last sweep */
    double *q;                          /* V = Q R, with room for one more vector */
    double r[PW_IQN_MAX_COLUMNS][PW_IQN_MAX_COLUMNS]; /* by column */
};

PwIqn *pw_iqn_new(int n) {
    PwIqn *iqn = g_new0(PwIqn, 1);
    iqn->n = n;
    for (int k = 0; k < PW_IQN_MAX_COLUMNS; k++)
        iqn->columns[k] = (Column){0, g_new(double, (gsize)n), g_new(double, (gsize)n)};
    iqn->residual = g_new(double, (gsize)n);
    iqn->answer = g_new(double, (gsize)n);
    iqn->q = g_new(double, (gsize)(PW_IQN_MAX_COLUMNS + 1) * (gsize)n);
    return iqn;
}

void pw_iqn_free(PwIqn *iqn) {
    if (iqn == NULL)
        return;
    for (int k = 0; k < PW_IQN_MAX_COLUMNS; k++) {
        g_free(iqn->columns[k].v);
        g_free(iqn->columns[k].w);
    }
    g_free(iqn->residual);
    g_free(iqn->answer);
    g_free(iqn->q);
    g_free(iqn);
}

void pw_iqn_forget(PwIqn *iqn) {
    iqn->count = 0;
}

void pw_iqn_copy(const PwIqn *from, PwIqn *to) {
    to->count = from->count;
    for (int k = 0; k < from->count; k++) {
        to->columns[k].age = from->columns[k].age;
        pw_copy(from->n, from->columns[k].v, to->columns[k].v);
        pw_copy(from->n, from->columns[k].w, to->columns[k].w);
    }
}

void pw_iqn_begin_step(PwIqn *iqn) {
    iqn->has_last = false;
    for (int k = 0; k < iqn->count; k++)
        iqn->columns[k].age++;
    while (iqn->count > 0 && iqn->columns[iqn->count - 1].age > PW_IQN_REUSE)
        iqn->count--;
}

static void move_column(PwIqn *iqn, int from, int to) {
    const Column moved = iqn->columns[from];
    const int direction = to > from ? 1 : -1;
    for (int k = from; k != to; k += direction)
        iqn->columns[k] = iqn->columns[k + direction];
    iqn->columns[to] = moved;
}

void pw_iqn_learn(PwIqn *iqn, const double *residual, const double *answer) {
    const int n = iqn->n;
    if (iqn->has_last) {
        pw_combine(n, 1, residual, -1, iqn->residual, iqn->residual);
        const double length = pw_norm(n, iqn->residual);
        if (length > 1e-290 && isfinite(length)) {
            iqn->count = MIN(iqn->count + 1, PW_IQN_MAX_COLUMNS);
            move_column(iqn, iqn->count - 1, 0);
            Column *newest = &iqn->columns[0];
            newest->age = 0;
            pw_combine(n, 1 / length, iqn->residual, 0, iqn->residual, newest->v);
            pw_combine(n, 1, answer, -1, iqn->answer, newest->w);
            pw_scale(n, 1 / length, newest->w);
        }
    }
    pw_copy(n, residual, iqn->residual);
    pw_copy(n, answer, iqn->answer);
    iqn->has_last = true;
}

/* V = Q R by Gram-Schmidt from the newest column on, dropping those that add too little. */
static void factor_and_filter(PwIqn *iqn) {
    const int n = iqn->n;
    for (int k = 0; k < iqn->count;) {
        double *q = iqn->q + (ptrdiff_t)k * n;
        pw_copy(n, iqn->columns[k].v, q);
        pw_zero(k, iqn->r[k]);
        pw_orthogonalise(n, k, iqn->q, q, iqn->r[k]);
        const double length = pw_orthogonalise(n, k, iqn->q, q, iqn->r[k]);
        if (length > (iqn->columns[k].age == 0 ? FRESH_FILTER : FILTER)) {
            pw_scale(n, 1 / length, q);
            iqn->r[k][k] = length;
            k++;
        } else {
            move_column(iqn, k, --iqn->count);
        }
    }
}

bool pw_iqn_update(PwIqn *iqn, double *w) {
    const int n = iqn->n;
    factor_and_filter(iqn);
    if (iqn->count == 0)
        return false;
    double c[PW_IQN_MAX_COLUMNS] = {0};
    for (int k = 0; k < iqn->count; k++)
        c[k] = -pw_dot(n, iqn->q + (ptrdiff_t)k * n, iqn->residual);
    pw_copy(n, iqn->answer, w);
    for (int k = iqn->count - 1; k >= 0; k--) { /* R c = −Qᵀ r, and w = w* + W c */
        c[k] /= iqn->r[k][k];
        pw_axpy(k, -c[k], iqn->r[k], c);
        pw_axpy(n, c[k], iqn->columns[k].w, w);
    }
    return true;
}

void pw_iqn_save(const PwIqn *iqn, GArray *values) {
    for (int k = 0; k < iqn->count; k++) {
        const double age = iqn->columns[k].age;
        g_array_append_vals(values, &age, 1);
        g_array_append_vals(values, iqn->columns[k].v, (guint)iqn->n);
        g_array_append_vals(values, iqn->columns[k].w, (guint)iqn->n);
    }
}

bool pw_iqn_restore(PwIqn *iqn, const GArray *values) {
    const guint each = 1 + 2 * (guint)iqn->n;
    if (values->len % each != 0 || values->len / each > PW_IQN_MAX_COLUMNS)
        return false;
    iqn->count = 0;
    for (guint first = 0; first < values->len; first += each) {
        const double *saved = &g_array_index(values, double, first);
        if (!(saved[0] >= 0 && saved[0] <= PW_IQN_REUSE))
            return false;
        Column *column = &iqn->columns[iqn->count++];
        column->age = (int)saved[0];
        pw_copy(iqn->n, saved + 1, column->v);
        pw_copy(iqn->n, saved + 1 + iqn->n, column->w);
    }
    return true;
}
