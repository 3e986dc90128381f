/* Saving, opening, exporting and closing through the real dialogs. */
#include "io/source.h"
#include "support/program.h"
#include "support/table.h"
#include "window/asking.h"

#include <glib/gstdio.h>

static bool exists(const char *path) {
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

static bool modified(void) {
    return g_str_has_prefix(gtk_window_get_title(window), "•");
}

static void assert_saved(const char *path) {
    g_autoptr(PwSource) saved = pw_source_open(path, NULL);
    g_assert_nonnull(saved);
    g_assert_cmpuint(pw_case_compare(&saved->settings, settings()), ==, 0);
}

static void save_marks_asks_and_reopens(void) {
    const char *path = test_scratch("my case.cfg");
    window_open("");
    g_assert_false(modified());
    xdotool("key l m ctrl+s");
    g_assert_true(modified());
    choose(test_scratch("my case"));
    assert_saved(path);
    g_assert_false(modified());

    await_focus(window);
    xdotool("key s ctrl+q");
    answer("not saved", "c");
    await_focus(window);
    xdotool("key ctrl+q");
    answer("not saved", "s");
    WAIT_UNTIL(window == NULL);

    window_open("coupling.alpha=0.1");
    GMenuModel *menu = adw_split_button_get_menu_model(find("open"));
    g_autoptr(GMenuModel) recent = g_menu_model_get_item_link(menu, 1, G_MENU_LINK_SECTION);
    g_assert_nonnull(recent);
    g_autofree char *label = NULL;
    g_assert_true(g_menu_model_get_item_attribute(recent, 0, G_MENU_ATTRIBUTE_LABEL, "s", &label));
    g_assert_cmpstr(label, ==, "my case.cfg");
    xdotool("key ctrl+o");
    choose(path);
    WAIT_UNTIL(settings()->view.mesh);
    g_assert_cmpint(settings()->coupling.scheme, ==, PW_SCHEME_SC);
    assert_saved(path);
    window_close();
}

static void closing_can_save_a_new_file(void) {
    window_open("");
    xdotool("key l ctrl+q");
    answer("not saved", "s");
    choose(test_scratch("last.cfg"));
    WAIT_UNTIL(window == NULL);
    g_autoptr(PwSource) saved = pw_source_open(test_scratch("last.cfg"), NULL);
    g_assert_cmpint(saved->settings.coupling.scheme, ==, PW_SCHEME_LC);
}

static void refused_file_leaves_the_run_alone(void) {
    window_open("view.speed=4");
    WAIT_UNTIL(shown_step() > 10);
    const PwCase before = *settings();
    open_file(test_write(test_scratch("bad.cfg"), "model = \"linear\";\nname = <b>;"));
    answer("bad.cfg:2: name = <b>", "c");
    g_assert_cmpuint(pw_case_compare(&before, settings()), ==, 0);
    g_assert_true(player->playing && shown_step() > 10);
    window_close();
}

static void failed_save_keeps_the_changes(void) {
    g_mkdir(test_scratch("gone"), 0755);
    const char *path = test_write(test_scratch("gone/a.cfg"), "name = \"<b>&\\\"\\\\\\n\";");
    window_open("");
    open_file(path);
    WAIT_UNTIL(g_str_has_prefix(gtk_window_get_title(window), "<b>&\"\\  "));
    g_remove(path);
    g_remove(test_scratch("gone"));
    xdotool("key l ctrl+q");
    answer("<b>&\"\\", "s");
    answer("No such file", "c");
    g_assert_true(modified());
    await_focus(window);
    xdotool("key ctrl+q");
    answer("not saved", "d");
    WAIT_UNTIL(window == NULL);
}

static void dropped_file_opens(void) {
    window_open("");
    g_autoptr(GFile) file = g_file_new_for_path(test_data("formats/snapshot-1.png"));
    GtkWidget *other = g_object_new(GTK_TYPE_WINDOW, "decorated", FALSE, "default-width", 60,
                                    "default-height", 60, NULL);
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_typed(G_TYPE_FILE, file);
    GtkDragSource *source = g_object_new(GTK_TYPE_DRAG_SOURCE, "content", content, NULL);
    gtk_widget_add_controller(other, GTK_EVENT_CONTROLLER(source));
    gtk_window_present(GTK_WINDOW(other));
    await_focus(GTK_WINDOW(other));
    point_at(other, 0.5, 0.5);
    xdotool("mousedown 1");
    TRY_UNTIL(xdotool("mousemove_relative 15 0"), gtk_drag_source_get_drag(source) != NULL);
    point_at(find("gl_area"), 0.7, 0.5);
    TRY_UNTIL(xdotool("mousemove_relative 1 0"),
              gdk_drag_get_selected_action(gtk_drag_source_get_drag(source)) != 0);
    xdotool("mouseup 1");
    WAIT_UNTIL(settings()->physics.axial == 6);
    gtk_window_destroy(GTK_WINDOW(other));
    window_close();
}

static void snapshot_goes_to_a_file_and_the_clipboard(void) {
    const char *path = test_scratch("shot.png"), *pasted = test_scratch("pasted.png");
    window_open("coupling.alpha=0.1");
    WAIT_UNTIL(shown_step() > 3);
    xdotool("key ctrl+p");
    answer("size in pixels", "s");
    choose(path);
    WAIT_UNTIL(exists(path));
    assert_saved(path);

    await_focus(window);
    xdotool("key ctrl+shift+c");
    g_autoptr(GSubprocess) paste = g_subprocess_new(
        0, NULL, "sh", "-c", "xclip -o -selection clipboard -t image/png >\"$0\"", pasted, NULL);
    WAIT_UNTIL(g_subprocess_get_identifier(paste) == NULL);
    g_autoptr(PwImage) saved = pixels_load(path);
    g_autoptr(PwImage) copied = pixels_load(pasted);
    g_assert_cmpint(cairo_image_surface_get_width(saved), ==, 1920);
    g_assert_cmpfloat(pixels_difference(saved, copied), ==, 0);
    window_close();
}

static void checkpoint_resumes_in_the_window(void) {
    const char *path = test_scratch("state.pwc");
    window_open("coupling.rule=iqn-ils view.speed=3");
    show_step(7);
    activate("export.checkpoint");
    choose(path);
    WAIT_UNTIL(exists(path));
    window_close();

    window_open("");
    open_file(path);
    WAIT_UNTIL(!player->playing && shown_step() == 7);
    xdotool("key space");
    WAIT_UNTIL(shown_step() >= 20);
    g_autoptr(PwSimulation) whole = pw_simulation_new(settings());
    test_advance(whole, (int)shown_step());
    assert_near(
        test_fields_distance(pw_frame_main(player->view_state->frame)->fields, whole->fields), 0,
        1e-12);
    window_close();
}

static void plots_and_vtk_export(void) {
    window_open("view.speed=3");
    WAIT_UNTIL(shown_step() > 4);
    activate("export.plots::csv");
    choose(test_scratch("plots"));
    WAIT_UNTIL(exists(test_scratch("plots.csv")));
    g_autoptr(Table) plots = table_load(test_scratch("plots.csv"));
    g_assert_cmpint(plots->rows, >, 244);

    const gint64 steps = pw_timeline_newest(&player->view_state->timeline)->step;
    g_mkdir(test_scratch("series"), 0755);
    activate("export.vtk");
    choose(test_scratch("series"));
    WAIT_UNTIL(exists(test_scratch("series/history.csv")) && dialog() == NULL);
    g_autoptr(Table) history = table_load(test_scratch("series/history.csv"));
    g_assert_cmpint(history->rows, ==, steps);
    g_assert_true(exists(test_scratch("series/wall_%06d.vtu", (int)steps)));
    window_close();
}

/* The controls' run, which the page does not show, fails in step 11. */
static void compare_exports_the_chosen_run(void) {
    window_open("coupling.scheme=lc view.page=compare view.speed=5 mesh.axial=10");
    WAIT_UNTIL(settings()->view.compared.count == 3 && shown_step() > 25);
    g_assert_true(pw_outcome_failed(pw_frame_main(player->view_state->frame)->verdict.outcome));
    pw_player_scrub(player, 24);
    activate("export.checkpoint");
    answer("Choose the run", "3");
    choose(test_scratch("robin.pwc"));
    WAIT_UNTIL(exists(test_scratch("robin.pwc")));
    g_autoptr(PwSource) saved = pw_source_open(test_scratch("robin.pwc"), NULL);
    g_autoptr(PwSimulation) sim = pw_simulation_restore(saved->state, NULL);
    g_assert_true(saved->settings.coupling.scheme == PW_SCHEME_RN && sim->clock.step == 24);
    g_assert_cmpfloat(test_fields_distance(sim->fields, player->view_state->compared[2]), ==, 0);

    g_mkdir(test_scratch("second"), 0755);
    activate("export.vtk");
    answer("Choose the run", "2");
    choose(test_scratch("second"));
    WAIT_UNTIL(exists(test_scratch("second/history.csv")) && dialog() == NULL);
    g_autoptr(Table) history = table_load(test_scratch("second/history.csv"));
    g_assert_cmpint(history->rows, >, 25);
    g_autoptr(PwSource) solved = pw_source_open(test_scratch("second/case.cfg"), NULL);
    g_assert_cmpfloat(solved->settings.coupling.alpha, ==, settings()->view.compared.runs[1].alpha);
    window_close();
}

/* With its button, and then by closing the window, which the job holds until it has stopped. */
static void recording_can_be_cancelled(void) {
    for (int k = 0; k < 2; k++) {
        window_open("time.end=2");
        g_mkdir(test_scratch("film-%d", k), 0755);
        activate("export.record");
        answer("size in pixels", "r");
        choose(test_scratch("film-%d", k));
        WAIT_UNTIL(exists(test_scratch("film-%d/frame_00001.png", k)));
        await_focus(dialog());
        if (k == 0)
            xdotool("key alt+c");
        window_close();
        g_assert_false(exists(test_scratch("film-%d/frame_08000.png", k)));
    }
}

/* Whether the solver's thread has had a third of a second of processor time, by Linux's account. */
static bool is_solving(GSubprocess *program) {
    g_auto(Output) output = shell("cat /proc/%s/task/*/stat | awk '$2 == \"(solver)\" && $14 > 33'",
                                  g_subprocess_get_identifier(program));
    return *output.out != '\0';
}

/* The step would iterate for hours. */
static void closing_in_mid_solve_exits_cleanly(void) {
    const char *path = test_write(test_scratch("endless.cfg"),
                                  "name = \"Endless\"; mesh = { axial = 240; radial = 12; };"
                                  "coupling = { alpha = 1e-9; max_iterations = 10000000; };");
    g_autoptr(GSubprocess) program = g_subprocess_new(G_SUBPROCESS_FLAGS_STDERR_PIPE, NULL,
                                                      PROGRAM_FOLDER "/pulsewave", path, NULL);
    xdotool("search --sync --onlyvisible --name Endless windowactivate --sync");
    WAIT_UNTIL(is_solving(program));
    xdotool("key ctrl+q");
    WAIT_UNTIL(g_subprocess_get_identifier(program) == NULL);
    g_autofree char *complaints = NULL;
    g_assert_true(g_subprocess_communicate_utf8(program, NULL, NULL, NULL, &complaints, NULL));
    g_assert_cmpstr(complaints, ==, "");
    g_assert_true(g_subprocess_get_successful(program));
}

static void checkpoint_of_an_overflow_is_the_last_valid_step(void) {
    const char *path = test_scratch("overflow.pwc");
    window_open("inlet.peak=1e160");
    WAIT_UNTIL(pw_player_failed(player));
    activate("export.checkpoint");
    choose(path);
    WAIT_UNTIL(exists(path));
    g_autoptr(PwSource) source = pw_source_open(path, NULL);
    g_assert_nonnull(source);
    g_assert_cmpfloat(pw_state_time(source->state), ==, 0);
    window_close();
}

static void save_asks_before_it_loses_comments_or_outside_changes(void) {
    static const char mine[] = "name = \"Mine\"; # from the lecture", edited[] = "name = \"Edit\";";
    const char *path = test_write(test_scratch("shared.cfg"), mine);
    window_open("");
    open_file(path);
    WAIT_UNTIL(g_str_equal(settings()->name, "Mine"));
    xdotool("key l ctrl+s");
    answer("comments", "c");
    g_autofree char *kept = test_read(path);
    g_assert_cmpstr(kept, ==, mine);
    activate("file.save");
    answer("comments", "o");
    assert_saved(path);
    await_focus(window);
    xdotool("key s ctrl+s");
    g_assert_true(dialog() == NULL && !modified());

    test_write(path, edited);
    xdotool("key l ctrl+q");
    answer("not saved", "s");
    answer("changed outside", "a");
    choose(test_scratch("copy.cfg"));
    WAIT_UNTIL(window == NULL);
    g_autofree char *theirs = test_read(path);
    g_assert_cmpstr(theirs, ==, edited);
    g_assert_true(exists(test_scratch("copy.cfg")));
}

/* These two stand in for GTK's, since the test's display has no session manager. */
static int inhibitions;

guint gtk_application_inhibit(G_GNUC_UNUSED GtkApplication *application,
                              G_GNUC_UNUSED GtkWindow *shown, GtkApplicationInhibitFlags flags,
                              G_GNUC_UNUSED const char *reason) {
    inhibitions += flags == GTK_APPLICATION_INHIBIT_LOGOUT;
    return flags;
}

void gtk_application_uninhibit(G_GNUC_UNUSED GtkApplication *application, guint cookie) {
    inhibitions -= cookie == GTK_APPLICATION_INHIBIT_LOGOUT;
}

static void unsaved_changes_hold_up_logout(void) {
    window_open("");
    g_assert_cmpint(inhibitions, ==, 0);
    xdotool("key l m");
    g_assert_cmpint(inhibitions, ==, 1);
    xdotool("key s");
    g_assert_cmpint(inhibitions, ==, 0);
    xdotool("key l");
    window_close();
    g_assert_cmpint(inhibitions, ==, 0);
}

static void *in_dialog(const char *id) {
    return gtk_widget_get_template_child(GTK_WIDGET(dialog()), G_OBJECT_TYPE(dialog()), id);
}

static void assert_dialog_says(const char *words, bool can_import) {
    assert_contains(gtk_label_get_text(in_dialog("figures")), words);
    g_assert_cmpint(gtk_widget_get_sensitive(in_dialog("import")), ==, can_import);
}

static void waveform_changes_nothing_until_it_is_imported(void) {
    const char *path = test_write(test_scratch("beat.txt"),
                                  "frame;<b>Q;p (mmHg)\n1;120;80\n2;600;120\n3;360;100\n");
    window_open("");
    const PwCase before = *settings();
    open_file(path);
    WAIT_UNTIL(dialog() != NULL);
    await_focus(dialog());
    assert_dialog_says("Enter the period", false);
    xdotool("type 0,9");
    assert_dialog_says("Period 0.9 s  ·  Mean 100 mmHg  ·  Peak 120 mmHg", true);
    gtk_drop_down_set_selected(in_dialog("column"), 0);
    assert_dialog_says("no known unit", false);
    gtk_drop_down_set_selected(in_dialog("unit"), 2);
    assert_dialog_says("Mean 6 ml/s  ·  Peak 10 ml/s", true);
    xdotool("key alt+m type x");
    assert_dialog_says("mean must be a number", false);
    xdotool("key Return BackSpace");
    g_assert_cmpuint(pw_case_compare(&before, settings()), ==, 0);
    xdotool("key Return");
    WAIT_UNTIL(settings()->physics.geometry == PW_GEOMETRY_TUBE && shown_step() > 0);
    g_assert_true(modified() && settings()->physics.inlet.values->max == 10);

    /* Now there is a heartbeat to replace, and it is replaced in place. */
    activate("case.mesh.axial::12");
    for (int k = 0; k < 2; k++) {
        activate("file.import-waveform");
        choose(test_write(test_scratch("other.csv"), "t (ms),Q (ml/s)\n0,4\n200,8\n800,4\n"));
        WAIT_UNTIL(dialog() != NULL);
        await_focus(dialog());
        xdotool("key %s", k == 0 ? "Escape" : "alt+i");
        WAIT_UNTIL(dialog() == NULL);
        g_assert_cmpfloat(pw_inlet_period(&settings()->physics.inlet), ==, k == 0 ? 0.9 : 0.8);
    }
    g_assert_cmpint(settings()->physics.axial, ==, 12);
    open_file(test_write(test_scratch("bad.csv"), "0,1\n0.5,x\n1,x\n"));
    answer("bad.csv:2: in column 2", "c");
    open_file(test_write(test_scratch("back.csv"), "t,Q (ml/s)\n0,1\n0.5,2\n0.4,1\n0.9,1\n"));
    WAIT_UNTIL(dialog() != NULL);
    await_focus(dialog());
    assert_dialog_says("Line 4: the times", false);
    xdotool("key alt+s alt+f type 0.4");
    assert_dialog_says("Period 0.5 s  ·  Mean 1.5 ml/s", true);
    gtk_drop_down_set_selected(in_dialog("time_column"), 0);
    assert_dialog_says("Enter the period", false);
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(save_marks_asks_and_reopens);
    TEST(closing_can_save_a_new_file);
    TEST(refused_file_leaves_the_run_alone);
    TEST(failed_save_keeps_the_changes);
    TEST(dropped_file_opens);
    TEST(snapshot_goes_to_a_file_and_the_clipboard);
    TEST(checkpoint_resumes_in_the_window);
    TEST(plots_and_vtk_export);
    TEST(compare_exports_the_chosen_run);
    TEST(recording_can_be_cancelled);
    TEST(closing_in_mid_solve_exits_cleanly);
    TEST(checkpoint_of_an_overflow_is_the_last_valid_step);
    TEST(save_asks_before_it_loses_comments_or_outside_changes);
    TEST(unsaved_changes_hold_up_logout);
    TEST(waveform_changes_nothing_until_it_is_imported);
    return g_test_run();
}
