#include "window/driver.h"

#include "app/application.h"
#include "app/widgets.h"

#include <X11/Xutil.h>
#include <gdk/x11/gdkx.h>

#ifdef __SANITIZE_ADDRESS__
/* GLib makes its table of 2048 quarks as it loads, and abandons it on purpose once that is full,
 * which a long test can bring about. Holding on to that one block keeps it from counting as a leak.
 */
static const volatile void *volatile first_quark_table;
void __sanitizer_malloc_hook(const volatile void *block, size_t size);
__attribute__((visibility("default"), no_sanitize("address", "undefined"))) void
__sanitizer_malloc_hook(const volatile void *block, size_t size) {
    if (size == 2048 * sizeof(char *) && first_quark_table == NULL)
        first_quark_table = block;
}
#endif

GtkWindow *window;
PwPlayer *player;
bool remembering;
static GApplication *application;
static PwSource source;
static PwLaunch launch = {.source = &source};

void driver_init(int *argc, char ***argv) {
    test_init(argc, argv);
    gtk_init();
    application = pw_application_new(&launch);
    g_assert_true(g_application_register(application, NULL, NULL));
}

static gboolean wake(G_GNUC_UNUSED void *data) {
    return G_SOURCE_CONTINUE;
}

/* At an event in a dialog, GTK 4.8 moves the main window's tooltip there with its old place, and
 * complains if that is off the screen. */
static void take_tooltip_down(void) {
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(window)); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        if (g_str_equal(G_OBJECT_TYPE_NAME(child), "GtkTooltipWindow"))
            gtk_widget_set_visible(child, FALSE);
}

void pump(gint64 since, const char *awaited, int line) {
    if (g_get_monotonic_time() - since > 90 * G_TIME_SPAN_SECOND)
        g_error("line %d: still waiting for %s", line, awaited);
    if (window != NULL && dialog() != NULL)
        take_tooltip_down();
    const guint timer = g_timeout_add(20, wake, NULL);
    g_main_context_iteration(NULL, TRUE);
    g_source_remove(timer);
}

void repaint(void) {
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    for (int k = 0; k < 2; k++) {
        const gint64 frame = gdk_frame_clock_get_frame_counter(clock);
        gtk_widget_queue_draw(GTK_WIDGET(window));
        WAIT_UNTIL(gdk_frame_clock_get_frame_counter(clock) > frame);
    }
}

static Window x_window(void *widget) {
    return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
}

/* After a dialog that closed at once, the window manager may give the focus to nobody. */
void await_focus(GtkWindow *which) {
    WAIT_UNTIL(gtk_widget_get_width(GTK_WIDGET(which)) > 0);
    TRY_UNTIL(xdotool("windowactivate %lu", x_window(which)), gtk_window_is_active(which));
}

static void forget_window(G_GNUC_UNUSED void *data, G_GNUC_UNUSED GObject *gone) {
    window = NULL;
    player = NULL;
}

void window_open(const char *assignments) {
    source.settings = source.stored = test_case_from(test_builtin("demo"), "%s", assignments);
    launch.remember = remembering;
    g_application_activate(application);
    window = gtk_application_get_active_window(GTK_APPLICATION(application));
    player = pw_session_player(pw_window_session(PW_WINDOW(window)));
    g_object_weak_ref(G_OBJECT(window), forget_window, NULL);
    await_focus(window);
    repaint();
}

void window_close(void) {
    if (window != NULL)
        gtk_window_destroy(window);
    WAIT_UNTIL(window == NULL);
}

const PwCase *settings(void) {
    return &player->view_state->settings;
}

gint64 shown_step(void) {
    return player->view_state->frame != NULL ? player->view_state->frame->step : -1;
}

/* A paused window that shows its newest step moves on to those that were under way. */
void show_step(int step) {
    WAIT_UNTIL((int)player->view_state->timeline.frames->len > step + 1);
    pw_player_scrub(player, step);
    pw_session_update(pw_window_session(PW_WINDOW(window)), 0);
}

/* Level by level, so that the window's own ids hide those inside its parts. */
static GtkWidget *descendant(GtkWidget *root, const char *name) {
    g_autoptr(GPtrArray) queue = g_ptr_array_new();
    g_ptr_array_add(queue, root);
    for (guint k = 0; k < queue->len; k++) {
        for (GtkWidget *child = gtk_widget_get_first_child(queue->pdata[k]); child != NULL;
             child = gtk_widget_get_next_sibling(child)) {
            if (g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(child)), name) == 0 ||
                g_str_equal(gtk_widget_get_name(child), name))
                return child;
            g_ptr_array_add(queue, child);
        }
    }
    g_error("there is no widget %s", name);
}

void *find(const char *path) {
    return find_in(window, path);
}

void *find_in(void *root, const char *path) {
    g_auto(GStrv) names = g_strsplit(path, "/", -1);
    GtkWidget *widget = root;
    for (char **name = names; *name != NULL; name++)
        widget = descendant(widget, *name);
    return widget;
}

bool label_has(const char *path, const char *words) {
    GtkLabel *label = find(path);
    return gtk_widget_is_visible(GTK_WIDGET(label)) &&
           strstr(gtk_label_get_text(label), words) != NULL;
}

