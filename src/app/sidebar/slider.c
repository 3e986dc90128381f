#include "app/sidebar/slider.h"

#include "app/accessibility.h"
#include "app/help/explainer.h"
#include "app/widgets.h"
#include "render/words/glossary.h"

#include <math.h>
#include <string.h>

struct _PwSlider {
    AdwBin parent;
    GtkLabel *title, *unit, *error;
    GtkWidget *entry, *marks;
    GtkMenuButton *order;
    GtkRange *scale; /* holds the logarithm */
    PwSession *session;
    PwKnob knob;
    PwSpan span;
    double shown;   /* the value in the entry */
    double dragged; /* the last one that came from the scale */
    bool updating;
};

G_DEFINE_FINAL_TYPE(PwSlider, pw_slider, ADW_TYPE_BIN)

static const struct {
    const char *title, *name, *unit;
    PwTerm term;
} KNOBS[] = {
    [PW_KNOB_ALPHA] = {"<b>α</b>  relaxation", "Relaxation α", "", PW_TERM_ALPHA},
    [PW_KNOB_RATIO] = {"<b>" PW_RATIO "</b>  density ratio", "Density ratio", "", PW_TERM_RATIO},
    [PW_KNOB_STEP] = {"<b>Δt</b>  time step", "Time step in milliseconds", "ms", PW_TERM_STEP},
};

/* With as many digits as the entry has room for. */
static PwNumber entry_text(double value) {
    int digits = 6;
    while (digits > 3 && strlen(pw_rounded(value, digits).text) > 7)
        digits--;
    return pw_rounded(value, digits);
}

static void show_value(PwSlider *self) {
    self->shown = pw_knob_get(self->knob, pw_session_settings(self->session));
    const PwNumber number = entry_text(self->shown);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), number.text);
    pw_entry_show_error(self->entry, self->error, NULL);
}

static void update(void *data) {
    PwSlider *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    const double value = pw_knob_get(self->knob, &view_state->settings);
    const bool own = fabs(value - self->dragged) <= 1e-12 * value;
    PwSpan span = pw_knob_span(self->knob, view_state);
    if (own) /* the track must not shrink under the pointer */
        span = (PwSpan){fmin(span.min, self->span.min), fmax(span.max, self->span.max)};
    self->span = span;
    self->updating = true;
    gtk_range_set_range(self->scale, log10(span.min), log10(span.max));
    if (!own)
        gtk_range_set_value(self->scale, log10(value));
    self->dragged = own ? self->dragged : 0;
    self->updating = false;
    if (value != self->shown)
        show_value(self);
    pw_range_announce(self->scale, span, value, KNOBS[self->knob].unit);
    const bool used =
        self->knob != PW_KNOB_ALPHA || pw_coupling_uses_alpha(&view_state->settings.coupling);
    gtk_widget_set_opacity(GTK_WIDGET(self->scale), used ? 1 : 0.4);
    gtk_widget_queue_draw(self->marks);
}

static void show_order(void *data) {
    PwSlider *self = data;
    const char *label =
        pw_session_settings(self->session)->physics.order == 2 ? "order 2" : "order 1";
    if (g_strcmp0(gtk_menu_button_get_label(self->order), label) != 0)
        gtk_menu_button_set_label(self->order, label);
}

static void apply(PwSlider *self, double value) {
    PwCase c = *pw_session_settings(self->session);
    g_autoptr(GError) error = NULL;
    if (pw_knob_set(self->knob, &c, value, &error) && pw_session_edit(self->session, &c, &error))
        show_value(self);
    else
        pw_entry_show_error(self->entry, self->error, error->message);
    pw_range_announce(self->scale, self->span, self->shown, KNOBS[self->knob].unit);
}

static void scale_moved(PwSlider *self) {
    if (self->updating)
        return;
    self->dragged = pw_round_to(pow(10, gtk_range_get_value(self->scale)), 3);
    apply(self, self->dragged);
}

static void entry_committed(PwSlider *self) {
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));
    double value = 0;
    if (strcmp(text, entry_text(self->shown).text) == 0)
        pw_entry_show_error(self->entry, self->error, NULL); /* the rounded value is no edit */
    else if (pw_parse_typed_number(text, &value))
        apply(self, value);
    else
        pw_entry_show_error(self->entry, self->error, "Type a number, such as 0.05 or 1e-3.");
}

/* Enter ends the typing, so that the plain keys are shortcuts again. */
static void entry_activated(PwSlider *self) {
    if (!gtk_widget_get_visible(GTK_WIDGET(self->error)))
        gtk_widget_grab_focus(GTK_WIDGET(self->scale));
}

static void draw_marks(GtkDrawingArea *area, cairo_t *cr, int width, G_GNUC_UNUSED int height,
                       void *data) {
    PwSlider *self = data;
    const PwTheme theme = pw_widget_theme(GTK_WIDGET(area));
    g_auto(PwPen) pen = pw_pen_new(cr, &theme);
    pw_explainer_begin(self->marks, &pen);
    GdkRectangle trough;
    graphene_point_t start = {0, 0};
    gtk_range_get_range_rect(self->scale, &trough);
    if (gtk_widget_compute_point(GTK_WIDGET(self->scale), self->marks,
                                 &(graphene_point_t){(float)trough.x, 0}, &start))
        pw_draw_track(self->knob, pw_session_view_state(self->session), &pen,
                      &(PwAxis){self->span, .log = true},
                      (PwRect){(double)start.x, 0, trough.width, round(0.55 * theme.em)}, width);
}

void pw_slider_bind(PwSlider *self, PwSession *session, PwKnob knob) {
    g_return_if_fail(PW_IS_SLIDER(self));
    self->session = session;
    self->knob = knob;
    gtk_label_set_markup(self->title, KNOBS[knob].title);
    gtk_label_set_text(self->unit, KNOBS[knob].unit);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->title), pw_meaning(KNOBS[knob].term));
    gtk_widget_set_tooltip_text(self->entry, pw_meaning(KNOBS[knob].term));
    pw_explainer_install(self->marks, true);
    pw_widget_name(self->scale, KNOBS[knob].name);
    pw_widget_name(self->entry, KNOBS[knob].name);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->marks), draw_marks, self, NULL);
    g_signal_connect_swapped(self->scale, "value-changed", G_CALLBACK(scale_moved), self);
    pw_entry_on_commit(self->entry, G_CALLBACK(entry_committed), self);
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(entry_activated), self);
    pw_session_follow(session, PW_CHANGED_SETTINGS | PW_CHANGED_STABILITY, update, self);
    gtk_widget_set_visible(GTK_WIDGET(self->order), knob == PW_KNOB_STEP);
    /* The tooltip would cover the open menu. */
    g_object_bind_property(gtk_menu_button_get_popover(self->order), "visible", self->order,
                           "has-tooltip", G_BINDING_INVERT_BOOLEAN);
    if (knob == PW_KNOB_STEP)
        pw_session_follow(session, PW_CHANGED_SETTINGS, show_order, self);
}

static void pw_slider_class_init(PwSliderClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget, "/ui/slider.ui");
    gtk_widget_class_bind_template_child(widget, PwSlider, title);
    gtk_widget_class_bind_template_child(widget, PwSlider, unit);
    gtk_widget_class_bind_template_child(widget, PwSlider, order);
    gtk_widget_class_bind_template_child(widget, PwSlider, error);
    gtk_widget_class_bind_template_child(widget, PwSlider, entry);
    gtk_widget_class_bind_template_child(widget, PwSlider, marks);
    gtk_widget_class_bind_template_child(widget, PwSlider, scale);
}

static void pw_slider_init(PwSlider *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
