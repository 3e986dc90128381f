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

/* It never wakes the loop. */
static void run_for(double seconds) {
    g_autoptr(GMainLoop) loop = g_main_loop_new(NULL, FALSE);
    g_timeout_add((guint)(1000 * seconds), quit, loop);
    g_main_loop_run(loop);
}

static void report(const char *what, double value, const char *unit, const char *goal, bool met) {
    printf("%-52s %7.1f %-9s %-13s %s\n", what, value, unit, goal, met ? "met" : "MISSED");
}

static void measure_running(const char *scene, guint seconds, double least) {
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    const gint64 first = gdk_frame_clock_get_frame_counter(clock);
    run_for(seconds);
    const double rate = (double)(gdk_frame_clock_get_frame_counter(clock) - first) / seconds;
    g_autofree char *frames = g_strconcat(scene, ": frame rate", NULL);
    g_autofree char *stall = g_strconcat(scene, ": longest stall", NULL);
    g_autofree char *goal = g_strdup_printf("at least %g", least);
    report(frames, rate, "frames/s", goal, rate >= least);
    report(stall, 1e-3 * (double)longest, "ms", "at most 100", longest <= 100000);
    longest = 0;
}

static void measure_paused(void) {
    activate("play.toggle");
    WAIT_UNTIL(!pw_player_active(player) &&
               !pw_whole_error_pending(&player->view_state->whole_error));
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
        run_for(0.05 + 0.001 * k);
        const gint64 start = g_get_monotonic_time();
        gtk_range_set_value(find("ratio/scale"), 0.1 + 0.02 * k);
        WAIT_UNTIL(pw_analysis_has_limits(&player->analysis));
        waits[k] = 1e-3 * (double)(g_get_monotonic_time() - start);
    }
    qsort(waits, MOVES, sizeof *waits, compare_times);
    report("limit after a slider move: median", waits[MOVES / 2], "ms", "at most 50",
           waits[MOVES / 2] <= 50);
    report("limit after a slider move: longest", waits[MOVES - 1], "ms", "at most 50",
           waits[MOVES - 1] <= 50);
}

/* From the slider's move until the Why page has the new modes. */
static void measure_modes(void) {
    enum { MOVES = 21 };
    double longest_wait = 0;
    activate("case.view.page::why");
    const PwAnalysis *analysis = &player->analysis;
    for (int k = 0; k <= MOVES; k++) {
        run_for(0.15 + 0.001 * k);
        const gint64 start = g_get_monotonic_time();
        gtk_range_set_value(find("ratio/scale"), 0.1 + 0.02 * k);
        WAIT_UNTIL(!analysis->modes_stale && !pw_task_thread_busy(analysis->modes));
        longest_wait = fmax(longest_wait, 1e-3 * (double)(g_get_monotonic_time() - start));
    }
    report("modes after a slider move: longest", longest_wait, "ms", "at most 100",
           longest_wait <= 100);
}

static void measure_scene(const char *name, PwCase c, double least) {
    pw_player_load(player, &c, NULL);
    pw_session_update(pw_window_session(PW_WINDOW(window)), 0);
    run_for(2);
    woke = longest = 0;
    const double start = player->view_state->time;
    measure_running(name, 8, least);
    if (pw_slow_motion(&c) == 1) {
        const double pace = (player->view_state->time - start) / 8;
        report("its pace against real time", pace, "", "at least 0.95", pace >= 0.95);
    }
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    g_log_set_default_handler(g_log_default_handler, NULL);
    window_open("");
    run_for(2); /* the first frames compile GTK's shaders */
    g_main_context_set_poll_func(NULL, timed_poll);
    measure_running("Flow", 10, 50);
    measure_paused();
    measure_limits();
    measure_modes();
    measure_scene("Why", test_case_from(test_builtin("demo"), "view.page=why"), 50);
    measure_scene("Compare, four runs",
                  test_case_from(test_builtin("demo"),
                                 "view.page=compare compare.count=4 run2.scheme=lc "
                                 "run2.alpha=0.05 run3.scheme=rn run4.rule=iqn-ils"),
                  40);
    measure_scene("3D tube",
                  test_case_from(test_builtin("demo"), "geometry.kind=tube coupling.alpha=0.06"),
                  30);
    measure_scene("3D carotid", test_builtin("carotid"), 40);
    measure_scene("stenosis with tracers", test_builtin("stenosis"), 30);
    woke = longest = 0;
    const PwCase fine =
        test_case_from(test_builtin("demo"), "mesh.axial=240 mesh.radial=24 mesh.wall=16");
    pw_session_edit(pw_window_session(PW_WINDOW(window)), &fine, NULL);
    measure_running("mesh refined 8 times, from the change on", 15, 25);
    const gint64 closing = g_get_monotonic_time();
    window_close();
    const double wait = 1e-3 * (double)(g_get_monotonic_time() - closing);
    report("closing on that mesh", wait, "ms", "at most 200", wait <= 200);
    return 0;
}
