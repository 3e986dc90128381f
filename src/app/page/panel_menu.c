#include "app/page/panel_menu.h"

#include "render/panels.h"

/* It belongs to the button. */
typedef struct {
    PwSession *session;
    PwPageId page; /* that the menu was made for */
    GSimpleAction *toggles[PW_PANEL_COUNT];
} PanelMenu;

static GMenuModel *menu_new(const PanelMenu *self) {
    g_autoptr(GMenu) own = g_menu_new(), others = g_menu_new(), rest = g_menu_new();
    for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++) {
        g_autofree char *action =
            g_strconcat("panels.", g_action_get_name(G_ACTION(self->toggles[id])), NULL);
        if (pw_panel_suits(id, self->page))
            g_menu_append(pw_panel_page(id) == self->page ? own : others, pw_panels[id].name,
                          action);
    }
    g_menu_append_submenu(rest, "From _Other Pages", G_MENU_MODEL(others));
    g_menu_append(rest, "This Page’s _Usual Panels", "panels.usual");
    GMenu *menu = g_menu_new();
    g_menu_append_section(menu, NULL, G_MENU_MODEL(own));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(rest));
    return G_MENU_MODEL(menu);
}

static void update(void *button) {
    PanelMenu *self = g_object_get_data(button, "panel-menu");
    const PwViewSettings *view = &pw_session_settings(self->session)->view;
    const PwPanelList list = pw_panels_shown(view);
    for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++) {
        const bool shown = pw_panel_list_has(&list, id);
        g_simple_action_set_state(self->toggles[id], g_variant_new_boolean(shown));
        g_simple_action_set_enabled(self->toggles[id], list.count != (shown ? 1 : PW_MAX_PANELS));
    }
    if (self->page != view->page) {
        self->page = view->page;
        g_autoptr(GMenuModel) menu = menu_new(self);
        gtk_menu_button_set_menu_model(button, menu);
    }
}

static void toggle(PanelMenu *self, G_GNUC_UNUSED GVariant *state, const GSimpleAction *action) {
    PwCase c = *pw_session_settings(self->session);
    for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++)
        if (self->toggles[id] == action)
            pw_panels_toggle(&c.view, id);
    pw_session_edit(self->session, &c, NULL);
}

static void activate_usual(PanelMenu *self) {
    PwCase c = *pw_session_settings(self->session);
    pw_panels_choose(&c.view, &(PwPanelList){0});
    c.view.plots = PW_PLOTS_PROFILES;
    c.view.beside = PW_BESIDE_COUPLING;
    c.view.mode = 1;
    pw_session_edit(self->session, &c, NULL);
}

void pw_panel_menu_install(GtkMenuButton *button, PwSession *session) {
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    PanelMenu *self = g_new(PanelMenu, 1);
    *self = (PanelMenu){.session = session, .page = PW_PAGES};
    g_object_set_data_full(G_OBJECT(button), "panel-menu", self, g_free);
    for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++) {
        g_autofree char *name = g_strdelimit(g_strdup(pw_panel_key(id)), "_", '-');
        g_autoptr(GSimpleAction) action =
            g_simple_action_new_stateful(name, NULL, g_variant_new_boolean(FALSE));
        g_signal_connect_swapped(action, "change-state", G_CALLBACK(toggle), self);
        g_action_map_add_action(G_ACTION_MAP(group), G_ACTION(action));
        self->toggles[id] = action;
    }
    g_autoptr(GSimpleAction) usual = g_simple_action_new("usual", NULL);
    g_signal_connect_swapped(usual, "activate", G_CALLBACK(activate_usual), self);
    g_action_map_add_action(G_ACTION_MAP(group), G_ACTION(usual));
    gtk_widget_insert_action_group(GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(button))), "panels",
                                   G_ACTION_GROUP(group));
    pw_session_follow(session, PW_CHANGED_SETTINGS, update, button);
}
