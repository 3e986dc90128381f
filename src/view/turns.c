#include "view/turns.h"

enum { SWEEPS_PLAYED = 5 };

static int sweeps(const PwViewState *view_state) {
    return view_state->exchange != NULL ? view_state->exchange->count : 0;
}

/* A lone sweep says the same in every step, so it needs less time to be read. */
double pw_turn_seconds(const PwViewState *view_state) {
    return sweeps(view_state) > 1 ? 1.5 : 0.7;
}

int pw_turns_played(const PwViewState *view_state) {
    return 2 * CLAMP(sweeps(view_state), 1, SWEEPS_PLAYED);
}

static bool show(PwViewState *view_state, int sweep, bool answered) {
    if (sweeps(view_state) == 0 ||
        (view_state->iterate == sweep && view_state->answered == answered))
        return false;
    pw_view_state_show_iterate(view_state, sweep);
    view_state->answered = answered;
    return true;
}

bool pw_turns_play(PwViewState *view_state, int turn) {
    const bool last = turn / 2 == SWEEPS_PLAYED - 1;
    return show(view_state, last ? sweeps(view_state) - 1 : turn / 2, turn % 2 == 1);
}

void pw_turns_move(PwViewState *view_state, int count) {
    if (view_state->settings.view.page != PW_PAGE_WHY) {
        const int places = 1 + sweeps(view_state);
        pw_view_state_show_iterate(
            view_state, (view_state->iterate + 1 + count % places + places) % places - 1);
    } else if (sweeps(view_state) > 0) {
        const int places = 2 * sweeps(view_state);
        const int now = 2 * MAX(view_state->iterate, 0) + view_state->answered;
        const int turn = (now + count % places + places) % places;
        show(view_state, turn / 2, turn % 2 == 1);
    }
}

void pw_turns_show_still(PwViewState *view_state) {
    show(view_state, MIN(1, sweeps(view_state) - 1), true);
}
