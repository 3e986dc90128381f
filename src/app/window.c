#include "app/window.h"

#include "app/case_actions.h"
#include "app/compare_actions.h"
#include "app/files/export.h"
#include "app/files/opening.h"
#include "app/files/recent.h"
#include "app/help/hint.h"
#include "app/lessons/editor/editor.h"
#include "app/lessons/lesson_bar.h"
#include "app/lessons/lesson_menu.h"
#include "app/lessons/stage.h"
#include "app/own/own_scheme.h"
#include "app/page/page_tools.h"
#include "app/page/page_view.h"
#include "app/page/panel_view.h"
#include "app/presentation.h"
#include "app/record/record_window.h"
#include "app/sidebar/parameter_panel.h"
#include "app/sidebar/slider.h"
#include "app/sidebar/status_card.h"
#include "app/undo.h"
#include "app/views/transport.h"
#include "app/widgets.h"
#include "case/scheme_words.h"
#include "io/builtin.h"

struct _PwWindow {
    AdwApplicationWindow parent;
    PwSession *session;
    PwDocument *document;
    PwCourse *course;
    PwNotebook *notebook;

    AdwWindowTitle *title;
    AdwSplitButton *open;
    GtkMenuButton *lessons;
    PwSlider *alpha, *ratio, *step;
    PwStatusCard *status;
    GtkWidget *map_card;
    PwPanelView *map;
    GtkToggleButton *parameters;
    GtkScrolledWindow *parameter_panel;
    PwLessonBar *lesson_bar;
    PwPageTools *tools;
    PwPageView *page;
    PwTransport *transport;
    GtkLabel *hint;
    GtkWidget *schemes;
    GtkButton *own;
};

G_DEFINE_FINAL_TYPE(PwWindow, pw_window, ADW_TYPE_APPLICATION_WINDOW)

PwSession *pw_window_session(PwWindow *self) {
    g_return_val_if_fail(PW_IS_WINDOW(self), NULL);
    return self->session;
}

PwCourse *pw_window_course(PwWindow *self) {
    g_return_val_if_fail(PW_IS_WINDOW(self), NULL);
    return self->course;
}

static void show_title(PwWindow *self) {
    const char *path = pw_document_path(self->document);
    g_autofree char *name = pw_one_line(pw_session_settings(self->session)->name, 80);
    g_autofree char *title =
        g_strconcat(pw_document_modified(self->document) ? "• " : "", name, NULL);
    g_autofree char *whole = g_strconcat(title, " – Pulsewave", NULL);
    g_autofree char *file = path != NULL ? g_filename_display_basename(path)
                                         : g_strdup("after Renzi and Vergara, arXiv:2511.01035");
    g_autofree char *subtitle = pw_one_line(file, 80);
    adw_window_title_set_title(self->title, title);
    const bool bare = path == NULL && pw_course_lesson(self->course) != NULL;
    adw_window_title_set_subtitle(self->title, bare ? "" : subtitle);
    if (g_strcmp0(gtk_window_get_title(GTK_WINDOW(self)), whole) != 0)
        gtk_window_set_title(GTK_WINDOW(self), whole);
}

static void redraw_all(void *self) {
    pw_session_update(PW_WINDOW(self)->session, PW_CHANGED_ALL);
}

/* The panel is built when it is first wanted, which keeps the start quick. */
static void parameters_toggled(PwWindow *self) {
    if (gtk_scrolled_window_get_child(self->parameter_panel) == NULL)
        gtk_scrolled_window_set_child(self->parameter_panel, pw_parameter_panel_new(self->session));
}

static void activate_view_settings(G_GNUC_UNUSED GSimpleAction *action,
                                   G_GNUC_UNUSED GVariant *parameter, void *self) {
    pw_view_settings_show(self, PW_WINDOW(self)->session);
}

/* A presentation has no button with which to close it. */
static void close_parameters(GtkToggleButton *button) {
    gtk_toggle_button_set_active(button, FALSE);
}

