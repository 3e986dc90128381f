#include "analysis/analysis.h"

#include "case/panel_list.h"

/* Real seconds before a result that is out of date is taken down. */
static const double PATIENCE = 0.25;

static void *find_modes(const void *settings, const gint *cancel) {
    const PwCase *c = settings;
    return pw_coupling_modes(&c->coupling, &c->physics, c->dt, cancel);
}

void pw_analysis_init(PwAnalysis *analysis) {
    *analysis = (PwAnalysis){
        .limits = pw_limits_thread_new(),
        .modes = pw_task_thread_new("modes", find_modes, g_free, (GDestroyNotify)pw_modes_free)};
    pw_cost_analysis_init(&analysis->costs);
    pw_exchange_analysis_init(&analysis->exchange);
    pw_error_analysis_init(&analysis->error);
}

void pw_analysis_clear(PwAnalysis *analysis) {
    pw_limits_thread_free(analysis->limits);
    pw_task_thread_free(analysis->modes);
    pw_task_thread_free(analysis->costs.thread);
    pw_task_thread_free(analysis->exchange.thread);
    pw_error_analysis_clear(&analysis->error);
}

/* While a question hides them they are still found, to be the ghost of its answer. */
static bool shows_modes(const PwViewState *view_state) {
    return view_state->concealed || pw_panels_need_modes(&view_state->settings.view);
}

void pw_analysis_invalidate(PwAnalysis *analysis, const PwViewState *view_state) {
    pw_limits_thread_request(analysis->limits, &view_state->settings);
    analysis->limits_wait = analysis->map_wait = 0;
    analysis->modes_stale = true;
}

/* A map that is about to be replaced stays up, so that nothing flickers under a slider. */
static bool tick_stability(PwAnalysis *analysis, PwStability *shown, double seconds) {
    if (analysis->map_wait < 0)
        return false;
    analysis->map_wait += seconds;
    if (pw_limits_thread_take(analysis->limits, &analysis->answer)) {
        const bool whole = pw_stability_complete(&analysis->answer);
        shown->known = analysis->answer.known;
        shown->limits = analysis->answer.limits;
        if (whole || analysis->map_wait > PATIENCE)
            *shown = analysis->answer;
        analysis->limits_wait = -1;
        analysis->map_wait = whole ? -1 : analysis->map_wait;
        return true;
    }
    if (analysis->limits_wait < 0)
        return false;
    analysis->limits_wait += seconds;
    if (analysis->limits_wait <= PATIENCE || !shown->known)
        return false;
    *shown = (PwStability){0};
    return true;
}

/* Under a slider that keeps moving, each computation runs to its end before the next begins. */
static bool tick_modes(PwAnalysis *analysis, PwViewState *view_state) {
    analysis->modes_stale |=
        !pw_coupling_same_modes(&analysis->modes_of, &view_state->settings.coupling);
    void *modes = NULL;
    const bool answered = pw_task_thread_take(analysis->modes, &modes);
    const bool outdated =
        view_state->modes != NULL &&
        (shows_modes(view_state) ? analysis->limits_wait > PATIENCE : analysis->modes_stale);
    if (answered || outdated) {
        pw_modes_free(view_state->modes);
        view_state->modes = modes;
        analysis->modes_stale |= !answered && !pw_task_thread_busy(analysis->modes);
    }
    if (analysis->modes_stale && shows_modes(view_state) && !pw_task_thread_busy(analysis->modes)) {
        pw_task_thread_request(analysis->modes, g_memdup2(&view_state->settings, sizeof(PwCase)));
        analysis->modes_of = view_state->settings.coupling;
        analysis->modes_stale = false;
    }
    return answered || outdated;
}

unsigned pw_analysis_tick(PwAnalysis *analysis, PwViewState *view_state, bool needs_exchange,
                          double seconds) {
    unsigned changes = 0;
    if (tick_stability(analysis, &view_state->stability, seconds))
        changes |= PW_CHANGED_STABILITY;
    if (tick_modes(analysis, view_state))
        changes |= PW_CHANGED_STABILITY;
    if (pw_cost_analysis_tick(&analysis->costs, view_state, pw_analysis_has_limits(analysis)))
        changes |= PW_CHANGED_STABILITY;
    if (pw_error_analysis_tick(&analysis->error, view_state, seconds))
        changes |= PW_CHANGED_STABILITY;
    if (pw_exchange_analysis_tick(&analysis->exchange, view_state, needs_exchange))
        changes |= PW_CHANGED_FRAME | PW_CHANGED_INSTANT;
    return changes;
}

void pw_analysis_complete_record(const PwAnalysis *analysis, PwViewState *view_state) {
    if (pw_analysis_has_limits(analysis) && view_state->stability.known)
        pw_record_add_limits(&view_state->record, &view_state->settings,
                             &view_state->stability.limits);
    pw_record_add_errors(&view_state->record, &view_state->settings, &view_state->whole_error);
}

bool pw_analysis_has_limits(const PwAnalysis *analysis) {
    return analysis->limits_wait < 0;
}

bool pw_analysis_has_modes(PwAnalysis *analysis) {
    return !analysis->modes_stale && !pw_task_thread_busy(analysis->modes);
}

bool pw_analysis_busy(PwAnalysis *analysis) {
    return pw_limits_thread_busy(analysis->limits) || pw_task_thread_busy(analysis->modes) ||
           pw_task_thread_busy(analysis->costs.thread) ||
           pw_task_thread_busy(analysis->exchange.thread);
}

void pw_analyse_now(PwViewState *view_state, bool needs_exchange, const gint *cancel) {
    if (view_state->modes == NULL && shows_modes(view_state))
        view_state->modes = find_modes(&view_state->settings, cancel);
    pw_cost_analyse_now(view_state, cancel);
    pw_error_analyse_now(view_state, cancel);
    if (needs_exchange)
        pw_exchange_analyse_now(view_state, cancel);
}
