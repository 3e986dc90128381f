/* The real application in the test's process, driven by X events from xdotool. Any GTK warning or
 * critical ends the test. */
#pragma once

#include "app/window.h"
#include "render/plot/plot.h"
#include "support/check.h"
#include "support/pixels.h"

/* These are NULL while no window is open. */
extern GtkWindow *window;
extern PwPlayer *player;

/* Whether the windows that are opened use and keep the preferences. They do not at first. */
extern bool remembering;

void driver_init(int *argc, char ***argv);
/* Opens the opening scene with assignments, and waits until it takes keys. */
void window_open(const char *assignments);
/* Destroys the window, if it is still there, and waits until it has let go of everything. */
void window_close(void);

/* Runs the main loop. The deadline is only there to turn a hang into a message. */
#define WAIT_UNTIL(condition)                                                                      \
    for (const gint64 since = g_get_monotonic_time(); !(condition);)                               \
    pump(since, #condition, __LINE__)
void pump(gint64 since, const char *awaited, int line);
/* The same, where an input may come too early to count. It is given soon, and then each second. */
#define TRY_UNTIL(input, condition)                                                                \
    for (gint64 since = g_get_monotonic_time(), next = since + G_TIME_SPAN_SECOND / 5;             \
         !(condition); pump(since, #condition, __LINE__))                                          \
        if (g_get_monotonic_time() >= next)                                                        \
    ((input), next = g_get_monotonic_time() + G_TIME_SPAN_SECOND)
/* Waits until the window has been laid out and painted afresh. */
void repaint(void);

const PwCase *settings(void);
/* −1 before the first frame. */
gint64 shown_step(void);
/* Waits for that step of a playing run, and pauses on it. */
void show_step(int step);

/* A widget by the ids in its templates or by its name, as in "alpha/scale". */
void *find(const char *path);
void *find_in(void *root, const char *path);
bool label_has(const char *path, const char *words);
/* Whether any label on the window, or in its tooltip, has these words. */
bool shows_text(const char *words);
/* The newest visible window other than the main one, or NULL. */
GtkWindow *dialog(void);
void await_focus(GtkWindow *which);

/* Runs xdotool, and returns when its events have been handled. */
G_GNUC_PRINTF(1, 2) void xdotool(const char *format, ...);
/* Places are shares of the widget's width and height. */
void point_at(void *widget, double x, double y);
void click(void *widget);
void drag(void *widget, PwPoint from, PwPoint to);
/* Replaces the text of whatever has the focus, and presses Enter. */
void enter(const char *text);
/* Activates an action such as "lesson.open::2". */
G_GNUC_PRINTF(1, 2) void activate(const char *format, ...);
void resize(int width, int height);
/* What the screen shows of a widget. */
PwImage *grab(void *widget);
