#include "view/replay.h"

enum { LENGTH = 10 };

static bool is_a_wall(const PwViewState *view_state, bool of_iterates, int index) {
    const PwFields *fields = of_iterates
                                 ? view_state->exchange->sweep[index].fields
                                 : pw_frame_main(view_state->timeline.frames->pdata[index])->fields;
    return pw_looks_like_a_wall(fields);
}

static PwSchemeId scheme_at(const PwViewState *view_state, int index) {
    return pw_frame_settings(view_state->timeline.frames->pdata[index])->coupling.scheme;
}

bool pw_replay_find(const PwViewState *view_state, PwReplay *replay) {
    if (view_state->settings.view.page == PW_PAGE_COMPARE)
        return false;
    const PwFrame *newest = pw_timeline_newest(&view_state->timeline);
    const PwOutcome outcome =
        newest != NULL ? pw_frame_main(newest)->verdict.outcome : PW_OUTCOME_AT_REST;
    const PwExchange *exchange = outcome == PW_OUTCOME_DIVERGED && view_state->frame == newest
                                     ? pw_view_state_exchange(view_state)
                                     : NULL;
    const bool of_iterates = exchange != NULL;
    if (!of_iterates && outcome != PW_OUTCOME_UNSTABLE)
        return false;
    const int count = of_iterates ? exchange->count : (int)view_state->timeline.frames->len - 1;
    if (count < 2) /* the fewest that show a flip */
        return false;
    int last = count - 1;
    while (last > 1 && !(is_a_wall(view_state, of_iterates, last) &&
                         is_a_wall(view_state, of_iterates, last - 1)))
        last--;
    /* It goes back no further than the state that the failing scheme took over. */
    int first = last - 1;
    while (first > MAX(last - LENGTH + 1, 0) &&
           (of_iterates || scheme_at(view_state, first) == scheme_at(view_state, count)))
        first--;
    *replay = (PwReplay){of_iterates, first, last};
    return true;
}

void pw_replay_show(const PwReplay *replay, PwViewState *view_state, int place) {
    if (replay->of_iterates) {
        pw_view_state_show_iterate(view_state, place);
    } else {
        view_state->replay_end = replay->last;
        pw_view_state_show(view_state, place);
    }
}
