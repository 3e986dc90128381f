#include "playback/sightings.h"

#include "case/parameters.h"

/* One converged step proves SC's rate; LC's sawtooth needs time to show itself. */
enum { MAX_SIGHTINGS = 300, SC_STEPS = 3, LC_STEPS = 20 };

void pw_sightings_init(PwSightings *sightings) {
    *sightings = (PwSightings){.list = g_array_new(FALSE, FALSE, sizeof(PwSighting))};
}

void pw_sightings_clear(PwSightings *sightings) {
    g_array_unref(sightings->list);
}

static void note(PwSightings *sightings, const PwCase *settings, bool failed) {
    for (guint k = 0; k < sightings->list->len; k++) {
        PwSighting *known = &g_array_index(sightings->list, PwSighting, k);
        if (!(pw_case_compare(&known->settings, settings) & PW_AFFECTS_SOLUTION)) {
            known->failed |= failed;
            return;
        }
    }
    if (sightings->list->len == MAX_SIGHTINGS)
        g_array_remove_index(sightings->list, 0);
    g_array_append_vals(sightings->list, &(PwSighting){*settings, failed}, 1);
}

void pw_sightings_watch(PwSightings *sightings, const PwFrame *frame) {
    const PwCase *settings = pw_frame_settings(frame);
    const PwVerdict *verdict = &frame->verdict;
    if (verdict->outcome == PW_OUTCOME_AT_REST ||
        (pw_case_compare(&sightings->watched, settings) & PW_AFFECTS_SOLUTION)) {
        sightings->watched = *settings;
        sightings->steps = 0;
    }
    if (!pw_coupling_uses_alpha(&settings->coupling))
        return;
    const int enough = settings->coupling.scheme == PW_SCHEME_SC ? SC_STEPS : LC_STEPS;
    const bool calm = verdict->sawtooth.amplitude > 0 && verdict->sawtooth.growth <= 1;
    if (verdict->outcome == PW_OUTCOME_GROWING || verdict->outcome == PW_OUTCOME_UNSTABLE ||
        verdict->outcome == PW_OUTCOME_DIVERGED)
        note(sightings, settings, true);
    else if (!pw_outcome_failed(verdict->outcome) && calm && sightings->steps < enough &&
             ++sightings->steps == enough)
        note(sightings, settings, false);
}
