/* A strip meshed with columns of equal cells, each cut from lower left to upper right. It is a
 * rectangle but for its bump. */
#pragma once

#include "fem/vector.h"

/* A smooth rise of the top edge. A grid that starts on the axis is stretched up to it, and any
 * other is lifted whole. */
typedef struct {
    double centre, extent; /* shares of the length */
    double rise;           /* cm at the centre; negative for a dip, and 0 for none */
} PwBump;

typedef struct {
    int columns, rows; /* of nodes */
    double length;     /* z spans [0, length], cm */
    double bottom;     /* away from the bump r spans [bottom, bottom + height], cm */
    double height;
    bool revolved; /* about the axis r = 0; otherwise it is a plane slice of unit depth */
    PwBump bump;
} PwGrid;

/* A node's column and row. */
typedef struct {
    int column, row;
} PwSite;

static inline int pw_grid_nodes(const PwGrid *grid) {
    return grid->columns * grid->rows;
}

static inline int pw_grid_triangles(const PwGrid *grid) {
    return 2 * (grid->columns - 1) * (grid->rows - 1);
}

/* Nodes are numbered column by column, from the bottom up. */
static inline int pw_grid_node(const PwGrid *grid, int column, int row) {
    return column * grid->rows + row;
}

static inline PwSite pw_grid_site(const PwGrid *grid, int node) {
    return (PwSite){node / grid->rows, node % grid->rows};
}

static inline double pw_grid_dz(const PwGrid *grid) {
    return grid->length / (grid->columns - 1);
}

static inline double pw_grid_dr(const PwGrid *grid) {
    return grid->height / (grid->rows - 1);
}

/* How far the bump raises the top edge at z, cm. This alone gives the shape at rest. */
double pw_grid_rise(const PwGrid *grid, double z);

/* Where a node is at rest, and the r of a column's top there. */
double pw_grid_top(const PwGrid *grid, int column);
PwVec2 pw_grid_point(const PwGrid *grid, int column, int row);

/* The triangle's nodes, anticlockwise. */
void pw_grid_triangle(const PwGrid *grid, int triangle, int nodes[3]);

/* The column to the left of z, and the share of the way from it to the next. */
int pw_grid_locate(const PwGrid *grid, double z, double *share);

/* The length of the line at r across the depth, or round the axis. */
double pw_grid_girth(const PwGrid *grid, double r);

/* The area of a section from the axis to `height`, and ∫ φ over it for a row's basis function, as a
 * share of that area. Both are for a grid that starts on the axis. */
double pw_grid_section(const PwGrid *grid, double height);
double pw_grid_row_weight(const PwGrid *grid, int row);

/* Places every node where it is at rest. */
void pw_grid_place(const PwGrid *grid, PwVec2 *points);

/* x₀ + (r₀/R) η, where η is the displacement of the column's top: for a node, and for a column. */
PwVec2 pw_grid_stretched_point(const PwGrid *grid, PwSite site, PwVec2 top);
void pw_grid_stretch_column(const PwGrid *grid, int column, PwVec2 top, PwVec2 *restrict points);

/* Whether every triangle keeps a positive area with the nodes at `points`. */
bool pw_grid_is_unfolded(const PwGrid *grid, const PwVec2 *points);
