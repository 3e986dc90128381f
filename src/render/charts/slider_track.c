#include "render/charts/slider_track.h"

#include "case/parameters.h"
#include "render/plot/curve_draw.h"
#include "render/words/controls.h"
#include "render/words/glossary.h"

#include <math.h>

enum { SAMPLES = 100 };

double pw_knob_get(PwKnob knob, const PwCase *c) {
    if (knob == PW_KNOB_ALPHA)
        return c->coupling.alpha;
    return knob == PW_KNOB_RATIO ? pw_case_density_ratio(c) : 1e3 * c->dt;
}

bool pw_knob_set(PwKnob knob, PwCase *c, double value, GError **error) {
    static const char *const keys[] = {"coupling.alpha", "wall.density", "time.step"};
    static const char *const names[] = {"α", "The density ratio", "Δt"};
    const PwUnit units[] = {{NULL, 1}, {NULL, c->physics.fluid_density}, {"ms", 1e-3}};
    return pw_control_set(pw_parameter_find(keys[knob], NULL), names[knob], units[knob], value, c,
                          error);
}

PwSpan pw_knob_span(PwKnob knob, const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    if (knob == PW_KNOB_RATIO)
        return pw_span_include(PW_RATIO_SPAN, pw_knob_get(knob, c));
    if (knob == PW_KNOB_STEP) {
        const PwSpan seconds = pw_span_include(pw_step_span(c), c->dt);
        return (PwSpan){1e3 * seconds.min, 1e3 * seconds.max};
    }
    const PwSpan span = pw_span_include(PW_ALPHA_SPAN, c->coupling.alpha);
    if (!view_state->stability.known || view_state->concealed)
        return span;
    return pw_span_include(span, fmin(0.8 * pw_predict(c, &view_state->stability.limits).limit, 1));
}

/* Whether the run would fail with this slider at `value` and the others where they are. */
static bool fails_at(PwKnob knob, const PwViewState *view_state, const PwPrediction *now,
                     double value) {
    const PwCase *c = &view_state->settings;
    if (knob == PW_KNOB_ALPHA)
        return value >= now->limit;
    const PwMap *map =
        &view_state->stability.maps[knob == PW_KNOB_STEP ? PW_MAP_STEP : PW_MAP_DENSITY];
    const double unit = knob == PW_KNOB_STEP ? 1e-3 : 1;
    const double there = pw_map_limit(map, c->coupling.scheme, unit * value);
    const double here = pw_map_limit(map, c->coupling.scheme, unit * pw_knob_get(knob, c));
    /* Scaled through the exact limit, so that all three tracks agree on the present setting. */
    return there > 0 && here > 0 && c->coupling.alpha >= there / here * now->limit;
}

/* The share of the track, between two whose outcomes differ, at which the outcome changes. */
static double crossing(PwKnob knob, const PwViewState *view_state, const PwPrediction *now,
                       const PwAxis *axis, double low, double high) {
    const bool below = fails_at(knob, view_state, now, pw_axis_value(axis, low));
    for (int k = 0; k < 20; k++) {
        const double middle = (low + high) / 2;
        if (fails_at(knob, view_state, now, pw_axis_value(axis, middle)) == below)
            low = middle;
        else
            high = middle;
    }
    return high;
}

static void hatch(const PwPen *pen, PwRect track, double from, double to) {
    const PwRect band = {track.x + from * track.width, track.y, (to - from) * track.width,
                         track.height};
    const PwPoint edge[] = {{band.x, band.y + band.height},
                            {band.x + band.width, band.y + band.height}};
    for (int coat = 0; coat < 3; coat++) /* darker than on the map, being so thin */
        pw_curve_draw(&(PwCurve){.style = PW_STYLE_ABOVE, .ink = PW_INK_RED}, pen, edge, 2, band);
}

static void label(const PwPen *pen, PwRect track, double width, double share, PwInk ink,
                  const char *text) {
    const double half = pw_pen_measure(pen, text) / 2;
    const double x = fmax(fmin(track.x + share * track.width, width - half), half);
    pw_pen_text(pen, ink, x, track.y + track.height + 1, PW_BELOW, text);
}