/* It sets the words to NULL once they are found. */
static void look_for(GtkWidget *widget, void *data) {
    const char **words = data;
    if (*words != NULL && GTK_IS_LABEL(widget) && gtk_widget_get_mapped(widget) &&
        strstr(gtk_label_get_text(GTK_LABEL(widget)), *words) != NULL)
        *words = NULL;
}

bool shows_text(const char *words) {
    pw_widget_for_each(GTK_WIDGET(window), look_for, (void *)&words);
    return words == NULL;
}

GtkWindow *dialog(void) {
    GListModel *all = gtk_window_get_toplevels();
    for (guint k = g_list_model_get_n_items(all); k-- > 0;) {
        g_autoptr(GtkWindow) other = g_list_model_get_item(all, k);
        if (other != window && gtk_widget_get_visible(GTK_WIDGET(other)))
            return other;
    }
    return NULL;
}

static gboolean finish(G_GNUC_UNUSED void *data) {
    return G_SOURCE_REMOVE;
}

void xdotool(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) argv = NULL;
    g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));
    g_autoptr(GSubprocess) process =
        g_subprocess_newv((const char *const *)argv, G_SUBPROCESS_FLAGS_INHERIT_FDS, NULL);
    /* After a layout GTK asks the server for the buttons, and drops a click whose release the
     * server has seen and GTK has not. So no frame may fall between the two. Keys are read as they
     * come, since xdotool lends a key code to a rare character only for a moment. */
    if (strstr(words, "click") == NULL && strstr(words, "mouseup") == NULL)
        WAIT_UNTIL(g_subprocess_get_identifier(process) == NULL);
    g_subprocess_wait(process, NULL, NULL);
    g_assert_true(g_subprocess_get_successful(process));
    /* Events come before a source of this priority; motion is then held until the next frame. */
    gdk_display_sync(gdk_display_get_default());
    g_autoptr(GSource) marker = g_timeout_source_new(1);
    g_source_set_callback(marker, finish, NULL, NULL);
    g_source_attach(marker, NULL);
    WAIT_UNTIL(g_source_is_destroyed(marker));
    if (window != NULL && gtk_widget_get_mapped(GTK_WIDGET(window)))
        repaint();
}

static Display *x_display(void) {
    return gdk_x11_display_get_xdisplay(gdk_display_get_default());
}

/* In the screen's pixels. */
static PwRect bounds(void *widget) {
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_rect_t box;
    g_assert_true(gtk_widget_get_mapped(widget));
    g_assert_true(gtk_widget_compute_bounds(widget, GTK_WIDGET(native), &box));
    PwPoint shadow = {0, 0};
    int left = 0, top = 0;
    gtk_native_get_surface_transform(native, &shadow.x, &shadow.y);
    XTranslateCoordinates(x_display(), x_window(widget), DefaultRootWindow(x_display()), 0, 0,
                          &left, &top, &(Window){0});
    const double scale = gtk_widget_get_scale_factor(widget);
    return (PwRect){left + scale * (shadow.x + (double)box.origin.x),
                    top + scale * (shadow.y + (double)box.origin.y), scale * (double)box.size.width,
                    scale * (double)box.size.height};
}

void point_at(void *widget, double x, double y) {
    const PwRect box = bounds(widget);
    xdotool("mousemove %ld %ld", lround(box.x + x * box.width), lround(box.y + y * box.height));
}

void click(void *widget) {
    point_at(widget, 0.5, 0.5);
    xdotool("click 1");
}

void drag(void *widget, PwPoint from, PwPoint to) {
    point_at(widget, from.x, from.y);
    xdotool("mousedown 1");
    point_at(widget, (from.x + to.x) / 2, (from.y + to.y) / 2);
    point_at(widget, to.x, to.y);
    xdotool("mouseup 1");
}

void enter(const char *text) {
    g_autofree char *quoted = g_shell_quote(text);
    xdotool("key ctrl+a type --delay 2 -- %s", quoted);
    xdotool("key Return");
}

void activate(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *detailed = g_strdup_vprintf(format, arguments), *name = NULL;
    va_end(arguments);
    g_autoptr(GVariant) target = NULL;
    g_assert_true(g_action_parse_detailed_name(detailed, &name, &target, NULL));
    g_assert_true(gtk_widget_activate_action_variant(GTK_WIDGET(window), name, target));
}

void resize(int width, int height) {
    xdotool("windowsize %lu %d %d", x_window(window), width, height);
}

PwImage *grab(void *widget) {
    repaint();
    const PwRect box = bounds(widget);
    const int width = (int)box.width, height = (int)box.height;
    XImage *screen = XGetImage(x_display(), DefaultRootWindow(x_display()), (int)box.x, (int)box.y,
                               (unsigned)width, (unsigned)height, AllPlanes, ZPixmap);
    g_autoptr(PwImage) borrowed = cairo_image_surface_create_for_data(
        (unsigned char *)screen->data, CAIRO_FORMAT_RGB24, width, height, screen->bytes_per_line);
    PwImage *image = pixels_scaled(borrowed, 1);
    XDestroyImage(screen);
    return image;
}
