#include "model/fluid_terms.h"

/* The index of `wanted` in a list, to which it is added if it is new. */
static int find_or_add(int *list, int *count, int wanted) {
    int k = 0;
    while (k < *count && list[k] != wanted)
        k++;
    if (k == *count)
        list[(*count)++] = wanted;
    return k;
}

void pw_cell_shape_init(PwCellShape *shape, const PwGrid *grid) {
    enum { UNKNOWNS = PW_CELL_VELOCITIES + 4 };
    const PwGrid cell = {.columns = 3, .rows = 3};
    int pairs[UNKNOWNS * UNKNOWNS] = {0}, entries = 0; /* row × UNKNOWNS + column */
    *shape = (PwCellShape){0};
    for (int node = 0; node < PW_CELL_NODES; node++)
        shape->nodes[node] = pw_grid_node(grid, node / 3, node % 3);
    for (int k = 0; k < 4; k++)
        shape->pressure_nodes[k] = pw_grid_node(grid, k / 2 * 2, k % 2 * 2);
    for (int t = 0; t < PW_CELL_TRIANGLES; t++) {
        PwCellTriangle *triangle = &shape->triangles[t];
        int pressures[6] = {0}, count = 0;
        pw_grid_triangle(&cell, t, triangle->nodes);
        for (int i = 0; i < 3; i++) {
            const PwParents parents = pw_parents(&cell, pw_grid_site(&cell, triangle->nodes[i]));
            triangle->basis[find_or_add(pressures, &count, parents.first)][i] += 0.5;
            triangle->basis[find_or_add(pressures, &count, parents.second)][i] += 0.5;
        }
        for (int i = 0; i < 6; i++) {
            const int row = (2 * triangle->nodes[i / 2] + i % 2) * UNKNOWNS;
            for (int j = 0; j < 6; j++)
                triangle->momentum[i][j] =
                    find_or_add(pairs, &entries, row + 2 * triangle->nodes[j / 2] + j % 2);
            for (int k = 0; k < 3; k++)
                triangle->gradient[k][i] =
                    find_or_add(pairs, &entries, row + PW_CELL_VELOCITIES + pressures[k]);
        }
    }
    g_assert(entries == PW_CELL_ENTRIES);
    for (int k = 0; k < entries; k++) {
        shape->entries[k].row = pairs[k] / UNKNOWNS;
        shape->entries[k].column = pairs[k] % UNKNOWNS;
    }
}
