/* Shares a rectangle among a few panels, for the window and for exports alike. Pictures and strips
 * are stacked in the list's order, and the tiles fill rows below them. */
#pragma once

#include "render/panels.h"

typedef struct {
    int count;
    PwPanelPlace places[PW_MAX_PANELS]; /* in the order of reading */
} PwPage;

/* `box` is in whole pixels, and `em` is the usual size of type. */
PwPage pw_page_lay_out(const PwPanelList *list, PwRect box, double em);

void pw_page_draw(const PwPanelList *list, const PwViewState *view_state, cairo_t *cr,
                  const PwTheme *theme, PwRect box);
