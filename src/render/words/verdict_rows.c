#include "render/words/verdict_rows.h"

#include "render/words/controls.h"
#include "render/words/whole_error.h"
#include "study/prediction.h"
#include "view/shown.h"

#include <math.h>

/* `details` is NULL if the sentence says it all. */
static PwVerdictRow row_of(PwMood mood, const char *headline, const char *sentence,
                           const char *details) {
    return (PwVerdictRow){mood, g_strdup(headline), g_strdup(sentence),
                          g_strdup(details != NULL ? details : sentence)};
}

char *pw_prediction_headline(const PwPrediction *prediction, const PwCase *c) {
    const bool likely = prediction->basis == PW_BASIS_EVIDENCE && !prediction->fails;
    char *words = g_strconcat(likely ? "probably " : "", pw_prediction_key(prediction, c), NULL);
    words[0] = g_ascii_toupper(words[0]);
    return words;
}

static char *prediction_sentence(const PwPrediction *prediction) {
    if (prediction->outlet_fails && !prediction->past_limit)
        return g_strdup("The outlet is unstable at this Δt.");
    if (prediction->applies)
        return g_strdup_printf("α is %s its limit, %s.", prediction->past_limit ? "above" : "below",
                               pw_rounded(prediction->limit, 3).text);
    return g_strdup(prediction->basis == PW_BASIS_NONE ? "No theory covers these settings."
                                                       : "The α slider is irrelevant here.");
}

static PwVerdictRow predicted_row(const PwViewState *view_state, bool computing) {
    if (pw_scheme(&view_state->settings.coupling)->scripted)
        return row_of(PW_MOOD_NEUTRAL, "Unknown", "Nothing is predicted for a script.", NULL);
    if (!view_state->stability.known)
        return computing
                   ? row_of(PW_MOOD_NEUTRAL, "Computing…", "The limit is being found.", NULL)
                   : row_of(PW_MOOD_NEUTRAL, "Unknown", "A matrix of this case is singular.", NULL);
    const PwCase *c = &view_state->settings;
    const PwPrediction prediction = pw_predict(c, &view_state->stability.limits);
    const PwMood hopeful = prediction.basis == PW_BASIS_ANALYSIS ? PW_MOOD_GOOD : PW_MOOD_NEUTRAL;
    return (PwVerdictRow){prediction.fails ? PW_MOOD_BAD : hopeful,
                          pw_prediction_headline(&prediction, c), prediction_sentence(&prediction),
                          pw_prediction_describe(&prediction, c, pw_by_control)};
}

/* The accounts of these outcomes change with every step, or run on to their remedies. */
static char *observation_sentence(const PwVerdict *verdict, const PwCase *c) {
    if (verdict->outcome == PW_OUTCOME_STABLE && !pw_scheme(&c->coupling)->unsplit)
        return g_strdup(pw_verdict_undecided(verdict)
                            ? "A sawtooth is rising, but has not yet lasted."
                            : "The run shows no sign of instability.");
    switch (verdict->outcome) {
    case PW_OUTCOME_EXHAUSTED:
        return g_strdup_printf("Fluid and wall still disagreed after %d sweeps.",
                               verdict->iterations);
    case PW_OUTCOME_STALLED:
        return g_strdup("The tolerance is below what round-off allows.");
    case PW_OUTCOME_COLLAPSED:
        return g_strdup("The wall would collapse onto the axis.");
    case PW_OUTCOME_FOLDED:
        return g_strdup("The wall would move so far that the mesh folds.");
    case PW_OUTCOME_SINGULAR:
        return g_strdup("The step's matrix cannot be factored.");
    case PW_OUTCOME_OVERFLOW:
        return g_strdup("The solution would be too large to represent.");
    default:
        return pw_verdict_describe(verdict, c, pw_by_control);
    }
}

static bool shows_earlier_settings(const PwViewState *view_state) {
    return pw_case_compare(pw_shown_settings(view_state), &view_state->settings) &
           PW_AFFECTS_SOLUTION;
}

