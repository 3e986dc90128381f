/* The pages of the main area. One that is made of panels is laid out by its row here, in the
 * window, in a snapshot and in an export alike. */
#pragma once

#include "playback/view_state.h"
#include "render/plot/plot.h"

enum { PW_MAX_PANELS = 5 };

/* At each side of a panel, in em. */
#define PW_PANEL_MARGIN 0.8

typedef struct {
    const char *id;   /* the widget's name */
    const char *name; /* for screen readers */
    unsigned changes; /* the PwChange flags after which it has to be drawn again */
    PwRect place;     /* in shares of the page */
    void (*draw)(const PwViewState *view_state, const PwPen *pen, PwRect box);
    bool joined; /* no rule sets it off from its neighbours */
} PwPanel;

typedef struct {
    PwPanel panels[PW_MAX_PANELS + 1];                  /* ends with a NULL id; Flow has none */
    PwPlot *(*plots[3])(const PwViewState *view_state); /* their numbers; ends with NULL */
    double width, height; /* in em: the type grows until the page is no more than this */
} PwPage;

extern const PwPage pw_pages[PW_PAGES];

/* The type size for a page that fills `box`, where the usual one is `em`. */
double pw_page_em(const PwPage *page, PwRect box, double em);

/* A panel's part of that box, in whole pixels. */
PwRect pw_panel_box(const PwPanel *panel, PwRect page);

/* Draws a panel, with its margin and the rules that set it off, into its own box. */
void pw_panel_draw(const PwPanel *panel, const PwViewState *view_state, const PwPen *pen,
                   PwRect box);

/* Draws all the panels of the page on show. */
void pw_page_draw(const PwViewState *view_state, cairo_t *cr, const PwTheme *theme, PwRect box);
