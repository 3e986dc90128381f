/* The settings under which the schemes are compared. Each row of the table supplies its own. */
#pragma once

#include "coupling/scheme.h"

enum { PW_MAX_VARIANTS = PW_SCHEME_COUNT * PW_ROW_VARIANTS };

/* Both keep the criterion, tolerance and most iterations of `base`, and return how many they wrote.
 */

/* Every setting worth setting side by side, scheme by scheme. */
int pw_coupling_variants(const PwCoupling *base, const PwLimits *limits,
                         PwCoupling variants[PW_MAX_VARIANTS]);

/* One that should run well for each scheme that splits. */
int pw_coupling_usual_set(const PwCoupling *base, const PwLimits *limits,
                          PwCoupling set[PW_SCHEME_COUNT]);