static void close_unless_case_is_wanted(GtkWindow *window) {
    pw_document_guard(PW_WINDOW(window)->document, false, (void (*)(void *))gtk_window_destroy,
                      window, NULL);
}

static gboolean close_request(GtkWindow *window) {
    PwWindow *self = PW_WINDOW(window);
    gtk_window_set_focus(window, NULL); /* commits what is being typed */
    if (!pw_document_modified(self->document) && !pw_notebook_unsaved(self->notebook))
        return GTK_WINDOW_CLASS(pw_window_parent_class)->close_request(window);
    pw_notebook_guard(self->notebook, close_unless_case_is_wanted);
    return TRUE;
}

static GMenuModel *open_menu_new(void) {
    GMenu *menu = g_menu_new();
    g_autoptr(GMenuModel) recent = pw_recent_menu_new();
    g_autoptr(GMenu) builtin = g_menu_new();
    g_auto(GStrv) names = pw_builtin_names("cases");
    for (char **name = names; *name != NULL; name++) {
        PwCase c;
        g_autofree char *action = g_strconcat("file.open-builtin::", *name, NULL);
        if (pw_builtin_case(*name, &c, NULL))
            g_menu_append(builtin, c.name, action);
    }
    g_menu_append(menu, "Import Waveform…", "file.import-waveform");
    g_menu_append_section(menu, "Recent", recent);
    g_menu_append_section(menu, "Built in", G_MENU_MODEL(builtin));
    return G_MENU_MODEL(menu);
}

/* A scheme's button has the scheme's key for its id. */
static void explain_scheme(GtkWidget *button, G_GNUC_UNUSED void *data) {
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++)
        if (g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(button)), pw_schemes[id].key) ==
            0)
            gtk_widget_set_tooltip_text(button, pw_scheme_words(&pw_schemes[id])->gloss);
}

