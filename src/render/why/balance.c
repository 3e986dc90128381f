/* The balance: what the wall resists a mode with in one step, against the fluid that the mode has
 * to move. The figures are those of the model that is solved, so their ratio is the mode's gain. */
#include "render/why/why.h"
#include "view/shown.h"

#include <math.h>

typedef struct {
    const char *name;
    double value, before; /* g/cm²; the ghost's is NaN if there is none */
    PwInk ink;
    PwTerm term;
} Bar;

/* The one that decides whether the scheme fails. */
static PwBalance balance_of(const PwCase *c, const PwMode *mode) {
    return pw_errs_by_step(c) ? mode->sawtooth_balance : mode->balance;
}

static PwBalance ghost_balance(const PwViewState *view_state, int mode) {
    const PwGhost *ghost = pw_shown_ghost(view_state);
    if (ghost == NULL || mode >= ghost->modes.count)
        return (PwBalance){(double)NAN, (double)NAN, (double)NAN, 0};
    return balance_of(&ghost->settings, &ghost->modes.mode[mode]);
}

/* Such as "stiffness × (2Δt/3)²", for a step that is this share of Δt. */
static char *name_stiffness(double share) {
    int parts = 1;
    while (parts < 12 && fabs(share * parts - round(share * parts)) > 1e-9)
        parts++;
    const int taken = (int)lround(share * parts);
    if (parts == 1)
        return g_strdup("stiffness × Δt²");
    return g_strdup_printf("stiffness × (%sΔt/%d)²", taken > 1 ? pw_rounded(taken, 2).text : "",
                           parts);
}

static void fill(const PwPen *pen, PwInk ink, PwRect track, double share) {
    pw_pen_ink(pen, ink, 1);
    cairo_rectangle(pen->cr, track.x, track.y, fmax(track.width * share, 1), track.height);
    cairo_fill(pen->cr);
}

/* Its name and value, the bar under them, and the ghost's under that. Returns the bar's track. */
static PwRect draw_bar(const Bar *bar, double range, const PwPen *pen, PwRect row) {
    const double em = pen->theme.em;
    pw_pen_explain(pen, row, pw_meaning(bar->term));
    const PwRect line = pw_take_top(&row, 1.35 * em);
    const double y = line.y + line.height / 2;
    g_autofree char *words =
        g_strdup_printf("%s  <b>%s</b>", bar->name, pw_rounded(bar->value, 3).text);
    const double used = pw_pen_text(pen, PW_INK_TEXT, line.x, y, PW_LEFT, words);
    const PwRect track = pw_take_top(&row, 0.58 * row.height);
    fill(pen, bar->ink, track, bar->value / range);
    if (!(fabs(bar->before - bar->value) > 0.03 * bar->value))
        return track;
    fill(pen, PW_INK_GHOST, (PwRect){row.x, row.y + 1, row.width, round(0.55 * row.height)},
         bar->before / range);
    g_autofree char *before = g_strdup_printf("before %s", pw_rounded(bar->before, 3).text);
    pw_pen_text(pen, PW_INK_MUTED, line.x + used + 0.8 * em, y, PW_LEFT, before);
    return track;
}

/* Cuts the added mass into pieces the size of the wall's two bars together. Their count is the
 * gain. */
static void draw_cuts(const PwPen *pen, PwRect track, double piece, double whole) {
    for (int k = 1; piece * track.width >= 3 && k * piece < whole; k++) {
        const double x = track.x + k * piece * track.width;
        pw_pen_rule(pen, PW_INK_BACKGROUND, x, track.y, x, track.y + track.height - 1);
    }
}

static void draw_bars(const PwViewState *view_state, int mode, const PwPen *pen, PwRect *box) {
    const PwCase *c = &view_state->settings;
    const PwBalance now = balance_of(c, &view_state->modes->mode[mode]),
                    before = ghost_balance(view_state, mode),
                    first = balance_of(c, &view_state->modes->mode[0]);
    g_autofree char *stiffness = name_stiffness(now.step / view_state->modes->dt);
    const Bar bars[] = {
        {"wall mass", now.mass, before.mass, PW_INK_BROWN, PW_TERM_WALL_MASS},
        {stiffness, now.stiffness, before.stiffness, PW_INK_BROWN, PW_TERM_STIFFNESS},
        {"added mass", now.added_mass, before.added_mass, PW_INK_BLUE, PW_TERM_ADDED_MASS}};
    double range = fmax(fmax(c->view.mass_range, first.added_mass), 1e-290);
    for (gsize k = 0; k < G_N_ELEMENTS(bars); k++)
        range = fmax(range, fmax(bars[k].value, bars[k].before));
    const double height = fmin(box->height / 3, 4.4 * pen->theme.em);
    PwRect track = {0};
    for (gsize k = 0; k < G_N_ELEMENTS(bars); k++)
        track = draw_bar(&bars[k], range, pen, pw_take_top(box, height));
    draw_cuts(pen, track, (now.mass + now.stiffness) / range, now.added_mass / range);
}

