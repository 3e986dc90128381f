#include "app/help/shortcuts.h"

#include "app/focus.h"
#include "app/side_window.h"

#include <string.h>

enum { COLUMN_ROWS = 22 };

static const struct {
    const char *group; /* where a new one starts */
    const char *keys;  /* alternatives, separated by spaces */
    const char *action;
    const char *title; /* NULL if the row before speaks for it */
} SHORTCUTS[] = {
    {"Simulation", "space", "play.toggle", "Play or pause"},
    {NULL, "period", "play.step", "Step forward"},
    {NULL, "comma", "play.back", "Step back"},
    {NULL, "bracketright", "play.next-iterate", "Next sweep"},
    {NULL, "bracketleft", "play.previous-iterate", "Previous sweep"},
    {NULL, "r", "play.restart", "Restart"},
    {NULL, "s", "case.coupling.scheme::sc", "SC-DN-α"},
    {NULL, "l", "case.coupling.scheme::lc", "LC-DN-α"},
    {NULL, "b", "case.coupling.scheme::rn", "Robin-Neumann"},
    {NULL, "v", "win.verdict", "The verdict in full"},
    {"Teaching", "F5 F11", "win.present", "Presentation mode"},
    {NULL, "Escape", "win.leave", "Leave it"},
    {NULL, "Page_Down n", "lesson.next", "Next lesson"},
    {NULL, "Page_Up p", "lesson.previous", "Previous lesson"},
    {NULL, "1", "lesson.press(0)", "A lesson’s buttons, or a vote"},
    {NULL, "2", "lesson.press(1)", NULL},
    {NULL, "3", "lesson.press(2)", NULL},
    {NULL, "4", "lesson.press(3)", NULL},
    {NULL, "5", "lesson.press(4)", NULL},
    {NULL, "6", "lesson.press(5)", NULL},
    {NULL, "e", "lesson.everything", "Show all, in a lesson"},
    {NULL, "d", "record.show", "The record of runs"},
    {NULL, "k", "record.keep", "Keep as a figure"},
    {NULL, "<Control>l", "author.add", "Add to lesson"},
    {NULL, "F1 g", "app.glossary", "Glossary"},
    {"View", "f", "case.view.page::flow", "The Flow page"},
    {NULL, "w", "case.view.page::why", "The Why page"},
    {NULL, "c", "case.view.page::compare", "The Compare page"},
    {NULL, "z", "win.fill::", "One panel, or all again"},
    {NULL, "plus equal", "win.zoom(1.5)", "Zoom in"},
    {NULL, "minus", "win.zoom(0.666667)", "Zoom out"},
    {NULL, "0", "win.zoom(0.0)", "Reset the view"},
    {NULL, "m", "case.view.mesh", "Mesh"},
    {NULL, "a", "case.view.arrows", "Velocity arrows"},
    {NULL, "t", "case.view.tracers", "Tracers"},
    {NULL, "o", "case.view.outline", "Wall at rest"},
    {"The Case", "<Control>z", "win.undo", "Undo"},
    {NULL, "<Control><Shift>z <Control>y", "win.redo", "Redo"},
    {NULL, "<Control>r", "win.reset", "Reset to as opened"},
    {NULL, "<Control>o", "file.open", "Open"},
    {NULL, "<Control>s", "file.save", "Save"},
    {NULL, "<Control><Shift>s", "file.save-as", "Save as"},
    {NULL, "<Control>p", "export.snapshot", "Snapshot"},
    {NULL, "<Control><Shift>c", "export.copy", "Copy a snapshot"},
    {NULL, "<Control>question", "app.shortcuts", "Keyboard shortcuts"},
    {NULL, "<Control>q <Control>w", "window.close", "Quit"},
    {"The Segment", "<Alt>Down", "segment.narrow", "Narrower"},
    {NULL, "<Alt>Up", "segment.widen", "Wider"},
    {NULL, "<Alt>Left", "segment.upstream", "To the inlet"},
    {NULL, "<Alt>Right", "segment.downstream", "To the outlet"},
    {NULL, "<Alt><Shift>Down", "segment.soften", "Softer"},
    {NULL, "<Alt><Shift>Up", "segment.stiffen", "Stiffer"},
};

/* It takes the key even when its action has nothing to do. */
static gboolean take_key(GtkWidget *window, G_GNUC_UNUSED GVariant *arguments, void *action) {
    gtk_widget_activate_action(window, action, NULL);
    return TRUE;
}

