#include "analysis/sweeps.h"

#include "case/parameters.h"

typedef struct {
    PwCase settings;
    PwFrame *start;
    GBytes *calls; /* or NULL */
} ExchangeRequest;

/* What a script asked for, if the wanted step is the very one on show. Otherwise the script has to
 * be started afresh for it. */
static GBytes *calls_for(const PwViewState *view_state, const PwExchangeId *id) {
    const PwFrame *frame = view_state->timeline.frames->pdata[view_state->index];
    const PwFrameRun *run = pw_frame_main(frame);
    const bool same =
        run->verdict.step == id->step + 1 &&
        !(pw_case_compare(pw_frame_settings(frame), &id->settings) & PW_AFFECTS_SOLUTION);
    return same && run->calls != NULL ? g_bytes_ref(run->calls) : NULL;
}

static void *record_exchange(const void *data, const gint *cancel) {
    const ExchangeRequest *request = data;
    return pw_exchange_record(&request->settings, request->start->state, request->calls, cancel);
}

static void free_exchange_request(void *request) {
    pw_frame_unref(((ExchangeRequest *)request)->start);
    g_clear_pointer(&((ExchangeRequest *)request)->calls, g_bytes_unref);
    g_free(request);
}

void pw_exchange_analysis_init(PwExchangeAnalysis *analysis) {
    *analysis = (PwExchangeAnalysis){
        .thread = pw_task_thread_new("exchange", record_exchange, free_exchange_request,
                                     (GDestroyNotify)pw_exchange_free)};
}

bool pw_exchange_analysis_tick(PwExchangeAnalysis *analysis, PwViewState *view_state, bool needed) {
    void *exchange = NULL;
    const bool answered = pw_task_thread_take(analysis->thread, &exchange);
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
        const ExchangeRequest request = {wanted.settings, pw_frame_ref(start),
                                         calls_for(view_state, &wanted)};
        pw_task_thread_request(analysis->thread, g_memdup2(&request, sizeof request));
        analysis->asked = wanted;
    } else if (start == NULL && analysis->asked.run != 0) {
        pw_task_thread_request(analysis->thread, NULL);
        analysis->asked.run = 0;
    }
    return answered;
}

void pw_exchange_analyse_now(PwViewState *view_state, const gint *cancel) {
    PwExchangeId id;
    const PwFrame *start = pw_view_state_wanted_exchange(view_state, &id);
    if (start == NULL || pw_view_state_exchange(view_state) != NULL)
        return;
    g_autoptr(GBytes) calls = calls_for(view_state, &id);
    pw_view_state_set_exchange(view_state,
                               pw_exchange_record(&id.settings, start->state, calls, cancel), &id);
}
