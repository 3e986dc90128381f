/* The balance: what the wall resists with in a step, against the fluid that it has to move. The
 * figures are those of the paper's ring, with the discrete model's factor beside them. */
#include "render/why/why.h"

#include <math.h>

typedef struct {
    const PwCase *c;
    const PwModes *modes; /* NULL while they are on their way */
    PwRing ring;
    double stiffness; /* kΔt², g/cm²; a quarter of that for a motion that flips in every step */
    const char *symbol; /* of that */
    double gain;        /* m_a/(m + that) */
} Balance;

static void draw_bars(const Balance *b, const PwPen *pen, PwRect *box) {
    const struct {
        const char *name, *symbol;
        double value;
        PwInk ink;
        PwTerm term;
    } bars[] = {
        {"wall mass", "m", b->ring.mass, PW_INK_MUTED, PW_TERM_WALL_MASS},
        {"stiffness", b->symbol, b->stiffness, PW_INK_MUTED, PW_TERM_STIFFNESS},
        {"<b>added mass</b>", PW_ADDED_MASS, b->ring.added_mass, PW_INK_RED, PW_TERM_ADDED_MASS}};
    const double em = pen->theme.em, left = box->x + 9.4 * em, room = box->width - 13.6 * em;
    const double largest = fmax(b->ring.added_mass, fmax(b->ring.mass, b->stiffness));
    for (gsize k = 0; k < G_N_ELEMENTS(bars); k++) {
        const PwRect row = pw_take_top(box, 1.4 * em);
        const double y = row.y + row.height / 2, width = fmax(room * bars[k].value / largest, 1);
        pw_pen_text(pen, PW_INK_TEXT, row.x, y, PW_LEFT, bars[k].name);
        pw_pen_text(pen, PW_INK_TEXT, left - 0.4 * em, y, PW_RIGHT, bars[k].symbol);
        pw_pen_ink(pen, bars[k].ink, 0.85);
        cairo_rectangle(pen->cr, round(left), y - 0.45 * em, width, 0.9 * em);
        cairo_fill(pen->cr);
        pw_pen_text(pen, PW_INK_TEXT, left + width + 0.4 * em, y, PW_LEFT,
                    pw_rounded(bars[k].value, 3).text);
        pw_pen_explain(pen, row, pw_meaning(bars[k].term));
    }
}

static char *describe_iterations(const Balance *b) {
    const double alpha = b->c->coupling.alpha, factor = 1 - alpha * (1 + b->gain);
    const double discrete = b->modes != NULL ? pw_mode_sc_factor(b->modes, 0, alpha) : factor;
    return g_strdup_printf("Each iteration multiplies mode 1 by\n<b>1 − α (1 + " PW_ADDED_MASS
                           "/(m + kΔt²)) = %s</b>\n"
                           "(on this mesh %s), so it <b>%s</b>.",
                           pw_typeset(factor, 3).text,
                           b->modes != NULL ? pw_typeset(discrete, 3).text : "…",
                           discrete <= -1 ? "flips and grows" : "dies out");
}

static char *describe_steps(const Balance *b) {
    const double alpha = b->c->coupling.alpha, factor = 1 - alpha * (1 + b->gain);
    const double discrete =
        b->modes != NULL ? 1 - alpha * (1 + b->modes->mode[0].sawtooth_gain) : factor;
    return g_strdup_printf("A sawtooth grows if this is below −1:\n<b>1 − α (1 + " PW_ADDED_MASS
                           "/(m + kΔt²/4)) = %s</b>\n"
                           "(on this mesh %s), so it <b>%s</b>.",
                           pw_typeset(factor, 3).text,
                           b->modes != NULL ? pw_typeset(discrete, 3).text : "…",
                           discrete <= -1 ? "grows" : "dies out");
}

