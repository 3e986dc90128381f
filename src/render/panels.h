/* A panel is one picture of a view state. case/panel_table.inc lists them. */
#pragma once

#include "case/panel_list.h"
#include "render/plot/plot.h"
#include "view/view_state.h"

enum {
    PW_EACH_STEP = PW_CHANGED_FRAME | PW_CHANGED_SETTINGS,
    PW_EACH_SETTING = PW_CHANGED_SETTINGS | PW_CHANGED_STABILITY
};

typedef enum {
    PW_SHAPE_TILE,    /* shares a row with other tiles, under the rest */
    PW_SHAPE_PICTURE, /* has a row of its own, and takes the room that is left over */
    PW_SHAPE_STRIP,   /* has a row of its own, on the vessel's z axis */
} PwPanelShape;

typedef struct {
    const char *name; /* for menus and screen readers */
    unsigned changes; /* the PwChange flags after which it has to be drawn again */
    PwPanelShape shape;
    double height; /* of a picture or a strip, where a row of tiles has PW_TILE_HEIGHT */
    double width;  /* the size of a tile against its neighbours; 0 stands for 1 */
    /* It has one of these or both. With both, the plot gives its numbers to an export. */
    void (*draw)(const PwViewState *view_state, const PwPen *pen, PwRect box);
    PwPlot *(*plot)(const PwViewState *view_state);
} PwPanel;

#define PW_TILE_HEIGHT 6.4

extern const PwPanel pw_panels[PW_PANEL_COUNT];

/* A panel on a page. */
typedef struct {
    PwPanelId id;
    PwRect box; /* in whole pixels */
    double em;
    bool rule_above, rule_left;
    bool bare;      /* a strip whose z is labelled by a neighbour */
    PwRect picture; /* of the vessel, whose axis a strip follows; empty if there is none */
} PwPanelPlace;

/* Whether it shows, before the first step, what a run will do. While the view state is concealed,
 * such a panel is drawn as a note that says so. */
bool pw_panel_tells(PwPanelId id);

/* Draws the panel's rules, and returns the part of its box that is inside its margins. */
PwRect pw_panel_frame(const PwPanelPlace *place, const PwPen *pen);

/* The plot of a panel that has one, as it is drawn in that place. */
PwPlot *pw_panel_plot(const PwPanelPlace *place, const PwViewState *view_state);

/* The pen's type size should be the place's. */
void pw_panel_draw(const PwPanelPlace *place, const PwViewState *view_state, const PwPen *pen);
