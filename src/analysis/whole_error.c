#include "analysis/whole_error.h"

#include "base/threads/cores.h"
#include "base/threads/thread.h"
#include "case/panel_list.h"
#include "coupling/own/script.h"

/* Real seconds for which the controls must rest before anything is run. */
static const double REST = 0.15;

typedef struct {
    PwCase settings;
    PwRungId id;
} Request;

static PwCase measured_case(const PwViewState *view_state) {
    PwCase c = view_state->settings;
    c.end = pw_measured_span(&c);
    return c;
}

static void *run_rung(const void *data, const gint *cancel) {
    const Request *request = data;
    pw_thread_go_last();
    pw_cores_forgo();
    return pw_rung_run(&request->settings, request->id, &(PwRungWatch){.cancel = cancel});
}

void pw_error_analysis_init(PwErrorAnalysis *analysis) {
    *analysis = (PwErrorAnalysis){
        .thread = pw_task_thread_new("accuracy", run_rung, g_free, (GDestroyNotify)pw_rung_free),
        .asked = PW_RUNGS};
}

void pw_error_analysis_clear(PwErrorAnalysis *analysis) {
    pw_task_thread_free(analysis->thread);
    pw_rungs_clear(analysis->rungs);
}

/* True if the case is another. A rung that still holds is kept, or left running. */
static bool follow(PwErrorAnalysis *analysis, const PwCase *c) {
    const bool begun = analysis->of.dt > 0;
    const guint script = pw_script_version();
    if (begun && script == analysis->script && pw_same_rung(&analysis->of, c, PW_RUNG_CASE))
        return false;
    for (PwRungId id = 0; begun && id < PW_RUNGS; id++) {
        if (id != PW_RUNG_CASE && pw_same_rung(&analysis->of, c, id))
            continue;
        g_clear_pointer(&analysis->rungs[id], pw_rung_free);
        if (analysis->asked == id) {
            pw_task_thread_request(analysis->thread, NULL);
            analysis->asked = PW_RUNGS;
        }
    }
    analysis->of = *c;
    analysis->script = script;
    analysis->rested = 0;
    return true;
}

static void ask_for_next(PwErrorAnalysis *analysis) {
    PwRungId id = 0;
    while (id < PW_RUNGS && analysis->rungs[id] != NULL)
        id++;
    analysis->asked = id;
    if (id < PW_RUNGS)
        pw_task_thread_request(analysis->thread,
                               g_memdup2(&(Request){analysis->of, id}, sizeof(Request)));
}

bool pw_error_analysis_tick(PwErrorAnalysis *analysis, PwViewState *view_state, double seconds) {
    const PwCase c = measured_case(view_state);
    analysis->rested += seconds;
    bool changed = follow(analysis, &c);
    void *rung = NULL;
    if (pw_task_thread_take(analysis->thread, &rung)) {
        analysis->rungs[analysis->asked] = rung;
        analysis->asked = PW_RUNGS;
        changed = true;
    }
    if (analysis->asked == PW_RUNGS && analysis->rested >= REST)
        ask_for_next(analysis);
    if (changed)
        view_state->whole_error = pw_whole_error_of(analysis->rungs);
    return changed;
}

void pw_error_analyse_now(PwViewState *view_state, const gint *cancel) {
    const PwViewSettings *view = &view_state->settings.view;
    const PwCase c = measured_case(view_state);
    const PwRungWatch watch = {.cancel = cancel};
    PwRung *rungs[PW_RUNGS] = {NULL};
    if (pw_panel_shown(view, PW_PANEL_ACCURACY) &&
        pw_whole_error_pending(&view_state->whole_error)) {
        pw_rungs_run(&c, &watch, rungs);
    } else if (pw_panel_shown(view, PW_PANEL_COSTS) &&
               view_state->whole_error.part[PW_PART_TIME_STEP].pending) {
        for (PwRungId id = PW_RUNG_MONOLITHIC; id <= PW_RUNG_FINE_STEP; id++)
            rungs[id] = pw_rung_run(&c, id, &watch);
    } else {
        return;
    }
    view_state->whole_error = pw_whole_error_of(rungs);
    pw_rungs_clear(rungs);
}
