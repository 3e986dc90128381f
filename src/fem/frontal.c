/* Each front keeps [A₁₁⁻ᵀ A₂₁ᵀ] and X = −A₁₁⁻¹ A₁₂, and hands A₂₂ + A₂₁ X to its parent.
 *
 * The two halves below the last front write nothing in common, and are joined in a fixed order, so
 * the result does not depend on whether they had a core each. */
#include "fem/frontal.h"

#include "base/threads/cores.h"
#include "fem/dense.h"
#include "fem/frontal_plan.h"
#include "fem/simd.h"

enum { LARGE = 1000000 }; /* doubles in the factors, from which a second core and prefetching pay */

typedef struct {
    double *scratch; /* a front's A₁₂ and room to invert A₁₁, or its vectors */
    double *ordered; /* a right-hand side in the plan's order, and some padding */
    bool sound;      /* every pivot was */
} Half;

struct PwFrontal {
    const PwSparse *a;
    PwFrontalPlan plan;
    double *factors, *updates;
    Half halves[2];
    double *x; /* of the solve at hand */
};

PwFrontal *pw_frontal_new(const PwSparse *a, int n, const PwSite *sites) {
    PwFrontal *self = g_new(PwFrontal, 1);
    const PwFrontalPlan plan = pw_frontal_plan(a, n, sites);
    *self = (PwFrontal){.a = a,
                        .plan = plan,
                        .factors = pw_dense_alloc(plan.factors),
                        .updates = pw_dense_alloc(plan.updates)};
    for (int h = 0; h < 2; h++)
        self->halves[h] =
            (Half){.scratch = pw_dense_alloc(plan.scratch), .ordered = pw_dense_alloc((gsize)n)};
    return self;
}

void pw_frontal_free(PwFrontal *self) {
    if (self == NULL)
        return;
    pw_frontal_plan_clear(&self->plan);
    g_aligned_free(self->factors);
    g_aligned_free(self->updates);
    for (int h = 0; h < 2; h++) {
        g_aligned_free(self->halves[h].scratch);
        g_aligned_free(self->halves[h].ordered);
    }
    g_free(self);
}

/* [A₁₁ᵀ A₂₁ᵀ], inverted in place, and X */
static PwDense left_block(const PwFrontal *self, const PwFront *front) {
    return (PwDense){self->factors + front->left, front->pivots + front->width};
}

static PwDense right_block(const PwFrontal *self, const PwFront *front) {
    return (PwDense){self->factors + front->right, front->width};
}

/* The kernels jump about within a block, which defeats the processor's own prefetching. This asks
 * in order for as much as a block holds, from a little way into it. */
static inline void fetch(const PwFrontal *self, PwDense block, int rows) {
    enum { AHEAD = 256, LINE = 8 }; /* doubles */
    const gsize first = (gsize)(block.value - self->factors) + AHEAD;
    const gsize end = MIN(first + (gsize)(rows * block.stride), self->plan.factors);
    for (gsize k = first; k < end && self->plan.factors >= LARGE; k += LINE)
        __builtin_prefetch(self->factors + k, 0, 2);
}

static PwDense update_of(const PwFrontal *self, const PwFront *front) {
    return (PwDense){self->updates + front->update, front->width};
}

/* Adds a child's update to the front's A₁₁, A₂₁ and A₁₂. Updates are stored with the opposite sign.
 */
static void take_pivot_blocks(const PwFrontal *self, const PwFront *front, const PwFront *child,
                              PwDense left, PwDense right) {
    const PwRange *first = &g_array_index(self->plan.ranges, PwRange, child->ranges.first);
    const PwRange *end = first + child->ranges.count;
    const PwDense update = update_of(self, child);
    const int p = front->pivots;
    for (const PwRange *r = first; r < end; r++) {
        for (const PwRange *c = first; c < end; c++) {
            const PwDense part = pw_dense_at(update, r->from, c->from);
            if (c->to < p)
                pw_dense_add_transposed(r->count, c->count, -1, part,
                                        pw_dense_at(left, c->to, r->to));
            else if (r->to < p)
                pw_dense_add(r->count, c->count, -1, part, pw_dense_at(right, r->to, c->to - p));
        }
    }
}

/* And the rest of it to the front's own. */
static void take_border_block(const PwFrontal *self, const PwFront *front, const PwFront *child,
                              PwDense own) {
    const PwRange *first = &g_array_index(self->plan.ranges, PwRange, child->ranges.first);
    const PwRange *end = first + child->ranges.count;
    const PwDense update = update_of(self, child);
    const int p = front->pivots;
    while (first < end && first->to < p)
        first++;
    for (const PwRange *r = first; r < end; r++)
        for (const PwRange *c = first; c < end; c++)
            pw_dense_add(r->count, c->count, 1, pw_dense_at(update, r->from, c->from),
                         pw_dense_at(own, r->to - p, c->to - p));
}

static void place_entries(const PwFrontal *self, PwSlice entries, double *block) {
    const PwEntry *entry = &g_array_index(self->plan.entries, PwEntry, entries.first);
    const double *values = self->a->value;
    PW_UNROLLED for (int k = 0; k < entries.count; k++) {
        block[entry[k].offset] = values[entry[k].slot];
    }
}

