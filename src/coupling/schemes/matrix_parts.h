/* Placing one matrix within another. `map` gives the whole's unknown for each of the part's, and
 * NULL leaves them as they are. */
#pragma once

#include "fem/sparse.h"

void pw_reserve_part(PwPattern *pattern, const PwSparse *part, const int *map);

/* The slot in the whole of each of the part's entries. Free with g_free(). */
int *pw_part_slots(const PwSparse *whole, const PwSparse *part, const int *map);
