#include "render/words/accuracy.h"

#include <math.h>

const char *pw_mood_sign(PwMood mood) {
    static const char *const signs[] = {"", "✓ ", "▲ ", "✗ "};
    return signs[mood];
}

PwMood pw_verdict_mood(const PwVerdict *verdict) {
    if (verdict->outcome == PW_OUTCOME_AT_REST || pw_verdict_undecided(verdict))
        return PW_MOOD_NEUTRAL;
    if (verdict->outcome == PW_OUTCOME_GROWING)
        return PW_MOOD_DOUBTFUL;
    return pw_outcome_failed(verdict->outcome) ? PW_MOOD_BAD : PW_MOOD_GOOD;
}

PwMood pw_error_mood(double error) {
    if (isnan(error))
        return PW_MOOD_NEUTRAL;
    if (error < 0.01)
        return PW_MOOD_GOOD;
    return error < 0.1 ? PW_MOOD_DOUBTFUL : PW_MOOD_BAD;
}

PwNumber pw_error_text(double error) {
    if (isnan(error))
        return (PwNumber){"–"};
    if (error > 0 && error < 1e-4)
        return (PwNumber){"≤ 0.01%"};
    PwNumber text;
    g_snprintf(text.text, sizeof text.text, "%s%%",
               pw_rounded(100 * error, error < 1e-3 ? 1 : 2).text);
    return text;
}
