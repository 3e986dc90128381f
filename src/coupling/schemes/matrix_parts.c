#include "coupling/schemes/matrix_parts.h"

static int place(const int *map, int unknown) {
    return map != NULL ? map[unknown] : unknown;
}

void pw_reserve_part(PwPattern *pattern, const PwSparse *part, const int *map) {
    for (int i = 0; i < part->size; i++)
        for (int k = part->start[i]; k < part->start[i + 1]; k++)
            pw_pattern_add(pattern, 1, &(int){place(map, i)}, 1,
                           &(int){place(map, part->column[k])});
}

int *pw_part_slots(const PwSparse *whole, const PwSparse *part, const int *map) {
    int *slots = g_new(int, (gsize)part->entries);
    for (int i = 0; i < part->size; i++)
        for (int k = part->start[i]; k < part->start[i + 1]; k++)
            slots[k] = pw_sparse_slot(whole, place(map, i), place(map, part->column[k]));
    return slots;
}
