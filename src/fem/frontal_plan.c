#include "fem/frontal_plan.h"

#include "fem/dense.h"

typedef struct {
    const PwSparse *a;
    PwFrontalPlan plan;
    int *place; /* of each unknown in the order */
    int *local; /* of each place in the front at hand, or −1 */
} Work;

static int compare_ints(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

static void add_to_border(Work *work, PwFront *front, int place) {
    if (place >= front->group.first + front->group.count && work->local[place] < 0) {
        work->local[place] = 0;
        g_array_append_val(front->border, place);
    }
}

/* Finds the border, and leaves the front's indices in `local`. */
static void find_border(Work *work, PwFront *front) {
    const PwSparse *a = work->a;
    const PwGroup *group = &front->group;
    front->border = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < group->count; i++) {
        const int row = work->plan.order[group->first + i];
        work->local[group->first + i] = i;
        for (int k = a->start[row]; k < a->start[row + 1] && a->column[k] < work->plan.n; k++)
            add_to_border(work, front, work->place[a->column[k]]);
    }
    for (int c = 0; c < 2; c++) {
        if (group->children[c] < 0)
            continue;
        const GArray *border = work->plan.fronts[group->children[c]].border;
        for (guint k = 0; k < border->len; k++)
            add_to_border(work, front, g_array_index(border, int, k));
    }
    g_array_sort(front->border, compare_ints);
    front->pivots = pw_padded(group->count);
    front->width = pw_padded((int)front->border->len);
    for (guint k = 0; k < front->border->len; k++)
        work->local[g_array_index(front->border, int, k)] = front->pivots + (int)k;
}

static void find_entries(const Work *work, PwFront *front) {
    const PwSparse *a = work->a;
    const int stride = front->pivots + front->width;
    front->entries = g_array_new(FALSE, FALSE, sizeof(PwEntry));
    for (int i = 0; i < front->group.count; i++) {
        const int row = work->plan.order[front->group.first + i];
        for (int k = a->start[row]; k < a->start[row + 1] && a->column[k] < work->plan.n; k++) {
            const int j = work->local[work->place[a->column[k]]];
            if (j >= front->pivots) {
                const PwEntry pair[2] = {
                    {k, front->pivots * stride + i * front->width + j - front->pivots},
                    {pw_sparse_slot(a, a->column[k], row), i * stride + j}};
                g_array_append_vals(front->entries, pair, 2);
            } else if (j >= 0) {
                g_array_append_vals(front->entries, &(PwEntry){k, j * stride + i}, 1);
            }
        }
    }
}

static void find_runs(const Work *work, const PwFront *parent, PwFront *child) {
    PwRun *run = NULL;
    for (guint k = 0; k < child->border->len; k++) {
        const int to = work->local[g_array_index(child->border, int, k)];
        if (run == NULL || run->to + run->count != to || to == parent->pivots) {
            g_array_append_vals(child->runs, &(PwRun){(int)k, to, 0}, 1);
            run = &g_array_index(child->runs, PwRun, child->runs->len - 1);
        }
        run->count++;
    }
}

static void plan_front(Work *work, PwFront *front) {
    PwFrontalPlan *plan = &work->plan;
    front->runs = g_array_new(FALSE, FALSE, sizeof(PwRun));
    find_border(work, front);
    find_entries(work, front);
    for (int c = 0; c < 2; c++)
        if (front->group.children[c] >= 0)
            find_runs(work, front, &plan->fronts[front->group.children[c]]);
    for (int i = 0; i < front->group.count; i++)
        work->local[front->group.first + i] = -1;
    for (guint k = 0; k < front->border->len; k++)
        work->local[g_array_index(front->border, int, k)] = -1;
    front->factors = plan->factors;
    plan->factors += (gsize)front->pivots * (gsize)(front->pivots + 2 * front->width);
    plan->largest = MAX(plan->largest, front->pivots + front->width);
}

/* Even and odd depths have a stack each, so a front never overwrites its children's updates. */
static void place_updates(PwFrontalPlan *plan) {
    gsize top[2] = {0, 0}, peak[2] = {0, 0};
    for (PwFront *front = plan->fronts; front < plan->fronts + plan->count; front++) {
        const int own = front->group.depth % 2;
        front->update = top[own];
        top[own] += (gsize)front->width * (gsize)front->width;
        peak[own] = MAX(peak[own], top[own]);
        for (int c = 1; c >= 0; c--)
            if (front->group.children[c] >= 0)
                top[1 - own] = plan->fronts[front->group.children[c]].update;
    }
    for (PwFront *front = plan->fronts; front < plan->fronts + plan->count; front++)
        front->update += front->group.depth % 2 == 0 ? 0 : peak[0];
    plan->updates = peak[0] + peak[1];
}

PwFrontalPlan pw_frontal_plan(const PwSparse *a, int n, const PwSite *sites) {
    PwDissection dissection = pw_dissect(a, n, sites);
    const int count = (int)dissection.groups->len;
    g_autofree int *place = g_new0(int, n);
    g_autofree int *local = g_new0(int, n);
    Work work = {a, {.n = n, .count = count, .fronts = g_new0(PwFront, count)}, place, local};
    work.plan.order = g_steal_pointer(&dissection.order);
    for (int i = 0; i < n; i++) {
        place[work.plan.order[i]] = i;
        local[i] = -1;
    }
    for (int f = 0; f < count; f++) {
        work.plan.fronts[f].group = g_array_index(dissection.groups, PwGroup, f);
        plan_front(&work, &work.plan.fronts[f]);
    }
    place_updates(&work.plan);
    pw_dissection_clear(&dissection);
    return work.plan;
}

void pw_frontal_plan_clear(PwFrontalPlan *plan) {
    for (int f = 0; f < plan->count; f++) {
        g_array_unref(plan->fronts[f].border);
        g_array_unref(plan->fronts[f].entries);
        g_array_unref(plan->fronts[f].runs);
    }
    g_free(plan->fronts);
    g_free(plan->order);
}
