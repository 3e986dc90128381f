/* Why the coupling works or fails, on a log axis: SC's gaps in this step, or LC's sawtooth
 * over the last steps. The predicted slope is drawn through the last measured point. */
#include "case/parameters.h"
#include "render/charts/charts.h"
#include "render/charts/ghosts.h"
#include "view/shown.h"

#include <math.h>

enum { SAWTOOTH_STEPS = 40, SLOPE_STEPS = 12, LEAST_SLOPE_STEPS = 2 };

/* 0 unless the limits are for the frame on show. */
static double predicted_rate(const PwViewState *view_state) {
    const PwCase *shown = pw_shown_settings(view_state);
    if (!view_state->stability.known ||
        (pw_case_compare(shown, &view_state->settings) & PW_AFFECTS_LIMITS))
        return 0;
    return pw_predict(shown, &view_state->stability.limits).rate;
}

/* With enough digits to tell slow growth from none. */
static PwNumber factor_text(double rate) {
    return pw_rounded(rate, fabs(rate - 1) < 0.01 ? 5 : 3);
}

static PwCurve *measured_curve(PwPlot *plot, const PwViewState *view_state) {
    const PwCase *shown = pw_shown_settings(view_state);
    const double rate = view_state->frame != NULL
                            ? pw_verdict_rate(&pw_frame_main(view_state->frame)->verdict, shown)
                            : 0;
    PwCurve *curve =
        pw_plot_curve(plot, PW_STYLE_BEADS, pw_scheme_ink(shown->coupling.scheme), "measured%s%s",
                      rate > 0 ? " ×" : "", rate > 0 ? factor_text(rate).text : "");
    return pw_curve_explain(
        curve, "What this run does, and the factor from one dot to the next: above 1 it grows.");
}

static void add_slope(PwPlot *plot, const PwCurve *measured, double rate, double length) {
    if (rate <= 0 || measured->points->len == 0)
        return;
    const PwPoint last = g_array_index(measured->points, PwPoint, measured->points->len - 1);
    length = fmin(length, 20 / fabs(log10(rate)));
    PwCurve *slope =
        pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "predicted ×%s", factor_text(rate).text);
    slope->help = "The slope that the first mode should give, drawn through the last measured dot.";
    pw_curve_add(slope, last.x - length, last.y * pow(rate, -length));
    pw_curve_add(slope, last.x, last.y);
}

/* The first of 10, 20, 50, 100, … that holds the count. */
static double round_count(int count) {
    double size = 10;
    for (int k = 0; size < count; k++)
        size *= k % 3 == 1 ? 2.5 : 2;
    return size;
}

/* The axis keeps room for a ghost that converged. */
static int ghost_sweeps(const PwViewState *view_state) {
    const PwGhost *ghost = pw_shown_ghost(view_state);
    return ghost != NULL && !ghost->failed && ghost->trace.count > 0
               ? ghost->trace.iterates[ghost->trace.count - 1].iteration
               : 0;
}

static PwPlot *increments(const PwViewState *view_state) {
    PwPlot *plot = pw_plot_new("Gap between fluid and wall", "sweep in this step");
    plot->help = pw_meaning(PW_TERM_INCREMENT);
    plot->y = (PwAxis){
        {pw_shown_settings(view_state)->coupling.tolerance / 100, 10}, .log = true, .least = 1e-20};
    plot->x = (PwAxis){{0, 10}, .whole = true};
    PwCurve *curve = measured_curve(plot, view_state);
    const PwTrace *trace =
        view_state->frame != NULL ? &pw_frame_main(view_state->frame)->trace : NULL;
    if (trace == NULL || trace->count == 0 || trace->iterates[0].increment == 0) {
        plot->note = "Nothing has moved yet";
        return plot;
    }
    for (int k = 0; k < trace->count; k++) {
        const double ratio = trace->iterates[k].increment / trace->iterates[0].increment;
        if (isfinite(ratio))
            pw_curve_add(curve, trace->iterates[k].iteration, ratio);
        plot->y.span = pw_span_include(plot->y.span, fmin(fmax(ratio, 1e-20), 1e20));
    }
    const int last = trace->iterates[trace->count - 1].iteration;
    plot->x.span.max = round_count(MAX(last, ghost_sweeps(view_state)));
    pw_add_ghost_gaps(plot, view_state);
    if (view_state->settings.view.captions)
        add_slope(plot, curve, predicted_rate(view_state), last - 1);
    if (view_state->iterate >= 0)
        pw_plot_mark(plot, view_state->exchange->sweep[view_state->iterate].number, NULL);
    return plot;
}

/* How long the curve has been rising, or falling. A longer slope would be set against a pulse. */
static int trend_steps(const PwCurve *curve, bool rising) {
    const PwPoint *points = (const void *)curve->points->data;
    const int last = (int)curve->points->len - 1;
    int steps = 0;
    while (steps < MIN(last, SLOPE_STEPS) &&
           (points[last - steps].y > points[last - steps - 1].y) == rising)
        steps++;
    return steps;
}

static PwPlot *sawtooth(const PwViewState *view_state) {
    PwPlot *plot = pw_plot_new("Sawtooth amplitude (cm)", "step");
    plot->help = pw_meaning(PW_TERM_SAWTOOTH);
    const gint64 step = view_state->frame != NULL ? view_state->frame->step : 0;
    const double end = (double)MAX(step, SAWTOOTH_STEPS);
    const double top = pow(10, ceil(log10(view_state->settings.physics.radius)));
    plot->x = (PwAxis){{end - SAWTOOTH_STEPS, end}, .whole = true};
    plot->y = (PwAxis){{1e-6 * top, top}, .log = true};
    PwCurve *curve = measured_curve(plot, view_state);
    const guint count = pw_timeline_samples_until(&view_state->timeline, step);
    for (guint k = count - MIN(count, SAWTOOTH_STEPS + 1); k < count; k++) {
        const PwSample *sample = &g_array_index(view_state->timeline.samples, PwSample, k);
        if (sample->sawtooth <= 0)
            continue;
        pw_curve_add(curve, (double)sample->step, sample->sawtooth);
        plot->y.span = pw_span_include(plot->y.span, fmax(sample->sawtooth, 1e-18 * top));
    }
    if (curve->points->len == 0)
        plot->note = "Nothing has moved yet";
    /* The prediction is for a part that flips. Until that stands out, the curve is the wave's own
     * trace, which no such slope describes. */
    const double rate = predicted_rate(view_state);
    const int steps = trend_steps(curve, rate > 1);
    if (view_state->frame != NULL && pw_frame_main(view_state->frame)->verdict.sawtooth.growth > 0)
        add_slope(plot, curve, steps >= LEAST_SLOPE_STEPS ? rate : 0, steps);
    else if (curve->points->len > 0 && view_state->replay_end < 0)
        curve->remark = g_strdup(": only the wave");
    pw_add_ghost_sawtooth(plot, view_state);
    return plot;
}

PwPlot *pw_chart_coupling(const PwViewState *view_state) {
    const PwVerdict verdict = pw_shown_verdict(view_state);
    const bool iterates = pw_verdict_iterated(&verdict, pw_shown_settings(view_state));
    return iterates ? increments(view_state) : sawtooth(view_state);
}
