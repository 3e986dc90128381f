/* Seeded random use of the real window. SOAK_SECONDS sets a duration instead of the short default,
 * and SOAK_SEED another sequence. */
#include "coupling/own/script.h"
#include "io/case/case_file.h"
#include "window/asking.h"

#include <malloc.h>

static GRand *dice;

static int roll(int sides) {
    return g_rand_int_range(dice, 0, sides);
}

/* One of some words, which are separated by spaces. */
static const char *pick(const char *words) {
    g_auto(GStrv) list = g_strsplit(words, " ", -1);
    return g_intern_string(list[roll((int)g_strv_length(list))]);
}

static PwPoint anywhere(void) {
    const double x = g_rand_double(dice);
    return (PwPoint){x, g_rand_double_range(dice, 0.2, 0.8)};
}

static void press_key(void) {
    gtk_widget_grab_focus(find("play"));
    xdotool("key %s", pick("s l s l space period comma bracketleft bracketright r m a o plus minus "
                           "0 n p b f f w c 1 2"));
}

static void throw_slider(void) {
    gtk_widget_grab_focus(find(pick("alpha/scale ratio/scale step/scale")));
    xdotool("key %s", pick("Home End Left Right Right Left"));
}

static void drag_something(void) {
    const PwPoint from = anywhere(), to = anywhere();
    GtkWidget *widget = find(pick("alpha/scale ratio/scale step/scale map gl_area timeline"));
    if (!gtk_widget_get_mapped(widget)) /* another page is on show, or the map is left out */
        widget = find("page");
    drag(widget, from, to);
}

static void change_parameter(void) {
    activate(
        "case.%s",
        pick("coupling.rule::constant coupling.rule::optimal coupling.rule::mr "
             "coupling.rule::aitken "
             "coupling.rule::iqn-ils coupling.scheme::monolithic coupling.criterion::residual "
             "outlet.kind::free outlet.kind::absorbing-implicit inlet.shape::ramp inlet.peak::0 "
             "inlet.peak::-3e5 inlet.peak::1e300 inlet.period::0 view.field::speed "
             "view.field::displacement view.ranges::free view.ranges::locked view.flat-out "
             "view.map::step view.speed::8 view.magnification::50 view.reference "
             "coupling.scheme::rn coupling.solves::0 coupling.robin-factor::5 "
             "outlet.kind::windkessel fluid.upwind time.order::2 time.order::1 view.tracers "
             "view.panels::vessel,pressure,modes,map view.panels::runs,costs view.panels:: "
             "view.plots::space-time view.beside::velocity view.history::wall_shear "
             "view.pressure-unit::kPa view.tube::section view.mode::5"));
}

static void change_mesh(void) {
    activate("case.%s",
             pick("mesh.axial::2 mesh.axial::45 mesh.axial::120 mesh.radial::1 mesh.radial::8 "
                  "mesh.wall::1 model::linear model::benchmark model::channel geometry.length::2 "
                  "geometry.kind::tube geometry.kind::tube geometry.kind::plane"));
}

static void open_lesson(void) {
    activate("lesson.open::%s",
             pick("1 1a 2 2a 3 4 5 6 7 7a 8 9 10 11 iqn-ils converged echo jet"));
    activate("lesson.press(%d)", roll(3));
}

/* Opens a case file, moves a control and saves over the file. */
static void open_and_save(void) {
    const char *path = test_scratch("soak.cfg");
    PwCase c = *settings();
    g_snprintf(c.name, sizeof c.name, "<soak %d>", roll(1000000));
    g_autofree char *text = pw_case_write(&c);
    test_write(path, text);
    activate("file.open-uri('file://%s')", path);
    WAIT_UNTIL(dialog() != NULL || g_str_equal(settings()->name, c.name));
    if (dialog() != NULL)
        adw_message_dialog_response(ADW_MESSAGE_DIALOG(dialog()), "discard");
    activate("case.view.mesh");
    activate("file.save");
    g_assert_false(g_str_has_prefix(gtk_window_get_title(window), "•"));
}

static void compare_runs(void) {
    activate("case.view.page::compare");
    activate("compare.%s", pick("add add remove(0) remove(2) edit(0) edit(1) choose(0) choose(6)"));
}

/* The first file is complete, and the second needs choices, so it is cancelled. */
static void import_waveform(void) {
    const bool complete = roll(3) > 0;
    activate("file.open-uri('file://%s')",
             test_data(complete ? "fuzz/waveforms/commented.dat" : "fuzz/waveforms/frames.csv"));
    WAIT_UNTIL(dialog() != NULL);
    await_focus(dialog());
    xdotool("key %s", complete ? "alt+i" : "Escape");
}

static void choose_panels(void) {
    activate("panels.%s", pick("vessel pressure shear drop space-time modes balance map usual"));
    if (roll(2) == 0)
        activate("win.fill::%s", pick("vessel history balance"));
}

