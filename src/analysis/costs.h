/* Fills in a view state's chart of cost, a point at a time. */
#pragma once

#include "base/threads/task_thread.h"
#include "view/view_state.h"

typedef struct {
    PwTaskThread *thread; /* all that has to be freed */
    PwCase costed;        /* the case that the view state's costs are of */
    guint script;         /* and the script's version, or 0, and its α */
    double alpha;
} PwCostAnalysis;

void pw_cost_analysis_init(PwCostAnalysis *analysis);

/* The points are chosen by the limits, so it waits until those are current. True if the costs have
 * changed. */
bool pw_cost_analysis_tick(PwCostAnalysis *analysis, PwViewState *view_state, bool limits_current);

/* Does it all at once, on this thread. */
void pw_cost_analyse_now(PwViewState *view_state, const gint *cancel);
