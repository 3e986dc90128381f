/* Settings that are allowed, but will surprise. */
#pragma once

#include "case/phrase.h"

/* A NULL-terminated list of sentences. */
GStrv pw_case_warnings(const PwCase *c, PwNaming naming);

/* Whether c·Δt is large enough for the lagged outlet to be a danger of its own. */
bool pw_case_outlet_at_risk(const PwCase *c);