static void go_back(void) {
    for (int times = roll(4); times >= 0; times--)
        activate("win.%s", pick("undo undo undo redo reset"));
}

static void shape_segment(void) {
    for (int times = roll(4); times >= 0; times--)
        activate("segment.%s",
                 pick("narrow narrow widen stiffen soften upstream downstream remove"));
}

/* Opens a file of lessons, turns through it, and saves it again from outside. */
static void open_lesson_file(void) {
    g_autofree char *text = test_read(test_data("formats/lessons-1.lesson"));
    const char *path = test_write(test_scratch("soak.lesson"), text);
    open_file(path);
    repaint();
    if (dialog() != NULL)
        return;
    activate("lesson.%s", pick("next previous press(0) press(1) everything"));
    test_write(path, text);
}

static void run_script(void) {
    g_autofree char *name = g_strdup_printf("../data/schemes/%s.py", pick("aitken robin_neumann"));
    g_autofree char *text = roll(3) > 0 ? test_read(test_data(name)) : g_strdup("def step(:\n");
    open_file(test_write(test_scratch("soak.py"), text));
    answer("only if you trust it", "r");
}

static void change_window(void) {
    const int choice = roll(4), width = 960 + roll(400), height = 640 + roll(220);
    if (choice == 0)
        activate("app.style::%s", pick("dark light"));
    else if (choice == 1)
        activate("export.copy");
    else if (choice == 2)
        activate("win.present");
    else
        resize(width, height);
    repaint();
}

static void dismiss_dialogs(void) {
    while (dialog() != NULL) {
        GtkWindow *asked = g_object_ref(dialog());
        if (ADW_IS_MESSAGE_DIALOG(asked))
            adw_message_dialog_response(ADW_MESSAGE_DIALOG(asked), "discard");
        gtk_window_destroy(asked);
        g_object_unref(asked);
    }
    await_focus(window);
}

static void act(int count) {
    static void (*const actions[])(void) = {
        press_key,        press_key,       throw_slider,  drag_something, change_parameter,
        change_parameter, change_mesh,     open_lesson,   open_and_save,  change_window,
        compare_runs,     import_waveform, choose_panels, go_back,        shape_segment,
        open_lesson_file, run_script};
    for (int k = 0; k < count; k++) {
        actions[roll(G_N_ELEMENTS(actions))]();
        dismiss_dialogs();
        for (int looks = roll(8) == 0 ? 8 : 1; looks > 0; looks--)
            repaint();
        g_assert_true(pw_case_validate(settings(), NULL, NULL));
        const PwFields *fields = player->view_state->fields;
        g_assert_true(isfinite(pw_max_abs(pw_grid_nodes(&fields->fluid), fields->pressure)));
    }
}

/* The heap in use, in MB, with the window back in one fixed state. It reads 0 under the address
 * sanitizer, which looks for leaks itself. */
static double settled_heap(void) {
    activate("win.leave");
    activate("lesson.open::2");
    dismiss_dialogs();
    activate("lesson.try(0)");
    resize(1100, 720);
    WAIT_UNTIL(pw_player_failed(player));
    pw_player_set_playing(player, false);
    WAIT_UNTIL(!pw_player_active(player) &&
               !pw_whole_error_pending(&player->view_state->whole_error));
    repaint();
    const struct mallinfo2 heap = mallinfo2();
    return 1e-6 * (double)(heap.uordblks + heap.hblkhd);
}

static void random_use_neither_breaks_nor_grows(void) {
    const char *seconds = g_getenv("SOAK_SECONDS");
    const gint64 end = g_get_monotonic_time() +
                       (gint64)(1e6 * g_ascii_strtod(seconds != NULL ? seconds : "0", NULL));
    window_open("");
    activate("export.copy"); /* the clipboard keeps one picture */
    act(50);
    const double first = settled_heap();
    double last = first;
    for (int round = 1; round == 1 || g_get_monotonic_time() < end; round++) {
        act(50);
        last = settled_heap();
        g_test_message("%d actions: heap %.1f MB, from %.1f MB", 50 * (round + 1), last, first);
    }
    /* GTK's and Mesa's caches of glyphs, textures and shaders fill within this. */
    assert_between(last - first, -first, 30);
    window_close();
}

static void window_closes_at_any_moment(void) {
    for (int k = 0; k < 4; k++) {
        window_open(pick("mesh.axial=240 view.flat_out=true coupling.alpha=1e-6 mesh.radial=24"));
        act(roll(4));
        window_close();
    }
    pw_script_forget();
    g_assert_cmpuint(g_list_model_get_n_items(gtk_window_get_toplevels()), ==, 0);
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    const char *seed = g_getenv("SOAK_SEED");
    dice = g_rand_new_with_seed(seed != NULL ? g_str_hash(seed) : 1);
    TEST(random_use_neither_breaks_nor_grows);
    TEST(window_closes_at_any_moment);
    return g_test_run();
}
