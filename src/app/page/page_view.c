#include "app/page/page_view.h"

#include "app/focus.h"
#include "app/page/panel_view.h"
#include "app/page/runs_view.h"
#include "app/views/channel_view.h"
#include "app/widgets.h"
#include "render/page.h"

#include <string.h>

/* A panel's widgets are made when it is first shown, and hidden ones draw nothing. */
typedef struct {
    GtkWidget *frame, *view, *fill;
} Slot;

struct _PwPageView {
    GtkWidget parent;
    PwSession *session;
    PwPanelList shown;
    Slot slots[PW_PANEL_COUNT];
};

G_DEFINE_FINAL_TYPE(PwPageView, pw_page_view, GTK_TYPE_WIDGET)

static GtkWidget *view_new(PwSession *session, PwPanelId id) {
    if (id == PW_PANEL_RUNS)
        return pw_runs_view_new(session);
    GtkWidget *view =
        g_object_new(id == PW_PANEL_VESSEL ? PW_TYPE_CHANNEL_VIEW : PW_TYPE_PANEL_VIEW, NULL);
    if (id == PW_PANEL_VESSEL)
        pw_channel_view_bind(PW_CHANNEL_VIEW(view), session);
    else
        pw_panel_view_bind(PW_PANEL_VIEW(view), session, id);
    return view;
}

static GtkWidget *save_button_new(PwPanelId id) {
    static const char *const formats[][2] = {{"PNG…", "png"}, {"SVG…", "svg"}, {"PDF…", "pdf"}};
    g_autoptr(GMenu) menu = g_menu_new();
    for (gsize k = 0; k < G_N_ELEMENTS(formats); k++) {
        g_autofree char *action =
            g_strdup_printf("export.figure(('%s', '%s'))", pw_panel_key(id), formats[k][1]);
        g_menu_append(menu, formats[k][0], action);
    }
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "name", "figure", "icon-name", "document-save-symbolic",
                     "menu-model", menu, "direction", GTK_ARROW_UP, "focus-on-click", FALSE,
                     "tooltip-text", "Save This Panel as a Figure", NULL);
    g_autofree char *name = g_strconcat("Save as a Figure: ", pw_panels[id].name, NULL);
    pw_widget_name(button, name);
    return button;
}

static void make_slot(PwPageView *self, PwPanelId id) {
    Slot *slot = &self->slots[id];
    slot->view = view_new(self->session, id);
    gtk_widget_set_name(slot->view, pw_panel_key(id));
    pw_widget_name(slot->view, pw_panels[id].name);
    slot->fill = g_object_new(GTK_TYPE_BUTTON, "name", "fill", "focus-on-click", FALSE, NULL);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(slot->fill), "s", pw_panel_key(id));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(slot->fill), "win.fill");
    GtkWidget *corner =
        g_object_new(GTK_TYPE_BOX, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_END, "css-classes",
                     (const char *[]){"corner", "linked", NULL}, NULL);
    if (id == PW_PANEL_VESSEL) /* its ruler ends in the other corner */
        gtk_widget_set_halign(corner, GTK_ALIGN_START);
    gtk_box_append(GTK_BOX(corner), save_button_new(id));
    gtk_box_append(GTK_BOX(corner), slot->fill);
    slot->frame = g_object_new(GTK_TYPE_OVERLAY, "child", slot->view, "visible", FALSE, NULL);
    gtk_widget_add_css_class(slot->frame, "panel");
    gtk_overlay_add_overlay(GTK_OVERLAY(slot->frame), corner);
    gtk_widget_set_parent(slot->frame, GTK_WIDGET(self));
}

static void show_fill_button(const Slot *slot, PwPanelId id, bool alone) {
    const char *words = alone ? "Show the Other Panels" : "Fill the Page";
    g_autofree char *tip = g_strconcat(words, " (Z)", NULL),
                    *name = g_strconcat(words, ": ", pw_panels[id].name, NULL);
    gtk_button_set_icon_name(GTK_BUTTON(slot->fill),
                             alone ? "view-restore-symbolic" : "view-fullscreen-symbolic");
    gtk_widget_set_tooltip_text(slot->fill, tip);
    pw_widget_name(slot->fill, name);
}