static gboolean press_space(GtkWidget *window, G_GNUC_UNUSED GVariant *arguments,
                            G_GNUC_UNUSED void *data) {
    return !pw_focus_takes_keys(GTK_WINDOW(window)) &&
           gtk_widget_activate_action(window, "play.toggle", NULL);
}

/* These are not application accelerators, which would take the plain keys away from an entry. But a
 * presenter's remote sends the page keys, and those must never reach a slider that has the focus.
 * Nor may an entry keep Undo for its own text. */
void pw_shortcuts_install(GtkWindow *window) {
    GtkEventController *late = gtk_shortcut_controller_new(),
                       *early = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(early, GTK_PHASE_CAPTURE);
    for (gsize k = 0; k < G_N_ELEMENTS(SHORTCUTS); k++) {
        g_auto(GStrv) keys = g_strsplit(SHORTCUTS[k].keys, " ", -1);
        g_autofree char *name = NULL;
        g_autoptr(GVariant) target = NULL;
        g_action_parse_detailed_name(SHORTCUTS[k].action, &name, &target, NULL);
        for (char **key = keys; *key != NULL; key++) {
            const bool first = g_str_has_prefix(*key, "Page_") ||
                               g_str_has_prefix(name, "segment.") ||
                               g_str_equal(name, "win.undo") || g_str_equal(name, "win.redo");
            GtkShortcut *shortcut =
                gtk_shortcut_new(gtk_shortcut_trigger_parse_string(*key),
                                 first ? gtk_callback_action_new(take_key, g_strdup(name), g_free)
                                       : gtk_named_action_new(name));
            gtk_shortcut_set_arguments(shortcut, target);
            gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(first ? early : late),
                                                 shortcut);
        }
    }
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(early),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_space, 0),
                         gtk_callback_action_new(press_space, NULL, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(window), late);
    gtk_widget_add_controller(GTK_WIDGET(window), early);
    pw_focus_install(window); /* last, so that it sees each key first */
}

static int group_rows(gsize first) {
    int rows = 1;
    for (gsize k = first; k == first || (k < G_N_ELEMENTS(SHORTCUTS) && SHORTCUTS[k].group == NULL);
         k++)
        rows += SHORTCUTS[k].title != NULL;
    return rows;
}

/* Keys with no title of their own run on from those before, as in "1...6". */
static GtkWidget *keys_label(gsize first) {
    gsize last = first;
    while (last + 1 < G_N_ELEMENTS(SHORTCUTS) && SHORTCUTS[last + 1].title == NULL)
        last++;
    g_autofree char *keys =
        g_strjoin("...", SHORTCUTS[first].keys, last > first ? SHORTCUTS[last].keys : NULL, NULL);
    if (keys[0] == '<') /* one chord is wide enough */
        keys[strcspn(keys, " ")] = '\0';
    return gtk_shortcut_label_new(keys);
}

/* GTK's own window for this is taller than a projector's screen. */
void pw_shortcuts_show(GtkWindow *parent) {
    GtkWidget *columns = g_object_new(GTK_TYPE_BOX, "spacing", 20, NULL);
    gtk_widget_add_css_class(columns, "shortcuts");
    GtkGrid *grid = NULL;
    int row = 0;
    for (gsize k = 0; k < G_N_ELEMENTS(SHORTCUTS); k++) {
        if (k == 0 || (SHORTCUTS[k].group != NULL && row + group_rows(k) > COLUMN_ROWS)) {
            grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 3, "column-spacing", 10, NULL);
            gtk_box_append(GTK_BOX(columns), GTK_WIDGET(grid));
            row = 0;
        }
        if (SHORTCUTS[k].group != NULL) {
            GtkWidget *heading =
                g_object_new(GTK_TYPE_LABEL, "label", SHORTCUTS[k].group, "xalign", 0.0, NULL);
            gtk_widget_add_css_class(heading, "heading");
            gtk_grid_attach(grid, heading, 0, row++, 2, 1);
        }
        if (SHORTCUTS[k].title == NULL)
            continue;
        gtk_grid_attach(grid, keys_label(k), 0, row, 1, 1);
        gtk_grid_attach(
            grid, g_object_new(GTK_TYPE_LABEL, "label", SHORTCUTS[k].title, "xalign", 0.0, NULL), 1,
            row++, 1, 1);
    }
    GtkWindow *window = pw_side_window_new(parent, "Keyboard Shortcuts", NULL, columns);
    gtk_window_set_modal(window, TRUE);
    gtk_window_set_resizable(window, FALSE);
    gtk_window_present(window);
}
