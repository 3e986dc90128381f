#include "app/help/shortcuts.h"

#include "app/focus.h"

static const struct {
    const char *group; /* where a new one starts */
    const char *keys;  /* alternatives, separated by spaces */
    const char *action;
    const char *title;
} SHORTCUTS[] = {
    {"Simulation", "space", "play.toggle", "Play or pause"},
    {NULL, "period", "play.step", "Step forward"},
    {NULL, "comma", "play.back", "Step back"},
    {NULL, "bracketright", "play.next-iterate", "Next sub-iterate"},
    {NULL, "bracketleft", "play.previous-iterate", "Previous sub-iterate"},
    {NULL, "r", "play.restart", "Restart"},
    {NULL, "s", "case.coupling.scheme::sc", "SC-DN-α"},
    {NULL, "l", "case.coupling.scheme::lc", "LC-DN-α"},
    {NULL, "b", "case.coupling.scheme::rn", "Robin-Neumann"},
    {NULL, "v", "win.verdict", "The verdict in full"},
    {"Teaching", "F5 F11", "win.present", "Presentation mode"},
    {NULL, "Escape", "win.leave", "Leave presentation mode"},
    {NULL, "Page_Down n", "lesson.next", "Next lesson"},
    {NULL, "Page_Up p", "lesson.previous", "Previous lesson"},
    {NULL, "1", "lesson.press(0)", "A lesson's first button"},
    {NULL, "2", "lesson.press(1)", "Its second"},
    {NULL, "3", "lesson.press(2)", "Its third"},
    {NULL, "4", "lesson.press(3)", "Its fourth"},
    {NULL, "F1 g", "app.glossary", "Glossary"},
    {"View", "f", "case.view.page::flow", "The Flow page"},
    {NULL, "w", "case.view.page::why", "The Why page"},
    {NULL, "c", "case.view.page::compare", "The Compare page"},
    {NULL, "z", "win.fill::", "Fill the page with a panel, or go back"},
    {NULL, "plus equal", "win.zoom(1.5)", "Zoom in"},
    {NULL, "minus", "win.zoom(0.666667)", "Zoom out"},
    {NULL, "0", "win.zoom(0.0)", "Reset the view"},
    {NULL, "m", "case.view.mesh", "Mesh"},
    {NULL, "a", "case.view.arrows", "Velocity arrows"},
    {NULL, "t", "case.view.tracers", "Tracers"},
    {NULL, "o", "case.view.outline", "Wall at rest"},
    {"Files", "<Control>o", "file.open", "Open"},
    {NULL, "<Control>s", "file.save", "Save"},
    {NULL, "<Control><Shift>s", "file.save-as", "Save as"},
    {NULL, "<Control>p", "export.snapshot", "Snapshot"},
    {NULL, "<Control><Shift>c", "export.copy", "Copy a snapshot"},
    {NULL, "<Control>question", "app.shortcuts", "Keyboard shortcuts"},
    {NULL, "<Control>q <Control>w", "window.close", "Quit"},
};

/* It takes the key even when there is no such lesson to turn to. */
static gboolean turn_page(GtkWidget *window, G_GNUC_UNUSED GVariant *arguments, void *action) {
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
 */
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
            const bool page = g_str_has_prefix(*key, "Page_");
            GtkShortcut *shortcut =
                gtk_shortcut_new(gtk_shortcut_trigger_parse_string(*key),
                                 page ? gtk_callback_action_new(turn_page, g_strdup(name), g_free)
                                      : gtk_named_action_new(name));
            gtk_shortcut_set_arguments(shortcut, target);
            gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(page ? early : late),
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

/* GTK 4.8 can fill this window only from a template. */
void pw_shortcuts_show(GtkWindow *parent) {
    g_autoptr(GString) ui = g_string_new(
        "<interface><object class='GtkShortcutsWindow' id='window'><property "
        "name='modal'>1</property>"
        "<child><object class='GtkShortcutsSection'><property name='max-height'>20</property>");
    for (gsize k = 0; k < G_N_ELEMENTS(SHORTCUTS); k++) {
        if (SHORTCUTS[k].group != NULL)
            g_string_append_printf(
                ui,
                "%s<child><object class='GtkShortcutsGroup'><property name='title'>%s</property>",
                k > 0 ? "</object></child>" : "", SHORTCUTS[k].group);
        g_autofree char *item = g_markup_printf_escaped(
            "<child><object class='GtkShortcutsShortcut'><property name='title'>%s</property>"
            "<property name='accelerator'>%s</property></object></child>",
            SHORTCUTS[k].title, SHORTCUTS[k].keys);
        g_string_append(ui, item);
    }
    g_string_append(ui, "</object></child></object></child></object></interface>");
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(ui->str, -1);
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));
    gtk_window_set_transient_for(window, parent);
    gtk_window_set_destroy_with_parent(window, TRUE);
    gtk_window_present(window);
}
