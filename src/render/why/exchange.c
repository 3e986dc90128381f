/* The exchange: what the wall and the fluid hand each other, a turn at a time. */
#include "render/charts/charts.h"
#include "render/why/why.h"

#include <math.h>

/* The turn on show. */
typedef struct {
    const PwExchange *exchange;
    const PwCase *settings;     /* that it was solved with */
    const PwSweepRecord *sweep; /* NULL if there is none */
    int columns;
    bool answered;
} Turn;

static Turn turn_of(const PwViewState *view_state) {
    const PwExchange *exchange = view_state->exchange;
    if (exchange == NULL || exchange->count == 0)
        return (Turn){.exchange = exchange, .settings = &view_state->settings};
    return (Turn){exchange, &view_state->exchange_id.settings,
                  &exchange->sweep[CLAMP(view_state->iterate, 0, exchange->count - 1)],
                  exchange->before->fluid.columns, view_state->answered};
}

static void draw_solver(const PwPen *pen, PwRect box, const char *name, PwInk ink, bool working) {
    cairo_rectangle(pen->cr, box.x + 1, box.y + 1, box.width - 2, box.height - 2);
    pw_pen_ink(pen, working ? ink : PW_INK_GRID, working ? 0.16 : 0.5);
    cairo_fill_preserve(pen->cr);
    pw_pen_ink(pen, working ? ink : PW_INK_GRID, 1);
    cairo_set_line_width(pen->cr, 0.12 * pen->theme.em);
    cairo_stroke(pen->cr);
    pw_pen_text(pen, PW_INK_TEXT, box.x + box.width / 2, box.y + box.height / 2, PW_CENTRE, name);
}

/* From `tail` to `tip` at the height y, with its words in a gap in the middle. */
static void draw_arrow(const PwPen *pen, double tail, double tip, double y, const char *words,
                       PwInk ink, bool lit) {
    const double em = pen->theme.em, middle = (tail + tip) / 2, sign = tip > tail ? 1 : -1;
    g_autofree char *text = g_markup_printf_escaped(lit ? "<b>%s</b>" : "%s", words);
    const double gap =
        pw_pen_text(pen, lit ? ink : PW_INK_MUTED, middle, y, PW_CENTRE, text) / 2 + 0.4 * em;
    pw_pen_ink(pen, lit ? ink : PW_INK_MUTED, lit ? 1 : 0.5);
    cairo_set_line_width(pen->cr, (lit ? 0.22 : 0.09) * em);
    if (gap + 0.6 * em < fabs(tip - middle)) {
        cairo_move_to(pen->cr, tail, y);
        cairo_line_to(pen->cr, middle - sign * gap, y);
        cairo_move_to(pen->cr, middle + sign * gap, y);
        cairo_line_to(pen->cr, tip - sign * 0.6 * em, y);
        cairo_stroke(pen->cr);
    }
    cairo_move_to(pen->cr, tip, y);
    cairo_rel_line_to(pen->cr, -sign * 0.7 * em, -0.38 * em);
    cairo_rel_line_to(pen->cr, 0, 0.76 * em);
    cairo_fill(pen->cr);
}

