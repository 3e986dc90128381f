/* What the limits on α say that a case will do. */
#pragma once

#include "coupling/stability/limits.h"
#include "sim/verdict.h"

bool pw_case_limits(const PwCase *c, PwLimits *limits, GError **error);

PwPrediction pw_predict(const PwCase *c, const PwLimits *limits);

/* "converges", "diverges", "stable", "unstable" or "unknown" */
const char *pw_prediction_key(const PwPrediction *prediction, const PwCase *c);

char *pw_prediction_describe(const PwPrediction *prediction, const PwCase *c, PwNaming naming);

/* The whole account of a run, cause first: why it failed or is going unstable, or why it has not
 * although that was predicted. NULL if all is well, as predicted. `prediction` may be NULL. */
char *pw_reason(const PwPrediction *prediction, const PwVerdict *verdict, const PwCase *c,
                PwNaming naming);
