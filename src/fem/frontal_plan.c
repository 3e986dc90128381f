#include "fem/frontal_plan.h"

#include "fem/dense.h"

#include <stdlib.h>

typedef struct {
    const PwSparse *a;
    PwFrontalPlan plan;
    int *place; /* of each unknown in the order */
    int *local; /* of each place in the front at hand, or −1 */
} Work;

static int compare_ints(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

static int border_place(const Work *work, const PwFront *front, int k) {
    return g_array_index(work->plan.borders, int, front->border.first + k);
}

/* The slice that a list has gained since it had `first` items. */
static PwSlice since(const GArray *list, guint first) {
    return (PwSlice){(int)first, (int)(list->len - first)};
}

static void add_to_border(Work *work, const PwFront *front, int place) {
    if (place >= front->group.first + front->group.count && work->local[place] < 0) {
        work->local[place] = 0;
        g_array_append_val(work->plan.borders, place);
    }
}

/* Finds the border, and leaves the front's indices in `local`. */
static void find_border(Work *work, PwFront *front) {
    const PwSparse *a = work->a;
    const PwGroup *group = &front->group;
    const guint first = work->plan.borders->len;
    for (int i = 0; i < group->count; i++) {
        const int row = work->plan.order[group->first + i];
        work->local[group->first + i] = i;
        for (int k = a->start[row]; k < a->start[row + 1] && a->column[k] < work->plan.n; k++)
            add_to_border(work, front, work->place[a->column[k]]);
    }
    for (int c = 0; c < 2; c++) {
        if (group->children[c] < 0)
            continue;
        const PwFront *child = &work->plan.fronts[group->children[c]];
        for (int k = 0; k < child->border.count; k++)
            add_to_border(work, front, border_place(work, child, k));
    }
    front->border = since(work->plan.borders, first);
    qsort(&g_array_index(work->plan.borders, int, first), (size_t)front->border.count, sizeof(int),
          compare_ints);
    for (int k = front->border.count; k < pw_padded(front->border.count); k++)
        g_array_append_vals(work->plan.borders, &(int){border_place(work, front, 0)}, 1);
    front->pivots = pw_padded(group->count);
    front->width = pw_padded(front->border.count);
    for (int k = 0; k < front->border.count; k++)
        work->local[border_place(work, front, k)] = front->pivots + k;
}

/* Those of A₁₂ if `right`, or else those of A₁₁ and A₂₁. */
static PwSlice find_entries(const Work *work, const PwFront *front, bool right) {
    const PwSparse *a = work->a;
    const int p = front->pivots, stride = p + front->width;
    const guint first = work->plan.entries->len;
    for (int i = 0; i < front->group.count; i++) {
        const int row = work->plan.order[front->group.first + i];
        for (int k = a->start[row]; k < a->start[row + 1] && a->column[k] < work->plan.n; k++) {
            const int j = work->local[work->place[a->column[k]]];
            if (j < (right ? p : 0))
                continue;
            PwEntry entry = {k, right ? i * front->width + j - p : j * stride + i};
            if (!right && j >= p) /* the pattern is symmetric */
                entry = (PwEntry){pw_sparse_slot(a, a->column[k], row), i * stride + j};
            g_array_append_val(work->plan.entries, entry);
        }
    }
    return since(work->plan.entries, first);
}

static void find_ranges(const Work *work, const PwFront *parent, PwFront *child) {
    GArray *ranges = work->plan.ranges;
    const guint first = ranges->len;
    PwRange *range = NULL;
    for (int k = 0; k < child->border.count; k++) {
        const int to = work->local[border_place(work, child, k)];
        if (range == NULL || range->to + range->count != to || to == parent->pivots) {
            g_array_append_vals(ranges, &(PwRange){k, to, 0}, 1);
            range = &g_array_index(ranges, PwRange, ranges->len - 1);
        }
        range->count++;
    }
    child->ranges = since(ranges, first);
}

static void plan_front(Work *work, PwFront *front) {
    PwFrontalPlan *plan = &work->plan;
    find_border(work, front);
    front->left_entries = find_entries(work, front, false);
    front->right_entries = find_entries(work, front, true);
    for (int c = 0; c < 2; c++)
        if (front->group.children[c] >= 0)
            find_ranges(work, front, &plan->fronts[front->group.children[c]]);
    for (int i = 0; i < front->group.count; i++)
        work->local[front->group.first + i] = -1;
    for (int k = 0; k < front->border.count; k++)
        work->local[border_place(work, front, k)] = -1;
    const gsize rows = (gsize)MAX(front->pivots, 1),
                columns = (gsize)front->width + 3 * (gsize)front->pivots;
    plan->scratch = MAX(plan->scratch, rows * columns);
}

static void place_factors(PwFrontalPlan *plan) {
    for (int f = 0; f < plan->count; f++) {
        PwFront *front = &plan->fronts[f];
        front->left = plan->factors;
        plan->factors += (gsize)front->pivots * (gsize)(front->pivots + front->width);
    }
    for (int f = plan->count - 1; f >= 0; f--) {
        PwFront *front = &plan->fronts[f];
        front->right = plan->factors;
        plan->factors += (gsize)front->pivots * (gsize)front->width;
    }
}

/* Even and odd depths have a stack each in each half, so a front never overwrites its children's
 * updates. */
static void place_updates(PwFrontalPlan *plan, int half) {
    PwFront *first = plan->fronts + plan->half[half], *end = plan->fronts + plan->half[half + 1];
    gsize top[2] = {0, 0}, peak[2] = {0, 0};
    for (PwFront *front = first; front < end; front++) {
        const int own = front->group.depth % 2;
        front->update = top[own];
        top[own] += (gsize)front->width * (gsize)front->width;
        peak[own] = MAX(peak[own], top[own]);
        for (int c = 1; c >= 0; c--)
            if (front->group.children[c] >= 0)
                top[1 - own] = plan->fronts[front->group.children[c]].update;
    }
    for (PwFront *front = first; front < end; front++)
        front->update += plan->updates + (front->group.depth % 2 == 0 ? 0 : peak[0]);
    plan->updates += peak[0] + peak[1];
}

PwFrontalPlan pw_frontal_plan(const PwSparse *a, int n, const PwSite *sites) {
    PwDissection dissection = pw_dissect(a, n, sites);
    const int count = (int)dissection.groups->len;
    g_autofree int *place = g_new0(int, (gsize)n);
    g_autofree int *local = g_new0(int, (gsize)n);
    Work work = {
        a, {.n = n, .count = count, .fronts = g_new0(PwFront, (gsize)count)}, place, local};
    work.plan.borders = g_array_sized_new(FALSE, FALSE, sizeof(int), (guint)n);
    work.plan.entries = g_array_sized_new(FALSE, FALSE, sizeof(PwEntry), (guint)a->entries);
    work.plan.ranges = g_array_sized_new(FALSE, FALSE, sizeof(PwRange), (guint)count);
    work.plan.order = g_steal_pointer(&dissection.order);
    for (int i = 0; i < n; i++) {
        place[work.plan.order[i]] = i;
        local[i] = -1;
    }
    for (int f = 0; f < count; f++) {
        work.plan.fronts[f].group = g_array_index(dissection.groups, PwGroup, f);
        plan_front(&work, &work.plan.fronts[f]);
    }
    work.plan.half[1] = work.plan.fronts[count - 1].group.children[0] + 1;
    work.plan.half[2] = count - 1;
    place_factors(&work.plan);
    place_updates(&work.plan, 0);
    place_updates(&work.plan, 1);
    pw_dissection_clear(&dissection);
    return work.plan;
}

void pw_frontal_plan_clear(PwFrontalPlan *plan) {
    g_array_unref(plan->borders);
    g_array_unref(plan->entries);
    g_array_unref(plan->ranges);
    g_free(plan->fronts);
    g_free(plan->order);
}
