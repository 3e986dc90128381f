/* The pages and their panels, under a real pointer and real keys. */
#include "app/help/explainer.h"
#include "app/widgets.h"
#include "window/driver.h"

static const PwSpot *spot_for(GtkWidget *panel, const char *action) {
    const GArray *spots = pw_explainer_spots(panel);
    for (guint k = spots->len; k-- > 0;)
        if (g_strcmp0(g_array_index(spots, PwSpot, k).action, action) == 0)
            return &g_array_index(spots, PwSpot, k);
    return NULL;
}

/* Clicks where a panel has drawn something with this action. */
static void click_drawn(const char *name, const char *action) {
    GtkWidget *panel = find(name);
    WAIT_UNTIL(spot_for(panel, action) != NULL);
    const PwRect spot = spot_for(panel, action)->box, box = pw_widget_box(panel);
    point_at(panel, (spot.x + spot.width / 2) / box.width, (spot.y + spot.height / 2) / box.height);
    xdotool("click 1");
}

static void why_page_steps_through_turns_and_picks_modes(void) {
    window_open("coupling.alpha=1");
    xdotool("key w");
    const PwViewState *view_state = player->view_state;
    WAIT_UNTIL(pw_player_failed(player) && view_state->iterate == 1);
    click_drawn("exchange", "play.next-iterate");
    g_assert_false(player->playing);
    while (view_state->iterate != 1 || !view_state->answered)
        xdotool("key bracketleft");
    /* The wall moved out, so the fluid pulls it in; in the next sweep it is the other way round. */
    const PwRect middle = {0.3, 0.45, 0.4, 0.2};
    g_autoptr(PwImage) pulling = grab(find("exchange"));
    assert_between(pixels_share(pulling, middle, is_red), 0, 0);
    xdotool("key bracketright");
    g_autoptr(PwImage) pushing = grab(find("exchange"));
    assert_between(pixels_share(pushing, middle, is_red), 0.3, 1);

    activate("panels.modes");
    activate("panels.mode-shape");
    click_drawn("modes", "case.view.mode::3");
    g_assert_cmpint(settings()->view.mode, ==, 3);
    click_drawn("mode_shape", "case.view.mode::4");
    g_assert_cmpint(settings()->view.mode, ==, 4);
    window_close();
}

static void compared_runs_are_added_edited_and_removed(void) {
    window_open("mesh.axial=10");
    click(find("to_compare"));
    const PwComparison *set = &settings()->view.compared;
    WAIT_UNTIL(set->count == 3);
    click(find("lc"));
    click(find("runs/add"));
    g_assert_true(set->count == 4 && set->runs[3].scheme == PW_SCHEME_LC);
    const PwViewState *view_state = player->view_state;
    WAIT_UNTIL(shown_step() > 20);
    assert_outcome(view_state->frame->runs[PW_RUN_COMPARED + 3].verdict, "unstable");

    click(find("runs/remove1"));
    click(find("runs/edit3"));
    click(find("alpha/entry"));
    enter("0.03");
    g_assert_true(set->count == 3 && set->runs[2].alpha == 0.03 && set->runs[0].alpha != 0.03);
    WAIT_UNTIL(view_state->costs.planned > 0 &&
               view_state->costs.known == view_state->costs.planned);
    g_autofree char *last = g_strdup_printf("compare.choose(%d)", view_state->costs.known - 1);
    activate("panels.costs");
    click_drawn("costs", last);
    g_assert_true(settings()->coupling.scheme == PW_SCHEME_RN &&
                  set->runs[2].scheme == PW_SCHEME_RN);
    window_close();
}

static bool on_show(const char *panel) {
    repaint();
    return gtk_widget_get_mapped(find(panel));
}

static void panel_fills_the_page_and_comes_back(void) {
    window_open("");
    const int whole = gtk_widget_get_height(find("page")) + gtk_widget_get_height(find("tools"));
    assert_between((double)gtk_widget_get_height(find("vessel")) / whole, 0.45, 0.6);
    point_at(find("history"), 0.5, 0.5);
    xdotool("key z");
    g_assert_cmpstr(settings()->view.panels, ==, "history");
    g_assert_false(on_show("vessel"));
    g_assert_cmpint(gtk_widget_get_height(find("history")), ==,
                    gtk_widget_get_height(find("page")));
    GtkWidget *corner = gtk_widget_get_next_sibling(find("history"));
    click(gtk_widget_get_last_child(corner));
    g_assert_true(on_show("vessel") && on_show("coupling"));

    activate("panels.pressure");
    activate("panels.coupling");
    xdotool("key w");
    g_assert_true(on_show("balance") && !on_show("pressure"));
    xdotool("key f");
    g_assert_true(on_show("pressure") && !on_show("coupling"));
    activate("panels.usual");
    g_assert_true(on_show("coupling") && !on_show("pressure"));
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(why_page_steps_through_turns_and_picks_modes);
    TEST(compared_runs_are_added_edited_and_removed);
    TEST(panel_fills_the_page_and_comes_back);
    return g_test_run();
}
