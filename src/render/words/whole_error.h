/* The whole error and its parts, in plain text. */
#pragma once

#include "render/words/accuracy.h"
#include "study/whole_error.h"

/* "Time-step error"; "Time step"; and a sentence on what it measures. */
const char *pw_part_name(PwPart part);
const char *pw_part_source(PwPart part);
const char *pw_part_meaning(PwPart part);

/* "Total error 63%", or that it is being measured or is unknown. */
char *pw_total_headline(const PwWholeError *whole);

/* Why a part is missing; NULL unless it is. */
char *pw_missing_sentence(const PwWholeError *whole, PwPart part);

/* What would reduce the largest part, or why the total is missing. Empty while it is measured. */
char *pw_error_advice(const PwWholeError *whole, const PwCase *c);

/* All of it: the parts, the time that they cover, and the advice. */
char *pw_error_account(const PwWholeError *whole, const PwCase *c);