/* The gain and the limit that follows from it share a line where there is room. */
static bool results_share_a_line(const PwPen *pen, PwRect box) {
    return box.width > 44 * pen->theme.em;
}

static void draw_results(const PwViewState *view_state, int mode, bool limited, const PwPen *pen,
                         PwRect box) {
    const PwCase *c = &view_state->settings;
    const PwMode *own = &view_state->modes->mode[mode];
    const PwBalance b = balance_of(c, own);
    const double gain = pw_errs_by_step(c) ? own->sawtooth_gain : own->gain;
    g_autofree char *ratio =
        g_strdup_printf("gain = %s ÷ %s = <b>%s</b>", pw_rounded(b.added_mass, 3).text,
                        pw_rounded(b.mass + b.stiffness, 3).text, pw_rounded(gain, 3).text);
    PwRect line = pw_take_top(&box, 1.5 * pen->theme.em);
    pw_pen_paragraph(pen, PW_INK_TEXT, line, PANGO_ALIGN_LEFT, ratio);
    pw_pen_explain(pen, line, pw_meaning(PW_TERM_GAIN));
    if (!limited)
        return;
    if (results_share_a_line(pen, box))
        line = (PwRect){line.x + 16 * pen->theme.em, line.y, line.width - 16 * pen->theme.em,
                        line.height};
    else
        line.y += line.height;
    g_autofree char *limit = g_strdup_printf(
        "limit on α = 2 ÷ (1 + gain) = <b>%s</b>%s", pw_rounded(2 / (1 + gain), 3).text,
        view_state->modes->order > 1 ? "  (our extension)" : "");
    pw_pen_paragraph(pen, PW_INK_TEXT, line, PANGO_ALIGN_LEFT, limit);
    pw_pen_explain(pen, line, pw_meaning(PW_TERM_LIMIT));
}

void pw_draw_balance(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwCase *c = &view_state->settings;
    const PwRect heading = pw_why_title(
        pen, &box, "The balance",
        "What resists a mode’s motion in one step, for each cm² of wall. The cuts show how many "
        "times the wall’s two bars go into the added mass.");
    if (pw_why_waiting(view_state, pen, box))
        return;
    const int mode = pw_picked_mode(view_state);
    g_autofree char *subject =
        g_strdup_printf("%smode %d, g/cm²", pw_errs_by_step(c) ? "sawtooth of " : "", mode + 1);
    pw_pen_paragraph(pen, PW_INK_MUTED, heading, PANGO_ALIGN_RIGHT, subject);
    pw_pen_explain(pen, heading,
                   pw_errs_by_step(c)
                       ? "LC fails as a sawtooth. That flips in every step, so the wall has less "
                         "time to spring back, and its stiffness counts for less."
                       : pw_meaning(PW_TERM_MODE));
    pw_why_caption(view_state, pen, &box,
                   "Added mass is the fluid that the wall must set moving. A lighter or softer "
                   "wall, or a smaller Δt, resists it less.");
    const bool limited =
        mode == 0 && pw_coupling_uses_alpha(&c->coupling) && pw_scheme(&c->coupling)->limit != NULL;
    if (!c->view.captions && !pw_coupling_uses_alpha(&c->coupling)) { /* the gain leads nowhere */
        draw_bars(view_state, mode, pen, &box);
        return;
    }
    const bool two_lines = limited && !results_share_a_line(pen, box);
    const double results = pw_take_bottom(&box, (two_lines ? 3.2 : 1.7) * pen->theme.em).height;
    draw_bars(view_state, mode, pen, &box);
    draw_results(view_state, mode, limited, pen, (PwRect){box.x, box.y, box.width, results});
}
