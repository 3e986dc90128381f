/* The compared runs' histories, and the chart of error against cost. */
#include "case/comparison.h"
#include "case/scheme_words.h"
#include "render/compare/compare.h"
#include "render/plot/reading.h"
#include "render/words/accuracy.h"
#include "view/scales.h"

#include <math.h>

/* An error below this, in per cent, is drawn at it. */
static const double LEAST_ERROR = 3e-4;

PwPlot *pw_chart_compared_histories(const PwViewState *view_state) {
    const PwComparison *set = &view_state->settings.view.compared;
    PwPlot *plot = pw_history_plot(view_state);
    plot->help = "What the probe has seen of each run, in that run’s colour.";
    for (int k = 0; k < set->count; k++) {
        g_autofree char *name = pw_run_name(&set->runs[k]);
        PwCurve *curve = pw_plot_curve(plot, PW_STYLE_LINE, pw_compared_ink(set, k), "%s", name);
        curve->listed = false;
        pw_history_add(curve, view_state, PW_RUN_COMPARED + k);
    }
    if (view_state->settings.view.reference)
        pw_history_add(pw_reference_curve(plot, view_state), view_state, PW_RUN_REFERENCE);
    if (pw_fine_wanted(view_state))
        pw_history_add(pw_fine_curve(plot), view_state, PW_RUN_FINE);
    pw_history_fit(plot, view_state);
    return plot;
}

static PwPoint place_of(const PwCostPoint *point) {
    return (PwPoint){point->solves, 100 * point->error};
}

/* Where a compared run stands now. False if it has no error to show. */
static bool place_of_run(const PwViewState *view_state, int index, PwPoint *place) {
    const PwFrameRun *run = pw_compared_run(view_state, index);
    if (run == NULL || !(run->solves > 0) || !isfinite(run->error) ||
        run->verdict.outcome >= PW_OUTCOME_GROWING)
        return false;
    *place = place_of(&(PwCostPoint){.solves = run->solves, .error = run->error});
    return true;
}

static void make_room(PwPlot *plot, PwPoint place) {
    plot->x.span.max = fmax(plot->x.span.max, pw_round_up(1.2 * place.x));
    plot->y.span.max = fmax(plot->y.span.max, pw_round_up(1.5 * place.y));
}

static void add_time_step_error(PwPlot *plot, const PwViewState *view_state) {
    const double percent = 100 * view_state->whole_error.part[PW_PART_TIME_STEP].value;
    if (!(percent > 0))
        return;
    make_room(plot, (PwPoint){1, percent});
    PwCurve *line = pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "time-step error");
    line->help = "Every scheme has this error too. Below the line, more sweeps buy nothing.";
    pw_curve_add(line, plot->x.span.min, percent);
    pw_curve_add(line, plot->x.span.max, percent);
}

PwPlot *pw_chart_costs(const PwViewState *view_state) {
    const PwCosts *costs = &view_state->costs;
    PwPlot *plot = pw_plot_new("Coupling error (%) against cost", "sweeps a step");
    plot->help = "Each ring is a setting, run on this case from rest. Down and to the "
                 "left is better. Click one to choose it. A square is a run above, as it stands.";
    plot->x = (PwAxis){{0.7, 150}, .log = true};
    plot->y = (PwAxis){{LEAST_ERROR / 2, 200}, .log = true, .least = LEAST_ERROR};
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++) {
        PwCurve *curve = NULL;
        for (const PwCostPoint *point = costs->points; point < costs->points + costs->known;
             point++) {
            if (pw_scheme(&point->coupling) != &pw_schemes[id] || !isfinite(point->error))
                continue;
            if (curve == NULL)
                curve = pw_curve_explain(pw_plot_curve(plot, PW_STYLE_RINGS, pw_scheme_ink(id),
                                                       "%s", pw_scheme_short_name(&pw_schemes[id])),
                                         pw_scheme_words(&pw_schemes[id])->gloss);
            const PwPoint place = place_of(point);
            pw_curve_add(curve, place.x, place.y);
            make_room(plot, place);
        }
    }
    PwPoint place;
    for (int k = 0; k < view_state->settings.view.compared.count; k++)
        if (place_of_run(view_state, k, &place))
            make_room(plot, place);
    add_time_step_error(plot, view_state);
    if (costs->known == 0)
        plot->note = "Measuring…";
    return plot;
}

static void draw_runs(const PwViewState *view_state, const PwPlot *plot, const PwPen *pen,
                      PwRect area) {
    const PwComparison *set = &view_state->settings.view.compared;
    const double half = 0.3 * pen->theme.em;
    PwPoint place;
    for (int k = 0; k < set->count; k++) {
        if (!place_of_run(view_state, k, &place))
            continue;
        const PwPoint at = pw_plot_pixel(plot, area, place);
        const PwRect square = {at.x - half, at.y - half, 2 * half, 2 * half};
        pw_pen_ink(pen, pw_compared_ink(set, k), 1);
        cairo_rectangle(pen->cr, square.x, square.y, square.width, square.height);
        cairo_fill(pen->cr);
        pw_pen_explain(pen, square, "The run of this colour above, as it stands.");
    }
}

void pw_draw_costs(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwCosts *costs = &view_state->costs;
    g_autoptr(PwPlot) plot = pw_chart_costs(view_state);
    const PwRect area = pw_plot_draw(plot, pen, box);
    const double em = pen->theme.em;
    draw_runs(view_state, plot, pen, area);
    for (int k = 0; k < costs->known; k++) {
        const PwCostPoint *point = &costs->points[k];
        if (!isfinite(point->error))
            continue;
        const PwPoint at = pw_plot_pixel(plot, area, place_of(point));
        if (pw_same_run(&point->coupling, &view_state->settings.coupling)) {
            pw_pen_ink(pen, pw_scheme_ink(point->coupling.scheme), 1);
            cairo_new_path(pen->cr);
            cairo_arc(pen->cr, at.x, at.y, 0.42 * em, 0, 2 * G_PI);
            cairo_fill(pen->cr);
        }
        g_autofree char *name = pw_run_name(&point->coupling),
                        *action = g_strdup_printf("compare.choose(%d)", k);
        g_autofree char *help =
            g_strdup_printf("%s: coupling error %s, at %s sweep%s a step. Click to choose it.",
                            name, pw_error_text(point->error).text,
                            pw_rounded(point->solves, 3).text, point->solves == 1 ? "" : "s");
        pw_pen_offer(pen, (PwRect){at.x - 0.5 * em, at.y - 0.45 * em, em, 0.9 * em}, help, action);
    }
}
