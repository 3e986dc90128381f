/* What a student is told of each scheme. */
#pragma once

#include "base/text.h"
#include "coupling/scheme.h"

typedef struct {
    const char *key;
    const char *gloss; /* a sentence that spells the name out */

    /* The exchange in a few words each: what the wall hands the fluid, what the fluid hands back,
     * and how the next value is formed under the constant rule. NULL if nothing is split. */
    const char *to_fluid, *to_wall, *update;

    const char *lag_notice; /* for when its lag grows abruptly in mid-run, or NULL */
} PwSchemeWords;

/* A scheme that has none of its own gets plain ones. */
const PwSchemeWords *pw_scheme_words(const PwScheme *scheme);

/* The scheme's `update`, or that of the rule in force. */
const char *pw_scheme_update(const PwCoupling *coupling);

/* What tells the settings apart beyond pw_scheme_name(), as "α = 0.05" or "2 sweeps"; may be "". */
PwNumber pw_coupling_detail(const PwCoupling *coupling);
