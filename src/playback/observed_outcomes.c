#include "playback/observed_outcomes.h"

#include "case/parameters.h"

/* One converged step proves SC's rate; LC's sawtooth needs time to show itself. */
enum { MAX_OBSERVED_OUTCOMES = 300, ITERATED_STEPS = 3, LOOSE_STEPS = 20 };

void pw_observed_outcomes_init(PwObservedOutcomes *observed) {
    *observed = (PwObservedOutcomes){.list = g_array_new(FALSE, FALSE, sizeof(PwObservedOutcome))};
}

void pw_observed_outcomes_clear(PwObservedOutcomes *observed) {
    g_array_unref(observed->list);
}

static void note(PwObservedOutcomes *observed, const PwCase *settings, bool failed) {
    for (guint k = 0; k < observed->list->len; k++) {
        PwObservedOutcome *known = &g_array_index(observed->list, PwObservedOutcome, k);
        if (!(pw_case_compare(&known->settings, settings) & PW_AFFECTS_SOLUTION)) {
            known->failed |= failed;
            return;
        }
    }
    if (observed->list->len == MAX_OBSERVED_OUTCOMES)
        g_array_remove_index(observed->list, 0);
    g_array_append_vals(observed->list, &(PwObservedOutcome){*settings, failed}, 1);
}

void pw_observed_outcomes_watch(PwObservedOutcomes *observed, const PwFrame *frame) {
    const PwCase *settings = pw_frame_settings(frame);
    const PwVerdict *verdict = &pw_frame_main(frame)->verdict;
    if (verdict->outcome == PW_OUTCOME_AT_REST ||
        (pw_case_compare(&observed->watched, settings) & PW_AFFECTS_SOLUTION)) {
        observed->watched = *settings;
        observed->steps = 0;
    }
    if (!pw_coupling_uses_alpha(&settings->coupling))
        return;
    const int enough = pw_coupling_iterates(&settings->coupling) ? ITERATED_STEPS : LOOSE_STEPS;
    const bool calm = verdict->sawtooth.amplitude > 0 && verdict->sawtooth.growth <= 1;
    if (verdict->outcome == PW_OUTCOME_GROWING || verdict->outcome == PW_OUTCOME_UNSTABLE ||
        verdict->outcome == PW_OUTCOME_DIVERGED)
        note(observed, settings, true);
    else if (!pw_outcome_failed(verdict->outcome) && calm && observed->steps < enough &&
             ++observed->steps == enough)
        note(observed, settings, false);
}