static PwVerdictRow observed_row(const PwViewState *view_state) {
    const PwVerdict verdict = pw_shown_verdict(view_state);
    const PwCase *c = pw_shown_settings(view_state);
    if (verdict.outcome != PW_OUTCOME_AT_REST && shows_earlier_settings(view_state)) {
        g_autofree char *title = g_utf8_strdown(pw_verdict_title(&verdict), -1);
        g_autofree char *sentence = g_strdup_printf(
            "This step is of earlier settings, under %s: %s.", pw_scheme_name(&c->coupling), title);
        return row_of(PW_MOOD_NEUTRAL, "Not yet with these", sentence, NULL);
    }
    if (pw_verdict_blames_script(&verdict))
        return row_of(PW_MOOD_BAD, pw_verdict_title(&verdict), verdict.words, NULL);
    const bool known = view_state->stability.known;
    const PwPrediction prediction =
        known ? pw_predict(c, &view_state->stability.limits) : (PwPrediction){0};
    g_autofree char *reason =
        verdict.outcome >= PW_OUTCOME_GROWING
            ? pw_reason(known ? &prediction : NULL, &verdict, c, pw_by_control)
            : pw_verdict_describe(&verdict, c, pw_by_control);
    /* Past the limit, nothing shows that a swing is only a transient. */
    const char *notice = prediction.fails ? NULL : verdict.notice;
    g_autofree char *details = g_strjoin(" ", reason, notice, NULL);
    const char *printed = verdict.words[0] != '\0' ? " Last printed: " : NULL;
    return (PwVerdictRow){pw_verdict_mood(&verdict), g_strdup(pw_verdict_title(&verdict)),
                          notice != NULL
                              ? g_strdup("The change sets off a swing that lasts for some steps.")
                              : observation_sentence(&verdict, c),
                          g_strconcat(details, printed, verdict.words, NULL)};
}

static char *accuracy_sentence(const PwWholeError *whole) {
    const PwErrorPart *coupling = &whole->part[PW_PART_COUPLING];
    const PwPart largest = pw_largest_part(whole);
    if (!isnan(whole->part[PW_PART_TOTAL].value) && !pw_whole_error_pending(whole) &&
        largest != PW_PART_TOTAL) {
        if (largest == PW_PART_TIME_STEP)
            return g_strdup("Largest part: time step. See Lessons.");
        g_autofree char *source = g_ascii_strdown(pw_part_source(largest), -1);
        return g_strdup_printf("Largest part: %s.", source);
    }
    if (!isnan(coupling->value))
        return g_strdup_printf("The coupling error alone is %s.",
                               pw_error_text(coupling->value).text);
    return g_strdup(coupling->pending ? "" : "It cannot be measured for this run.");
}

static PwVerdictRow accuracy_row(const PwViewState *view_state) {
    const PwWholeError *whole = &view_state->whole_error;
    /* The measurement may have ended before the trouble began. */
    if (pw_shown_verdict(view_state).outcome >= PW_OUTCOME_GROWING &&
        !shows_earlier_settings(view_state))
        return row_of(PW_MOOD_NEUTRAL, "Not measured", "", "The run has to be stable first.");
    return (PwVerdictRow){pw_error_mood(whole->part[PW_PART_TOTAL].value), pw_total_headline(whole),
                          accuracy_sentence(whole), pw_error_account(whole, &view_state->settings)};
}

PwVerdictRows pw_verdict_rows(const PwViewState *view_state, bool computing) {
    if (view_state->concealed) {
        PwVerdictRows rows;
        for (int k = 0; k < PW_VERDICT_ROWS; k++)
            rows.row[k] = row_of(PW_MOOD_NEUTRAL, "After the vote", "", NULL);
        return rows;
    }
    return (PwVerdictRows){{[PW_ROW_PREDICTED] = predicted_row(view_state, computing),
                            [PW_ROW_OBSERVED] = observed_row(view_state),
                            [PW_ROW_ACCURACY] = accuracy_row(view_state)}};
}

void pw_verdict_rows_clear(PwVerdictRows *rows) {
    for (int k = 0; k < PW_VERDICT_ROWS; k++) {
        g_free(rows->row[k].headline);
        g_free(rows->row[k].sentence);
        g_free(rows->row[k].details);
    }
}
