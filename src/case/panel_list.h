/* Which panels are on show: those that view.panels names, or else the page's own. */
#pragma once

#include "case/view_settings.h"

#include <glib.h>

typedef enum {
#define PW_PANEL(id, ...) PW_PANEL_##id,
#include "case/panel_table.inc"
#undef PW_PANEL
    PW_PANEL_COUNT
} PwPanelId;

enum { PW_MAX_PANELS = 6 };

typedef struct {
    int count;
    PwPanelId ids[PW_MAX_PANELS];
} PwPanelList;

typedef enum {
    PW_NEEDS_NOTHING,
    PW_NEEDS_MODES,    /* which are computed for it on any page */
    PW_NEEDS_ITS_PAGE, /* since only Why plays the sweeps, and only Compare solves several runs */
} PwPanelNeeds;

const char *pw_panel_key(PwPanelId id);
PwPageId pw_panel_page(PwPanelId id);
bool pw_panel_suits(PwPanelId id, PwPageId page);

/* Ignores letter case. The error for an unknown key suggests the nearest one. */
bool pw_panel_find(const char *key, PwPanelId *id, GError **error);

bool pw_panel_list_has(const PwPanelList *list, PwPanelId id);

/* Whether view.panels decides. It does not if it is empty, or if it belongs to another page. */
bool pw_panels_chosen(const PwViewSettings *view);

/* Never empty. */
PwPanelList pw_panels_shown(const PwViewSettings *view);
bool pw_panel_shown(const PwViewSettings *view, PwPanelId id);
bool pw_panels_need_modes(const PwViewSettings *view);

/* Reads keys with commas between them, and turns to the page that they need, if any. A list that
 * is refused changes nothing. */
bool pw_panels_parse(PwViewSettings *view, const char *text, GError **error);

/* An empty list stands for the page's own. */
void pw_panels_choose(PwViewSettings *view, const PwPanelList *list);

/* Takes a panel off the page, or puts it in its place in the table's order. It changes nothing if
 * that would leave none, or too many. */
void pw_panels_toggle(PwViewSettings *view, PwPanelId id);

/* Shows one panel alone or, if one is alone already, the panels that were there before it. */
void pw_panels_fill(PwViewSettings *view, PwPanelId id);

/* Turns the page. Each page comes back with the panels that it was left with. */
void pw_panels_turn_page(PwViewSettings *view, PwPageId page);
