/* Records the sweeps of the step on show, by solving it again. */
#pragma once

#include "base/threads/task_thread.h"
#include "view/view_state.h"

typedef struct {
    PwTaskThread *thread; /* all that has to be freed */
    PwExchangeId asked;   /* of the thread; its run is 0 if nothing is */
} PwExchangeAnalysis;

void pw_exchange_analysis_init(PwExchangeAnalysis *analysis);

/* True if an exchange has come. */
bool pw_exchange_analysis_tick(PwExchangeAnalysis *analysis, PwViewState *view_state, bool needed);

/* Does it at once, on this thread. */
void pw_exchange_analyse_now(PwViewState *view_state, const gint *cancel);