static char *describe_remedy(const Balance *b) {
    const PwCoupling *coupling = &b->c->coupling;
    const PwScheme *scheme = pw_scheme(coupling);
    GString *text = g_string_new(NULL);
    g_string_printf(
        text, "A plain exchange multiplies mode 1 by\n<b>−" PW_ADDED_MASS "/(m + kΔt²) = %s</b>.\n",
        pw_typeset(-b->gain, 3).text);
    if (scheme->unsplit)
        g_string_append(text, "Solved as one system, there is no gap.");
    else if (!scheme->uses_robin)
        g_string_append(text, "This rule finds how much of each answer to take.");
    return g_string_free(text, FALSE);
}

static void paragraph(const PwPen *pen, PwRect *box, double gap, PwInk ink, const char *markup,
                      const char *help) {
    pw_take_top(box, gap);
    const PwRect band = pw_take_top(box, pw_pen_wrap(pen, ink, box->x, box->y, box->width, markup));
    pw_pen_explain(pen, band, help);
}

void pw_draw_balance(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwCase *c = &view_state->settings;
    const bool by_step = pw_errs_by_step(c), relaxed = pw_coupling_uses_alpha(&c->coupling);
    const bool has_modes = view_state->modes != NULL && view_state->modes->count > 0;
    Balance b = {.c = c,
                 .modes = has_modes ? view_state->modes : NULL,
                 .ring = pw_ring(&c->physics, 1),
                 .symbol = by_step ? "kΔt²/4" : "kΔt²"};
    b.stiffness = b.ring.stiffness * c->dt * c->dt / (by_step ? 4 : 1);
    b.gain = b.ring.added_mass / (b.ring.mass + b.stiffness);

    const PwRect heading = pw_why_title(
        pen, &box, "The balance",
        "What resists the wall’s motion in one step, for each cm² of wall, in the model "
        "of rings that Renzi and Vergara analyse.");
    pw_pen_paragraph(pen, PW_INK_MUTED, heading, PANGO_ALIGN_RIGHT, "the paper’s ring, in g/cm²");
    pw_pen_explain(pen, heading, pw_meaning(PW_TERM_RING));
    draw_bars(&b, pen, &box);

    g_autofree char *meaning = g_strdup_printf(
        "Added mass is the fluid that the wall must push aside to move: here <b>%s "
        "times</b> the wall’s own mass, and %s times m + %s.",
        pw_rounded(b.ring.added_mass / b.ring.mass, 2).text, pw_rounded(b.gain, 2).text, b.symbol);
    g_autofree char *factor =
        relaxed ? (by_step ? describe_steps(&b) : describe_iterations(&b)) : describe_remedy(&b);
    const char *step =
        !relaxed ? ""
        : by_step
            ? "A sawtooth feels a quarter of kΔt². A smaller Δt shrinks that but not " PW_ADDED_MASS
              ", so it needs a smaller α."
            : "A smaller Δt shrinks kΔt² but not " PW_ADDED_MASS ", so it needs a smaller α.";
    const double needed =
        pw_pen_height(pen, box.width, meaning) + pw_pen_height(pen, box.width, factor);
    const double spare = box.height - needed - pw_pen_height(pen, box.width, step);
    const double gap = CLAMP(spare / 3, 0.15 * pen->theme.em, 0.8 * pen->theme.em);
    paragraph(pen, &box, gap, PW_INK_TEXT, meaning, pw_meaning(PW_TERM_ADDED_MASS));
    paragraph(pen, &box, gap, PW_INK_TEXT, factor,
              by_step ? "This number tests for growth; the factor itself is mode 1’s dot below. A "
                        "motion that flips in every step has four times the acceleration for its "
                        "size, so its stiffness counts a quarter."
                      : "The factor on mode 1’s part of the gap w* − w. A negative one flips it, "
                        "and one below −1 makes it grow. Shorter modes have factors near 1 − α, "
                        "and can be the slowest to die out.");
    if (spare > -0.5 * pen->theme.em)
        paragraph(pen, &box, gap, PW_INK_MUTED, step, pw_meaning(PW_TERM_STIFFNESS));
}
