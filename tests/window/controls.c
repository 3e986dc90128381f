/* The controls, under a real pointer and real keys. */
#include "app/page/panel_view.h"
#include "app/views/channel_pointer.h"
#include "app/widgets.h"
#include "case/relevance.h"
#include "io/lesson/lesson.h"
#include "render/charts/slider_track.h"
#include "render/scene/viewport.h"
#include "view/shown.h"
#include "window/driver.h"

static void type_into(const char *path, const char *text) {
    click(find(path));
    enter(text);
}

static void pause_now(void) {
    xdotool("key space");
    g_assert_false(player->playing);
    WAIT_UNTIL(!pw_player_active(player));
}

static void lc_fails_at_0_12_and_recovers_at_0_05(void) {
    window_open("view.speed=4");
    WAIT_UNTIL(label_has("predicted", "Converges") && label_has("observed", "Converges"));
    click(find("lc"));
    g_assert_true(label_has("predicted", "Unstable"));
    g_assert_true(label_has("predicted_detail", "0.0674"));
    WAIT_UNTIL(label_has("observed", "Unstable") && player->view_state->replay_end >= 0);
    g_autoptr(PwImage) last_valid = grab(find("gl_area"));
    g_assert_cmpfloat(pixels_share(last_valid, WHOLE, is_dark), >, 0.01);

    type_into("alpha/entry", "0,05");
    g_assert_true(label_has("predicted", "Stable"));
    WAIT_UNTIL(shown_step() > 45 && label_has("observed", "Stable"));
    /* The total is measured at a low priority, and may take minutes on a busy machine. */
    WAIT_UNTIL(label_has("accuracy", "✗ Total error 94%") ||
               label_has("accuracy_detail", "coupling error alone is 81%"));
    click(find("sc"));
    WAIT_UNTIL(label_has("observed", "Converges"));
    g_assert_cmpint(shown_step(), >, 45);
    window_close();
}

/* The share of a scale's width at which its trough has this share of its range. */
static PwPoint along(GtkRange *scale, double share) {
    GdkRectangle trough;
    graphene_rect_t box;
    gtk_range_get_range_rect(scale, &trough);
    g_assert_true(gtk_widget_compute_bounds(GTK_WIDGET(scale), GTK_WIDGET(scale), &box));
    return (PwPoint){
        (trough.x - (double)box.origin.x + share * trough.width) / (double)box.size.width, 0.6};
}

static void sliders_follow_pointer_keys_and_entries(void) {
    static const struct {
        const char *scale, *entry;
        PwSpan span;
    } sliders[] = {{"alpha/scale", "alpha/entry", {1e-3, 1}},
                   {"ratio/scale", "ratio/entry", {5e-3, 200}},
                   {"step/scale", "step/entry", {0.05, 5}}};
    window_open("coupling.scheme=monolithic");
    for (PwKnob knob = 0; knob < G_N_ELEMENTS(sliders); knob++) {
        GtkRange *scale = find(sliders[knob].scale);
        const PwAxis axis = {sliders[knob].span, .log = true};
        const double start = pw_axis_share(&axis, pw_knob_get(knob, settings()));
        drag(scale, along(scale, start), along(scale, 0.3));
        const double dragged = pw_knob_get(knob, settings());
        assert_near(pw_axis_share(&axis, dragged), 0.3, 0.03);
        xdotool("key Right");
        assert_between(pw_knob_get(knob, settings()) / dragged, 1.001, 1.2);
        xdotool("key End");
        assert_relative(pw_knob_get(knob, settings()), axis.span.max, 1e-12);
        xdotool("key Home");
        assert_relative(pw_knob_get(knob, settings()), axis.span.min, 1e-12);

        type_into(sliders[knob].entry, "1e-4");
        assert_relative(pw_knob_get(knob, settings()), 1e-4, 1e-12);
        assert_near(gtk_range_get_value(scale), -4, 1e-12);
        type_into(sliders[knob].entry, "0,5");
        assert_relative(pw_knob_get(knob, settings()), 0.5, 1e-12);
    }
    WAIT_UNTIL(shown_step() > 0 &&
               pw_case_compare(pw_frame_settings(player->view_state->frame), settings()) == 0);
    window_close();
}

