/* How well a run is going, in words and signs. */
#pragma once

#include "base/text.h"
#include "sim/verdict.h"

typedef enum { PW_MOOD_NEUTRAL, PW_MOOD_GOOD, PW_MOOD_DOUBTFUL, PW_MOOD_BAD } PwMood;

/* "✓ ", "▲ " or "✗ ", which say it as well as a colour does; or nothing. */
const char *pw_mood_sign(PwMood mood);

PwMood pw_verdict_mood(const PwVerdict *verdict);

/* Good below 1%, and bad from 10% on. */
PwMood pw_error_mood(double error);

/* "81%", "3.3%", "≤ 0.01%", or a dash if it is not known. */
PwNumber pw_error_text(double error);