static void draw_diagram(const Turn *turn, const PwPen *pen, PwRect *box) {
    const PwCoupling *coupling = &turn->settings->coupling;
    const PwScheme *scheme = pw_scheme(coupling);
    const PwInk ink = pw_scheme_ink(coupling->scheme);
    const double em = pen->theme.em, side = 3.8 * em;
    const PwRect band = pw_take_top(box, 3.2 * em);
    const double left = band.x + side + 0.3 * em, right = band.x + band.width - side - 0.3 * em;
    const bool fluid = turn->sweep != NULL && !turn->answered,
               wall = turn->sweep != NULL && turn->answered;
    draw_solver(pen, (PwRect){band.x, band.y, side, band.height}, "<b>wall</b>", ink, wall);
    draw_solver(pen, (PwRect){right + 0.3 * em, band.y, side, band.height}, "<b>fluid</b>", ink,
                fluid);
    draw_arrow(pen, left, right, band.y + 0.26 * band.height, scheme->to_fluid, ink, fluid);
    draw_arrow(pen, right, left, band.y + 0.74 * band.height, scheme->to_wall, ink, wall);
    pw_pen_explain(pen, band, pw_meaning(scheme->uses_robin ? PW_TERM_ROBIN : PW_TERM_DN));

    g_autoptr(GString) update = g_string_new(NULL);
    g_autofree char *rule = g_markup_escape_text(pw_scheme_update(coupling), -1);
    g_string_append(update, rule);
    if (pw_coupling_uses_alpha(coupling) && coupling->alpha == 1)
        g_string_append(update, ":  <b>all</b> of the answer");
    else if (pw_coupling_uses_alpha(coupling))
        g_string_append_printf(update, ":  <b>%s%%</b> of the answer",
                               pw_rounded(100 * coupling->alpha, 3).text);
    const PwRect line = pw_take_top(box, 1.8 * em);
    pw_pen_paragraph(pen, PW_INK_TEXT, line, PANGO_ALIGN_CENTER, update->str);
    g_autofree char *help =
        g_strjoin(" ", pw_meaning(PW_TERM_VELOCITY), pw_coupling_uses_alpha(coupling) ? "α:" : NULL,
                  pw_meaning(PW_TERM_ALPHA), NULL);
    pw_pen_explain(pen, line, scheme->uses_robin ? pw_meaning(PW_TERM_ROBIN) : help);
}

static char *describe_fluids_turn(const Turn *turn) {
    const double speed = pw_max_abs(turn->columns, turn->sweep->imposed);
    if (pw_scheme(&turn->settings->coupling)->uses_robin)
        return g_strdup_printf(
            "<b>The fluid’s turn.</b> It knows how the wall gives way, so it moves the wall as far "
            "as its own pressure warrants: at up to %s cm/s.",
            pw_rounded(speed, 2).text);
    if (speed == 0)
        return g_strdup("<b>The fluid’s turn.</b> It is told that the wall is still, w = 0, and so "
                        "it takes the wall for rigid. Only the inlet makes this pressure.");
    return g_strdup_printf(
        "<b>The fluid’s turn.</b> It must follow the wall’s w, up to %s cm/s. That shifts the "
        "whole column of fluid (arrows), the added mass, which takes this pressure.",
        pw_rounded(speed, 2).text);
}

/* Sets w* − w beside that of the sweep before. */
static void append_progress(GString *text, const Turn *turn) {
    const PwSweepRecord *now = turn->sweep, *before = now - 1;
    const PwExchange *exchange = turn->exchange;
    if (now == &exchange->sweep[exchange->count - 1] &&
        exchange->verdict.outcome == PW_OUTCOME_CONVERGED) {
        g_string_append(text, " They agree at last, and the step is done.");
        return;
    }
    if (now == exchange->sweep || before->number + 1 != now->number || !(before->increment > 0))
        return;
    double along = 0;
    for (int i = 0; i < turn->columns; i++)
        along += (now->answer[i] - now->imposed[i]) * (before->answer[i] - before->imposed[i]);
    const double ratio = now->increment / before->increment;
    g_string_append_printf(text, " The gap has %s<b>%s ×%s</b>.", along < 0 ? "flipped and " : "",
                           ratio > 1 ? "grown" : "shrunk", pw_rounded(ratio, 2).text);
}

