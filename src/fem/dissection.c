#include "fem/dissection.h"

enum {
    LEAF = 18,  /* unknowns below which a dense block beats another cut */
    STRIP = 32, /* the longest region, in heights, that is cut from an end and not in half */
};

typedef enum { OUTSIDE, BELOW, ABOVE, CUT, CUT_LAST, SIDES } Side;

typedef struct {
    const PwSparse *a;
    int n;
    const PwSite *sites;
    Side *side; /* by unknown */
    int *spare;
    PwDissection result;
} Work;

typedef struct {
    bool across; /* the line is a column */
    int line;    /* −1 if the region cannot be cut */
} Cut;

/* The even number strictly between `low` and `high` that is nearest to `wanted`, or −1. */
static int even_between(int low, int high, int wanted) {
    const int first = (low + 2) / 2 * 2, last = (high - 1) / 2 * 2;
    return first > last ? -1 : CLAMP((wanted + 1) / 2 * 2, first, last);
}

/* `side` is that of the cut which made the region; OUTSIDE for the whole mesh, which is halved. */
static Cut choose_cut(const Work *work, const int *unknowns, int count, Side side) {
    PwSite low = {G_MAXINT, G_MAXINT}, high = {0, 0};
    for (int k = 0; k < count; k++) {
        const PwSite site = work->sites[unknowns[k]];
        low = (PwSite){MIN(low.column, site.column), MIN(low.row, site.row)};
        high = (PwSite){MAX(high.column, site.column), MAX(high.row, site.row)};
    }
    const int width = high.column - low.column + 1, height = high.row - low.row + 1;
    /* Taking short blocks off a strip, next to the last cut, gives each cut one neighbour instead
     * of two. A column wins a near tie with a row, as its unknowns stay in longer runs. */
    const bool strip = side != OUTSIDE && width > height && width <= STRIP * height;
    const int block = height / 2;
    const int end = side == BELOW ? high.column - block : low.column + block;
    const int wanted = strip ? end : (low.column + high.column) / 2;
    const Cut column = {true, even_between(low.column, high.column, wanted)};
    const Cut row = {false, even_between(low.row, high.row, (low.row + high.row) / 2)};
    return row.line < 0 || (column.line >= 0 && width + 3 >= height) ? column : row;
}

static bool has_diagonal(const PwSparse *a, int row) {
    for (int k = a->start[row]; k < a->start[row + 1]; k++)
        if (a->column[k] == row)
            return true;
    return false;
}

static bool reaches_above(const Work *work, int row) {
    for (int k = work->a->start[row]; k < work->a->start[row + 1]; k++)
        if (work->a->column[k] < work->n && work->side[work->a->column[k]] == ABOVE)
            return true;
    return false;
}

/* Sorts the unknowns into below, above and on the cut, and counts each. */
static void split(Work *work, int *unknowns, int count, Cut cut, int sizes[SIDES]) {
    for (int k = 0; k < count; k++) {
        const PwSite site = work->sites[unknowns[k]];
        const int place = cut.across ? site.column : site.row;
        const Side beside = place < cut.line ? BELOW : ABOVE;
        work->side[unknowns[k]] = cut.line < 0 || place == cut.line ? CUT : beside;
    }
    for (int k = 0; k < count; k++) {
        Side *side = &work->side[unknowns[k]];
        if (*side == BELOW && reaches_above(work, unknowns[k])) /* an end couples all its nodes */
            *side = CUT;
        if (*side == CUT && !has_diagonal(work->a, unknowns[k]))
            *side = CUT_LAST;
        sizes[*side]++;
    }
    int next[SIDES] = {0};
    for (int side = 1; side < SIDES; side++)
        next[side] = next[side - 1] + sizes[side - 1];
    for (int k = 0; k < count; k++)
        work->spare[next[work->side[unknowns[k]]]++] = unknowns[k];
    for (int k = 0; k < count; k++) {
        unknowns[k] = work->spare[k];
        work->side[unknowns[k]] = OUTSIDE;
    }
}

/* Orders a range of the unknowns, and returns the index of its last group. */
static int dissect(Work *work, int first, int count, int depth, Side side) {
    if (count == 0)
        return -1;
    int *unknowns = work->result.order + first;
    int sizes[SIDES] = {0};
    const Cut cut = count > LEAF ? choose_cut(work, unknowns, count, side) : (Cut){true, -1};
    split(work, unknowns, count, cut, sizes);
    const int below = dissect(work, first, sizes[BELOW], depth + 1, BELOW);
    const int above = dissect(work, first + sizes[BELOW], sizes[ABOVE], depth + 1, ABOVE);
    const int inside = sizes[BELOW] + sizes[ABOVE];
    const PwGroup group = {first + inside, count - inside, {below, above}, depth};
    g_array_append_val(work->result.groups, group);
    return (int)work->result.groups->len - 1;
}

PwDissection pw_dissect(const PwSparse *a, int n, const PwSite *sites) {
    g_autofree Side *side = g_new0(Side, (gsize)n);
    g_autofree int *spare = g_new0(int, (gsize)n);
    Work work = {a,    n,     sites,
                 side, spare, {g_new0(int, (gsize)n), g_array_new(FALSE, FALSE, sizeof(PwGroup))}};
    for (int i = 0; i < n; i++)
        work.result.order[i] = i;
    dissect(&work, 0, n, 0, OUTSIDE);
    return work.result;
}

void pw_dissection_clear(PwDissection *dissection) {
    g_free(dissection->order);
    g_array_unref(dissection->groups);
}