static void bad_entries_are_explained_and_change_nothing(void) {
    window_open("");
    type_into("alpha/entry", "slow");
    g_assert_true(label_has("alpha/error", "Type a number"));
    enter("7");
    g_assert_true(label_has("alpha/error", "α must be a number from 1e-12 to 1."));
    g_assert_cmpfloat(settings()->coupling.alpha, ==, 0.12);
    g_assert_cmpint(settings()->coupling.scheme, ==,
                    PW_SCHEME_SC); /* the l of "slow" was a letter */
    enter("0.1");
    g_assert_false(gtk_widget_get_visible(find("alpha/error")));
    window_close();
}

static void panel_has_every_parameter(void) {
    window_open("");
    click(find("parameters"));
    for (const PwParameter *p = pw_parameters + 1; !g_str_has_prefix(p->key, "view."); p++)
        g_assert_true(p->kind == PW_KIND_TABLE ||
                      gtk_widget_is_visible(find(p->key)) ==
                          (pw_parameter_no_effect(p, settings()) == NULL));
    GtkWidget *entry = find("mesh.axial");
    GtkLabel *error = GTK_LABEL(gtk_widget_get_next_sibling(gtk_widget_get_parent(entry)));
    gtk_widget_grab_focus(entry);
    enter("1");
    assert_contains(gtk_label_get_text(error), "from 2 to 5000");
    enter("12");
    g_assert_false(gtk_widget_get_visible(GTK_WIDGET(error)));
    WAIT_UNTIL(shown_step() > 1 &&
               pw_frame_main(player->view_state->frame)->fields->fluid.columns == 25);

    gtk_drop_down_set_selected(find("coupling.rule"), PW_RULE_IQN_ILS);
    WAIT_UNTIL(label_has("predicted_detail", "irrelevant"));
    gtk_widget_grab_focus(find("ratio/entry"));
    enter("3");
    g_assert_cmpstr(gtk_editable_get_text(find("wall.density")), ==, "3");
    g_assert_cmpstr(gtk_editable_get_text(find("time.step")), ==, "1"); /* ms, as on its slider */
    g_assert_false(gtk_widget_is_ancestor(find("ratio"), find("parameter_panel")));
    window_close();
}

static void transport_pauses_steps_scrubs_and_restarts(void) {
    window_open("view.speed=3");
    WAIT_UNTIL(shown_step() > 8);
    pause_now();
    const gint64 paused = shown_step();
    click(find("transport/forward"));
    WAIT_UNTIL(shown_step() == paused + 1);
    xdotool("key comma comma bracketright bracketright");
    g_assert_cmpint(shown_step(), ==, paused - 1);
    WAIT_UNTIL(player->view_state->iterate == 1);
    GtkRange *timeline = find("timeline");
    drag(timeline, along(timeline, 0.7), along(timeline, 0.5));
    assert_near((double)shown_step(), 0.5 * (double)(paused + 1), 1 + 0.05 * (double)paused);
    click(find("restart"));
    WAIT_UNTIL(shown_step() == 0);
    click(find("play"));
    WAIT_UNTIL(shown_step() > 0);
    window_close();
}

static void map_point_is_dragged(void) {
    window_open("");
    WAIT_UNTIL(pw_stability_complete(&player->view_state->stability));
    repaint();
    GtkWidget *map = find("map");
    const PwRect area = pw_panel_view_area(PW_PANEL_VIEW(map)), box = pw_widget_box(map);
    const double y = (area.y + area.height / 2) / box.height;
    drag(map, (PwPoint){0.5, y}, (PwPoint){(area.x + 0.75 * area.width) / box.width, y});
    assert_relative(pw_case_density_ratio(settings()), 0.005 * pow(4e4, 0.75), 0.1);
    assert_relative(settings()->coupling.alpha, sqrt(1e-3 * 2.2), 0.1);
    click(find("by_step"));
    drag(map, (PwPoint){0.5, y}, (PwPoint){(area.x + 0.5 * area.width) / box.width, y});
    assert_relative(settings()->dt, 5e-4, 0.1);
    window_close();
}

