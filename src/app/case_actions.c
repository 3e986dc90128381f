#include "app/case_actions.h"

#include "case/panel_list.h"

static GVariant *state_of(const PwParameter *p, const PwCase *c) {
    if (p->kind == PW_KIND_SWITCH)
        return g_variant_new_boolean(pw_parameter_get(p, c) != 0);
    return g_variant_new_take_string(pw_parameter_format(p, c));
}

static char *action_name(const PwParameter *p) {
    return g_strdelimit(g_strdup(p->key), "_", '-');
}

static void change_state(GAction *action, GVariant *value, PwSession *session) {
    g_autofree char *key = g_strdelimit(g_strdup(g_action_get_name(action)), "-", '_');
    const PwParameter *p = pw_parameter_find(key, NULL);
    g_autofree char *text = p->kind == PW_KIND_SWITCH ? g_variant_print(value, FALSE)
                                                      : g_variant_dup_string(value, NULL);
    const PwViewSettings *before = &pw_session_settings(session)->view;
    PwCase c = *pw_session_settings(session);
    if (!pw_parameter_parse(p, &c, text, NULL))
        return;
    if (p->offset == offsetof(PwCase, view.page)) {
        const PwPageId page = c.view.page;
        c.view.page = before->page;
        pw_panels_turn_page(&c.view, page);
    } else if (p->offset == offsetof(PwCase, view.mode) && !pw_panels_chosen(before) &&
               before->page == PW_PAGE_WHY) {
        const PwPanelList shown = pw_panels_shown(before); /* Why's own depend on the mode */
        pw_panels_choose(&c.view, &shown);
    }
    pw_session_edit(session, &c, NULL);
}

static void update(void *group) {
    const PwCase *c = pw_session_settings(g_object_get_data(group, "session"));
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        if (p->kind == PW_KIND_TABLE)
            continue;
        g_autofree char *name = action_name(p);
        g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(group, name)),
                                  state_of(p, c));
    }
}

GSimpleActionGroup *pw_case_actions_new(PwSession *session) {
    GSimpleActionGroup *group = g_simple_action_group_new();
    g_object_set_data(G_OBJECT(group), "session", session);
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        if (p->kind == PW_KIND_TABLE)
            continue;
        g_autofree char *name = action_name(p);
        g_autoptr(GSimpleAction) action = g_simple_action_new_stateful(
            name, p->kind == PW_KIND_SWITCH ? NULL : G_VARIANT_TYPE_STRING,
            state_of(p, pw_session_settings(session)));
        g_signal_connect_object(action, "change-state", G_CALLBACK(change_state), session, 0);
        g_action_map_add_action(G_ACTION_MAP(group), G_ACTION(action));
    }
    pw_session_follow(session, PW_CHANGED_SETTINGS, update, group);
    return group;
}
