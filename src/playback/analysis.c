#include "playback/analysis.h"

#include "case/panel_list.h"
#include "case/parameters.h"
#include "playback/comparison.h"

/* Real seconds before a result that is out of date is taken down. */
static const double PATIENCE = 0.25;

typedef struct {
    PwCase settings;
    PwFrame *start;
} ExchangeRequest;

static void *find_modes(const void *settings, const gint *cancel) {
    const PwCase *c = settings;
    g_autoptr(PwProblem) problem = pw_problem_new(&c->physics);
    return pw_modes_compute(problem, &c->physics, c->dt, cancel);
}

static void *find_cost(const void *settings, const gint *cancel) {
    const PwCase *c = settings;
    PwCostPoint point;
    return pw_cost_point(c, &c->coupling, cancel, &point) ? g_memdup2(&point, sizeof point) : NULL;
}

static void *record_exchange(const void *data, const gint *cancel) {
    const ExchangeRequest *request = data;
    return pw_exchange_record(&request->settings, request->start->state, cancel);
}

static void free_exchange_request(void *request) {
    pw_frame_unref(((ExchangeRequest *)request)->start);
    g_free(request);
}

void pw_analysis_init(PwAnalysis *analysis) {
    *analysis = (PwAnalysis){
        .limits = pw_limits_thread_new(),
        .modes = pw_task_thread_new("modes", find_modes, g_free, (GDestroyNotify)pw_modes_free),
        .costs = pw_task_thread_new("costs", find_cost, g_free, g_free),
        .exchange = pw_task_thread_new("exchange", record_exchange, free_exchange_request,
                                       (GDestroyNotify)pw_exchange_free)};
}

void pw_analysis_clear(PwAnalysis *analysis) {
    pw_limits_thread_free(analysis->limits);
    pw_task_thread_free(analysis->modes);
    pw_task_thread_free(analysis->costs);
    pw_task_thread_free(analysis->exchange);
}

static bool shows_modes(const PwViewState *view_state) {
    return pw_panels_need_modes(&view_state->settings.view);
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
        analysis->modes_stale = false;
    }
    return answered || outdated;
}

/* Whether the two have the same chart of costs, which tries couplings of its own. */
static bool same_costs(const PwCase *a, const PwCase *b) {
    PwCase alike = *a;
    alike.coupling = pw_coupling_as(&a->coupling, &b->coupling);
    return a->end == b->end && !(pw_case_compare(&alike, b) & PW_AFFECTS_SOLUTION);
}

/* False if there is no point to compute now; else `next` is its case. */
static bool next_cost(PwViewState *view_state, PwCase *next) {
    PwCosts *costs = &view_state->costs;
    if (view_state->settings.view.page != PW_PAGE_COMPARE || !view_state->stability.known)
        return false;
    if (costs->planned == 0) {
        PwCoupling variants[PW_MAX_VARIANTS];
        costs->planned = pw_coupling_variants(&view_state->settings.coupling,
                                              &view_state->stability.limits, variants);
        for (int k = 0; k < costs->planned; k++)
            costs->points[k].coupling = variants[k];
    }
    if (costs->known == costs->planned)
        return false;
    *next = view_state->settings;
    next->coupling = costs->points[costs->known].coupling;
    return true;
}

static bool tick_costs(PwAnalysis *analysis, PwViewState *view_state) {
    PwCosts *costs = &view_state->costs;
    const bool outdated =
        costs->planned > 0 && !same_costs(&analysis->costed, &view_state->settings);
    if (outdated) {
        pw_task_thread_request(analysis->costs, NULL);
        costs->planned = costs->known = 0;
    }
    g_autofree void *point = NULL;
    if (pw_task_thread_take(analysis->costs, &point) && point != NULL)
        costs->points[costs->known++] = *(const PwCostPoint *)point;
    if (analysis->limits_wait < 0 && !pw_task_thread_busy(analysis->costs) &&
        next_cost(view_state, &analysis->costed))
        pw_task_thread_request(analysis->costs, g_memdup2(&analysis->costed, sizeof(PwCase)));
    return outdated || point != NULL;
}

static bool tick_exchange(PwAnalysis *analysis, PwViewState *view_state, bool needed) {
    void *exchange = NULL;
    const bool answered = pw_task_thread_take(analysis->exchange, &exchange);
    if (answered && analysis->asked.run == view_state->run)
        pw_view_state_set_exchange(view_state, exchange, &analysis->asked);
    else
        pw_exchange_free(exchange);
    if (answered)
        analysis->asked.run = 0;

    PwExchangeId wanted;
    PwFrame *start = needed && pw_view_state_exchange(view_state) == NULL
                         ? pw_view_state_wanted_exchange(view_state, &wanted)
                         : NULL;
    if (start != NULL && !pw_exchange_id_equal(&wanted, &analysis->asked)) {
        const ExchangeRequest request = {wanted.settings, pw_frame_ref(start)};
        pw_task_thread_request(analysis->exchange, g_memdup2(&request, sizeof request));
        analysis->asked = wanted;
    } else if (start == NULL && analysis->asked.run != 0) {
        pw_task_thread_request(analysis->exchange, NULL);
        analysis->asked.run = 0;
    }
    return answered;
}

unsigned pw_analysis_tick(PwAnalysis *analysis, PwViewState *view_state, bool needs_exchange,
                          double seconds) {
    unsigned changes = 0;
    if (tick_stability(analysis, &view_state->stability, seconds))
        changes |= PW_CHANGED_STABILITY;
    if (tick_modes(analysis, view_state))
        changes |= PW_CHANGED_STABILITY;
    if (tick_costs(analysis, view_state))
        changes |= PW_CHANGED_STABILITY;
    if (tick_exchange(analysis, view_state, needs_exchange))
        changes |= PW_CHANGED_FRAME | PW_CHANGED_INSTANT;
    return changes;
}

bool pw_analysis_busy(PwAnalysis *analysis) {
    return pw_limits_thread_busy(analysis->limits) || pw_task_thread_busy(analysis->modes) ||
           pw_task_thread_busy(analysis->costs) || pw_task_thread_busy(analysis->exchange);
}

void pw_analyse_now(PwViewState *view_state, bool needs_exchange, const gint *cancel) {
    if (view_state->modes == NULL && shows_modes(view_state))
        view_state->modes = find_modes(&view_state->settings, cancel);
    PwCosts *costs = &view_state->costs;
    for (PwCase next; next_cost(view_state, &next) &&
                      pw_cost_point(&next, &next.coupling, cancel, &costs->points[costs->known]);)
        costs->known++;
    PwExchangeId id;
    const PwFrame *start = pw_view_state_wanted_exchange(view_state, &id);
    if (needs_exchange && start != NULL && pw_view_state_exchange(view_state) == NULL)
        pw_view_state_set_exchange(view_state,
                                   pw_exchange_record(&id.settings, start->state, cancel), &id);
}
