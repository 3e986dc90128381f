#include "fem/grid.h"

#include "fem/p1.h"

#include <math.h>

double pw_grid_rise(const PwGrid *grid, double z) {
    const PwBump *bump = &grid->bump;
    if (bump->rise == 0)
        return 0;
    const double x = (z / grid->length - bump->centre) / bump->extent;
    return fabs(x) < 0.5 ? bump->rise * cos(G_PI * x) * cos(G_PI * x) : 0;
}

/* A column of nodes at rest. */
typedef struct {
    double z, bottom, height;
} Column;

static Column column_at(const PwGrid *grid, int column) {
    const double z = grid->length * column / (grid->columns - 1), rise = pw_grid_rise(grid, z);
    return grid->bottom == 0 ? (Column){z, 0, grid->height + rise}
                             : (Column){z, grid->bottom + rise, grid->height};
}

double pw_grid_top(const PwGrid *grid, int column) {
    const Column rest = column_at(grid, column);
    return rest.bottom + rest.height;
}

PwVec2 pw_grid_point(const PwGrid *grid, int column, int row) {
    const Column rest = column_at(grid, column);
    return (PwVec2){rest.z, rest.bottom + rest.height * row / (grid->rows - 1)};
}

void pw_grid_triangle(const PwGrid *grid, int triangle, int nodes[3]) {
    const int cell = triangle / 2;
    const int corner = pw_grid_node(grid, cell / (grid->rows - 1), cell % (grid->rows - 1));
    const bool lower = triangle % 2 == 0;
    nodes[0] = corner;
    nodes[1] = lower ? corner + grid->rows : corner + grid->rows + 1;
    nodes[2] = lower ? corner + grid->rows + 1 : corner + 1;
}

int pw_grid_locate(const PwGrid *grid, double z, double *share) {
    const int last = grid->columns - 1;
    const double place = fmin(fmax(z / grid->length * last, 0), last);
    const int column = place < last ? (int)place : last - 1;
    *share = place - column;
    return column;
}

double pw_grid_girth(const PwGrid *grid, double r) {
    return grid->revolved ? 2 * G_PI * r : 1;
}

double pw_grid_section(const PwGrid *grid, double height) {
    return height * pw_grid_girth(grid, height / 2);
}

double pw_grid_row_weight(const PwGrid *grid, int row) {
    const int top = grid->rows - 1;
    const double trapezoid = (row == 0 || row == top ? 0.5 : 1.0) / top;
    const double centroid = CLAMP(row, 1.0 / 3, top - 1.0 / 3) / top; /* of φ */
    return grid->revolved ? 2 * centroid * trapezoid : trapezoid;
}

void pw_grid_place(const PwGrid *grid, PwVec2 *points) {
    for (int i = 0; i < grid->columns; i++)
        pw_grid_stretch_column(grid, i, (PwVec2){0, 0}, points);
}

static PwVec2 stretch(const PwGrid *grid, Column rest, int row, PwVec2 top) {
    const double share = row * (1.0 / (grid->rows - 1));
    return (PwVec2){rest.z + share * top.z, rest.bottom + share * (rest.height + top.r)};
}

PwVec2 pw_grid_stretched_point(const PwGrid *grid, PwSite site, PwVec2 top) {
    return stretch(grid, column_at(grid, site.column), site.row, top);
}

void pw_grid_stretch_column(const PwGrid *grid, int column, PwVec2 top, PwVec2 *restrict points) {
    const Column rest = column_at(grid, column);
    for (int j = 0; j < grid->rows; j++)
        points[pw_grid_node(grid, column, j)] = stretch(grid, rest, j, top);
}

bool pw_grid_is_unfolded(const PwGrid *grid, const PwVec2 *points) {
    bool unfolded = true;
    for (int i = 0; i + 1 < grid->columns; i++) {
        const PwVec2 *left = points + pw_grid_node(grid, i, 0);
        const PwVec2 *right = left + grid->rows;
        for (int j = 0; j + 1 < grid->rows; j++)
            unfolded &= pw_triangle_area(left[j], right[j], right[j + 1]) > 0 &&
                        pw_triangle_area(left[j], right[j + 1], left[j + 1]) > 0;
    }
    return unfolded;
}
