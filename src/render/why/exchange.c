/* The exchange: what the wall and the fluid hand each other, half a sweep at a time. */
#include "case/scheme_words.h"
#include "render/charts/charts.h"
#include "render/why/why.h"
#include "view/scales.h"

#include <math.h>

/* As shares of the radius: the wall's drawn motion in a step's first sweep, and once it has grown
 * by WILD_GROWTH. */
static const double CALM_SWING = 0.3, WILD_SWING = 0.8, WILD_GROWTH = 1e4;

/* The half of a sweep that is on show. */
typedef struct {
    const PwExchange *exchange;
    const PwCase *settings;     /* that it was solved with */
    const PwSweepRecord *sweep; /* NULL if there is none */
    int columns;
    bool answered;
} Moment;

static Moment moment_of(const PwViewState *view_state) {
    const PwExchange *exchange = view_state->exchange;
    if (exchange == NULL || exchange->count == 0)
        return (Moment){.exchange = exchange, .settings = &view_state->settings};
    return (Moment){exchange, &view_state->exchange_id.settings,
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

static void draw_diagram(const Moment *moment, const PwPen *pen, PwRect *box) {
    const PwCoupling *coupling = &moment->settings->coupling;
    const PwScheme *scheme = pw_scheme(coupling);
    const PwInk ink = pw_scheme_ink(coupling->scheme);
    const double em = pen->theme.em, side = 3.8 * em;
    const PwRect band = pw_take_top(box, 3.2 * em);
    const double left = band.x + side + 0.3 * em, right = band.x + band.width - side - 0.3 * em;
    const bool fluid = moment->sweep != NULL && !moment->answered,
               wall = moment->sweep != NULL && moment->answered;
    draw_solver(pen, (PwRect){band.x, band.y, side, band.height}, "<b>wall</b>", ink, wall);
    draw_solver(pen, (PwRect){right + 0.3 * em, band.y, side, band.height}, "<b>fluid</b>", ink,
                fluid);
    draw_arrow(pen, left, right, band.y + 0.26 * band.height, pw_scheme_words(scheme)->to_fluid,
               ink, fluid);
    draw_arrow(pen, right, left, band.y + 0.74 * band.height, pw_scheme_words(scheme)->to_wall, ink,
               wall);
    pw_pen_explain(pen, band, pw_meaning(scheme->uses_robin ? PW_TERM_ROBIN : PW_TERM_DN));
}

/* How the next sweep starts from this one. */
static void draw_rule(const PwCoupling *coupling, const PwPen *pen, PwRect *box) {
    g_autoptr(GString) update = g_string_new(NULL);
    g_autofree char *rule = g_markup_escape_text(pw_scheme_update(coupling), -1);
    g_string_append(update, rule);
    const bool relaxed = pw_coupling_uses_alpha(coupling) && !pw_scheme(coupling)->scripted;
    if (relaxed && coupling->alpha == 1)
        g_string_append(update, ":  <b>all</b> of the answer");
    else if (relaxed)
        g_string_append_printf(update, ":  <b>%s%%</b> of the answer",
                               pw_rounded(100 * coupling->alpha, 3).text);
    const PwRect line = pw_take_top(box, 1.8 * pen->theme.em);
    pw_pen_paragraph(pen, PW_INK_TEXT, line, PANGO_ALIGN_CENTER, update->str);
    g_autofree char *help = g_strjoin(" ", pw_meaning(PW_TERM_VELOCITY), relaxed ? "α:" : NULL,
                                      pw_meaning(PW_TERM_ALPHA), NULL);
    pw_pen_explain(pen, line, pw_scheme(coupling)->uses_robin ? pw_meaning(PW_TERM_ROBIN) : help);
}

/* Sets w* − w beside that of the sweep before. */
static void append_progress(GString *text, const Moment *moment) {
    const PwSweepRecord *now = moment->sweep, *before = now - 1;
    const PwExchange *exchange = moment->exchange;
    if (now == &exchange->sweep[exchange->count - 1] &&
        exchange->verdict.outcome == PW_OUTCOME_CONVERGED) {
        g_string_append(text, ": <b>they agree</b>");
        return;
    }
    if (now == exchange->sweep || before->number + 1 != now->number || !(before->increment > 0))
        return;
    const bool flipped = pw_dot(exchange->size, now->gap, before->gap) < 0;
    g_string_append_printf(text, ", gap %s<b>×%s</b>", flipped ? "flipped, " : "",
                           pw_rounded(now->increment / before->increment, 3).text);
}

static char *describe_speeds(const Moment *moment) {
    const double *w = moment->answered ? moment->sweep->answer : moment->sweep->imposed;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "bulge shows %s, <b>%s cm/s</b>",
                    moment->answered ? "answer w*" : "velocity w",
                    pw_rounded(pw_max_abs(moment->columns, w), 2).text);
    if (moment->answered)
        append_progress(text, moment);
    return g_string_free(text, FALSE);
}

static const char *caption_for(const Moment *moment) {
    const PwCase *c = moment->settings;
    if (!moment->answered && pw_scheme(&c->coupling)->uses_robin)
        return "The fluid is told how the wall gives way. It moves the wall only as far as its own "
               "pressure would.";
    if (!moment->answered)
        return "The fluid must follow w, whatever pressure that takes.";
    if (pw_errs_by_step(c))
        return "The wall answers that pressure with w*. The step ends here, gap and all.";
    return "The wall answers that pressure with w*. The thin line is w, and the sweeps must close "
           "the gap between them.";
}

static void draw_place(const Moment *moment, const PwPen *pen, PwRect band) {
    const PwExchange *exchange = moment->exchange;
    g_autoptr(GString) words = g_string_new(NULL);
    g_string_printf(words, "step %" G_GINT64_FORMAT, exchange->verdict.step);
    if (exchange->count > 1)
        g_string_append_printf(words, ", sweep %d of %d", moment->sweep->number,
                               exchange->sweep[exchange->count - 1].number);
    pw_why_stepper(pen, band, words->str, "half of a sweep", "play.previous-iterate",
                   "play.next-iterate");
}

/* For a motion that is `growth` times the first sweep's: in proportion up to 1, and on a log scale
 * above. */
static double swing_for(double growth) {
    if (!(growth > 1))
        return CALM_SWING * growth;
    return CALM_SWING + (WILD_SWING - CALM_SWING) * fmin(log(growth) / log(WILD_GROWTH), 1);
}

/* A velocity of the wall as the displacement that stands for it. */
static double *drawn(const Moment *moment, const double *w, double radius) {
    const PwSweepRecord *first = &moment->exchange->sweep[0];
    const int n = moment->columns;
    const double calm = fmax(pw_max_abs(n, first->imposed), pw_max_abs(n, first->answer));
    const double own = pw_max_abs(n, w);
    double *wall = g_new0(double, (gsize)n);
    if (own > 1e-290 && calm > 1e-290)
        pw_axpy(n, radius * swing_for(own / calm) / own, w, wall);
    return wall;
}

/* Of the first sweep and, unless the step diverges, of the overshoot that follows it. */
static PwScales calm_values(const PwExchange *exchange) {
    const bool two = exchange->count > 1 && exchange->verdict.outcome != PW_OUTCOME_DIVERGED;
    const PwScales a = pw_largest_values(exchange->sweep[0].fields),
                   b = pw_largest_values(exchange->sweep[two].fields);
    return (PwScales){fmax(a.pressure, b.pressure), fmax(a.speed, b.speed), 0};
}

/* That range holds until a sweep's colours and arrows have outgrown it twice over. */
static double range_for(double first, double own) {
    const double range = fmax(first, own / 2);
    return range > 0 ? pw_round_up(range) : 1;
}

static void draw_channel(const PwViewState *view_state, const Moment *moment, const PwPen *pen,
                         PwRect box) {
    const PwSweepRecord *sweep = moment->sweep;
    const double radius = sweep->fields->fluid.height;
    const PwScales first = calm_values(moment->exchange), own = pw_largest_values(sweep->fields);
    g_autofree double *imposed = drawn(moment, sweep->imposed, radius),
                      *answer = drawn(moment, sweep->answer, radius);
    g_autofree char *words = describe_speeds(moment);
    const PwWhyChannel channel = {
        .fields = sweep->fields,
        .wall = moment->answered ? answer : imposed,
        .outline = moment->answered ? imposed : NULL,
        .headroom = WILD_SWING * pw_why_extent(view_state).r,
        .scales = {range_for(first.pressure, own.pressure), range_for(first.speed, own.speed), 1},
        .words = words,
        .help = "The wall’s greatest speed, and the gap w* − w against that of the sweep before. A "
                "motion larger than the first sweep’s is drawn on a log scale."};
    pw_why_channel(view_state, &channel, pen, box);
}

void pw_draw_exchange(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const Moment moment = moment_of(view_state);
    const PwScheme *scheme = pw_scheme(&moment.settings->coupling);
    const PwRect heading =
        pw_why_title(pen, &box, "The exchange",
                     "A sweep solves the fluid and then the wall. The picture shows the half whose "
                     "arrow is lit: "
                     "the wall’s motion in this step, and the fluid’s pressure and velocity.");
    if (scheme->unsplit) {
        g_autofree char *gloss = g_markup_escape_text(pw_scheme_words(scheme)->gloss, -1);
        pw_pen_paragraph(pen, PW_INK_MUTED, box, PANGO_ALIGN_CENTER, gloss);
        return;
    }
    draw_diagram(&moment, pen, &box);
    if (view_state->settings.view.captions)
        draw_rule(&moment.settings->coupling, pen, &box);
    if (moment.sweep == NULL) {
        pw_pen_paragraph(pen, PW_INK_MUTED, box, PANGO_ALIGN_CENTER,
                         moment.exchange != NULL ? "This step fails before its first sweep."
                                                 : "Solving…");
        return;
    }
    draw_place(&moment, pen, heading);
    pw_why_caption(view_state, pen, &box, caption_for(&moment));
    draw_channel(view_state, &moment, pen, box);
}

PwPlot *pw_chart_exchange(const PwViewState *view_state) {
    const Moment moment = moment_of(view_state);
    PwPlot *plot = pw_plot_new("The wall’s velocity in this exchange (cm/s)", "z (cm)");
    plot->help = pw_meaning(PW_TERM_VELOCITY);
    plot->x.span.max = view_state->settings.physics.length;
    if (moment.sweep == NULL)
        return plot;
    PwCurve *given = pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "w, the fluid’s");
    PwCurve *answer =
        pw_plot_curve(plot, PW_STYLE_LINE, pw_scheme_ink(moment.settings->coupling.scheme),
                      "w*, the wall’s answer");
    given->help = answer->help = plot->help;
    const double largest = fmax(pw_max_abs(moment.columns, moment.sweep->imposed),
                                pw_max_abs(moment.columns, moment.sweep->answer));
    plot->y.span = (PwSpan){-1.1 * fmax(largest, 1e-30), 1.1 * fmax(largest, 1e-30)};
    for (int i = 0; i < moment.columns; i++) {
        const double z = pw_grid_point(&moment.exchange->before->fluid, i, 0).z;
        pw_curve_add(given, z, moment.sweep->imposed[i]);
        pw_curve_add(answer, z, moment.sweep->answer[i]);
    }
    return plot;
}
