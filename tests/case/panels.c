/* The list of panels on show: reading it, changing it and coming back to it. */
#include "case/panel_list.h"
#include "io/case/case_file.h"
#include "support/check.h"

static void assert_shown(const PwViewSettings *view, const char *keys) {
    PwViewSettings written = *view;
    const PwPanelList list = pw_panels_shown(view);
    pw_panels_choose(&written, &list);
    g_assert_cmpstr(written.panels, ==, keys);
}

static void older_keys_choose_among_a_pages_own_panels(void) {
    static const char *const rows[][2] = {
        {"", "vessel,displacement,history,coupling"},
        {"view.plots=space-time view.beside=velocity", "vessel,space_time,history,velocity"},
        {"view.page=why", "exchange,balance"},
        {"view.page=why view.mode=3", "exchange,balance,mode_shape,modes"},
        {"view.page=compare", "runs,histories"},
        {"view.plots=space-time view.panels=map,vessel", "map,vessel"},
        {"view.panels=costs view.page=why", "exchange,balance"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        const PwCase c = test_case("%s", rows[k][0]);
        assert_shown(&c.view, rows[k][1]);
    }
}

static void list_turns_to_the_page_that_it_needs_and_is_saved(void) {
    PwCase c = pw_case_defaults(), back;
    g_assert_true(pw_case_assign(&c, "view.panels= Vessel , modes,", NULL));
    g_assert_true(c.view.page == PW_PAGE_FLOW && pw_panels_need_modes(&c.view));
    g_assert_true(pw_case_assign(&c, "view.panels=vessel,costs", NULL));
    g_assert_true(c.view.page == PW_PAGE_COMPARE && !pw_panels_need_modes(&c.view));
    g_autofree char *text = pw_case_write(&c);
    g_assert_true(pw_case_read(text, strlen(text), "saved", &back, NULL));
    g_assert_cmpuint(pw_case_compare(&c, &back), ==, 0);
    assert_shown(&back.view, "vessel,costs");
}

static void bad_lists_are_refused_with_the_cause(void) {
    static const char *const rows[][2] = {
        {"vessel,histroy", "unknown panel \"histroy\"; the nearest is \"history\""},
        {"space-time", "the nearest is \"space_time\""},
        {"\xff", "unknown panel"},
        {"map,map", "named twice"},
        {"exchange,map,runs", "\"exchange\" and \"runs\" need different pages"},
        {"vessel,displacement,pressure,history,coupling,velocity,map", "at most 6"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        PwCase c = test_case("view.panels=history");
        g_autoptr(GError) error = NULL;
        g_assert_false(pw_panels_parse(&c.view, rows[k][0], &error));
        assert_contains(error->message, rows[k][1]);
        g_assert_cmpint(c.view.page, ==, PW_PAGE_FLOW);
        assert_shown(&c.view, "history");
    }
}

static void toggling_keeps_the_order_and_at_least_one(void) {
    PwViewSettings view = test_case("view.panels=vessel,history").view;
    pw_panels_toggle(&view, PW_PANEL_PRESSURE);
    pw_panels_toggle(&view, PW_PANEL_MAP);
    pw_panels_toggle(&view, PW_PANEL_COSTS);
    assert_shown(&view, "vessel,pressure,history,map");
    for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++)
        if (pw_panel_shown(&view, id))
            pw_panels_toggle(&view, id);
    assert_shown(&view, "map");
}

static void panels_come_back_after_a_fill_and_another_page(void) {
    PwViewSettings view = test_case("view.panels=vessel,history").view;
    pw_panels_fill(&view, PW_PANEL_HISTORY);
    assert_shown(&view, "history");
    pw_panels_fill(&view, PW_PANEL_HISTORY);
    assert_shown(&view, "vessel,history");
    pw_panels_fill(&view, PW_PANEL_VESSEL);
    pw_panels_turn_page(&view, PW_PAGE_WHY);
    assert_shown(&view, "exchange,balance");
    pw_panels_toggle(&view, PW_PANEL_MODES);
    pw_panels_turn_page(&view, PW_PAGE_FLOW);
    assert_shown(&view, "vessel,history");
    pw_panels_turn_page(&view, PW_PAGE_WHY);
    assert_shown(&view, "exchange,balance,modes");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(older_keys_choose_among_a_pages_own_panels);
    TEST(list_turns_to_the_page_that_it_needs_and_is_saved);
    TEST(bad_lists_are_refused_with_the_cause);
    TEST(toggling_keeps_the_order_and_at_least_one);
    TEST(panels_come_back_after_a_fill_and_another_page);
    return g_test_run();
}
