#include "render/pages.h"

#include "render/compare/compare.h"
#include "render/why/why.h"

#include <math.h>

enum {
    EACH_TURN = PW_CHANGED_FRAME | PW_CHANGED_SETTINGS,
    EACH_SETTING = PW_CHANGED_SETTINGS | PW_CHANGED_STABILITY
};

const PwPage pw_pages[PW_PAGES] = {
    [PW_PAGE_WHY] = {.panels = {{"exchange",
                                 "The exchange between wall and fluid",
                                 EACH_TURN,
                                 {0, 0, 0.59, 0.6},
                                 pw_draw_exchange,
                                 false},
                                {"balance",
                                 "The balance of masses",
                                 EACH_SETTING,
                                 {0.59, 0, 0.41, 0.54},
                                 pw_draw_balance,
                                 false},
                                {"mode_shape",
                                 "The picked mode",
                                 EACH_SETTING,
                                 {0, 0.6, 0.59, 0.4},
                                 pw_draw_mode_shape,
                                 false},
                                {"modes",
                                 "The modes' factors",
                                 EACH_SETTING,
                                 {0.59, 0.54, 0.41, 0.46},
                                 pw_draw_modes,
                                 false}},
                     .plots = {pw_chart_exchange, pw_chart_modes},
                     .width = 58,
                     .height = 38},
    [PW_PAGE_COMPARE] = {.panels = {{"heading",
                                     "The time, and adding a run",
                                     EACH_TURN | PW_CHANGED_INSTANT,
                                     {0, 0, 1, 0.06},
                                     pw_draw_compare_heading,
                                     true},
                                    {"runs",
                                     "The compared runs",
                                     EACH_TURN,
                                     {0, 0.06, 0.38, 0.54},
                                     pw_draw_compared_words,
                                     true},
                                    {"channels",
                                     "The compared channels",
                                     PW_CHANGED_INSTANT,
                                     {0.38, 0.06, 0.62, 0.54},
                                     pw_draw_compared_channels,
                                     true},
                                    {"histories",
                                     "The runs' histories at the probe",
                                     EACH_TURN,
                                     {0, 0.6, 0.54, 0.4},
                                     pw_draw_compared_histories,
                                     false},
                                    {"costs",
                                     "Error against cost",
                                     EACH_SETTING | PW_CHANGED_FRAME,
                                     {0.54, 0.6, 0.46, 0.4},
                                     pw_draw_costs,
                                     false}},
                         .plots = {pw_chart_compared_histories, pw_chart_costs},
                         .width = 60,
                         .height = 38},
};

double pw_page_em(const PwPage *page, PwRect box, double em) {
    const double fitting = fmin(box.width / page->width, box.height / page->height);
    return round(CLAMP(fitting, 0.85 * em, 1.4 * em));
}

PwRect pw_panel_box(const PwPanel *panel, PwRect page) {
    const PwRect place = panel->place;
    const double x = round(place.x * page.width), y = round(place.y * page.height);
    return (PwRect){page.x + x, page.y + y, round((place.x + place.width) * page.width) - x,
                    round((place.y + place.height) * page.height) - y};
}

void pw_panel_draw(const PwPanel *panel, const PwViewState *view_state, const PwPen *pen,
                   PwRect box) {
    const double side = round(PW_PANEL_MARGIN * pen->theme.em), top = round(0.3 * pen->theme.em);
    if (panel->place.x > 0 && !panel->joined)
        pw_pen_rule(pen, PW_INK_GRID, box.x, box.y, box.x, box.y + box.height - 1);
    if (panel->place.y > 0 && !panel->joined)
        pw_pen_rule(pen, PW_INK_GRID, box.x, box.y, box.x + box.width - 1, box.y);
    cairo_save(pen->cr);
    cairo_rectangle(pen->cr, box.x, box.y, box.width, box.height);
    cairo_clip(pen->cr);
    panel->draw(view_state, pen,
                (PwRect){box.x + side, box.y + top, fmax(box.width - 2 * side, 1),
                         fmax(box.height - 2 * top, 1)});
    cairo_restore(pen->cr);
}

void pw_page_draw(const PwViewState *view_state, cairo_t *cr, const PwTheme *theme, PwRect box) {
    const PwPage *page = &pw_pages[view_state->settings.view.page];
    g_auto(PwPen) pen = pw_pen_new(cr, &(PwTheme){theme->dark, pw_page_em(page, box, theme->em)});
    for (const PwPanel *panel = page->panels; panel->id != NULL; panel++)
        pw_panel_draw(panel, view_state, &pen, pw_panel_box(panel, box));
}
