#include "view/shown.h"

int pw_shown_outlines(const PwViewState *view_state, const PwFields *outlines[PW_MAX_OUTLINES]) {
    int count = 0;
    const PwOutcome outcome = pw_shown_verdict(view_state).outcome;
    if (view_state->iterate >= 0) {
        for (; count < MIN(view_state->iterate, PW_MAX_OUTLINES); count++)
            outlines[count] = view_state->exchange->sweep[view_state->iterate - 1 - count].fields;
    } else if (outcome == PW_OUTCOME_GROWING || outcome == PW_OUTCOME_UNSTABLE) {
        const bool repeated = pw_outcome_failed(pw_frame_main(view_state->frame)->verdict.outcome);
        const int before = view_state->index - (repeated ? 2 : 1);
        for (; count < MIN(before + 1, PW_MAX_OUTLINES); count++)
            outlines[count] =
                pw_frame_main(view_state->timeline.frames->pdata[before - count])->fields;
    }
    return count;
}

/* A failure stands for the whole of its replay. */
static const PwFrame *judged_frame(const PwViewState *view_state) {
    return view_state->replay_end >= 0 ? pw_timeline_newest(&view_state->timeline)
                                       : view_state->frame;
}

PwVerdict pw_shown_verdict(const PwViewState *view_state) {
    const PwFrame *frame = judged_frame(view_state);
    return frame != NULL ? pw_frame_main(frame)->verdict : (PwVerdict){0};
}

const PwCase *pw_shown_settings(const PwViewState *view_state) {
    const PwFrame *frame = judged_frame(view_state);
    return frame != NULL ? pw_frame_settings(frame) : &view_state->settings;
}
