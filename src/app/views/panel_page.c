#include "app/views/panel_page.h"

#include "app/help/explainer.h"
#include "app/widgets.h"
#include "render/pages.h"

struct _PwPanelPage {
    GtkWidget parent;
    PwSession *session;
    const PwPage *page;
    GtkWidget *areas[PW_MAX_PANELS];
};

G_DEFINE_FINAL_TYPE(PwPanelPage, pw_panel_page, GTK_TYPE_WIDGET)

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data) {
    PwPanelPage *self = data;
    GtkWidget *widget = GTK_WIDGET(area);
    int k = 0;
    while (self->areas[k] != widget)
        k++;
    PwTheme theme = pw_widget_theme(widget);
    theme.em = pw_page_em(self->page, pw_widget_box(GTK_WIDGET(self)), theme.em);
    g_auto(PwPen) pen = pw_pen_new(cr, &theme);
    pw_explainer_begin(widget, &pen);
    pw_panel_draw(&self->page->panels[k], pw_session_view_state(self->session), &pen,
                  (PwRect){0, 0, width, height});
    pw_explainer_end(widget, &pen);
}

void pw_panel_page_bind(PwPanelPage *self, PwSession *session, PwPageId id) {
    g_return_if_fail(self->page == NULL && id < PW_PAGES);
    self->session = session;
    self->page = &pw_pages[id];
    for (int k = 0; self->page->panels[k].id != NULL; k++) {
        const PwPanel *panel = &self->page->panels[k];
        GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "name", panel->id, "accessible-role",
                                       GTK_ACCESSIBLE_ROLE_IMG, NULL);
        self->areas[k] = area;
        gtk_widget_set_parent(area, GTK_WIDGET(self));
        pw_widget_name(area, panel->name);
        pw_explainer_install(area, true);
        gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, self, NULL);
        pw_session_follow(session, panel->changes, (PwUpdate)gtk_widget_queue_draw, area);
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, G_GNUC_UNUSED int baseline) {
    PwPanelPage *self = PW_PANEL_PAGE(widget);
    for (int k = 0; k < PW_MAX_PANELS && self->areas[k] != NULL; k++) {
        const PwRect box = pw_panel_box(&self->page->panels[k], (PwRect){0, 0, width, height});
        gtk_widget_measure(self->areas[k], GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
        gtk_widget_size_allocate(
            self->areas[k],
            &(GtkAllocation){(int)box.x, (int)box.y, (int)box.width, (int)box.height}, -1);
    }
}

static void dispose(GObject *object) {
    for (int k = 0; k < PW_MAX_PANELS; k++)
        g_clear_pointer(&PW_PANEL_PAGE(object)->areas[k], gtk_widget_unparent);
    G_OBJECT_CLASS(pw_panel_page_parent_class)->dispose(object);
}

static void pw_panel_page_class_init(PwPanelPageClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = dispose;
    GTK_WIDGET_CLASS(klass)->size_allocate = size_allocate;
}

static void pw_panel_page_init(G_GNUC_UNUSED PwPanelPage *self) {
}