static void show_panels(void *data) {
    PwPageView *self = data;
    const PwViewSettings *view = &pw_session_settings(self->session)->view;
    const PwPanelList list = pw_panels_shown(view);
    pw_widget_set_class(self, "filled", view->kept.filled);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    if (list.count == self->shown.count &&
        memcmp(list.ids, self->shown.ids, (size_t)list.count * sizeof *list.ids) == 0)
        return;
    self->shown = list;
    for (int k = 0; k < list.count; k++) {
        const Slot *slot = &self->slots[list.ids[k]];
        if (slot->frame == NULL)
            make_slot(self, list.ids[k]);
        gtk_widget_insert_before(slot->frame, GTK_WIDGET(self), NULL);
        show_fill_button(slot, list.ids[k], list.count == 1);
    }
    for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++)
        if (self->slots[id].frame != NULL)
            gtk_widget_set_visible(self->slots[id].frame, pw_panel_list_has(&list, id));
}

static PwChannelView *channel_of(const PwPageView *self) {
    return pw_panel_list_has(&self->shown, PW_PANEL_VESSEL)
               ? PW_CHANNEL_VIEW(self->slots[PW_PANEL_VESSEL].view)
               : NULL;
}

static void size_allocate(GtkWidget *widget, int width, int height, G_GNUC_UNUSED int baseline) {
    PwPageView *self = PW_PAGE_VIEW(widget);
    PwPage page =
        pw_page_lay_out(&self->shown, (PwRect){0, 0, width, height}, pw_widget_theme(widget).em);
    for (int k = 0; k < page.count; k++)
        pw_widget_allocate(self->slots[page.places[k].id].frame, page.places[k].box);
    for (int k = 0; k < page.count; k++) {
        GtkWidget *view = self->slots[page.places[k].id].view;
        if (channel_of(self) != NULL)
            page.places[k].picture = pw_channel_view_solid_box(channel_of(self));
        if (PW_IS_PANEL_VIEW(view))
            pw_panel_view_place(PW_PANEL_VIEW(view), &page.places[k]);
    }
}

static PwPanelId panel_at_hand(PwPageView *self) {
    GtkWidget *tabbed = pw_focus_tabbed(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
    PwPanelId id = self->shown.ids[0];
    for (int k = 0; k < self->shown.count; k++) {
        GtkWidget *frame = self->slots[self->shown.ids[k]].frame;
        if (tabbed != NULL && gtk_widget_is_ancestor(tabbed, frame))
            return self->shown.ids[k];
        if (gtk_widget_get_state_flags(frame) & GTK_STATE_FLAG_PRELIGHT)
            id = self->shown.ids[k];
    }
    return id;
}

static void activate_fill(G_GNUC_UNUSED GSimpleAction *action, GVariant *key, void *data) {
    PwPageView *self = data;
    PwPanelId id = 0;
    if (!pw_panel_find(g_variant_get_string(key, NULL), &id, NULL))
        id = panel_at_hand(self);
    PwCase c = *pw_session_settings(self->session);
    pw_panels_fill(&c.view, id);
    pw_session_edit(self->session, &c, NULL);
}

static void activate_zoom(G_GNUC_UNUSED GSimpleAction *action, GVariant *factor, void *self) {
    if (channel_of(self) != NULL)
        pw_channel_view_zoom(channel_of(self), g_variant_get_double(factor));
}

void pw_page_view_bind(PwPageView *self, PwSession *session, GActionMap *window) {
    g_return_if_fail(PW_IS_PAGE_VIEW(self));
    static const GActionEntry entries[] = {
        {.name = "fill", .activate = activate_fill, .parameter_type = "s"},
        {.name = "zoom", .activate = activate_zoom, .parameter_type = "d"}};
    self->session = session;
    g_action_map_add_action_entries(window, entries, G_N_ELEMENTS(entries), self);
    pw_session_follow(session, PW_CHANGED_SETTINGS, show_panels, self);
}

static void dispose(GObject *object) {
    pw_widget_drop_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(pw_page_view_parent_class)->dispose(object);
}

static void pw_page_view_class_init(PwPageViewClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = dispose;
    GTK_WIDGET_CLASS(klass)->size_allocate = size_allocate;
}

static void pw_page_view_init(G_GNUC_UNUSED PwPageView *self) {
}