static void channel_has_a_read_out_a_probe_zoom_and_pan(void) {
    window_open("");
    GtkWidget *area = find("gl_area");
    point_at(area, 0.25, 0.45);
    g_assert_true(label_has("readout", "z = 1.5"));
    g_assert_true(label_has("readout", "dyn/cm²"));
    drag(area, (PwPoint){0.5, 0.5}, (PwPoint){0.75, 0.5});
    assert_near(settings()->probe, 4.5, 0.02);
    point_at(area, 0.25, 0.5);
    xdotool("click --repeat 4 --delay 30 4");
    assert_between(settings()->view.zoom, 1.4, 2.1);
    const PwSpan seen = pw_visible_length(settings());
    drag(area, (PwPoint){0.5, 0.5}, (PwPoint){0.3, 0.5});
    assert_near(pw_visible_length(settings()).min - seen.min, 0.2 * (seen.max - seen.min), 0.02);
    xdotool("key 0 m a o");
    const PwViewSettings view = settings()->view;
    g_assert_true(view.zoom == 1 && view.mesh && view.arrows && view.outline);
    window_close();
}

/* Whether the lesson on show is so many places after the one with this name. */
static bool lesson_is(const char *name, int after) {
    g_autoptr(GPtrArray) lessons = pw_lessons_load();
    const PwLesson *lesson = lessons->pdata[pw_lessons_find(lessons, name) + after];
    return label_has("lesson_bar/title", lesson->title);
}

static void lessons_turn_with_keys_and_buttons(void) {
    window_open("");
    xdotool("key n Next Next");
    g_assert_true(lesson_is("dirichlet-neumann", 0));
    g_assert_true(!player->playing && label_has("lesson_bar/text", "will they come to agree?"));
    xdotool("key 1");
    WAIT_UNTIL(label_has("observed", "Diverged") &&
               label_has("lesson_bar/text", "The answer is “No”"));
    click(gtk_widget_get_last_child(find("trials")));
    WAIT_UNTIL(label_has("observed", "Converges"));
    xdotool("key 2");
    g_assert_cmpfloat(settings()->coupling.alpha, ==, 0.2);
    xdotool("key l p");
    g_assert_true(lesson_is("dirichlet-neumann", -1));
    g_assert_null(dialog());
    window_close();
}

static void remote_and_shortcuts_work_after_touching_a_slider(void) {
    window_open("");
    activate("lesson.open::best-alpha");
    type_into("alpha/entry", "0.05");
    xdotool("key space");
    g_assert_false(player->playing);
    xdotool("key Next");
    g_assert_true(lesson_is("best-alpha", 1));
    g_assert_cmpfloat(settings()->coupling.alpha, ==, 0.12);
    window_close();
}

static void every_scheme_plays(void) {
    window_open("coupling.alpha=0.05 view.speed=10");
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++) {
        if (pw_schemes[id].scripted) /* see own_scheme.c */
            continue;
        activate("case.coupling.scheme::%s", pw_schemes[id].key);
        const gint64 start = shown_step();
        const char *verdict = pw_coupling_iterates(&settings()->coupling) ? "Converges" : "Stable";
        WAIT_UNTIL(shown_step() > start + 30 && label_has("observed", verdict));
        g_assert_cmpint(pw_shown_settings(player->view_state)->coupling.scheme, ==, id);
        g_assert_true(label_has("predicted", verdict + 1)); /* it may follow "Probably" */
        repaint();
    }
    window_close();
}

static void observation_of_other_settings_says_so(void) {
    window_open("");
    WAIT_UNTIL(label_has("observed", "Converges"));
    pause_now();
    xdotool("key l");
    g_assert_true(label_has("predicted", "Unstable"));
    g_assert_false(label_has("observed", "Converges"));
    g_assert_true(label_has("observed_detail", "earlier settings, under SC-DN-α"));
    xdotool("key s");
    g_assert_true(label_has("observed", "Converges"));
    window_close();
}

/* GTK's own handler would look for the fingers. */
static void stop_at_gtk(void *gesture) {
    g_signal_stop_emission_by_name(gesture, "begin");
}

/* Xvfb has no touchpad, so its signals are sent by hand. */
static void touchpad_scrolls_gently_and_pinches(void) {
    double factor = 1;
    for (int k = 0; k < 15; k++)
        factor *= pw_scroll_zoom(-2, GDK_SCROLL_UNIT_SURFACE);
    assert_relative(factor, pw_scroll_zoom(-1, GDK_SCROLL_UNIT_WHEEL), 1e-12);

    window_open("");
    point_at(find("gl_area"), 0.25, 0.5);
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(find("picture"));
    for (guint k = 0; k < g_list_model_get_n_items(controllers); k++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, k);
        if (!GTK_IS_GESTURE_ZOOM(controller))
            continue;
        g_signal_connect(controller, "begin", G_CALLBACK(stop_at_gtk), NULL);
        g_signal_emit_by_name(controller, "begin", NULL);
        g_signal_emit_by_name(controller, "scale-changed", 2.0);
        g_signal_emit_by_name(controller, "scale-changed", 3.0);
    }
    assert_near(settings()->view.zoom, 3, 1e-12);
    assert_near(pw_visible_length(settings()).min, 1, 0.02);
    g_clear_object(&controllers);
    window_close();
}