/* A hollow triangle at the paper's limit. */
static void mark_theory(const PwPen *pen, PwRect track, double share) {
    pw_pen_ink(pen, PW_INK_TEXT, 0.9);
    cairo_move_to(pen->cr, track.x + share * track.width, track.y + 1);
    cairo_rel_line_to(pen->cr, 0.55 * track.height, track.height - 1.5);
    cairo_rel_line_to(pen->cr, -1.1 * track.height, 0);
    cairo_close_path(pen->cr);
    cairo_set_line_width(pen->cr, 1);
    cairo_stroke(pen->cr);
}

static char *describe(PwKnob knob, const PwPrediction *now, double value, bool fails_below,
                      const char *formula, bool marked) {
    if (knob == PW_KNOB_ALPHA && formula == NULL)
        return g_strdup_printf("<b>limit %s</b>", pw_rounded(now->limit, 3).text);
    if (knob == PW_KNOB_ALPHA)
        return g_strdup_printf("<b>limit %s</b>  %s%s %s", pw_rounded(now->limit, 3).text,
                               marked ? "△ " : "", formula, pw_rounded(now->theory, 3).text);
    return g_strdup_printf("fails %s %s%s", fails_below ? "below" : "above",
                           pw_rounded(value, 2).text, knob == PW_KNOB_STEP ? " ms" : "");
}

void pw_draw_track(PwKnob knob, const PwViewState *view_state, const PwPen *pen, const PwAxis *axis,
                   PwRect track, double width) {
    if (view_state->concealed || pw_scheme(&view_state->settings.coupling)->scripted)
        return;
    if (!pw_coupling_uses_alpha(&view_state->settings.coupling)) {
        if (knob == PW_KNOB_ALPHA)
            label(pen, track, width, 0.5, PW_INK_MUTED, "no limit: α is not used");
        return;
    }
    if (!view_state->stability.known)
        return;
    const PwPrediction now = pw_predict(&view_state->settings, &view_state->stability.limits);
    const bool paper = !pw_has_segment(&view_state->settings.physics) &&
                       view_state->settings.view.captions; /* its wall is uniform */
    g_autofree char *help =
        g_strjoin(" ", "Hatching: where the chosen scheme is predicted to fail.",
                  knob == PW_KNOB_ALPHA ? "Limit:" : NULL, pw_meaning(PW_TERM_LIMIT),
                  paper ? "Formula (△):" : NULL, pw_meaning(PW_TERM_PAPER), NULL);
    pw_pen_explain(pen, (PwRect){0, track.y, width, 2 * pen->theme.em}, help);
    bool failing = fails_at(knob, view_state, &now, axis->span.min), first_fails = failing;
    double from = 0, limit = -1;
    for (int k = 1; k <= SAMPLES; k++) {
        const double share = (double)k / SAMPLES;
        if (fails_at(knob, view_state, &now, pw_axis_value(axis, share)) == failing)
            continue;
        const double at = crossing(knob, view_state, &now, axis, share - 1.0 / SAMPLES, share);
        if (failing)
            hatch(pen, track, from, at);
        from = at;
        failing = !failing;
        limit = limit < 0 ? at : limit;
    }
    if (failing)
        hatch(pen, track, from, 1);
    if (limit >= 0) {
        pw_pen_ink(pen, PW_INK_RED, 1);
        cairo_rectangle(pen->cr, round(track.x + limit * track.width) - 1, track.y, 2,
                        track.height + 2);
        cairo_fill(pen->cr);
    }
    const char *formula = view_state->settings.physics.order > 1 ? "our extension" : "paper";
    /* Next to the bar, a triangle would only blot it. */
    const double theory = pw_axis_share(axis, now.theory);
    const bool marked = paper && knob == PW_KNOB_ALPHA && theory >= 0 && theory <= 1 &&
                        (limit < 0 || fabs(theory - limit) * track.width > track.height + 2);
    if (marked)
        mark_theory(pen, track, theory);
    if (limit >= 0 || knob == PW_KNOB_ALPHA) {
        g_autofree char *text = describe(knob, &now, pw_axis_value(axis, limit), first_fails,
                                         paper ? formula : NULL, marked);
        label(pen, track, width, limit >= 0 ? limit : 1,
              knob == PW_KNOB_ALPHA ? PW_INK_TEXT : PW_INK_MUTED, text);
    } else if (failing) {
        label(pen, track, width, 0.5, PW_INK_MUTED, "fails over the whole range");
    }
}
