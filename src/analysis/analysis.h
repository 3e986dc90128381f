/* Keeps a view state supplied with what is worked out apart from its run: the limits and the
 * stability map, the modes, the costs, the whole error, and the sweeps of the step on show. Each
 * has a thread of its own. */
#pragma once

#include "analysis/costs.h"
#include "analysis/limits_thread.h"
#include "analysis/sweeps.h"
#include "analysis/whole_error.h"
#include "base/threads/task_thread.h"
#include "view/view_state.h"

typedef struct {
    PwLimitsThread *limits;
    double limits_wait; /* real seconds since the limits went out of date, or −1 */
    double map_wait;    /* likewise for the maps */
    PwStability answer; /* as far as it has come */

    PwTaskThread *modes;
    PwCoupling modes_of; /* the scheme that they were last asked for */
    bool modes_stale;    /* they are asked for only while a page shows them */

    PwCostAnalysis costs;
    PwExchangeAnalysis exchange;
    PwErrorAnalysis error;
} PwAnalysis;

void pw_analysis_init(PwAnalysis *analysis);
void pw_analysis_clear(PwAnalysis *analysis);

/* The view state's settings now have other limits. */
void pw_analysis_invalidate(PwAnalysis *analysis, const PwViewState *view_state);

/* Asks for what is missing and takes what has come. Returns PwChange flags. */
unsigned pw_analysis_tick(PwAnalysis *analysis, PwViewState *view_state, bool needs_exchange,
                          double seconds);

/* The record's rows are made at once. This adds the limits and errors that have come since. */
void pw_analysis_complete_record(const PwAnalysis *analysis, PwViewState *view_state);

/* Whether the view state's limits, or its modes, are those of its settings, if it has any. */
bool pw_analysis_has_limits(const PwAnalysis *analysis);
bool pw_analysis_has_modes(PwAnalysis *analysis);

/* Whether anything but the whole error is on its way. */
bool pw_analysis_busy(PwAnalysis *analysis);

/* Does the same work at once, on this thread, but for the map. */
void pw_analyse_now(PwViewState *view_state, bool needs_exchange, const gint *cancel);
