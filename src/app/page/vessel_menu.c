#include "app/page/vessel_menu.h"

#include "app/accessibility.h"
#include "app/page/segment_actions.h"
#include "app/widgets.h"
#include "base/text.h"
#include "case/heartbeat.h"
#include "render/words/controls.h"

#include <math.h>

typedef enum { WIDTH, STIFFNESS, CENTRE, EXTENT, RATE, KNOBS } Knob;

typedef struct {
    const char *key, *title, *before, *after; /* the last two stand around the value */
    PwSpan span;
    bool factor; /* its scale is logarithmic, with a notch at 1 */
} Description;

/* It belongs to its scale. */
typedef struct {
    PwSession *session;
    Knob knob;
    GtkWidget *title, *scale, *value;
    bool updating, moving;
} Row;

static Description describe(Knob knob) {
    const Description all[KNOBS] = {
        {"segment.width", "Width", "×", "", PW_WIDTH_SPAN, true},
        {"segment.stiffness", "Stiffness", "×", "", PW_STIFFNESS_SPAN, true},
        {"segment.centre", "Centre", "", " cm", {0, 1}, false},
        {"segment.extent", "Extent", "", " cm", {0.1, 1}, false},
        {"inlet.rate", "Heart rate", "", " a minute", {40, 180}, false}};
    return all[knob];
}

static void update(void *scale) {
    Row *row = g_object_get_data(scale, "row");
    const Description d = describe(row->knob);
    const PwCase *c = pw_session_settings(row->session);
    const PwParameter *p = pw_parameter_find(d.key, NULL);
    const double value = pw_parameter_get(p, c) / pw_control_unit(p, c).size;
    row->updating = true;
    if (!row->moving)
        gtk_range_set_value(scale, d.factor ? log10(value) : value);
    row->updating = false;
    const bool share = row->knob == CENTRE || row->knob == EXTENT;
    const PwNumber number = pw_rounded(share ? value * c->physics.length : value, 3);
    g_autofree char *text = g_strconcat(d.before, number.text, d.after, NULL);
    gtk_label_set_text(GTK_LABEL(row->value), text);
    pw_range_announce(scale, d.span, value, "");
    const bool shown =
        row->knob == RATE ? pw_has_heartbeat(c) : !share || pw_has_segment(&c->physics);
    GtkWidget *parts[] = {row->title, row->scale, row->value};
    for (gsize k = 0; k < G_N_ELEMENTS(parts); k++) {
        gtk_widget_set_visible(parts[k], shown || share);
        gtk_widget_set_sensitive(parts[k],
                                 shown && (row->knob == RATE || pw_segment_editable(row->session)));
    }
}

static void moved(Row *row) {
    if (row->updating)
        return;
    const Description d = describe(row->knob);
    const double place = gtk_range_get_value(GTK_RANGE(row->scale));
    const double plain = row->knob == RATE ? round(place) : round(100 * place) / 100;
    const PwParameter *p = pw_parameter_find(d.key, NULL);
    PwCase c = *pw_session_settings(row->session);
    if (!pw_control_set(p, d.title, pw_control_unit(p, &c),
                        d.factor ? pw_round_to(pow(10, place), 2) : plain, &c, NULL))
        return;
    row->moving = true;
    if (row->knob == RATE)
        pw_session_edit(row->session, &c, NULL);
    else
        pw_segment_edit(row->session, c.physics.segment);
    row->moving = false;
}

static void add_row(GtkGrid *grid, int line, PwSession *session, Knob knob) {
    const Description d = describe(knob);
    const PwSpan span = d.factor ? (PwSpan){log10(d.span.min), log10(d.span.max)} : d.span;
    Row *row = g_new(Row, 1);
    *row = (Row){.session = session,
                 .knob = knob,
                 .title = g_object_new(GTK_TYPE_LABEL, "label", d.title, "xalign", 0.0, NULL),
                 .scale = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, span.min, span.max,
                                                   (span.max - span.min) / 30),
                 .value = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "width-chars", 11, NULL)};
    g_object_set(row->scale, "name", d.key, "width-request", 190, "has-origin", FALSE,
                 "round-digits", -1, NULL);
    if (d.factor)
        gtk_scale_add_mark(GTK_SCALE(row->scale), 0, GTK_POS_BOTTOM, NULL);
    pw_widget_name(row->scale, d.title);
    g_object_set_data_full(G_OBJECT(row->scale), "row", row, g_free);
    gtk_grid_attach(grid, row->title, 0, line, 1, 1);
    gtk_grid_attach(grid, row->scale, 1, line, 1, 1);
    gtk_grid_attach(grid, row->value, 2, line, 1, 1);
    pw_session_follow(session, PW_CHANGED_SETTINGS, update, row->scale);
    g_signal_connect_swapped(row->scale, "value-changed", G_CALLBACK(moved), row);
}

/* It is built when it is first wanted, which keeps the start quick. */
static void create_popover(GtkMenuButton *button, void *session) {
    if (gtk_menu_button_get_popover(button) != NULL)
        return;
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", 4, NULL);
    gtk_grid_attach(grid,
                    g_object_new(GTK_TYPE_LABEL, "label",
                                 "Narrow, widen or stiffen a segment of the vessel.\n"
                                 "You can also drag the wall in the picture.",
                                 "xalign", 0.0, NULL),
                    0, 0, 3, 1);
    for (Knob knob = 0; knob < RATE; knob++)
        add_row(grid, 1 + (int)knob, session, knob);
    gtk_grid_attach(grid,
                    g_object_new(GTK_TYPE_BUTTON, "name", "uniform", "label", "Make It Uniform",
                                 "action-name", "segment.remove", NULL),
                    0, 1 + RATE, 3, 1);
    add_row(grid, 2 + RATE, session, RATE);
    gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", grid, NULL));
}

void pw_vessel_menu_install(GtkMenuButton *button, PwSession *session) {
    gtk_menu_button_set_create_popup_func(button, create_popover, session, NULL);
}
