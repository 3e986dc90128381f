/* How smooth the window is: frames a second, the main loop's longest stall, the cost of a pause,
 * and how soon the limit follows a slider. */
#include "window/driver.h"

#include <stdio.h>
#include <time.h>

static gint64 woke, longest; /* µs */

/* The main loop stalls from one poll to the next. */
static gint timed_poll(GPollFD *descriptors, guint count, gint timeout) {
    if (woke != 0)
        longest = MAX(longest, g_get_monotonic_time() - woke);
    const gint ready = g_poll(descriptors, count, timeout);
    woke = g_get_monotonic_time();
    return ready;
}

static gboolean quit(void *loop) {
    g_main_loop_quit(loop);
    return G_SOURCE_REMOVE;
}

/* Unlike idle_for(), this never wakes the loop. */
static void run_for(guint seconds) {
    g_autoptr(GMainLoop) loop = g_main_loop_new(NULL, FALSE);
    g_timeout_add(1000 * seconds, quit, loop);
    g_main_loop_run(loop);
}

static void report(const char *what, double value, const char *unit, const char *goal, bool met) {
    printf("%-52s %7.1f %-9s %-13s %s\n", what, value, unit, goal, met ? "met" : "MISSED");
}

static void measure_running(const char *scene, guint seconds) {
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    const gint64 first = gdk_frame_clock_get_frame_counter(clock);
    run_for(seconds);
    const double rate = (double)(gdk_frame_clock_get_frame_counter(clock) - first) / seconds;
    g_autofree char *frames = g_strconcat(scene, ": frame rate", NULL);
    g_autofree char *stall = g_strconcat(scene, ": longest stall", NULL);
    report(frames, rate, "frames/s", "at least 25", rate >= 25);
    report(stall, 1e-3 * (double)longest, "ms", "at most 100", longest <= 100000);
    longest = 0;
}

static void measure_paused(void) {
    activate("play.toggle");
    WAIT_UNTIL(!pw_player_active(player));
    run_for(1);
    const clock_t before = clock();
    run_for(5);
    const double percent = 100 * (double)(clock() - before) / CLOCKS_PER_SEC / 5;
    report("paused: processor time", percent, "%", "under 2", percent < 2);
    activate("play.toggle");
}

static int compare_times(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* From the slider's move until the marks and the words have the new limit, while running. */
static void measure_limits(void) {
    enum { MOVES = 41 };
    double waits[MOVES];
    for (int k = 0; k < MOVES; k++) {
        idle_for(0.05 + 0.001 * k);
        const gint64 start = g_get_monotonic_time();
        gtk_range_set_value(find("ratio/scale"), 0.1 + 0.02 * k);
        WAIT_UNTIL(player->analysis.limits_wait < 0);
        waits[k] = 1e-3 * (double)(g_get_monotonic_time() - start);
    }
    qsort(waits, MOVES, sizeof *waits, compare_times);
    report("limit after a slider move: median", waits[MOVES / 2], "ms", "at most 50",
           waits[MOVES / 2] <= 50);
    report("limit after a slider move: longest", waits[MOVES - 1], "ms", "at most 50",
           waits[MOVES - 1] <= 50);
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    g_log_set_default_handler(g_log_default_handler, NULL);
    window_open("");
    run_for(2); /* the first frames compile GTK's shaders */
    g_main_context_set_poll_func(NULL, timed_poll);
    measure_running("opening scene", 10);
    measure_paused();
    measure_limits();
    woke = longest = 0;
    const PwCase fine = test_case_from(*settings(), "mesh.axial=240 mesh.radial=24 mesh.wall=16");
    pw_session_edit(pw_window_session(PW_WINDOW(window)), &fine, NULL);
    measure_running("mesh refined 8 times, from the change on", 15);
    window_close();
    return 0;
}