static char *describe_walls_turn(const Turn *turn) {
    const PwCase *c = turn->settings;
    const double *w = turn->sweep->imposed, *answer = turn->sweep->answer;
    const bool back = pw_dot(turn->columns, w, answer) < 0;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "<b>The wall’s turn.</b> That pressure %s at w*, up to %s cm/s",
                    back ? "throws it back" : "moves it",
                    pw_rounded(pw_max_abs(turn->columns, answer), 2).text);
    const double assumed = pw_max_abs(turn->columns, w);
    if (assumed > 0)
        g_string_append_printf(text, ". The fluid had assumed the thin line, up to %s.",
                               pw_rounded(assumed, 2).text);
    else
        g_string_append(text, ", where the fluid took it to be still.");
    if (pw_errs_by_step(c))
        g_string_append_printf(text,
                               " The step ends there, gap and all: the fluid lags by Δt/α = %s ms.",
                               pw_rounded(1e3 * pw_coupling_lag(&c->coupling, c->dt), 2).text);
    else
        append_progress(text, turn);
    return g_string_free(text, FALSE);
}

static void draw_place(const Turn *turn, const PwPen *pen, PwRect band) {
    const PwExchange *exchange = turn->exchange;
    g_autoptr(GString) words = g_string_new(NULL);
    g_string_printf(words, "step %" G_GINT64_FORMAT, exchange->verdict.step);
    if (exchange->count > 1)
        g_string_append_printf(words, ", iteration %d of %d", turn->sweep->number,
                               exchange->sweep[exchange->count - 1].number);
    pw_why_stepper(pen, band, words->str, "turn", "play.previous-iterate", "play.next-iterate");
}

void pw_draw_exchange(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const Turn turn = turn_of(view_state);
    const PwScheme *scheme = pw_scheme(&turn.settings->coupling);
    const PwRect heading = pw_why_title(
        pen, &box, "The exchange",
        "The two solvers take turns. The picture is the channel at the turn whose arrow is lit: "
        "the wall’s motion in this step, and the fluid’s pressure and velocity.");
    if (scheme->unsplit) {
        g_autofree char *gloss = g_markup_escape_text(scheme->gloss, -1);
        pw_pen_paragraph(pen, PW_INK_MUTED, box, PANGO_ALIGN_CENTER, gloss);
        return;
    }
    draw_diagram(&turn, pen, &box);
    if (turn.sweep == NULL) {
        pw_pen_paragraph(pen, PW_INK_MUTED, box, PANGO_ALIGN_CENTER,
                         turn.exchange != NULL ? "This step fails before its first exchange."
                                               : "Solving…");
        return;
    }
    draw_place(&turn, pen, heading);
    g_autofree char *words =
        turn.answered ? describe_walls_turn(&turn) : describe_fluids_turn(&turn);
    pw_why_caption(pen, &box, 3, words);
    pw_why_channel(&view_state->settings, turn.sweep->fields,
                   turn.answered ? turn.sweep->answer : turn.sweep->imposed,
                   turn.answered ? turn.sweep->imposed : NULL, pen, box);
}

PwPlot *pw_chart_exchange(const PwViewState *view_state) {
    const Turn turn = turn_of(view_state);
    PwPlot *plot = pw_plot_new("The wall’s velocity in this exchange (cm/s)", "z (cm)");
    plot->help = pw_meaning(PW_TERM_VELOCITY);
    plot->x.span.max = view_state->settings.physics.length;
    if (turn.sweep == NULL)
        return plot;
    PwCurve *given = pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "w, the fluid’s");
    PwCurve *answer =
        pw_plot_curve(plot, PW_STYLE_LINE, pw_scheme_ink(turn.settings->coupling.scheme),
                      "w*, the wall’s answer");
    given->help = answer->help = plot->help;
    const double largest = fmax(pw_max_abs(turn.columns, turn.sweep->imposed),
                                pw_max_abs(turn.columns, turn.sweep->answer));
    plot->y.span = (PwSpan){-1.1 * fmax(largest, 1e-30), 1.1 * fmax(largest, 1e-30)};
    for (int i = 0; i < turn.columns; i++) {
        const double z = pw_grid_point(&turn.exchange->before->fluid, i, 0).z;
        pw_curve_add(given, z, turn.sweep->imposed[i]);
        pw_curve_add(answer, z, turn.sweep->answer[i]);
    }
    return plot;
}