PW_SIMD_CLONES static bool eliminate(const PwFrontal *self, const PwFront *front,
                                     const Half *half) {
    const int p = front->pivots, width = front->width, count = front->group.count;
    const PwDense left = left_block(self, front), right = {half->scratch, width};
    const PwDense x = right_block(self, front), own = update_of(self, front);
    const int *children = front->group.children;
    const PwFront *fronts = self->plan.fronts;
    fetch(self, x, p);
    pw_zero(p * (p + width), left.value);
    pw_zero(p * width, right.value);
    place_entries(self, front->left_entries, left.value);
    place_entries(self, front->right_entries, right.value);
    for (int c = 0; c < 2; c++)
        if (children[c] >= 0)
            take_pivot_blocks(self, front, &fronts[children[c]], left, right);
    if (!pw_dense_invert(count, left, pw_dense_at(right, p, 0).value))
        return false;
    pw_dense_product(p, width, count, left, right, x);
    pw_dense_product(width, width, count, pw_dense_at(left, 0, p), x, own);
    for (int c = 0; c < 2; c++)
        if (children[c] >= 0)
            take_border_block(self, front, &fronts[children[c]], own);
    return true;
}

static void factor_half(void *data, int h) {
    PwFrontal *self = data;
    bool sound = true;
    for (int f = self->plan.half[h]; f < self->plan.half[h + 1] && sound; f++)
        sound = eliminate(self, &self->plan.fronts[f], &self->halves[h]);
    self->halves[h].sound = sound;
}

static const PwFront *last_front(const PwFrontal *self) {
    return &self->plan.fronts[self->plan.count - 1];
}

bool pw_frontal_factor(PwFrontal *self) {
    pw_both_halves(factor_half, self, self->plan.factors >= LARGE);
    return self->halves[0].sound && self->halves[1].sound &&
           eliminate(self, last_front(self), &self->halves[0]);
}

/* y = A₁₁⁻¹ b₁, and b₂ ← b₂ − A₂₁ y */
static inline void forward(const PwFrontal *self, const PwFront *front, const Half *half) {
    const int *border = &g_array_index(self->plan.borders, int, front->border.first);
    const int count = front->group.count;
    double *own = half->ordered + front->group.first, *y = half->scratch,
           *change = y + front->pivots;
    int zeros = 0;
    while (zeros < count && own[zeros] == 0)
        zeros++;
    if (zeros == count) /* as in most fronts, when only the interface drives the fluid */
        return;
    const PwDense left = left_block(self, front);
    fetch(self, left, front->pivots);
    pw_dense_transposed_times(count, front->pivots, left, own, y);
    pw_dense_transposed_times(count, front->width, pw_dense_at(left, 0, front->pivots), y, change);
    pw_copy(count, y, own);
    for (int k = 0; k < front->border.count; k++)
        half->ordered[border[k]] -= change[k];
}

/* x₁ = y + X x₂. The padding rows of X are zero, so what follows x₁ is left as it is. */
static inline void backward(const PwFrontal *self, const PwFront *front, const Half *half) {
    const int *border = &g_array_index(self->plan.borders, int, front->border.first);
    double *known = half->scratch;
    fetch(self, right_block(self, front), front->pivots);
    /* Whole vectors: their loads would wait for scalar stores. */
    for (int k = 0; k < front->width; k += PW_PAD)
        *(PwLanes *)(known + k) = PW_GATHER(half->ordered, border + k);
    pw_dense_add_times(front->pivots, front->width, right_block(self, front), known,
                       half->ordered + front->group.first);
}

/* The place in the order at which a half starts; the last front's comes third. */
static int first_place(const PwFrontalPlan *plan, int h) {
    return plan->fronts[plan->half[h]].group.first;
}

PW_SIMD_CLONES static void forward_half(void *data, int h) {
    const PwFrontal *self = data;
    const PwFrontalPlan *plan = &self->plan;
    const Half *half = &self->halves[h];
    for (int i = first_place(plan, h), end = first_place(plan, h + 1); i < end; i++)
        half->ordered[i] = self->x[plan->order[i]];
    pw_zero(last_front(self)->group.count, half->ordered + first_place(plan, 2));
    for (int f = plan->half[h]; f < plan->half[h + 1]; f++)
        forward(self, &plan->fronts[f], half);
}

PW_SIMD_CLONES static void backward_half(void *data, int h) {
    const PwFrontal *self = data;
    const PwFrontalPlan *plan = &self->plan;
    const Half *half = &self->halves[h];
    for (int f = plan->half[h + 1] - 1; f >= plan->half[h]; f--)
        backward(self, &plan->fronts[f], half);
    for (int i = first_place(plan, h), end = first_place(plan, h + 1); i < end; i++)
        self->x[plan->order[i]] = half->ordered[i];
}

void pw_frontal_solve(PwFrontal *self, double *x) {
    const PwFrontalPlan *plan = &self->plan;
    const bool large = plan->factors >= LARGE;
    double *first = self->halves[0].ordered, *second = self->halves[1].ordered;
    self->x = x;
    pw_both_halves(forward_half, self, large);
    for (int i = first_place(plan, 2); i < plan->n; i++)
        first[i] += second[i] + x[plan->order[i]];
    forward(self, last_front(self), &self->halves[0]);
    for (int i = first_place(plan, 2); i < plan->n; i++)
        x[plan->order[i]] = second[i] = first[i];
    pw_both_halves(backward_half, self, large);
}
