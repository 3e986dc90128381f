#include "view/view_state.h"

#include "case/parameters.h"
#include "view/scales.h"

#include <math.h>

PwViewState *pw_view_state_new(const PwCase *settings) {
    PwViewState *view_state = g_new0(PwViewState, 1);
    pw_timeline_init(&view_state->timeline);
    view_state->whole_error = pw_whole_error_of((PwRung *[PW_RUNGS]){NULL});
    pw_record_init(&view_state->record, settings);
    pw_view_state_reset(view_state, settings);
    return view_state;
}

static void drop_other_runs(PwViewState *view_state) {
    g_clear_pointer(&view_state->fine, pw_fields_free);
    for (int k = 0; k < PW_MAX_COMPARED; k++)
        g_clear_pointer(&view_state->compared[k], pw_fields_free);
}

void pw_view_state_free(PwViewState *view_state) {
    if (view_state == NULL)
        return;
    pw_timeline_clear(&view_state->timeline);
    pw_record_clear(&view_state->record);
    pw_fields_free(view_state->fields);
    pw_fields_free(view_state->reference);
    drop_other_runs(view_state);
    pw_ghost_free(view_state->ghost);
    pw_modes_free(view_state->modes);
    pw_exchange_free(view_state->exchange);
    g_free(view_state);
}

void pw_view_state_reset(PwViewState *view_state, const PwCase *settings) {
    pw_timeline_empty(&view_state->timeline);
    view_state->settings = *settings;
    view_state->frame = NULL;
    view_state->index = 0;
    view_state->iterate = view_state->replay_end = -1;
    view_state->time = 0;
    view_state->run++;
    drop_other_runs(view_state);
    g_clear_pointer(&view_state->exchange, pw_exchange_free);
    pw_fields_free(view_state->fields);
    view_state->fields = pw_fields_new(&settings->physics);
    pw_fields_free(view_state->reference);
    view_state->reference = pw_fields_new(&settings->physics);
    pw_choose_scales(view_state);
}

void pw_view_state_configure(PwViewState *view_state, const PwCase *settings) {
    if (pw_case_probe(settings) != pw_case_probe(&view_state->settings))
        pw_timeline_move_probe(&view_state->timeline, pw_case_probe(settings));
    view_state->settings = *settings;
    pw_choose_scales(view_state);
    if (view_state->iterate >= 0) /* the exchange may no longer be the one that is wanted */
        pw_view_state_show_iterate(view_state, view_state->iterate);
}

void pw_view_state_append(PwViewState *view_state, PwFrame *frame) {
    view_state->frame = NULL; /* the timeline may drop it */
    pw_record_watch(&view_state->record, &view_state->settings, frame);
    pw_timeline_append(&view_state->timeline, frame, pw_case_probe(&view_state->settings));
}

/* Makes the fields when they are first needed, and drops them when the run has none. */
static void blend_run(const PwFrameRun *from, const PwFrameRun *to, double share,
                      PwFields **fields) {
    if (to->fields == NULL) {
        g_clear_pointer(fields, pw_fields_free);
        return;
    }
    if (*fields == NULL)
        *fields = pw_fields_copy(to->fields);
    pw_fields_blend(from->fields, to->fields, share, *fields);
}

static void blend(PwViewState *view_state, int index, double share) {
    const GPtrArray *frames = view_state->timeline.frames;
    const PwFrame *to = frames->pdata[index], *from = frames->pdata[MAX(index - 1, 0)];
    view_state->frame = to;
    view_state->index = index;
    view_state->share = share;
    view_state->iterate = -1;
    view_state->time = (1 - share) * from->time + share * to->time;
    pw_fields_blend(pw_frame_main(from)->fields, pw_frame_main(to)->fields, share,
                    view_state->fields);
    pw_fields_blend(from->runs[PW_RUN_REFERENCE].fields, to->runs[PW_RUN_REFERENCE].fields, share,
                    view_state->reference);
    blend_run(&from->runs[PW_RUN_FINE], &to->runs[PW_RUN_FINE], share, &view_state->fine);
    for (int k = PW_RUN_COMPARED; k < to->count; k++)
        blend_run(&from->runs[k], &to->runs[k], share, &view_state->compared[k - PW_RUN_COMPARED]);
    pw_choose_scales(view_state);
}

void pw_view_state_show(PwViewState *view_state, int index) {
    const int count = (int)view_state->timeline.frames->len;
    if (count > 0)
        blend(view_state, CLAMP(index, 0, count - 1), 1);
}

void pw_view_state_show_time(PwViewState *view_state, double time) {
    const GPtrArray *frames = view_state->timeline.frames;
    const int last = (int)frames->len - 1;
    if (last < 0)
        return;
    const PwFrame *to = frames->pdata[last], *from = frames->pdata[MAX(last - 1, 0)];
    const double span = to->time - from->time;
    const bool arrived = span <= 0 || time >= to->time - 1e-9 * span;
    blend(view_state, last, arrived ? 1 : fmax((time - from->time) / span, 0));
}

PwFrame *pw_view_state_wanted_exchange(const PwViewState *view_state, PwExchangeId *id) {
    if (view_state->frame == NULL)
        return NULL;
    PwFrame *frame = view_state->timeline.frames->pdata[view_state->index];
    const bool live = view_state->settings.view.page == PW_PAGE_WHY;
    const PwCase *settings = live ? &view_state->settings : pw_frame_settings(frame);
    /* A failure holds the state that it started from. The oldest frame can only look ahead. */
    if (!pw_outcome_failed(pw_frame_main(frame)->verdict.outcome) && view_state->index > 0)
        frame = view_state->timeline.frames->pdata[view_state->index - 1];
    *id = (PwExchangeId){view_state->run, frame->step, *settings};
    return frame;
}

bool pw_exchange_id_equal(const PwExchangeId *a, const PwExchangeId *b) {
    return a->run == b->run && a->step == b->step &&
           !(pw_case_compare(&a->settings, &b->settings) & PW_AFFECTS_SOLUTION);
}

const PwExchange *pw_view_state_exchange(const PwViewState *view_state) {
    PwExchangeId wanted;
    const bool current = view_state->exchange != NULL &&
                         pw_view_state_wanted_exchange(view_state, &wanted) != NULL &&
                         pw_exchange_id_equal(&wanted, &view_state->exchange_id);
    return current ? view_state->exchange : NULL;
}

void pw_view_state_set_exchange(PwViewState *view_state, PwExchange *exchange,
                                const PwExchangeId *id) {
    pw_exchange_free(view_state->exchange);
    view_state->exchange = exchange;
    view_state->exchange_id = *id;
    if (view_state->iterate >= 0)
        pw_view_state_show_iterate(view_state, view_state->iterate);
}

void pw_view_state_show_iterate(PwViewState *view_state, int iterate) {
    pw_view_state_show(view_state, view_state->index);
    /* The Why page keeps the last exchange up until the next one has come. */
    const bool patient = view_state->settings.view.page == PW_PAGE_WHY;
    const PwExchange *exchange =
        patient ? view_state->exchange : pw_view_state_exchange(view_state);
    if (exchange == NULL || iterate < 0 || exchange->count == 0)
        return;
    view_state->iterate = MIN(iterate, exchange->count - 1);
    const PwFields *swept = exchange->sweep[view_state->iterate].fields;
    pw_fields_blend(swept, swept, 0, view_state->fields);
    pw_choose_scales(view_state);
}
