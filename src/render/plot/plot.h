/* A plot as data: what the window draws, a figure prints and a CSV file lists. */
#pragma once

#include "render/plot/axis.h"
#include "render/plot/palette.h"

typedef enum {
    PW_STYLE_LINE,
    PW_STYLE_THIN,
    PW_STYLE_DASHED,
    PW_STYLE_BEADS, /* a line with a dot at each point, if there is room */
    PW_STYLE_RINGS,
    PW_STYLE_CROSSES,
    PW_STYLE_HANDLE,
    PW_STYLE_BELOW, /* tints what is under the line */
    PW_STYLE_ABOVE, /* hatches what is over it */
} PwStyle;

typedef struct {
    double x, y;
} PwPoint;

typedef struct {
    char *name;       /* Pango markup */
    char *remark;     /* likewise, or NULL: it follows the name in the legend alone */
    const char *help; /* a plain sentence on what it shows, which outlives it; or NULL */
    PwStyle style;
    PwInk ink;
    bool listed; /* in the legend; true at first */
    GArray *points;
} PwCurve;

/* A vertical line. */
typedef struct {
    double x;
    char *label; /* Pango markup, or NULL */
} PwMark;

/* Values in colour, under the curves. Each row spans x evenly, and fills y up to its own from the
 * row before's. */
typedef struct {
    PwPalette palette;
    PwSpan x;
    int columns;
    GArray *y;      /* of double, rising */
    GArray *values; /* of float, row by row */
} PwShading;

typedef struct {
    char *title;   /* Pango markup: what the vertical axis shows, with its unit */
    char *x_title; /* likewise */
    PwAxis x, y;
    GPtrArray *curves;
    GArray *marks;
    PwShading *shading; /* or NULL */
    const char *help;   /* as a curve's */
    const char *note;   /* shown in the middle, or NULL */
    bool aligned;       /* it shares the channel's z axis, and so its margins */
    bool bare;          /* a neighbour labels z for both */
    PwSpan columns;     /* if it is not empty: where the x axis is, in pixels from the box's left */
} PwPlot;

PwPlot *pw_plot_new(const char *title, const char *x_title);
void pw_plot_free(PwPlot *plot);

/* The plot owns the curve. Later ones are drawn on top. */
G_GNUC_PRINTF(4, 5)
PwCurve *pw_plot_curve(PwPlot *plot, PwStyle style, PwInk ink, const char *name, ...);

/* Returns the curve. */
PwCurve *pw_curve_explain(PwCurve *curve, const char *help);

void pw_curve_add(PwCurve *curve, double x, double y);

/* Gives the plot a shading with no row yet. */
void pw_plot_shade(PwPlot *plot, const PwPalette *palette, PwSpan x, int columns);
void pw_shading_add_row(PwShading *shading, double y, const float *values);

/* The least and the greatest y of its curves; with no point, min > max. */
PwSpan pw_plot_extent(const PwPlot *plot);

/* `label` is plain text, or NULL. */
void pw_plot_mark(PwPlot *plot, double x, const char *label);

/* Draws into a box, and returns the part of it that lies between the axes. */
PwRect pw_plot_draw(const PwPlot *plot, const PwPen *pen, PwRect box);

/* The margins of the channel and of the aligned plots, in em. */
#define PW_LEFT_MARGIN 4.8
#define PW_RIGHT_MARGIN 7.0

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwPlot, pw_plot_free)
