/* The layout of a page, and panels as figures. */
#include "render/page.h"
#include "playback/offline_player.h"
#include "render/export/sheet.h"
#include "support/check.h"
#include "support/pixels.h"

static double shared_area(PwRect a, PwRect b) {
    return fmax(fmin(a.x + a.width, b.x + b.width) - fmax(a.x, b.x), 0) *
           fmax(fmin(a.y + a.height, b.y + b.height) - fmax(a.y, b.y), 0);
}

static void any_panels_tile_any_box(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    for (int trial = 0; trial < 500; trial++) {
        PwPanelList list = {0};
        for (const int count = g_rand_int_range(random, 1, PW_MAX_PANELS + 1);
             list.count < count;) {
            const PwPanelId id = (PwPanelId)g_rand_int_range(random, 0, PW_PANEL_COUNT);
            if (!pw_panel_list_has(&list, id))
                list.ids[list.count++] = id;
        }
        const PwRect box = {7, 30, g_rand_int_range(random, 500, 2500),
                            g_rand_int_range(random, 350, 1500)};
        const PwPage page = pw_page_lay_out(&list, box, 13);
        g_assert_cmpint(page.count, ==, list.count);
        double covered = 0;
        for (int k = 0; k < page.count; k++) {
            const PwRect own = page.places[k].box;
            g_assert_true(pw_panel_list_has(&list, page.places[k].id));
            g_assert_true(own.width > 100 && own.height > 25);
            g_assert_cmpfloat(shared_area(own, box), ==, own.width * own.height);
            covered += own.width * own.height;
            for (int other = 0; other < k; other++)
                g_assert_cmpfloat(shared_area(own, page.places[other].box), ==, 0);
        }
        g_assert_cmpfloat(covered, ==, box.width * box.height);
    }
}

static void vessel_has_half_of_flow_and_more_on_a_larger_screen(void) {
    const PwCase c = pw_case_defaults();
    const PwPanelList list = pw_panels_shown(&c.view);
    const PwPage small = pw_page_lay_out(&list, (PwRect){0, 0, 700, 560}, 13),
                 large = pw_page_lay_out(&list, (PwRect){0, 0, 1600, 950}, 13);
    g_assert_cmpint(small.places[0].id, ==, PW_PANEL_VESSEL);
    assert_between(small.places[0].box.height / 560, 0.5, 0.55);
    assert_between(large.places[0].box.height / 950, 0.6, 0.75);
}

static char *exported(const PwViewState *view_state, PwSheetFormat format) {
    g_autoptr(PwSheet) sheet = pw_sheet_of_view_state(view_state);
    g_autoptr(GByteArray) bytes = pw_sheet_encode(sheet, format, NULL);
    return g_strndup((const char *)bytes->data, bytes->len);
}

static void every_panel_is_a_figure_by_itself(void) {
    for (PwPanelId id = 0; id < PW_PANEL_COUNT; id++) {
        g_test_message("%s", pw_panel_key(id));
        const PwCase c =
            test_case("mesh.axial=6 mesh.radial=2 time.end=4e-3 view.panels=%s", pw_panel_key(id));
        g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
        pw_offline_player_advance(offline, c.end);
        pw_offline_player_pose(offline);
        g_autoptr(PwSheet) sheet = pw_sheet_of_view_state(offline->view_state);
        g_assert_true(sheet->figure);
        g_assert_cmpuint(sheet->plots->len, ==, pw_panels[id].plot != NULL);
        PwRect ink;
        cairo_recording_surface_ink_extents(sheet->page, &ink.x, &ink.y, &ink.width, &ink.height);
        assert_between(ink.width, 1200, 1920);
        assert_between(ink.height, 600, 1080);
    }
}

static void numbers_are_of_the_chosen_panels_or_of_all_the_pages_plots(void) {
    PwCase c = test_case("mesh.axial=6 mesh.radial=2");
    g_autoptr(PwOfflinePlayer) offline = pw_offline_player_new(&c, NULL, NULL);
    pw_offline_player_advance(offline, 2e-3);
    g_autofree char *all = exported(offline->view_state, PW_SHEET_CSV);
    assert_contains(all, "Mean pressure");
    assert_contains(all, "Limits on α");
    c = test_case_from(c, "view.panels=history");
    pw_view_state_configure(offline->view_state, &c);
    g_autofree char *one = exported(offline->view_state, PW_SHEET_CSV),
                    *svg = exported(offline->view_state, PW_SHEET_SVG);
    assert_contains(one, "Pressure at z");
    g_assert_null(strstr(one, "Mean pressure"));
    assert_contains(svg, "viewBox=\"0 0 1920 1080\"");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(any_panels_tile_any_box);
    TEST(vessel_has_half_of_flow_and_more_on_a_larger_screen);
    TEST(every_panel_is_a_figure_by_itself);
    TEST(numbers_are_of_the_chosen_panels_or_of_all_the_pages_plots);
    return g_test_run();
}
