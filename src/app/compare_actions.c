#include "app/compare_actions.h"

#include "case/comparison.h"

static void set_editing(PwSession *session, int number) {
    pw_session_player(session)->view_state->editing = number;
    pw_session_update(session, PW_CHANGED_SETTINGS | PW_CHANGED_INSTANT);
}

static void activate_add(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                         void *session) {
    PwCase c = *pw_session_settings(session);
    if (pw_comparison_add(&c))
        pw_session_edit(session, &c, NULL);
}

static void activate_remove(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, void *session) {
    PwCase c = *pw_session_settings(session);
    if (!pw_comparison_remove(&c, g_variant_get_int32(index)))
        return;
    set_editing(session, 0);
    pw_session_edit(session, &c, NULL);
}

/* The controls take the run's coupling, and from then on the run takes theirs. */
static void activate_edit(G_GNUC_UNUSED GSimpleAction *action, GVariant *parameter, void *session) {
    const int index = g_variant_get_int32(parameter);
    const bool again = pw_session_view_state(session)->editing == index + 1;
    set_editing(session, 0);
    if (again || index < 0 || index >= pw_compared_count(pw_session_settings(session)))
        return;
    const PwCase c = pw_compared_case(pw_session_settings(session), index);
    pw_session_edit(session, &c, NULL);
    set_editing(session, index + 1);
}

static void activate_choose(G_GNUC_UNUSED GSimpleAction *action, GVariant *parameter,
                            void *session) {
    const PwCosts *costs = &pw_session_view_state(session)->costs;
    const int index = g_variant_get_int32(parameter);
    if (index < 0 || index >= costs->known)
        return;
    PwCase c = *pw_session_settings(session);
    c.coupling = pw_coupling_as(&c.coupling, &costs->points[index].coupling);
    pw_session_edit(session, &c, NULL);
}

GSimpleActionGroup *pw_compare_actions_new(PwSession *session) {
    static const GActionEntry entries[] = {
        {.name = "add", .activate = activate_add},
        {.name = "remove", .activate = activate_remove, .parameter_type = "i"},
        {.name = "edit", .activate = activate_edit, .parameter_type = "i"},
        {.name = "choose", .activate = activate_choose, .parameter_type = "i"}};
    GSimpleActionGroup *group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), session);
    return group;
}
