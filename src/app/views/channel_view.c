#include "app/views/channel_view.h"

#include "app/help/explainer.h"
#include "app/views/channel_pointer.h"
#include "app/widgets.h"
#include "render/scene/annotations.h"
#include "render/scene/scene_gl.h"
#include "render/vessel/labels.h"
#include "render/vessel/solid_gl.h"

struct _PwChannelView {
    AdwBin parent;
    PwSession *session;
    GtkWidget *caption, *picture, *gl_area, *rulers;
    GtkLabel *readout, *gl_problem;
    PwChannelPointer pointer;
    PwSceneGl *gl;
    PwSolidGl *solid_gl;
    PwScales drawn;         /* the colour bar's range when the rulers were drawn */
    double headroom, reach; /* likewise */
};

G_DEFINE_FINAL_TYPE(PwChannelView, pw_channel_view, ADW_TYPE_BIN)

static PwScene *build_scene(PwChannelView *self) {
    const PwTheme theme = pw_widget_theme(self->picture);
    return pw_scene_new(pw_session_view_state(self->session), &theme, pw_widget_box(self->picture));
}

/* Only the 3D view has a use for keys. */
static void show_settings(void *data) {
    PwChannelView *self = data;
    const bool in_3d = pw_channel_pointer_in_3d(&self->pointer);
    if (in_3d != (bool)gtk_widget_get_focusable(self->picture)) {
        gtk_widget_set_focusable(self->picture, in_3d);
        pw_widget_name(self->picture,
                       in_3d ? "The tube in 3D; the arrow keys turn it" : "The vessel");
    }
    gtk_widget_queue_draw(self->rulers);
}

/* GTK 4.8's own handler insists on desktop OpenGL. This one takes OpenGL ES as well. */
static GdkGLContext *gl_create(G_GNUC_UNUSED PwChannelView *self, GtkGLArea *area) {
    g_autoptr(GError) error = NULL;
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(GTK_WIDGET(area)));
    g_autoptr(GdkGLContext) context = gdk_surface_create_gl_context(surface, &error);
    if (context != NULL && gdk_gl_context_realize(context, &error))
        return g_steal_pointer(&context);
    gtk_gl_area_set_error(area, error);
    return NULL;
}

/* With a problem, the rulers' layer paints the channel too. */
static void choose_renderer(PwChannelView *self, const GError *problem) {
    const bool software = problem != NULL;
    self->pointer.software = software;
    if (software) {
        g_autofree char *text =
            g_strdup_printf("Drawn without OpenGL, which is slower: %s", problem->message);
        gtk_label_set_text(self->gl_problem, text);
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->gl_problem), text);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->gl_problem), software);
    gtk_widget_set_opacity(self->gl_area, software ? 0 : 1);
    show_settings(self);
}

static void gl_realize(PwChannelView *self, GtkGLArea *area) {
    gtk_gl_area_make_current(area);
    const GError *problem = gtk_gl_area_get_error(area);
    g_autoptr(GError) error = NULL;
    if (problem == NULL) {
        self->gl = pw_scene_gl_new(&error);
        if (self->gl != NULL)
            self->solid_gl = pw_solid_gl_new(&error);
        problem = error;
    }
    choose_renderer(self, problem);
}

/* Widgets cannot be changed while they are being painted, so this waits for the next frame. */
static gboolean fall_back(GtkWidget *self, G_GNUC_UNUSED GdkFrameClock *clock, void *problem) {
    choose_renderer(PW_CHANNEL_VIEW(self), problem);
    return G_SOURCE_REMOVE;
}

/* This also runs when there never was a context. */
static void gl_unrealize(PwChannelView *self, GtkGLArea *area) {
    if (self->gl == NULL)
        return;
    gtk_gl_area_make_current(area);
    g_clear_pointer(&self->gl, pw_scene_gl_free);
    g_clear_pointer(&self->solid_gl, pw_solid_gl_free);
}

static gboolean gl_render(PwChannelView *self) {
    if (self->solid_gl == NULL)
        return TRUE;
    if (pw_channel_pointer_in_3d(&self->pointer)) {
        const PwTheme theme = pw_widget_theme(self->picture);
        g_autoptr(PwSolid) solid = pw_solid_new(pw_session_view_state(self->session), &theme,
                                                pw_widget_box(self->picture));
        GError *problem = NULL;
        const bool moving = pw_player_moving(pw_session_player(self->session));
        if (!pw_solid_gl_draw(self->solid_gl, solid, moving, &problem))
            gtk_widget_add_tick_callback(GTK_WIDGET(self), fall_back, problem,
                                         (GDestroyNotify)g_error_free);
        return TRUE;
    }
    g_autoptr(PwScene) scene = build_scene(self);
    pw_scene_gl_draw(self->gl, scene, scene->viewport.area,
                     gtk_widget_get_scale_factor(self->gl_area));
    return TRUE;
}

