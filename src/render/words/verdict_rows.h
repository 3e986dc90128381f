/* The verdict's three rows in words: what is predicted, what is observed, and how accurate it is.
 */
#pragma once

#include "render/words/accuracy.h"
#include "view/view_state.h"

enum { PW_ROW_PREDICTED, PW_ROW_OBSERVED, PW_ROW_ACCURACY, PW_VERDICT_ROWS };

/* It owns its texts, which are plain. */
typedef struct {
    PwMood mood;
    char *headline; /* a word or two */
    char *sentence; /* of up to 40 characters or so; twice that for what is observed */
    char *details;  /* the whole account, which stands in the sentence's place on request */
} PwVerdictRow;

typedef struct {
    PwVerdictRow row[PW_VERDICT_ROWS];
} PwVerdictRows;

/* `computing` says that limits which are not known are on their way. */
PwVerdictRows pw_verdict_rows(const PwViewState *view_state, bool computing);
void pw_verdict_rows_clear(PwVerdictRows *rows);

/* As in "Probably stable". */
char *pw_prediction_headline(const PwPrediction *prediction, const PwCase *c);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PwVerdictRows, pw_verdict_rows_clear)
