/* The symbolic half of the multifrontal method: where every number goes, worked out once.
 *
 * A front is the dense matrix [A₁₁ A₁₂; A₂₁ A₂₂] of a group's unknowns and of its border, the later
 * unknowns that they touch. Within it, the border's indices start at the padded number of pivots.
 */
#pragma once

#include "fem/dissection.h"

/* Consecutive unknowns of a front's border that are also consecutive in its parent. */
typedef struct {
    int from, to, count;
} PwRange;

/* A matrix entry, and its offset in the front's [A₁₁ᵀ A₂₁ᵀ] or in its A₁₂. */
typedef struct {
    int slot, offset;
} PwEntry;

/* A front's part of one of the plan's lists. Those are read from end to end, as the factors are. */
typedef struct {
    int first, count;
} PwSlice;

typedef struct {
    PwGroup group;
    int pivots, width; /* the padded sizes of the group and of the border */
    PwSlice border, left_entries, right_entries, ranges;
    gsize left;  /* offset in the factors of its pivots × (pivots + width) block */
    gsize right; /* and of its pivots × width block. These run backwards, as the solve reads them */
    gsize update; /* offset of its width × width Schur complement, until the parent takes it */
} PwFront;

typedef struct {
    int n, count;
    int *order;
    PwFront *fronts; /* children before their parent */
    GArray *borders; /* of int: a front's places in the order, ascending, padded with the first */
    GArray *entries; /* of PwEntry */
    GArray *ranges;  /* of PwRange */
    int half[3];     /* the fronts at which the last one's two subtrees start, and the last one */
    gsize factors;   /* how many doubles the factors take */
    gsize updates;   /* and the Schur complements that are alive at once */
    gsize scratch;   /* and a front's A₁₂, with room to invert its A₁₁ */
} PwFrontalPlan;

PwFrontalPlan pw_frontal_plan(const PwSparse *a, int n, const PwSite *sites);
void pw_frontal_plan_clear(PwFrontalPlan *plan);