static void draw_rulers(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data) {
    PwChannelView *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    const PwTheme theme = pw_widget_theme(GTK_WIDGET(area));
    g_auto(PwPen) pen = pw_pen_new(cr, &theme);
    if (self->pointer.software) {
        g_autoptr(PwScene) scene = build_scene(self);
        pw_scene_paint(scene, cr);
    }
    const PwRect box = {0, 0, width, height};
    pw_explainer_begin(self->rulers, &pen);
    if (pw_channel_pointer_in_3d(&self->pointer)) {
        pw_draw_vessel_labels(view_state, &pen, box);
    } else {
        pw_draw_rulers(view_state, &pen, box);
        pw_draw_probe(view_state, &pen, box);
    }
    pw_explainer_end(self->rulers, &pen);
    self->reach = pw_camera_reach(view_state);
    self->drawn = view_state->colours;
    self->headroom = view_state->headroom;
}

static void draw_caption(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data) {
    const PwTheme theme = pw_widget_theme(GTK_WIDGET(area));
    g_auto(PwPen) pen = pw_pen_new(cr, &theme);
    pw_explainer_begin(GTK_WIDGET(area), &pen);
    pw_draw_caption(pw_session_view_state(PW_CHANNEL_VIEW(data)->session), &pen,
                    (PwRect){0, 0, width, height});
    pw_explainer_end(GTK_WIDGET(area), &pen);
}

static gboolean place_child(PwChannelView *self, GtkWidget *child, GdkRectangle *place) {
    if (child == GTK_WIDGET(self->readout)) {
        *place = pw_channel_pointer_place_readout(&self->pointer);
        return TRUE;
    }
    if (child != self->gl_area)
        return FALSE;
    const PwRect area = pw_channel_pointer_viewport(&self->pointer).area;
    *place = (GdkRectangle){(int)area.x, (int)area.y, (int)area.width, (int)area.height};
    return TRUE;
}

static void show_instant(void *data) {
    PwChannelView *self = data;
    gtk_gl_area_queue_render(GTK_GL_AREA(self->gl_area));
    gtk_widget_queue_draw(self->caption);
    const PwViewState *view_state = pw_session_view_state(self->session);
    if (self->pointer.software || !pw_scales_equal(&self->drawn, &view_state->colours) ||
        self->headroom != view_state->headroom ||
        (pw_channel_pointer_in_3d(&self->pointer) && self->reach != pw_camera_reach(view_state)))
        gtk_widget_queue_draw(self->rulers);
    pw_channel_pointer_update(&self->pointer);
}

void pw_channel_view_bind(PwChannelView *self, PwSession *session) {
    g_return_if_fail(PW_IS_CHANNEL_VIEW(self));
    self->session = session;
    pw_channel_pointer_init(&self->pointer, session, self->picture, self->readout);
    pw_explainer_install(self->caption, false);
    pw_explainer_install(self->rulers, true);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->rulers), draw_rulers, self, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->caption), draw_caption, self, NULL);
    pw_session_follow(session, PW_CHANGED_INSTANT | PW_CHANGED_PLAYING, show_instant, self);
    pw_session_follow(session, PW_CHANGED_SETTINGS, show_settings, self);
}

void pw_channel_view_zoom(PwChannelView *self, double factor) {
    g_return_if_fail(PW_IS_CHANNEL_VIEW(self));
    const PwRect area = pw_channel_pointer_viewport(&self->pointer).area;
    pw_channel_pointer_zoom(&self->pointer, factor,
                            (PwPoint){area.x + area.width / 2, area.y + area.height / 2});
}

PwRect pw_channel_view_solid_box(PwChannelView *self) {
    return self->pointer.software ? (PwRect){0} : pw_widget_box(self->picture);
}

static void pw_channel_view_class_init(PwChannelViewClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_accessible_role(widget, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget, "/ui/channel-view.ui");
    gtk_widget_class_bind_template_child(widget, PwChannelView, caption);
    gtk_widget_class_bind_template_child(widget, PwChannelView, picture);
    gtk_widget_class_bind_template_child(widget, PwChannelView, gl_area);
    gtk_widget_class_bind_template_child(widget, PwChannelView, rulers);
    gtk_widget_class_bind_template_child(widget, PwChannelView, readout);
    gtk_widget_class_bind_template_child(widget, PwChannelView, gl_problem);
    gtk_widget_class_bind_template_callback(widget, gl_create);
    gtk_widget_class_bind_template_callback(widget, gl_realize);
    gtk_widget_class_bind_template_callback(widget, gl_unrealize);
    gtk_widget_class_bind_template_callback(widget, gl_render);
    gtk_widget_class_bind_template_callback(widget, place_child);
}

static void pw_channel_view_init(PwChannelView *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
