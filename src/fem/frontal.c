/* Each front keeps [A₁₁⁻ᵀ A₂₁ᵀ] and X = −A₁₁⁻¹ A₁₂, and hands A₂₂ + A₂₁ X to its parent. */
#include "fem/frontal.h"

#include "fem/dense.h"
#include "fem/frontal_plan.h"

struct PwFrontal {
    const PwSparse *a;
    PwFrontalPlan plan;
    double *factors, *updates;
    double *front;   /* the one being assembled: [A₁₁ᵀ A₂₁ᵀ], then A₁₂ */
    double *ordered; /* a right-hand side in the plan's order, and some padding */
};

static double *aligned_doubles(gsize count) {
    return g_aligned_alloc0(count + PW_PAD, sizeof(double), 64);
}

PwFrontal *pw_frontal_new(const PwSparse *a, int n, const PwSite *sites) {
    PwFrontal *self = g_new(PwFrontal, 1);
    const PwFrontalPlan plan = pw_frontal_plan(a, n, sites);
    *self = (PwFrontal){a,
                        plan,
                        aligned_doubles(plan.factors),
                        aligned_doubles(plan.updates),
                        aligned_doubles(2 * (gsize)plan.largest * (gsize)plan.largest),
                        aligned_doubles((gsize)n)};
    return self;
}

void pw_frontal_free(PwFrontal *self) {
    if (self == NULL)
        return;
    pw_frontal_plan_clear(&self->plan);
    g_aligned_free(self->factors);
    g_aligned_free(self->updates);
    g_aligned_free(self->front);
    g_aligned_free(self->ordered);
    g_free(self);
}

/* The blocks of a front whose numbers start at `base`. */
static PwDense left_block(const PwFront *front, double *base) {
    return (PwDense){base, front->pivots + front->width};
}

static PwDense right_block(const PwFront *front, double *base) {
    return (PwDense){base + (ptrdiff_t)front->pivots * (front->pivots + front->width),
                     front->width};
}

typedef enum { PIVOT_BLOCKS, BORDER_BLOCK } Stage;

/* Adds a child's update to the blocks of one stage. Updates are stored with the opposite sign. */
static void take_update(PwFrontal *self, const PwFront *front, const PwFront *child, Stage stage) {
    const PwRun *first = (const void *)child->runs->data, *end = first + child->runs->len;
    const PwDense update = {self->updates + child->update, child->width};
    const PwDense left = left_block(front, self->front), right = right_block(front, self->front);
    const PwDense own = {self->updates + front->update, front->width};
    const int p = front->pivots;
    for (const PwRun *r = first; r < end; r++) {
        for (const PwRun *c = first; c < end; c++) {
            if ((r->to >= p && c->to >= p) != (stage == BORDER_BLOCK))
                continue;
            const PwDense part = pw_dense_at(update, r->from, c->from);
            if (stage == BORDER_BLOCK)
                pw_dense_add(r->count, c->count, 1, part, pw_dense_at(own, r->to - p, c->to - p));
            else if (c->to >= p)
                pw_dense_add(r->count, c->count, -1, part, pw_dense_at(right, r->to, c->to - p));
            else
                pw_dense_add_transposed(r->count, c->count, -1, part,
                                        pw_dense_at(left, c->to, r->to));
        }
    }
}

static void take_updates(PwFrontal *self, const PwFront *front, Stage stage) {
    for (int c = 0; c < 2; c++)
        if (front->group.children[c] >= 0)
            take_update(self, front, &self->plan.fronts[front->group.children[c]], stage);
}

static bool eliminate(PwFrontal *self, const PwFront *front) {
    const int p = front->pivots, width = front->width, count = front->group.count;
    pw_zero(p * (p + 2 * width), self->front);
    const PwEntry *entries = (const void *)front->entries->data;
    for (guint k = 0; k < front->entries->len; k++)
        self->front[entries[k].offset] = self->a->value[entries[k].slot];
    take_updates(self, front, PIVOT_BLOCKS);

    const PwDense left = left_block(front, self->front);
    const PwDense x = right_block(front, self->factors + front->factors);
    if (!pw_dense_invert(count, left))
        return false;
    pw_dense_product(p, width, count, left, right_block(front, self->front), x);
    pw_dense_product(width, width, count, pw_dense_at(left, 0, p), x,
                     (PwDense){self->updates + front->update, width});
    take_updates(self, front, BORDER_BLOCK);
    pw_copy(p * (p + width), self->front, self->factors + front->factors);
    return true;
}

bool pw_frontal_factor(PwFrontal *self) {
    for (int f = 0; f < self->plan.count; f++)
        if (!eliminate(self, &self->plan.fronts[f]))
            return false;
    return true;
}

/* y = A₁₁⁻¹ b₁, and b₂ ← b₂ − A₂₁ y */
static void forward(PwFrontal *self, const PwFront *front) {
    const int *border = (const void *)front->border->data;
    const PwDense left = left_block(front, self->factors + front->factors);
    double *own = self->ordered + front->group.first, *y = self->front, *change = y + front->pivots;
    pw_dense_transposed_times(front->group.count, front->pivots, left, own, y);
    pw_dense_transposed_times(front->group.count, front->width, pw_dense_at(left, 0, front->pivots),
                              y, change);
    pw_copy(front->group.count, y, own);
    for (guint k = 0; k < front->border->len; k++)
        self->ordered[border[k]] -= change[k];
}

/* x₁ = y + X x₂. The padding rows of X are zero, so what follows x₁ is left as it is. */
static void backward(PwFrontal *self, const PwFront *front) {
    const int *border = (const void *)front->border->data;
    double *known = self->front;
    for (int k = 0; k < front->width; k++)
        known[k] = k < (int)front->border->len ? self->ordered[border[k]] : 0;
    pw_dense_add_times(front->pivots, front->width,
                       right_block(front, self->factors + front->factors), known,
                       self->ordered + front->group.first);
}

void pw_frontal_solve(PwFrontal *self, double *x) {
    const PwFrontalPlan *plan = &self->plan;
    for (int i = 0; i < plan->n; i++)
        self->ordered[i] = x[plan->order[i]];
    for (int f = 0; f < plan->count; f++)
        forward(self, &plan->fronts[f]);
    for (int f = plan->count - 1; f >= 0; f--)
        backward(self, &plan->fronts[f]);
    for (int i = 0; i < plan->n; i++)
        x[plan->order[i]] = self->ordered[i];
}
