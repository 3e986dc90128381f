#include "io/waveform/table_private.h"

#include <math.h>

static bool is_numeric(const PwSampleColumn *c) {
    return c->numbers > 0 && 2 * c->numbers >= c->length;
}

static int falls(const PwSampleColumn *c) {
    int count = 0;
    for (int k = 1; k < c->length; k++)
        count += !(c->values[k] > c->values[k - 1]);
    return count;
}

static bool rises(const PwSampleColumn *c) {
    return c->length > 2 && falls(c) == 0;
}

/* Times with a slip in them are still known for times. */
static bool mostly_rises(const PwSampleColumn *c) {
    return 10 * falls(c) < c->length || (falls(c) == 1 && c->length > 3);
}

static bool counts_rows(const PwSampleColumn *c) {
    return rises(c) && c->values[0] == floor(c->values[0]) && c->values[1] == c->values[0] + 1 &&
           c->values[c->length - 1] == c->values[0] + c->length - 1;
}

static bool says_frames(const PwSampleColumn *c) {
    return c->unit == NULL &&
           pw_matches("^(frame|phase|index|image|sample|row|step|no|nr)s?(?![a-z])", c->name);
}

/* `first` is the first column that has digits. "T" and "RR (ms)" are times only where they rise. */
static PwRole find_role(const PwSampleSet *samples, const PwSampleColumn *c,
                        const PwSampleColumn *first) {
    const bool last = c == &samples->columns[samples->count - 1];
    const bool timed =
        c->unit != NULL ? c->unit->measures == PW_MEASURES_TIME : c->named == PW_MEASURES_TIME;
    const bool signal = c->named > PW_MEASURES_TIME || (c->unit != NULL && !timed);
    if (!signal && says_frames(c) && is_numeric(c) && (c == first || rises(c)))
        return PW_ROLE_FRAMES;
    if (!signal && timed && c->digits && samples->count > 1 &&
        (c == first || mostly_rises(c) || (!last && pw_matches("^time|^(?-i)t\\b", c->name))))
        return PW_ROLE_TIMES;
    if (pw_matches("^x(?![a-z])", c->name) && pw_matches("^x(?![a-z])", first->name) && !last)
        return PW_ROLE_TIMES;
    /* No cycle rises throughout, whatever its name, which may be the word of a title. */
    if (c == first && !last && (!signal || (c->unit == NULL && rises(c) && !counts_rows(c))))
        return counts_rows(c) ? PW_ROLE_FRAMES : PW_ROLE_LIKELY_TIMES;
    if (!is_numeric(c))
        return PW_ROLE_WORDS;
    const bool after_index = c == first + 1 && first->role == PW_ROLE_FRAMES;
    if (!signal && !last && is_numeric(c + 1) &&
        (after_index ? mostly_rises(c)
                     : *c->name == '\0' && rises(c) && c[-1].role == PW_ROLE_SIGNAL))
        return PW_ROLE_LIKELY_TIMES;
    return PW_ROLE_SIGNAL;
}

/* A comment cannot say which of several columns it means, nor outweigh a heading. */
static void take_noted(const PwSampleSet *samples, PwSampleColumn *c, int signals) {
    const bool signal = c->role == PW_ROLE_SIGNAL;
    if (signal && c->unit != NULL && c->unit->measures == PW_MEASURES_TIME) {
        c->unit = NULL; /* as in "Q_min" */
        c->foreign_unit = c->named == PW_MEASURES_UNKNOWN;
    }
    if (c->unit != NULL || c->foreign_unit)
        return;
    if (!signal && (c->role != PW_ROLE_FRAMES || (signals == 1 && !says_frames(c))))
        c->unit = samples->noted_time;
    if (signal && signals == 1 && samples->noted_value != NULL &&
        (c->named <= PW_MEASURES_TIME || c->named == samples->noted_value->measures))
        c->unit = samples->noted_value;
}

int pw_assign_roles(PwSampleSet *samples) {
    const PwSampleColumn *first = samples->columns;
    while (!first->digits && first < &samples->columns[samples->count - 1])
        first++;
    int signals = 0;
    for (int k = 0; k < samples->count; k++) {
        samples->columns[k].role = find_role(samples, &samples->columns[k], first);
        signals += samples->columns[k].role == PW_ROLE_SIGNAL;
    }
    for (int k = 0; k < samples->count; k++)
        take_noted(samples, &samples->columns[k], signals);
    return signals;
}
