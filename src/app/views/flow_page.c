#include "app/views/flow_page.h"

#include "app/views/channel_view.h"
#include "app/views/chart_view.h"

struct _PwFlowPage {
    AdwBin parent;
    PwSession *session;
    PwChannelView *channel;
    GtkToggleButton *solid;
    GtkStack *middle, *beside;
    GtkWidget *profiles, *space_time, *coupling, *velocity;
};

G_DEFINE_FINAL_TYPE(PwFlowPage, pw_flow_page, ADW_TYPE_BIN)

static void activate_zoom(G_GNUC_UNUSED GSimpleAction *action, GVariant *factor, void *self) {
    pw_channel_view_zoom(PW_FLOW_PAGE(self)->channel, g_variant_get_double(factor));
}

static void solid_toggled(PwFlowPage *self) {
    PwCase c = *pw_session_settings(self->session);
    c.view.tube = gtk_toggle_button_get_active(self->solid) ? PW_TUBE_SOLID : PW_TUBE_SECTION;
    pw_session_edit(self->session, &c, NULL);
}

static void show_choices(void *data) {
    PwFlowPage *self = data;
    const PwViewSettings *view = &pw_session_settings(self->session)->view;
    gtk_widget_set_visible(GTK_WIDGET(self->solid),
                           pw_session_settings(self->session)->physics.geometry ==
                               PW_GEOMETRY_TUBE);
    gtk_toggle_button_set_active(self->solid, view->tube == PW_TUBE_SOLID);
    gtk_stack_set_visible_child(self->beside, view->beside == PW_BESIDE_VELOCITY ? self->velocity
                                                                                 : self->coupling);
    gtk_stack_set_visible_child(self->middle, view->plots == PW_PLOTS_SPACE_TIME ? self->space_time
                                                                                 : self->profiles);
}

void pw_flow_page_bind(PwFlowPage *self, PwSession *session, GActionMap *window) {
    static const GActionEntry entries[] = {
        {.name = "zoom", .activate = activate_zoom, .parameter_type = "d"}};
    self->session = session;
    g_action_map_add_action_entries(window, entries, G_N_ELEMENTS(entries), self);
    pw_channel_view_bind(self->channel, session);
    pw_session_follow(session, PW_CHANGED_SETTINGS, show_choices, self);
    g_signal_connect_swapped(self->solid, "toggled", G_CALLBACK(solid_toggled), self);
}

static void pw_flow_page_class_init(PwFlowPageClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    g_type_ensure(PW_TYPE_CHANNEL_VIEW);
    g_type_ensure(PW_TYPE_CHART_VIEW);
    gtk_widget_class_set_template_from_resource(widget, "/ui/flow-page.ui");
    gtk_widget_class_bind_template_child(widget, PwFlowPage, channel);
    gtk_widget_class_bind_template_child(widget, PwFlowPage, solid);
    gtk_widget_class_bind_template_child(widget, PwFlowPage, middle);
    gtk_widget_class_bind_template_child(widget, PwFlowPage, profiles);
    gtk_widget_class_bind_template_child(widget, PwFlowPage, space_time);
    gtk_widget_class_bind_template_child(widget, PwFlowPage, beside);
    gtk_widget_class_bind_template_child(widget, PwFlowPage, coupling);
    gtk_widget_class_bind_template_child(widget, PwFlowPage, velocity);
}

static void pw_flow_page_init(PwFlowPage *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
