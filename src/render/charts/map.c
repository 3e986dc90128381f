/* The stability map: α against the density ratio or Δt. */
#include "case/scheme_words.h"
#include "coupling/theory/theory.h"
#include "render/charts/charts.h"

enum { THEORY_POINTS = 41 };

double pw_map_unit(const PwCase *c) {
    return c->view.map == PW_MAP_STEP ? 1e3 : 1;
}

static void add_theory(PwCurve *curve, const PwCase *c,
                       double (*limit)(const PwRing *, double, int)) {
    const PwAxis axis = {pw_map_span(c), .log = true};
    PwCase moved = *c;
    for (int k = 0; k < THEORY_POINTS; k++) {
        const double place = pw_axis_value(&axis, k / (THEORY_POINTS - 1.0));
        pw_map_move(&moved, place);
        const PwRing ring = pw_ring(&moved.physics, 1);
        pw_curve_add(curve, pw_map_unit(c) * place, limit(&ring, moved.dt, moved.physics.order));
    }
}

static void add_discrete(PwCurve *curve, const PwViewState *view_state, const double *limits) {
    const PwMap *map = &view_state->stability.maps[view_state->settings.view.map];
    for (int k = 0; k < map->count; k++)
        if (limits[k] > 0)
            pw_curve_add(curve, pw_map_unit(&view_state->settings) * map->place[k], limits[k]);
}

/* A failure that is not the coupling's says nothing of a limit, and gets neither mark. */
static bool has_mark(const PwRecordRow *row, bool cross) {
    const PwOutcome outcome = row->verdict.outcome;
    const PwCoupling *coupling = &row->settings.coupling;
    if (!pw_coupling_uses_alpha(coupling) || pw_scheme(coupling)->limit == NULL)
        return false;
    if (!cross)
        return outcome == PW_OUTCOME_CONVERGED || outcome == PW_OUTCOME_STABLE;
    return outcome == PW_OUTCOME_GROWING || outcome == PW_OUTCOME_UNSTABLE ||
           outcome == PW_OUTCOME_DIVERGED;
}

static void add_record(PwPlot *plot, const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    for (int failed = 0; failed < 2; failed++) {
        const PwStyle style = failed ? PW_STYLE_CROSSES : PW_STYLE_RINGS;
        const char *word = failed ? "failed" : "ran";
        const char *help = pw_meaning(failed ? PW_TERM_FAILED : PW_TERM_RAN);
        pw_plot_curve(plot, style, PW_INK_MUTED, "%s", word)->help = help;
        PwCurve *curves[PW_SCHEME_COUNT];
        for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++) {
            curves[id] = pw_plot_curve(plot, style, pw_scheme_ink(id), "%s %s",
                                       pw_schemes[id].short_name, word);
            curves[id]->listed = false;
            curves[id]->help = help;
        }
        for (guint k = 0; k < view_state->record.rows->len; k++) {
            const PwRecordRow *row = view_state->record.rows->pdata[k];
            PwCase tried = row->settings;
            tried.view.map = c->view.map;
            if (has_mark(row, failed) && pw_map_shared(&tried, c))
                pw_curve_add(curves[tried.coupling.scheme], pw_map_unit(c) * pw_map_place(&tried),
                             tried.coupling.alpha);
        }
    }
}

PwPlot *pw_chart_map(const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    const PwSchemeId scheme = c->coupling.scheme;
    PwPlot *plot = pw_plot_new("Limits on α", c->view.map == PW_MAP_STEP ? "Δt (ms)" : PW_RATIO);
    plot->help = pw_meaning(PW_TERM_MAP);
    const PwSpan span = pw_map_span(c);
    plot->x = (PwAxis){{pw_map_unit(c) * span.min, pw_map_unit(c) * span.max}, .log = true};
    plot->y = (PwAxis){pw_span_include(PW_ALPHA_SPAN, c->coupling.alpha), .log = true};
    if (view_state->stability.known)
        plot->y.span = pw_span_include(plot->y.span, view_state->stability.limits.lc_discrete);
    plot->y.span.max = 2.2; /* no limit is above 2 */

    const PwMap *map = &view_state->stability.maps[c->view.map];
    PwCurve *safe = pw_plot_curve(plot, PW_STYLE_BELOW, PW_INK_GREEN, "safe");
    add_discrete(pw_curve_explain(safe, pw_meaning(PW_TERM_SAFE)), view_state, map->safe);
    PwCurve *fails = pw_plot_curve(plot, PW_STYLE_ABOVE, PW_INK_RED, "past the limit");
    fails->help = pw_meaning(PW_TERM_PAST);
    if (pw_coupling_uses_alpha(&c->coupling))
        add_discrete(fails, view_state, map->limits[scheme]);
    const bool extended = c->physics.order > 1;
    const bool uniform = !pw_has_segment(&c->physics); /* as the propositions assume */
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT && uniform; id++) {
        const PwScheme *row = &pw_schemes[id];
        if (row->proposition == NULL)
            continue;
        PwCurve *paper = pw_plot_curve(
            plot, PW_STYLE_DASHED, pw_scheme_ink(id), "%s, %sProposition %d", row->short_name,
            extended ? "our extension of " : "", row->proposition_number);
        add_theory(paper, c, row->proposition);
        paper->listed = false;
    }
    if (uniform)
        pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_MUTED, "%s",
                      extended ? "our extension" : "paper")
            ->help = pw_meaning(PW_TERM_PAPER);
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++)
        if (pw_schemes[id].limit != NULL)
            add_discrete(pw_curve_explain(pw_plot_curve(plot, PW_STYLE_LINE, pw_scheme_ink(id),
                                                        "%s", pw_schemes[id].short_name),
                                          pw_scheme_words(&pw_schemes[id])->gloss),
                         view_state, map->limits[id]);
    add_record(plot, view_state);
    if (!pw_coupling_uses_alpha(&c->coupling)) { /* the setting has no height on the map */
        pw_plot_mark(plot, pw_map_unit(c) * pw_map_place(c), "α not used");
        return plot;
    }
    PwCurve *now = pw_plot_curve(plot, PW_STYLE_HANDLE, PW_INK_TEXT, "current setting");
    pw_curve_add(now, pw_map_unit(c) * pw_map_place(c), c->coupling.alpha);
    now->listed = false;
    now->help = "The present setting. Drag it.";
    return plot;
}