static void bind_parts(PwWindow *self) {
    static const GActionEntry entries[] = {
        {.name = "view-settings", .activate = activate_view_settings}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    GtkWidget *widget = GTK_WIDGET(self);
    g_autoptr(GSimpleActionGroup) case_actions = pw_case_actions_new(self->session);
    gtk_widget_insert_action_group(widget, "case", G_ACTION_GROUP(case_actions));
    g_autoptr(GSimpleActionGroup) compare_actions = pw_compare_actions_new(self->session);
    gtk_widget_insert_action_group(widget, "compare", G_ACTION_GROUP(compare_actions));
    pw_opening_install(self->document, pw_document_actions(self->document));
    pw_export_install(GTK_WINDOW(self), self->session, self->document);
    pw_slider_bind(self->alpha, self->session, PW_KNOB_ALPHA);
    pw_slider_bind(self->ratio, self->session, PW_KNOB_RATIO);
    pw_slider_bind(self->step, self->session, PW_KNOB_STEP);
    pw_status_card_bind(self->status, self->session);
    pw_lesson_bar_bind(self->lesson_bar, self->course);
    pw_lesson_editor_install(self->document, self->course);
    pw_stage_install(GTK_WINDOW(self), self->course);
    pw_page_view_bind(self->page, self->session, G_ACTION_MAP(self));
    pw_page_tools_bind(self->tools, self->session);
    pw_transport_bind(self->transport, self->session, widget);
    pw_panel_view_bind(self->map, self->session, PW_PANEL_MAP);
    g_signal_connect(self->parameters, "hide", G_CALLBACK(close_parameters), NULL);
    pw_widget_for_each(self->schemes, explain_scheme, NULL);
    pw_hint_install(GTK_WINDOW(self), self->hint);
    pw_presentation_install(GTK_WINDOW(self), self->map_card, redraw_all);

    g_autoptr(GMenuModel) files = open_menu_new(), lessons = pw_lesson_menu_new(self->course);
    adw_split_button_set_menu_model(self->open, files);
    gtk_menu_button_set_menu_model(self->lessons, lessons);
}

PwWindow *pw_window_new(GtkApplication *application, const PwSource *source) {
    PwWindow *self = g_object_new(PW_TYPE_WINDOW, "application", application, NULL);
    self->session = pw_session_new(GTK_WIDGET(self), &source->settings);
    self->document = pw_document_new(GTK_WINDOW(self), self->session);
    self->course = pw_course_new(self->document);
    self->notebook = pw_notebook_new(self->document, self->course);
    pw_record_window_install(self->notebook);
    bind_parts(self);
    g_signal_connect_object(self->document, "changed", G_CALLBACK(show_title), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->course, "changed", G_CALLBACK(show_title), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(redraw_all),
                            self, G_CONNECT_SWAPPED);
    pw_document_load(self->document, source);
    pw_own_scheme_install(self->document, self->own);
    pw_undo_install(self->document, self->course);
    return self;
}

/* An entry commits when it loses the focus, which has to happen while the other widgets are whole.
 */
static void unrealize(GtkWidget *widget) {
    gtk_window_set_focus(GTK_WINDOW(widget), NULL);
    GTK_WIDGET_CLASS(pw_window_parent_class)->unrealize(widget);
}

/* The children borrow the session and the document, so these go last. */
static void finalize(GObject *object) {
    g_clear_object(&PW_WINDOW(object)->notebook);
    g_clear_object(&PW_WINDOW(object)->course);
    g_clear_object(&PW_WINDOW(object)->document);
    g_clear_object(&PW_WINDOW(object)->session);
    G_OBJECT_CLASS(pw_window_parent_class)->finalize(object);
}

static void pw_window_class_init(PwWindowClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    const GType parts[] = {PW_TYPE_SLIDER,     PW_TYPE_STATUS_CARD, PW_TYPE_LESSON_BAR,
                           PW_TYPE_PAGE_TOOLS, PW_TYPE_PAGE_VIEW,   PW_TYPE_PANEL_VIEW,
                           PW_TYPE_TRANSPORT};
    for (gsize k = 0; k < G_N_ELEMENTS(parts); k++)
        g_type_ensure(parts[k]);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    GTK_WINDOW_CLASS(klass)->close_request = close_request;
    widget->unrealize = unrealize;
    gtk_widget_class_set_template_from_resource(widget, "/ui/window.ui");
    gtk_widget_class_bind_template_child(widget, PwWindow, title);
    gtk_widget_class_bind_template_child(widget, PwWindow, open);
    gtk_widget_class_bind_template_child(widget, PwWindow, lessons);
    gtk_widget_class_bind_template_child(widget, PwWindow, alpha);
    gtk_widget_class_bind_template_child(widget, PwWindow, ratio);
    gtk_widget_class_bind_template_child(widget, PwWindow, step);
    gtk_widget_class_bind_template_child(widget, PwWindow, status);
    gtk_widget_class_bind_template_child(widget, PwWindow, map_card);
    gtk_widget_class_bind_template_child(widget, PwWindow, parameters);
    gtk_widget_class_bind_template_child(widget, PwWindow, parameter_panel);
    gtk_widget_class_bind_template_child(widget, PwWindow, lesson_bar);
    gtk_widget_class_bind_template_child(widget, PwWindow, map);
    gtk_widget_class_bind_template_child(widget, PwWindow, tools);
    gtk_widget_class_bind_template_child(widget, PwWindow, page);
    gtk_widget_class_bind_template_child(widget, PwWindow, transport);
    gtk_widget_class_bind_template_child(widget, PwWindow, hint);
    gtk_widget_class_bind_template_child(widget, PwWindow, schemes);
    gtk_widget_class_bind_template_child(widget, PwWindow, own);
    gtk_widget_class_bind_template_callback(widget, parameters_toggled);
}

static void pw_window_init(PwWindow *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
