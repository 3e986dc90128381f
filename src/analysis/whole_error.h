/* Measures the whole error of a view state's settings over pw_measured_span(), a rung at a time.
 * Rungs are kept for as long as they hold, so another scheme or α costs one run. */
#pragma once

#include "base/threads/task_thread.h"
#include "view/view_state.h"

typedef struct {
    PwTaskThread *thread;
    PwCase of;               /* the case that the rungs belong to */
    guint script;            /* and the version of the user's script */
    PwRung *rungs[PW_RUNGS]; /* NULL until they have come */
    PwRungId asked;          /* of the thread, or PW_RUNGS */
    double rested;           /* real seconds since that case last changed */
} PwErrorAnalysis;

void pw_error_analysis_init(PwErrorAnalysis *analysis);
void pw_error_analysis_clear(PwErrorAnalysis *analysis);

/* True if the view state's whole error has changed. */
bool pw_error_analysis_tick(PwErrorAnalysis *analysis, PwViewState *view_state, double seconds);

/* Measures, on this thread, the parts that the panels on show need. */
void pw_error_analyse_now(PwViewState *view_state, const gint *cancel);
