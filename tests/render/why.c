/* The Why page's pictures show what they are for: a size, a growth, a cure. */
#include "render/why/why.h"

#include "playback/offline_player.h"
#include "render/charts/charts.h"
#include "support/check.h"
#include "support/pixels.h"
#include "view/turns.h"

typedef void (*Draw)(const PwViewState *view_state, const PwPen *pen, PwRect box);

static PwOfflinePlayer *posed(const char *assignments) {
    const PwCase c = test_case("mesh.axial=15 view.page=why view.captions=false %s", assignments);
    PwOfflinePlayer *offline = pw_offline_player_new(&c, NULL, NULL);
    pw_offline_player_advance(offline, c.dt);
    pw_offline_player_pose(offline);
    return offline;
}

static double share_in(Draw draw, const PwViewState *view_state, PwRect part, PixelTest passes) {
    g_autoptr(PwImage) image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 600, 800);
    cairo_t *cr = cairo_create(image);
    g_auto(PwPen) pen = pw_pen_new(cr, &(PwTheme){false, 13});
    pw_pen_ink(&pen, PW_INK_BACKGROUND, 1);
    cairo_paint(cr);
    draw(view_state, &pen, (PwRect){0, 0, 600, 800});
    cairo_destroy(cr);
    return pixels_share(image, part, passes);
}

static double share_for(Draw draw, const char *assignments, PwRect part, PixelTest passes) {
    g_autoptr(PwOfflinePlayer) offline = posed(assignments);
    return share_in(draw, offline->view_state, part, passes);
}

static bool is_inked(int red, int green, int blue) {
    return red + green + blue < 3 * 253;
}

static bool is_blue(int red, G_GNUC_UNUSED int green, int blue) {
    return blue > red + 100;
}

static void held_pictures_draw_the_channel_to_scale(void) {
    const PwRect along = {0, 0.5, 1, 0.01}, across = {0.55, 0.1, 0.01, 0.83};
    assert_relative(
        share_for(pw_draw_mode_shape, "view.length_range=12 geometry.length=12", along, is_inked),
        2 * share_for(pw_draw_mode_shape, "view.length_range=12", along, is_inked), 0.03);
    const char *wide = "view.radius_range=1 geometry.radius=1", *narrow = "view.radius_range=1";
    assert_relative(share_for(pw_draw_mode_shape, wide, along, is_inked),
                    share_for(pw_draw_mode_shape, narrow, along, is_inked), 0.03);
    /* The wall and the bulge are 0.4 cm in both. */
    assert_relative(share_for(pw_draw_mode_shape, wide, across, is_inked),
                    1.4 / 0.9 * share_for(pw_draw_mode_shape, narrow, across, is_inked), 0.03);
}

static void held_bars_grow_with_the_added_mass(void) {
    assert_relative(
        share_for(pw_draw_balance, "view.mass_range=32 geometry.length=12", WHOLE, is_blue),
        3.9 * share_for(pw_draw_balance, "view.mass_range=32", WHOLE, is_blue), 0.05);
}

static void divergence_is_drawn_wilder_in_every_sweep(void) {
    g_autoptr(PwOfflinePlayer) offline = posed("coupling.alpha=1");
    const PwRect across = {0.5, 0.18, 0.01, 0.72};
    double height = 0, swing = 0;
    for (int sweep = 1; sweep <= 3; sweep++) {
        pw_turns_play(offline->view_state, 2 * sweep);
        const double before = height;
        height = share_in(pw_draw_exchange, offline->view_state, across, is_inked);
        if (sweep == 1)
            continue;
        g_assert_cmpfloat((height - before) * swing, <=, 0); /* it flips */
        g_assert_cmpfloat(fabs(height - before), >, 1.1 * fabs(swing));
        swing = height - before;
    }
}

static void only_a_growing_mode_is_red(void) {
    static const char *const cures[] = {"", "coupling.scheme=rn", "coupling.rule=optimal"};
    for (gsize k = 0; k < G_N_ELEMENTS(cures); k++)
        g_assert_cmpfloat(share_for(pw_draw_modes, cures[k], WHOLE, is_red), ==, 0);
    g_assert_cmpfloat(share_for(pw_draw_modes, "coupling.alpha=1", WHOLE, is_red), >, 0.01);
    g_assert_cmpfloat(
        share_for(pw_draw_modes, "coupling.scheme=rn coupling.robin_factor=4", WHOLE, is_red), >,
        0.01);
}

/* The largest of the modes' errors in a sweep, in per cent. */
static double error_left(const char *assignments, guint sweep) {
    g_autoptr(PwOfflinePlayer) offline = posed(assignments);
    g_autoptr(PwPlot) plot = pw_chart_mode_errors(offline->view_state);
    double largest = 0;
    for (guint k = 0; k < plot->curves->len; k++) {
        const GArray *points = ((const PwCurve *)plot->curves->pdata[k])->points;
        if (points->len >= sweep)
            largest = fmax(largest, g_array_index(points, PwPoint, sweep - 1).y);
    }
    return largest;
}

static void iqn_ils_has_removed_what_a_constant_alpha_still_crawls_through(void) {
    assert_near(error_left("", 1), 100, 1e-9);
    assert_between(error_left("", 9), 5, 50);
    assert_between(error_left("coupling.rule=iqn-ils", 9), 1e-9, 0.1);
}

static bool map_names(const char *assignments, const char *words) {
    const PwCase c = test_case("%s", assignments);
    g_autoptr(PwViewState) view_state = pw_view_state_new(&c);
    g_autoptr(PwPlot) plot = pw_chart_map(view_state);
    bool found = false;
    for (guint k = 0; k < plot->curves->len; k++)
        found |= strstr(((const PwCurve *)plot->curves->pdata[k])->name, words) != NULL;
    return found;
}

static void second_order_has_its_own_steps_and_is_not_the_papers(void) {
    g_autoptr(PwOfflinePlayer) offline = posed("time.order=2");
    const PwViewState *view_state = offline->view_state;
    const PwMode *mode = &view_state->modes->mode[0];
    const double k = pw_ring_stiffness(&view_state->settings.physics), dt = view_state->settings.dt;
    assert_relative(mode->balance.stiffness, k * pow(2 * dt / 3, 2), 0.03);
    assert_relative(mode->sawtooth_balance.stiffness, k * pow(dt / 4, 2), 0.03);
    assert_relative(2 / (1 + mode->gain), view_state->stability.limits.sc_discrete, 1e-8);
    assert_relative(2 / (1 + mode->sawtooth_gain), view_state->stability.limits.lc_discrete, 1e-8);
    g_assert_true(map_names("", "paper") && !map_names("", "extension"));
    g_assert_true(map_names("time.order=2", "our extension") &&
                  !map_names("time.order=2", "paper"));
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(held_pictures_draw_the_channel_to_scale);
    TEST(held_bars_grow_with_the_added_mass);
    TEST(divergence_is_drawn_wilder_in_every_sweep);
    TEST(only_a_growing_mode_is_red);
    TEST(iqn_ils_has_removed_what_a_constant_alpha_still_crawls_through);
    TEST(second_order_has_its_own_steps_and_is_not_the_papers);
    return g_test_run();
}