static void assert_space_toggles_playing(void) {
    const PwCase before = *settings();
    const bool playing = player->playing;
    xdotool("key space");
    g_assert_cmpint(player->playing, !=, playing);
    g_assert_cmpuint(pw_case_compare(&before, settings()), ==, 0);
}

static void space_pauses_unless_tabbed_to_a_control(void) {
    window_open("");
    GtkWidget *menu = GTK_WIDGET(gtk_menu_button_get_popover(find("lessons")));
    click(find("lessons"));
    WAIT_UNTIL(gtk_widget_get_mapped(menu));
    xdotool("key Down Return");
    xdotool("key Down Return");
    WAIT_UNTIL(!gtk_widget_get_mapped(menu) && gtk_widget_is_visible(find("lesson_bar")));
    activate("lesson.open::4");
    assert_space_toggles_playing();
    g_assert_false(gtk_widget_get_mapped(menu));
    xdotool("key F5");
    WAIT_UNTIL(gtk_window_is_fullscreen(window));
    await_focus(window);
    assert_space_toggles_playing();

    activate("lesson.everything");
    repaint();
    gtk_widget_grab_focus(find("lc"));
    xdotool("key shift+Tab");
    const bool playing = player->playing;
    xdotool("key space");
    WAIT_UNTIL(settings()->coupling.scheme == PW_SCHEME_SC);
    g_assert_cmpint(player->playing, ==, playing);
    window_close();
}

static void robin_is_a_third_choice_with_no_proof(void) {
    window_open("view.speed=4");
    click(find("rn"));
    WAIT_UNTIL(label_has("observed", "Stable") && label_has("predicted", "Probably stable"));
    g_assert_false(label_has("predicted", "✓"));
    g_assert_cmpfloat(gtk_widget_get_opacity(find("alpha/scale")), <, 1);
    activate("case.coupling.robin-factor::2");
    g_assert_true(label_has("predicted", "Unknown"));
    window_close();
}

static void tube_hides_beta_and_takes_e_and_nu(void) {
    window_open("coupling.rule=iqn-ils view.pressure_unit=mmHg");
    click(find("parameters"));
    g_assert_false(gtk_widget_is_visible(find("solid")));
    click(find("tube"));
    WAIT_UNTIL(shown_step() > 1 && player->view_state->fields->fluid.revolved);
    g_assert_false(gtk_widget_is_visible(find("wall.beta")));
    gtk_widget_grab_focus(find("wall.young"));
    enter("300"); /* kPa */
    gtk_widget_grab_focus(find("wall.poisson"));
    enter("0.3");
    assert_relative(settings()->physics.shear_modulus, 3e6 / 2.6, 1e-12);
    assert_relative(settings()->physics.lame_lambda, 3e6 * 0.3 / (1.3 * 0.4), 1e-12);
    enter("0.5");
    assert_relative(settings()->physics.shear_modulus, 3e6 / 2.6, 1e-12);
    click(find("solid"));
    g_assert_cmpint(settings()->view.tube, ==, PW_TUBE_SECTION);
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(lc_fails_at_0_12_and_recovers_at_0_05);
    TEST(sliders_follow_pointer_keys_and_entries);
    TEST(bad_entries_are_explained_and_change_nothing);
    TEST(panel_has_every_parameter);
    TEST(transport_pauses_steps_scrubs_and_restarts);
    TEST(map_point_is_dragged);
    TEST(channel_has_a_read_out_a_probe_zoom_and_pan);
    TEST(lessons_turn_with_keys_and_buttons);
    TEST(remote_and_shortcuts_work_after_touching_a_slider);
    TEST(every_scheme_plays);
    TEST(observation_of_other_settings_says_so);
    TEST(touchpad_scrolls_gently_and_pinches);
    TEST(space_pauses_unless_tabbed_to_a_control);
    TEST(robin_is_a_third_choice_with_no_proof);
    TEST(tube_hides_beta_and_takes_e_and_nu);
    return g_test_run();
}
