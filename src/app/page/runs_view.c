#include "app/page/runs_view.h"

#include "app/help/explainer.h"
#include "app/widgets.h"
#include "render/compare/compare.h"
#include "render/panels.h"

#include <math.h>

struct _PwRunsView {
    GtkWidget parent;
    PwSession *session;
    GtkWidget *parts[PW_RUNS_PARTS];
    GtkWidget *add, *edit[PW_MAX_COMPARED], *remove[PW_MAX_COMPARED];
};

G_DEFINE_FINAL_TYPE(PwRunsView, pw_runs_view, GTK_TYPE_WIDGET)

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data) {
    PwRunsView *self = data;
    GtkWidget *widget = GTK_WIDGET(area);
    PwRunsPart part = 0;
    while (self->parts[part] != widget)
        part++;
    const PwTheme theme = pw_widget_theme(widget);
    g_auto(PwPen) pen = pw_pen_new(cr, &theme);
    pw_explainer_begin(widget, &pen);
    if (!pw_session_view_state(self->session)->concealed)
        pw_draw_runs_part(pw_session_view_state(self->session), &pen, part,
                          (PwRect){0, 0, width, height});
    pw_explainer_end(widget, &pen);
}

static void show_buttons(void *data) {
    PwRunsView *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    const int count = view_state->settings.view.compared.count;
    g_autofree char *name = pw_run_name(&view_state->settings.coupling),
                    *label = g_strconcat("Add ", name, NULL);
    gtk_button_set_label(GTK_BUTTON(self->add), label);
    pw_widget_hide(self->add, PW_HIDDEN_BY_OWNER,
                   view_state->editing != 0 || count == 0 || count == PW_MAX_COMPARED);
    for (int k = 0; k < PW_MAX_COMPARED; k++) {
        const bool edited = view_state->editing == k + 1;
        gtk_button_set_label(GTK_BUTTON(self->edit[k]), edited ? "Done" : "Edit");
        pw_widget_set_class(self->edit[k], "suggested-action", edited);
        pw_widget_set_class(self->edit[k], "flat", !edited);
        pw_widget_hide(self->edit[k], PW_HIDDEN_BY_OWNER, k >= count);
        pw_widget_hide(self->remove[k], PW_HIDDEN_BY_OWNER, k >= count || count <= 2);
    }
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

/* Returns where the button begins. */
static double end_at(GtkWidget *button, double right, double middle) {
    if (!gtk_widget_get_visible(button))
        return right;
    GtkRequisition size;
    gtk_widget_get_preferred_size(button, NULL, &size);
    pw_widget_allocate(button, (PwRect){right - size.width, round(middle - size.height / 2.0),
                                        size.width, size.height});
    return right - size.width - 2;
}

static void size_allocate(GtkWidget *widget, int width, int height, G_GNUC_UNUSED int baseline) {
    PwRunsView *self = PW_RUNS_VIEW(widget);
    const PwRect box = {0, 0, width, height};
    const double em = pw_widget_theme(widget).em;
    for (PwRunsPart part = 0; part < PW_RUNS_PARTS; part++)
        pw_widget_allocate(self->parts[part], pw_runs_part_box(part, box, em));
    const PwRect heading = pw_runs_part_box(PW_RUNS_HEADING, box, em),
                 words = pw_runs_part_box(PW_RUNS_WORDS, box, em);
    end_at(self->add, heading.x + heading.width, heading.y + heading.height / 2);
    const int count = pw_session_settings(self->session)->view.compared.count;
    for (int k = 0; k < count; k++) {
        const double middle = words.y + (k + 0.5) * words.height / count;
        end_at(self->edit[k], end_at(self->remove[k], words.x + words.width - 2, middle), middle);
    }
}

/* `run` counts from 0, or is −1 for an action that takes none. */
static GtkWidget *add_button(PwRunsView *self, const char *verb, int run, const char *help) {
    g_autofree char *action = g_strconcat("compare.", verb, NULL),
                    *name = g_strdup_printf(run >= 0 ? "%s%d" : "%s", verb, run + 1);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "name", name, "focus-on-click", FALSE,
                                     "tooltip-text", help, NULL);
    if (run >= 0)
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "i", run);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    gtk_widget_add_css_class(button, "slim");
    gtk_widget_add_css_class(button, "control-scheme"); /* see app/lessons/stage.h */
    gtk_widget_set_parent(button, GTK_WIDGET(self));
    return button;
}

static void add_part(PwRunsView *self, PwRunsPart part, const char *name, unsigned changes) {
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
    self->parts[part] = area;
    gtk_widget_set_parent(area, GTK_WIDGET(self));
    pw_widget_name(area, name);
    pw_explainer_install(area, true);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, self, NULL);
    pw_session_follow(self->session, changes, (PwUpdate)gtk_widget_queue_draw, area);
}

GtkWidget *pw_runs_view_new(PwSession *session) {
    PwRunsView *self = g_object_new(PW_TYPE_RUNS_VIEW, NULL);
    self->session = session;
    add_part(self, PW_RUNS_HEADING, "The time", PW_EACH_STEP | PW_CHANGED_INSTANT);
    add_part(self, PW_RUNS_WORDS, "The compared runs", PW_EACH_STEP);
    add_part(self, PW_RUNS_CHANNELS, "The compared channels", PW_CHANGED_INSTANT);
    self->add = add_button(self, "add", -1, "Add the scheme and α on the left as another run");
    for (int k = 0; k < PW_MAX_COMPARED; k++) {
        g_autofree char *removal = g_strdup_printf("Remove Run %d", k + 1);
        self->edit[k] =
            add_button(self, "edit", k, "Let the scheme, α and the chart of cost set this run");
        self->remove[k] = add_button(self, "remove", k, "Remove this run");
        gtk_button_set_icon_name(GTK_BUTTON(self->remove[k]), "window-close-symbolic");
        gtk_widget_add_css_class(self->remove[k], "flat");
        pw_widget_name(self->remove[k], removal);
    }
    pw_session_follow(session, PW_CHANGED_SETTINGS, show_buttons, self);
    return GTK_WIDGET(self);
}

static void dispose(GObject *object) {
    pw_widget_drop_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(pw_runs_view_parent_class)->dispose(object);
}

static void pw_runs_view_class_init(PwRunsViewClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = dispose;
    GTK_WIDGET_CLASS(klass)->size_allocate = size_allocate;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "runs");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void pw_runs_view_init(G_GNUC_UNUSED PwRunsView *self) {
}
