#include "app/page/page_tools.h"

#include "app/page/panel_menu.h"
#include "app/page/segment_actions.h"
#include "app/page/vessel_menu.h"
#include "case/panel_list.h"

struct _PwPageTools {
    AdwBin parent;
    PwSession *session;
    GtkWidget *fields;
    GtkToggleButton *solid;
    GtkMenuButton *shape, *panels;
};

G_DEFINE_FINAL_TYPE(PwPageTools, pw_page_tools, ADW_TYPE_BIN)

static void solid_toggled(PwPageTools *self) {
    PwCase c = *pw_session_settings(self->session);
    c.view.tube = gtk_toggle_button_get_active(self->solid) ? PW_TUBE_SOLID : PW_TUBE_SECTION;
    pw_session_edit(self->session, &c, NULL);
}

static void show_choices(void *data) {
    PwPageTools *self = data;
    const PwCase *c = pw_session_settings(self->session);
    const bool vessel = pw_panel_shown(&c->view, PW_PANEL_VESSEL);
    gtk_widget_set_visible(self->fields, vessel || pw_panel_shown(&c->view, PW_PANEL_RUNS));
    gtk_widget_set_visible(GTK_WIDGET(self->solid),
                           vessel && c->physics.geometry == PW_GEOMETRY_TUBE);
    gtk_toggle_button_set_active(self->solid, c->view.tube == PW_TUBE_SOLID);
}

void pw_page_tools_bind(PwPageTools *self, PwSession *session) {
    g_return_if_fail(PW_IS_PAGE_TOOLS(self));
    self->session = session;
    pw_segment_actions_install(GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self))), session);
    pw_vessel_menu_install(self->shape, session);
    pw_panel_menu_install(self->panels, session);
    pw_session_follow(session, PW_CHANGED_SETTINGS, show_choices, self);
    g_signal_connect_swapped(self->solid, "toggled", G_CALLBACK(solid_toggled), self);
}

static void pw_page_tools_class_init(PwPageToolsClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget, "/ui/page-tools.ui");
    gtk_widget_class_bind_template_child(widget, PwPageTools, fields);
    gtk_widget_class_bind_template_child(widget, PwPageTools, solid);
    gtk_widget_class_bind_template_child(widget, PwPageTools, shape);
    gtk_widget_class_bind_template_child(widget, PwPageTools, panels);
}

static void pw_page_tools_init(PwPageTools *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
