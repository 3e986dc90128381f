/* Drawing lines and text with cairo in a theme's inks. */
#pragma once

#include "render/plot/theme.h"

#include <pango/pangocairo.h>

typedef struct {
    double x, y, width, height;
} PwRect;

/* Which point of a text is put at (x, y): 0 is its left or top, 1 its right or bottom. */
typedef struct {
    double x, y;
} PwAnchor;

#define PW_LEFT ((PwAnchor){0, 0.5})
#define PW_RIGHT ((PwAnchor){1, 0.5})
#define PW_BELOW ((PwAnchor){0.5, 0})
#define PW_CENTRE ((PwAnchor){0.5, 0.5})
#define PW_TOP_LEFT ((PwAnchor){0, 0})

/* Markup for ρ_s and the like. Pango 1.50 warns about a <sub> tag that ends a text. */
#define PW_SUB(text) "<span size='smaller' rise='-2500'>" text "</span>"
#define PW_RATIO "ρ" PW_SUB("s") "/ρ" PW_SUB("f")

/* A part of a picture that can say what it is. A later one lies over an earlier one. */
typedef struct {
    PwRect box;
    char *text;   /* plain */
    char *action; /* what a click does, as a detailed action name; or NULL */
} PwSpot;

/* The pointer over a picture. */
typedef struct {
    double x, y;   /* NaN while it is elsewhere */
    bool readable; /* set by a picture that would change as it moves */
} PwPointer;

typedef struct {
    cairo_t *cr;
    PwTheme theme;
    PangoLayout *layout;
    GArray *spots;      /* of PwSpot, if somebody collects them; else NULL */
    PwPointer *pointer; /* or NULL */
} PwPen;

/* It borrows `cr`. */
PwPen pw_pen_new(cairo_t *cr, const PwTheme *theme);
void pw_pen_clear(PwPen *pen);

void pw_pen_ink(const PwPen *pen, PwInk ink, double opacity);

/* A horizontal or vertical line, one pixel wide and sharp. */
void pw_pen_rule(const PwPen *pen, PwInk ink, double x0, double y0, double x1, double y1);

/* Text is Pango markup, so a user's words have to be escaped. These return its width. */
double pw_pen_measure(const PwPen *pen, const char *markup);
double pw_pen_text(const PwPen *pen, PwInk ink, double x, double y, PwAnchor anchor,
                   const char *markup);

/* On a patch of the background, for text that lies over lines. */
double pw_pen_label(const PwPen *pen, PwInk ink, double x, double y, PwAnchor anchor,
                    const char *markup);

/* Wraps to the box, and is cut short with an ellipsis if it does not fit. */
void pw_pen_paragraph(const PwPen *pen, PwInk ink, PwRect box, PangoAlignment alignment,
                      const char *markup);

/* Wraps to a width, from `y` down, and returns the height. pw_pen_height() only measures that. */
double pw_pen_wrap(const PwPen *pen, PwInk ink, double x, double y, double width,
                   const char *markup);
double pw_pen_height(const PwPen *pen, double width, const char *markup);

/* With a pixel to spare. */
bool pw_rect_holds(PwRect box, double x, double y);

/* Cuts a band off the top, or the bottom, of a box. */
PwRect pw_take_top(PwRect *box, double height);
PwRect pw_take_bottom(PwRect *box, double height);

/* An empty list for a pen's `spots`. */
GArray *pw_spots_new(void);

/* These add a spot, if `text` is not NULL. */
void pw_pen_explain(const PwPen *pen, PwRect box, const char *text);
void pw_pen_offer(const PwPen *pen, PwRect box, const char *text, const char *action);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PwPen, pw_pen_clear)
