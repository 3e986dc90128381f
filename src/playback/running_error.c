#include "playback/running_error.h"

#include <math.h>

/* A longer period is kept in spans of several steps, which blurs its start by a thousandth. */
enum { MAX_SPANS = 2048 };

typedef struct {
    PwErrorSums sums;
    int steps;
} Span;

void pw_running_error_init(PwRunningError *error) {
    *error = (PwRunningError){g_array_new(FALSE, FALSE, sizeof(Span)), 1};
}

void pw_running_error_clear(PwRunningError *error) {
    g_clear_pointer(&error->spans, g_array_unref);
}

void pw_running_error_restart(PwRunningError *error) {
    g_array_set_size(error->spans, 0);
    error->stride = 1;
}

static void merge_pairs(PwRunningError *error) {
    Span *spans = (void *)error->spans->data;
    for (gsize k = 0; k < MAX_SPANS / 2; k++)
        spans[k] =
            (Span){pw_error_add(spans[2 * k].sums, spans[2 * k + 1].sums), 2 * error->stride};
    g_array_set_size(error->spans, MAX_SPANS / 2);
    error->stride *= 2;
}

static Span *newest(const PwRunningError *error) {
    return &g_array_index(error->spans, Span, error->spans->len - 1);
}

void pw_running_error_add(PwRunningError *error, PwErrorSums sums, double steps) {
    if (error->spans->len == 0 || newest(error)->steps == error->stride) {
        if (error->spans->len == MAX_SPANS)
            merge_pairs(error);
        g_array_append_vals(error->spans, &(Span){0}, 1);
    }
    *newest(error) = (Span){pw_error_add(newest(error)->sums, sums), newest(error)->steps + 1};
    const double without_oldest = (error->spans->len - 2.0) * error->stride + newest(error)->steps;
    if (steps > 0 && error->spans->len > 1 && without_oldest >= steps)
        g_array_remove_index(error->spans, 0);
}

double pw_running_error_value(const PwRunningError *error) {
    PwErrorSums total = {0};
    for (guint k = 0; k < error->spans->len; k++)
        total = pw_error_add(total, g_array_index(error->spans, Span, k).sums);
    return error->spans->len > 0 ? pw_error_value(total) : (double)NAN;
}
