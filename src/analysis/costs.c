#include "analysis/costs.h"

#include "case/comparison.h"
#include "case/parameters.h"
#include "coupling/own/script.h"

static void *find_cost(const void *settings, const gint *cancel) {
    const PwCase *c = settings;
    PwCostPoint point;
    return pw_cost_point(c, &c->coupling, cancel, &point) ? g_memdup2(&point, sizeof point) : NULL;
}

void pw_cost_analysis_init(PwCostAnalysis *analysis) {
    *analysis = (PwCostAnalysis){.thread = pw_task_thread_new("costs", find_cost, g_free, g_free)};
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

bool pw_cost_analysis_tick(PwCostAnalysis *analysis, PwViewState *view_state, bool limits_current) {
    PwCosts *costs = &view_state->costs;
    /* A script's point is at the slider's α. */
    const guint script = pw_script_version();
    const double alpha = script != 0 ? view_state->settings.coupling.alpha : 0;
    const bool outdated =
        costs->planned > 0 && (script != analysis->script || alpha != analysis->alpha ||
                               !same_costs(&analysis->costed, &view_state->settings));
    analysis->script = script;
    analysis->alpha = alpha;
    if (outdated) {
        pw_task_thread_request(analysis->thread, NULL);
        costs->planned = costs->known = 0;
    }
    g_autofree void *point = NULL;
    if (pw_task_thread_take(analysis->thread, &point) && point != NULL)
        costs->points[costs->known++] = *(const PwCostPoint *)point;
    if (limits_current && !pw_task_thread_busy(analysis->thread) &&
        next_cost(view_state, &analysis->costed))
        pw_task_thread_request(analysis->thread, g_memdup2(&analysis->costed, sizeof(PwCase)));
    return outdated || point != NULL;
}

void pw_cost_analyse_now(PwViewState *view_state, const gint *cancel) {
    PwCosts *costs = &view_state->costs;
    for (PwCase next; next_cost(view_state, &next) &&
                      pw_cost_point(&next, &next.coupling, cancel, &costs->points[costs->known]);)
        costs->known++;
}
