#include "case/panel_list.h"

#include "base/error.h"
#include "base/text.h"

static const struct {
    const char *key;
    PwPageId page;
    PwPanelNeeds needs;
} ROWS[PW_PANEL_COUNT] = {
#define PW_PANEL(id, key, page, needs, ...) {key, PW_PAGE_##page, PW_NEEDS_##needs},
#include "case/panel_table.inc"
#undef PW_PANEL
};

#define PW_PANEL(id, key, ...) G_STATIC_ASSERT(sizeof(key) * PW_MAX_PANELS <= PW_PANEL_TEXT_BYTES);
#include "case/panel_table.inc"
#undef PW_PANEL

const char *pw_panel_key(PwPanelId id) {
    return ROWS[id].key;
}

PwPageId pw_panel_page(PwPanelId id) {
    return ROWS[id].page;
}

bool pw_panel_suits(PwPanelId id, PwPageId page) {
    return ROWS[id].needs != PW_NEEDS_ITS_PAGE || ROWS[id].page == page;
}

bool pw_panel_find(const char *key, PwPanelId *id, GError **error) {
    for (*id = 0; *id < PW_PANEL_COUNT; (*id)++)
        if (g_ascii_strcasecmp(key, ROWS[*id].key) == 0)
            return true;
    g_autofree char *shown = pw_one_line(key, 60);
    *id = 0;
    for (PwPanelId other = 1; other < PW_PANEL_COUNT; other++)
        if (pw_edit_distance(shown, ROWS[other].key) < pw_edit_distance(shown, ROWS[*id].key))
            *id = other;
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                "view.panels: unknown panel \"%s\"; the nearest is \"%s\"", shown, ROWS[*id].key);
    return false;
}

bool pw_panel_list_has(const PwPanelList *list, PwPanelId id) {
    for (int k = 0; k < list->count; k++)
        if (list->ids[k] == id)
            return true;
    return false;
}

static bool append(PwPanelList *list, PwPanelId id, GError **error) {
    if (pw_panel_list_has(list, id)) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "view.panels: \"%s\" is named twice",
                    ROWS[id].key);
        return false;
    }
    if (list->count == PW_MAX_PANELS) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "view.panels: a page holds at most %d panels",
                    PW_MAX_PANELS);
        return false;
    }
    for (int k = 0; k < list->count && ROWS[id].needs == PW_NEEDS_ITS_PAGE; k++) {
        if (pw_panel_suits(list->ids[k], ROWS[id].page))
            continue;
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "view.panels: \"%s\" and \"%s\" need different pages; name only one of them",
                    ROWS[list->ids[k]].key, ROWS[id].key);
        return false;
    }
    list->ids[list->count++] = id;
    return true;
}

static bool read_list(const char *text, PwPanelList *list, GError **error) {
    *list = (PwPanelList){0};
    g_auto(GStrv) keys = g_strsplit(text, ",", -1);
    for (char **key = keys; *key != NULL; key++) {
        PwPanelId id = 0;
        if (*g_strstrip(*key) != '\0' &&
            !(pw_panel_find(*key, &id, error) && append(list, id, error)))
            return false;
    }
    return true;
}

/* Empty unless view.panels decides. */
static PwPanelList chosen_list(const PwViewSettings *view) {
    PwPanelList list = {0};
    if (view->panels[0] != '\0')
        read_list(view->panels, &list, NULL);
    for (int k = 0; k < list.count; k++)
        if (!pw_panel_suits(list.ids[k], view->page))
            list.count = 0;
    return list;
}

static PwPanelList own_list(const PwViewSettings *view) {
    if (view->page == PW_PAGE_COMPARE)
        return (PwPanelList){2, {PW_PANEL_RUNS, PW_PANEL_HISTORIES}};
    if (view->page == PW_PAGE_WHY) /* a case that picks a mode wants to see it */
        return (PwPanelList){
            view->mode > 1 ? 4 : 2,
            {PW_PANEL_EXCHANGE, PW_PANEL_BALANCE, PW_PANEL_MODE_SHAPE, PW_PANEL_MODES}};
    return (PwPanelList){
        4,
        {PW_PANEL_VESSEL,
         view->plots == PW_PLOTS_SPACE_TIME ? PW_PANEL_SPACE_TIME : PW_PANEL_DISPLACEMENT,
         PW_PANEL_HISTORY,
         view->beside == PW_BESIDE_VELOCITY ? PW_PANEL_VELOCITY : PW_PANEL_COUPLING}};
}

bool pw_panels_chosen(const PwViewSettings *view) {
    return chosen_list(view).count > 0;
}

PwPanelList pw_panels_shown(const PwViewSettings *view) {
    const PwPanelList list = chosen_list(view);
    return list.count > 0 ? list : own_list(view);
}

bool pw_panel_shown(const PwViewSettings *view, PwPanelId id) {
    const PwPanelList list = pw_panels_shown(view);
    return pw_panel_list_has(&list, id);
}

bool pw_panels_need_modes(const PwViewSettings *view) {
    const PwPanelList list = chosen_list(view);
    for (int k = 0; k < list.count; k++)
        if (ROWS[list.ids[k]].needs == PW_NEEDS_MODES)
            return true;
    return view->page == PW_PAGE_WHY;
}

void pw_panels_choose(PwViewSettings *view, const PwPanelList *list) {
    view->panels[0] = '\0';
    for (int k = 0; k < list->count; k++) {
        g_strlcat(view->panels, k > 0 ? "," : "", sizeof view->panels);
        g_strlcat(view->panels, ROWS[list->ids[k]].key, sizeof view->panels);
    }
    view->kept.filled = false;
}

bool pw_panels_parse(PwViewSettings *view, const char *text, GError **error) {
    PwPanelList list;
    if (!read_list(text, &list, error))
        return false;
    pw_panels_choose(view, &list);
    for (int k = 0; k < list.count; k++)
        if (!pw_panel_suits(list.ids[k], view->page))
            view->page = ROWS[list.ids[k]].page;
    return true;
}

void pw_panels_toggle(PwViewSettings *view, PwPanelId id) {
    const PwPanelList shown = pw_panels_shown(view);
    bool adding = !pw_panel_list_has(&shown, id);
    if (shown.count == (adding ? PW_MAX_PANELS : 1) || !pw_panel_suits(id, view->page))
        return;
    PwPanelList list = {0};
    for (int k = 0; k < shown.count; k++) {
        if (adding && id < shown.ids[k]) {
            list.ids[list.count++] = id;
            adding = false;
        }
        if (shown.ids[k] != id)
            list.ids[list.count++] = shown.ids[k];
    }
    if (adding)
        list.ids[list.count++] = id;
    pw_panels_choose(view, &list);
}

static void keep(PwViewSettings *view) {
    g_strlcpy(view->kept.pages[view->page], pw_panels_chosen(view) ? view->panels : "",
              PW_PANEL_TEXT_BYTES);
}

void pw_panels_fill(PwViewSettings *view, PwPanelId id) {
    if (pw_panels_shown(view).count == 1) {
        pw_panels_parse(view, view->kept.filled ? view->kept.pages[view->page] : "", NULL);
    } else if (pw_panel_suits(id, view->page)) {
        keep(view);
        pw_panels_choose(view, &(PwPanelList){1, {id}});
        view->kept.filled = true;
    }
}

void pw_panels_turn_page(PwViewSettings *view, PwPageId page) {
    if (page == view->page)
        return;
    if (!view->kept.filled)
        keep(view);
    view->page = page;
    pw_panels_parse(view, view->kept.pages[page], NULL);
}
